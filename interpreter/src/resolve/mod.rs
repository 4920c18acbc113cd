//! Binds names to slots and functions, reads literals, and rejects what cannot run.

mod call;
mod effects;
mod expression;
mod names;
mod program;
mod resolver;
mod statement;
mod table;
mod walk;

pub use names::CONSTANTS;
pub(crate) use program::*;
pub(crate) use resolver::{Resolver, Scope, Signatures};
pub(crate) use table::cost_of_branch;
pub(crate) use walk::{Node, nodes};

pub(crate) use effects::may_interfere;
