fn main() {
    let mut build = cc::Build::new();
    build.std("c11").include("src").file("src/parser.c");
    if build.get_compiler().is_like_msvc() {
        build.flag("-utf-8");
    }
    build.compile("tree-sitter-roomlescript");
    println!("cargo:rerun-if-changed=src/parser.c");
}
