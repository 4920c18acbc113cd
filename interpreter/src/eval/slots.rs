use crate::resolve::Slot;
use crate::syntax::token::{TokenKind, tokens};
use crate::value::Value;
use crate::variable::Variable;
use std::collections::{BTreeMap, HashMap};
use std::ops::{Index, IndexMut};

/// The values of all variables. An undeclared variable holds [`Value::Nothing`].
///
/// Indexing changes a value in place, and [`Slots::assign`] replaces it with another.
#[derive(Default)]
pub(crate) struct Slots {
    by_name: HashMap<(String, String), Slot>,
    cells: Vec<Cell>,
    assignments: u64,
}

#[derive(Clone, Default)]
pub(super) struct Cell {
    pub value: Value,
    /// The number of the assignment that stored the value.
    assignment: u64,
}

/// Names a variable's value for as long as the variable is not assigned again.
#[derive(Clone, Copy)]
pub(super) struct Identity(Slot, u64);

impl Slots {
    /// The slot of a name in a context. A component variable has the empty prefix.
    pub fn named(&mut self, prefix: &str, name: &str) -> Slot {
        *self.by_name.entry((prefix.into(), name.into())).or_insert_with(|| {
            self.cells.push(Cell::default());
            Slot(self.cells.len() - 1)
        })
    }

    /// Returns what the slot held.
    #[inline]
    pub(super) fn assign(&mut self, slot: Slot, value: Value) -> Cell {
        self.assignments += 1;
        std::mem::replace(&mut self.cells[slot.0], Cell { value, assignment: self.assignments })
    }

    pub(super) fn restore(&mut self, slot: Slot, cell: Cell) {
        self.cells[slot.0] = cell;
    }

    pub(super) fn identity(&self, slot: Slot) -> Option<Identity> {
        (!self[slot].is_nothing()).then(|| Identity(slot, self.cells[slot.0].assignment))
    }

    pub(super) fn by_identity(&self, Identity(slot, assignment): Identity) -> Option<&Value> {
        Some(&self.cells[slot.0]).filter(|cell| cell.assignment == assignment).map(|cell| &cell.value)
    }

    /// Those that a script can name. An odd parameter such as `1` can leave one behind that it cannot.
    pub fn component_variables(&self) -> BTreeMap<String, Variable> {
        let is_name = |name: &str| {
            !name.contains('.')
                && tokens(name)
                    .next()
                    .is_some_and(|token| token.kind == TokenKind::Name && token.text == name)
        };
        let declared = self.by_name.iter().filter(|((prefix, name), slot)| {
            prefix.is_empty() && !self[**slot].is_nothing() && is_name(name)
        });
        declared.map(|((_, name), slot)| (name.clone(), Variable(self[*slot].clone()))).collect()
    }
}

impl Index<Slot> for Slots {
    type Output = Value;

    #[inline]
    fn index(&self, slot: Slot) -> &Value {
        &self.cells[slot.0].value
    }
}

impl IndexMut<Slot> for Slots {
    #[inline]
    fn index_mut(&mut self, slot: Slot) -> &mut Value {
        &mut self.cells[slot.0].value
    }
}
