//! The kernel keeps a bare pointer to a variable that waits as an operand, so changes in place show through:
//!
//! ```text
//! a = 1; x = a == a++;    // false: the left side has become 2
//! ```
//!
//! The pointer dangles once the variable is assigned, and for a `_.` variable once any function of the
//! script has been called. The kernel may then do anything. The interpreter goes on with the value that
//! the script meant, and leaves a note.

use crate::value::Value;
use crate::variables::{Identity, Slot, Variables};

#[derive(Clone, Copy)]
pub(crate) struct Pointer {
    identity: Identity,
    /// For a `_.` variable, how many function calls the script had made.
    calls: Option<u64>,
}

/// An operand that waits while later ones run.
#[derive(Clone, Default)]
pub(crate) struct Held {
    pub value: Value,
    pub pointer: Option<Pointer>,
}

#[derive(Default)]
pub(crate) struct Pointers {
    pub function_calls: u64,
}

impl Pointers {
    #[inline]
    pub fn point_at(&self, slot: Slot, is_local: bool, variables: &Variables) -> Option<Pointer> {
        let calls = is_local.then_some(self.function_calls);
        variables.identity(slot).map(|identity| Pointer { identity, calls })
    }

    /// What the pointer leads to now, unless the variable was assigned. `dangles` is told why it does.
    #[inline]
    pub fn follow<'v>(
        &self,
        pointer: Pointer,
        variables: &'v Variables,
        mut dangles: impl FnMut(&'static str),
    ) -> Option<&'v Value> {
        if pointer.calls.is_some_and(|calls| calls != self.function_calls) {
            dangles("a function is called while a `_.` variable waits as an operand");
        }
        let value = variables.by_identity(pointer.identity);
        if value.is_none() {
            dangles("a variable is assigned while it waits as an operand");
        }
        value
    }
}
