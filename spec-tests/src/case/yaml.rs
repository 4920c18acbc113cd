//! The only file that knows serde_yaml, which is archived and may have to be replaced.

use super::size::{Allowance, check_shape, may_have_aliases};
use crate::suite::SuiteError;
use serde::de::{DeserializeOwned, DeserializeSeed};

pub(super) fn parse<T: DeserializeOwned>(file: &str, text: &str, largest: usize) -> Result<T, SuiteError> {
    check_shape(file, text, largest)?;
    if may_have_aliases(text) {
        let allowance = Allowance::new(largest);
        // Any other fault gets a better message below.
        if allowance.deserialize(serde_yaml::Deserializer::from_str(text)).is_err() {
            allowance.check(file, "its aliases")?;
        }
    }
    serde_yaml::from_str(text).map_err(|error| match error.location() {
        Some(at) => {
            let cause =
                error.to_string().replacen(&format!(" at line {} column {}", at.line(), at.column()), "", 1);
            SuiteError::new(format!("{file}:{}:{}", at.line(), at.column()), cause)
        }
        None if error.to_string().starts_with("repetition limit") => {
            SuiteError::new(file, "its aliases repeat more than 100 times as much as it has; spell them out")
        }
        None => SuiteError::new(file, error),
    })
}
