fn main() {
    // `include_dir!` does not notice added or changed files on its own.
    println!("cargo:rerun-if-changed=programs");
    println!("cargo:rerun-if-changed=findings");
}
