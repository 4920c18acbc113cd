//! The built-ins that read a component's `data`.

mod find;
mod get;
mod path;
mod reader;

pub(super) use find::{Wanted, find};
pub(super) use get::{Missing, read, read_sub_component};
pub(super) use reader::Treatment;
