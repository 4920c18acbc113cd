//! Finds faults without running anything. The codes are those of Roomle's analyser.

mod calls;
mod findings;
mod rights;
mod rules;

pub use findings::{Findings, check, check_component};
