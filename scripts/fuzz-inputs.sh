# shellcheck shell=bash
# Which dictionary and which seeds each fuzz target starts from.

dictionary_of() {
    case $1 in
    parse | roundtrip) echo fuzz/dictionaries/syntax.dict ;;
    *) echo fuzz/dictionaries/semantics.dict ;;
    esac
}

seeds_of() {
    echo corpus/seeds
}
