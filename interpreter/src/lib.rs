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
//! Each module is a layer, and imports only from those that are listed before it.

mod source;

mod limits;

mod value;

mod variables;

mod diagnostics;

mod release;

mod syntax;

mod svg;

mod geometry;

mod configurator;

mod signatures;

mod resolve;

mod document;

mod eval;

mod builtins;

mod component;

mod product;

mod run;

mod explore;

mod outline;

mod lint;

mod check;

mod format;

pub use check::{Findings, check, check_component};
pub use component::{Configuration, Parameter, Part};
pub use configurator::{Collision, Cuboid, Dock, DockRequest, Effects, Host, Obstacle};
pub use diagnostics::{Diagnostic, Severity, Status};
pub use document::Library;
pub use format::{format, format_component};
pub use geometry::{Bounds, Object, Scene, Shape, Side, Surface};
pub use limits::Limits;
pub use product::{Docked, Preview, ShownParameter, State, Step, StepStatus};
pub use release::{Erratum, Note, Profile};
pub use run::{
    Options, Outcome, Playthrough, ScriptKind, is_configuration, run, run_component, run_configuration,
};
pub use source::{DecodeError, Encoding, Position, decode, encode_like};
pub use value::Variable;

/// What this project's own fuzzers and tests need. It is not part of the API and may change in any
/// release.
#[doc(hidden)]
pub mod unstable {
    pub use crate::check::Survey;
    pub use crate::diagnostics::{Code, Trap, did_you_mean, nearest};
    pub use crate::document::envelope::{unwrapped, unwrapped_json};
    pub use crate::eval::{Operand, Operation};
    pub use crate::explore::{Exploration, Explorer, Fault, Finding, Line, random_steps};
    pub use crate::limits::with_stack;
    pub use crate::lint::{LINTS, Lint};
    pub use crate::outline::{Catalogue, Interface, NameKind, Outline, Target};
    pub use crate::release::Rule;
    pub use crate::resolve::CONSTANTS;
    pub use crate::run::{builtins_run, rounds_run_ahead, take_operations};
    pub use crate::signatures::{BUILTINS, Builtin, GEOMETRY_FUNCTIONS, GeometryFunction, Kind, Role, Shape};
    pub use crate::syntax::{Parsed, SyntaxError, ast, parse, print, token};
}
