//! Component files: reading them, loading them as the kernel does, and describing the result.

mod configuration;
pub(crate) mod definition;
pub(crate) mod document;
pub(crate) mod fields;
pub(crate) mod functions;
mod geometry;
mod instance;
pub(crate) mod json;
mod library;
mod link;
mod loader;
mod parameter;
mod parameter_definition;
mod parameter_type;
mod parts;
mod range;
mod superseding;
mod update;

pub use configuration::{Configuration, Parameter, Part};
pub use library::Library;
pub use loader::run_component;
