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
mod budget;
mod builtins;
mod check;
mod code;
mod component;
mod encoding;
mod erratum;
mod eval;
mod format;
mod geometry;
mod hash_order;
mod hazard;
mod host;
mod kind;
mod limits;
mod lines;
mod options;
mod origin;
mod outcome;
mod report;
mod resolve;
mod run;
mod span;
mod stack;
mod syntax;
mod value;
mod variable;
mod wording;

pub use check::{Findings, check, check_component};
pub use component::{Configuration, Library, Parameter, Part, run_component};
pub use encoding::{DecodeError, decode, encode_like};
pub use erratum::{Erratum, Profile};
pub use format::{format, format_component};
pub use geometry::{Bounds, Object, Scene, Shape, Side, Surface};
pub use host::{Collision, Cuboid, Dock, DockRequest, Effects, Host, Obstacle};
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
    pub use crate::builtins::{BUILTINS, Builtin, Shape};
    pub use crate::code::Code;
    pub use crate::geometry::{GEOMETRY_FUNCTIONS, GeometryFunction, Role};
    pub use crate::kind::Kind;
    pub use crate::report::{builtins_run, rounds_run_ahead};
    pub use crate::resolve::CONSTANTS;
    pub use crate::stack::with_stack;
    pub use crate::syntax::{Parsed, SyntaxError, ast, parse, print, token};
}
