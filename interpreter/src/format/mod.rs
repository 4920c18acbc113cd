//! Formats scripts. Only the white space between tokens changes.

mod component;
mod layout;
mod script;
mod structure;
mod table;

pub use component::format_component;
pub use script::format;
