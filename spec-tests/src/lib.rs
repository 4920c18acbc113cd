//! The RoomleScript conformance suite, and the harness that runs it.
//!
//! The harness knows no language. It sees an implementation only through [`Implementation`].
//!
//! ```
//! use spec_tests::{Reference, Suite, Verdict, judge};
//!
//! let suite = Suite::built_in().unwrap();
//! let case = suite.cases().iter().find(|case| case.id() == "get::reads by index").unwrap();
//! assert!(matches!(judge(case, "documented", &mut Reference::default()), Verdict::Passed));
//! ```
//!
//! The stable interfaces are the case format and the protocol. The hidden items of this crate serve
//! the `roomlescript` command and may change in any release.

#[doc(hidden)]
pub mod adapter;
mod asked;
#[doc(hidden)]
pub mod case;
#[doc(hidden)]
pub mod catalogue;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod files;
mod implementation;
mod item_table;
mod judge;
mod measure;
pub mod protocol;
#[doc(hidden)]
pub mod record;
mod reference;
#[doc(hidden)]
pub mod report;
#[doc(hidden)]
pub mod runner;
mod schemas;
mod serve;
mod suite;

pub use case::Case;
pub use implementation::{Breakdown, Implementation};
pub use judge::{Mismatch, Verdict, judge};
#[doc(hidden)]
pub use reference::Prediction;
pub use reference::Reference;
pub use serve::{serve, serve_within};
pub use suite::{Suite, SuiteError};
