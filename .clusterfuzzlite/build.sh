#!/usr/bin/env bash
# Puts each fuzz target into $OUT, with its dictionary and seeds under the names that ClusterFuzzLite looks for.
set -euo pipefail
# shellcheck source=scripts/fuzz-inputs.sh
source scripts/fuzz-inputs.sh
cargo fuzz build --release --debug-assertions
for target in $(cargo fuzz list); do
    cp "fuzz/target/x86_64-unknown-linux-gnu/release/$target" "$OUT/"
    cp "$(dictionary_of "$target")" "$OUT/$target.dict"
    python3 -m zipfile -c "$OUT/${target}_seed_corpus.zip" "$(seeds_of "$target")"/*
done
