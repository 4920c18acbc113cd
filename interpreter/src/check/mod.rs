//! Finds faults without running anything. The codes are those of Roomle's analyser.

mod calls;
mod findings;
mod rights;
mod rules;
mod survey;

pub use findings::{Findings, check, check_component};
pub use survey::Survey;
