fn main() {
    // `include_dir!` does not notice added or changed files on its own.
    println!("cargo:rerun-if-changed=cases");
    println!("cargo:rerun-if-changed=kernel-adapter");
    println!("cargo:rerun-if-changed=schemas");
}
