# shellcheck shell=bash
# Which dictionary and which seeds each fuzz target starts from, and how its C is built.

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

# cargo-fuzz instruments only Rust. tree-sitter and the generated parser are C.
sanitize_c() {
    [[ ${FUZZ_FLAGS:-} == *"sanitizer none"* || ${CFLAGS:-} == *-fsanitize=address* ]] ||
        export CFLAGS="${CFLAGS:-} -fsanitize=address"
}
