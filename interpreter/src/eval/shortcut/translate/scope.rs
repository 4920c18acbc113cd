//! What the translator knows of the variables and calls around a term.

use crate::eval::shortcut::code::{List, Register};
use crate::eval::shortcut::exchange::{Number, Type};
use crate::variables::Slot;

#[derive(Clone, Copy)]
pub(super) struct Label(pub usize);

/// Names a target from one pass to the next.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Key {
    Variable(Slot),
    /// By an offset in the script.
    Term(usize),
}

/// A register that several places write to. The first of them fixes its type.
#[derive(Clone, Copy)]
pub(super) struct Target {
    pub key: Key,
    pub register: Register,
    pub kind: Option<Type>,
}

impl Target {
    pub fn number(self) -> Option<Number> {
        Some(Number { register: self.register, kind: self.kind? })
    }
}

/// A variable of an inlined function.
pub(super) struct Scoped {
    pub slot: Slot,
    pub content: Content,
    pub is_parameter: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Content {
    Number(Target),
    List(List),
}

/// The call that is being inlined.
#[derive(Clone, Copy)]
pub(super) struct Activation {
    pub result: Target,
    pub end: Label,
    /// The lengths of `scope` and `once_scoped` when its body began.
    pub scope: usize,
    pub once_scoped: usize,
    /// A component function gives null instead of 0.
    pub is_of_component: bool,
    pub may_return: bool,
}
