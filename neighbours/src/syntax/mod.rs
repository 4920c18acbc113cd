//! One expression parser for all three languages. A [`Grammar`] says what each of them has.

mod grammar;
mod parser;
mod string;
mod token;
mod tree;

pub(crate) use grammar::{Form, Grammar, Level};
pub(crate) use parser::{Extent, parse, parse_start};
pub(crate) use tree::{Expression, Kind, Link, Symbol, vocabulary};
