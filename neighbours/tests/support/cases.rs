use spec_tests::{Case, Suite};
use std::path::Path;

pub fn all() -> Vec<Case> {
    let mut suite = Suite::default();
    suite
        .add_path(&Path::new(env!("CARGO_MANIFEST_DIR")).join("cases"))
        .unwrap_or_else(|error| panic!("{error}"));
    suite.cases().to_vec()
}
