//! Text to typed tree and back.

pub mod ast;
mod error;
mod explain;
mod lower;
mod operator;
mod parser;
mod prefix;
mod print;
pub mod token;

pub use error::{SyntaxError, SyntaxErrorKind};
pub use parser::{Parsed, parse};
pub(crate) use prefix::{expression_length, parse_expression_prefix};
pub use print::print;
pub(crate) use print::print_expression;

/// As `collect`, which would reserve four items at least. Most lists in a script have one or two.
pub(crate) fn collect_exactly<T, E>(items: impl ExactSizeIterator<Item = Result<T, E>>) -> Result<Vec<T>, E> {
    let mut list = Vec::with_capacity(items.len());
    for item in items {
        list.push(item?);
    }
    Ok(list)
}
