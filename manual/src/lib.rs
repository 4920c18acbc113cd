//! The specification for people: a page for each function, operator, statement, kind of script, code and lint.
//!
//! The sentences are in `pages/`. Signatures come from the interpreter's tables, and examples from the cases. This crate
//! serves the `roomlescript` command, and may change in any release.
#![doc(hidden)]

mod example;
mod outcome;
mod page;
mod releases;
mod signature;
mod site;
mod terminal;
mod topic;

pub use page::{Page, named_cases};
pub use site::site;
pub use topic::{Chapter, Topic, topics};
