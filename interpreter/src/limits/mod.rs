//! What one run may use. None of this is part of the language.

mod cost;
mod exceeded;
mod settings;
mod stack;

pub(crate) use cost::{cost_of_bulk, cost_of_text, is_short};
pub(crate) use exceeded::Limit;
pub use settings::Limits;
pub(crate) use settings::estimated_nodes;
pub use stack::with_stack;
