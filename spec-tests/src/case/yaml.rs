//! The only file that knows serde_yaml, which is archived and may have to be replaced.

use crate::suite::SuiteError;
use serde::de::DeserializeOwned;

pub(super) fn parse<T: DeserializeOwned>(file: &str, text: &str) -> Result<T, SuiteError> {
    serde_yaml::from_str(text).map_err(|error| match error.location() {
        Some(at) => {
            let cause =
                error.to_string().replacen(&format!(" at line {} column {}", at.line(), at.column()), "", 1);
            SuiteError::new(format!("{file}:{}:{}", at.line(), at.column()), cause)
        }
        None => SuiteError::new(file, error),
    })
}
