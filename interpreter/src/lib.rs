//! The reference interpreter for RoomleScript, the language inside Roomle's product configurators.
//!
//! ```
//! use roomlescript_interpreter::{Options, Profile, Status, run};
//!
//! let outcome = run("a = [1]; x = get(a, -1);", &Options::new(Profile::Kernel));
//! assert_eq!(outcome.status, Status::Ok);
//! assert_eq!(outcome.variables["x"].text(), "0.00");
//! assert_eq!(outcome.diagnostics[0].code, 1113);
//! ```
//!
//! Text flows one way: `syntax` builds a typed tree, `resolve` binds its names, `eval` runs it.

mod abort;
mod builtins;
mod code;
mod encoding;
mod erratum;
mod eval;
mod limits;
mod lines;
mod options;
mod outcome;
mod report;
mod resolve;
mod run;
mod span;
mod syntax;
mod value;
mod variable;

pub use encoding::{DecodeError, decode};
pub use erratum::{Erratum, Profile};
pub use limits::Limits;
pub use options::Options;
pub use outcome::{Diagnostic, Note, Outcome, Position, Severity, Status};
pub use run::run;
pub use variable::Variable;

/// What this project's own fuzzers and tests need. It is not part of the API and may change in any
/// release.
#[doc(hidden)]
pub mod unstable {
    pub use crate::abort::Trap;
    pub use crate::builtins::{BUILTINS, Builtin, Shape, builtins_run};
    pub use crate::code::Code;
    pub use crate::resolve::CONSTANTS;
    pub use crate::syntax::{Parsed, SyntaxError, ast, parse, print, token};
}
