//! Operands that wait while later operands run.
//!
//! The kernel keeps a bare pointer to a variable's value, so `++` and the array functions show
//! through. The pointer dangles once the variable is assigned, and for a `_.` variable once any
//! function of the script has been called. The kernel may then do anything. The interpreter goes on
//! with the value that the script meant, and leaves a note.

use super::Machine;
use super::slots::Identity;
use crate::resolve::{Context, Place, Term, TermKind};
use crate::span::Span;
use crate::value::Value;

#[derive(Clone, Copy)]
pub(crate) struct Pointer {
    identity: Identity,
    /// For a `_.` variable, how many function calls the script had made.
    calls: Option<u64>,
}

#[derive(Clone, Default)]
pub(crate) struct Held {
    value: Value,
    pointer: Option<Pointer>,
}

impl Machine<'_> {
    pub fn point_at(&self, place: &Place) -> Option<Pointer> {
        let calls = (place.context == Context::Local).then_some(self.calls);
        self.slots.identity(place.slot).map(|identity| Pointer { identity, calls })
    }

    /// What the pointer leads to now, unless the variable was assigned.
    pub fn follow(&mut self, pointer: Pointer, span: Span) -> Option<&Value> {
        if pointer.calls.is_some_and(|calls| calls != self.calls) {
            self.report.unreliable("a function is called while a `_.` variable waits as an operand", span);
        }
        if self.slots.by_identity(pointer.identity).is_none() {
            self.report.unreliable("a variable is assigned while it waits as an operand", span);
        }
        self.slots.by_identity(pointer.identity)
    }

    /// Keeps the value that a term has just given.
    pub fn hold(&self, value: Value, term: Option<&Term>) -> Held {
        let pointer = match term.map(|term| &term.kind) {
            Some(TermKind::Variable(place))
                if place.members.is_empty() && place.context != Context::LocalFromData =>
            {
                self.point_at(place)
            }
            _ => None,
        };
        Held { value, pointer }
    }

    pub fn release(&mut self, held: Held, span: Span) -> Value {
        held.pointer.and_then(|pointer| self.follow(pointer, span)).map_or(held.value, Value::clone)
    }
}
