FROM gcr.io/oss-fuzz-base/base-builder-rust
COPY . $SRC/roomlescript
WORKDIR $SRC/roomlescript
COPY .clusterfuzzlite/build.sh $SRC/
