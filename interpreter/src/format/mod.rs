//! Formats scripts. Only the white space between tokens changes.

mod component;
mod layout;
mod script;
mod structure;

pub use component::format_component;
pub use script::format;
