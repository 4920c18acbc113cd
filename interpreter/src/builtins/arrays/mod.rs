//! The functions on arrays.

pub(super) mod checks;
pub(super) mod read;
pub(super) mod remove;
pub(super) mod search;
pub(super) mod store;
mod target;
