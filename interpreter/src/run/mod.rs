//! The two ways to run something, with their options and their outcome.

mod component;
mod configuration;
mod kind;
mod options;
mod outcome;
mod script;

pub use component::run_component;
pub(crate) use configuration::Session;
pub use configuration::{Playthrough, is_configuration, run_configuration};
pub use kind::ScriptKind;
pub use options::Options;
pub use outcome::{Outcome, builtins_run, rounds_run_ahead, take_operations};
pub use script::run;
