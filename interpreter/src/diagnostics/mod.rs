//! What goes wrong in a script: diagnostics, after which it goes on, and aborts.

mod abort;
mod code;
mod diagnostic;
mod report;
mod spelling;

pub(crate) use abort::{Abort, Cause, Result};
pub use abort::{Status, Trap};
pub use code::Code;
pub use diagnostic::{Diagnostic, Severity};
pub(crate) use report::Report;
pub use spelling::{did_you_mean, nearest};
