//! Translates a loop into code for the types that its variables have now. Whatever the register machine
//! cannot do becomes `Op::Quit`, which matters only if it is reached.

mod builtin;
mod expression;
mod function;
mod scope;
mod statement;
mod translator;
mod variable;

pub(super) use translator::translate;
