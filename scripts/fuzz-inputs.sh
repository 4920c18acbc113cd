# shellcheck shell=bash
# Which dictionary and which seeds each fuzz target starts from, and how it is built.

dictionary_of() {
    case $1 in
    parse | roundtrip) echo fuzz/dictionaries/syntax.dict ;;
    component | geometry) echo "fuzz/dictionaries/$1.dict" ;;
    *) echo fuzz/dictionaries/semantics.dict ;;
    esac
}

seeds_of() {
    case $1 in
    component) echo corpus/components ;;
    geometry) echo corpus/scenes ;;
    *) echo corpus/seeds ;;
    esac
}

# cargo-fuzz instruments only Rust, and all of it. tree-sitter and the generated parser are C.
choose_instruments() {
    export RUSTC_WRAPPER=$PWD/scripts/fuzz-rustc
    [[ ${FUZZ_FLAGS:-} == *"sanitizer none"* || ${CFLAGS:-} == *-fsanitize=address* ]] ||
        export CFLAGS="${CFLAGS:-} -fsanitize=address"
}
