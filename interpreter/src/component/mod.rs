//! Components: their parameters and subComponents, the update loop, and what the configurator shows of them.

mod catalogue;
mod compile;
mod configuration;
mod definition;
mod geometry;
mod instance;
mod link;
mod loader;
mod parameter;
mod parameter_definition;
mod parameter_type;
mod parts;
mod range;
mod scripts;
mod superseding;
mod update;

pub(crate) use catalogue::Definitions;
pub use configuration::{Configuration, Parameter};
pub(crate) use definition::Definition;
pub(crate) use loader::Loaded;
pub use parts::Part;
