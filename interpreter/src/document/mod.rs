//! A component's file as JSON with positions, and where its scripts are. Nothing here runs them.

pub(crate) mod envelope;
pub(crate) mod fields;
mod file;
pub(crate) mod functions;
mod json;
pub(crate) mod keys;
mod library;
mod saved;

pub(crate) use file::{Document, read_json};
pub(crate) use json::{Json, Node};
pub use library::Library;
pub(crate) use saved::Saved;
