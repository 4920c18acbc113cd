//! What one run may use. None of this is part of the language.

mod exceeded;
mod settings;
mod stack;

pub(crate) use exceeded::Limit;
pub use settings::Limits;
pub(crate) use settings::estimated_nodes;
pub use stack::with_stack;
