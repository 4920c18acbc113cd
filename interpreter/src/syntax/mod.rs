//! Text to typed tree and back.

pub mod ast;
mod error;
mod explain;
mod list;
mod lower;
mod memo;
mod node;
mod operator;
mod parser;
mod pieces;
mod prefix;
mod print;
pub mod token;

pub use error::SyntaxError;
pub(crate) use list::collect_exactly;
pub use lower::Parsed;
pub(crate) use memo::Memo;
pub use pieces::parse;
pub(crate) use prefix::{expression_length, parse_expression_prefix};
pub use print::print;
pub(crate) use print::print_expression;
