//! Finds faults without running anything. The codes are those of Roomle's analyser.

mod calls;
mod errata;
mod findings;
mod rights;

pub use findings::{Findings, check, check_component};
