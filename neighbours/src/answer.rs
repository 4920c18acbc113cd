use serde_json::{Value as Json, json};
use std::collections::BTreeMap;

/// A value of any of the languages, as the adapter protocol has it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Answer {
    pub type_name: &'static str,
    /// With all digits. The floats that JSON lacks are the strings `nan`, `inf` and `-inf`.
    pub value: Json,
    /// As `neighbours eval` prints it.
    pub text: String,
}

/// What a program leaves.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The value of the expression, if there is one.
    pub value: Option<Answer>,
    /// The variables, in the language that can assign them.
    pub variables: BTreeMap<String, Answer>,
    /// The lines that the program printed.
    pub log: Vec<String>,
    /// What went wrong without ending the run.
    pub warnings: Vec<String>,
}

/// No reference tells -0 from 0, so neither does an answer.
pub(crate) fn float_json(value: f64) -> Json {
    if value.is_finite() { json!(value + 0.0) } else { json!(value.to_string().to_lowercase()) }
}

pub(crate) fn floats_json(values: &[f64]) -> Json {
    values.iter().copied().map(float_json).collect()
}

/// With so many significant digits at most, except that a whole number keeps all that are exact.
pub(crate) fn float_text(value: f64, digits: usize) -> String {
    const EXACT: f64 = (1_u64 << 53) as f64;
    let size = value.abs();
    if !value.is_finite() || (size <= EXACT && value.fract() == 0.0) {
        return (value + 0.0).to_string().to_lowercase();
    }
    let scientific = format!("{value:.*e}", digits - 1);
    let rounded = scientific.parse().ok().filter(|rounded: &f64| rounded.is_finite()).unwrap_or(value);
    if (1e-7..EXACT).contains(&size) { rounded.to_string() } else { format!("{rounded:e}") }
}

pub(crate) fn joined(items: impl IntoIterator<Item = String>) -> String {
    items.into_iter().collect::<Vec<_>>().join(", ")
}
