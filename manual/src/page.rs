use crate::example::{Example, cases_of, chosen};
use crate::releases::{Row, rows};
use crate::topic::Topic;
use spec_tests::{Case, Suite, SuiteError};

/// All that is shown of a topic, on the site and in a terminal.
pub struct Page {
    pub topic: &'static Topic,
    pub examples: Vec<Example>,
    pub releases: Vec<Row>,
    /// How many cases speak of it.
    pub cases: usize,
}

impl Page {
    pub fn new(topic: &'static Topic, cases: &[Case]) -> Self {
        let own = cases_of(topic, cases);
        Self { topic, examples: chosen(topic, &own), releases: rows(topic, &own), cases: own.len() }
    }
}

/// Those of the suite, without the corpus that fuzzers wrote.
pub fn named_cases() -> Result<Vec<Case>, SuiteError> {
    let mut suite = Suite::default();
    for (path, contents) in Suite::built_in_files().filter(|(path, _)| !path.starts_with("corpus/")) {
        suite.add_file(&path, contents)?;
    }
    Ok(suite.cases().into())
}
