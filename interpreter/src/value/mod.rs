//! Values, their text, and their conversions.

mod bytes;
mod convert;
pub(crate) mod float;
mod json;
mod members;
mod metered;
pub(crate) mod numeral;
mod quoted;
pub(crate) mod stream;
mod text;
mod types;
mod variable;
mod weight;

pub(crate) use bytes::{Draft, Drafts, Text, same_bytes, text};
pub(crate) use convert::Converted;
pub(crate) use json::{number_from_json, scalar_from_json};
pub(crate) use metered::{Metered, memory_in_use};
pub(crate) use text::write_float;
pub(crate) use types::{Array, Element, Members, Value};
pub use variable::Variable;
