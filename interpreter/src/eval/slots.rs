use crate::resolve::Slot;
use crate::syntax::token::{TokenKind, tokens};
use crate::value::{Metered, Value};
use crate::variable::Variable;
use foldhash::HashMap;
use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};
use std::rc::Rc;

/// The values of all variables. An undeclared variable holds [`Value::Nothing`].
///
/// Indexing changes a value in place, and [`Slots::assign`] replaces it with another. A name has the
/// same slot in every component, and each component has its own cells.
#[derive(Default)]
pub(crate) struct Slots {
    /// By context and then by name.
    by_name: HashMap<String, HashMap<String, Slot>>,
    cells: Cells,
    /// By slot: its name with its prefix, and whether it has none.
    names: Vec<(Rc<str>, bool)>,

    pub(super) assignments: u64,
    /// Counts the watched scripts. It is 0 until there is one, like the mark of a new cell.
    watch: u64,

    journal: Metered<Write>,
    /// Whether the write under way uses the second spelling of a name. The kernel journals those apart.
    pub(super) is_aliased: bool,
}

/// The first write to a variable by the watched script.
pub(crate) struct Write {
    pub slot: Slot,
    pub before: Value,
    /// Whether it went to the parameter of a function, which is gone by now.
    pub is_argument: bool,
    pub is_aliased: bool,
}

pub(crate) type Cells = Vec<Cell>;

#[derive(Clone, Default)]
pub(crate) struct Cell {
    pub value: Value,
    /// The number of the assignment that stored the value.
    assignment: u64,
    /// The watch that needs no further entry for this cell, for each spelling of its name.
    journalled: [u64; 2],
    is_argument: bool,
}

/// Names a variable's value for as long as the variable is not assigned again.
#[derive(Clone, Copy)]
pub(super) struct Identity(Slot, u64);

impl Slots {
    /// The slot of a name in a context. A component variable has the empty prefix.
    pub fn named(&mut self, prefix: &str, name: &str) -> Slot {
        if let Some(slot) = self.by_name.get(prefix).and_then(|names| names.get(name)) {
            return *slot;
        }
        let slot = Slot(self.cells.len());
        self.cells.push(Cell::default());
        self.names.push((format!("{prefix}{name}").into(), prefix.is_empty()));
        self.by_name.entry(prefix.into()).or_default().insert(name.into(), slot);
        slot
    }

    pub(super) fn is_of_component(&self, slot: Slot) -> bool {
        self.names[slot.0].1
    }

    pub fn name(&self, slot: Slot) -> Rc<str> {
        Rc::clone(&self.names[slot.0].0)
    }

    pub fn count(&self) -> usize {
        self.cells.len()
    }

    /// Returns what the slot held.
    #[inline]
    pub fn assign(&mut self, slot: Slot, value: Value) -> Value {
        self.note_write(slot);
        self.assignments += 1;
        let cell = &mut self.cells[slot.0];
        cell.assignment = self.assignments;
        std::mem::replace(&mut cell.value, value)
    }

    /// As [`Self::displace`], but a write to the argument is journalled.
    pub(super) fn bind(&mut self, slot: Slot, argument: Value) -> Cell {
        let displaced = self.displace(slot, argument);
        let cell = &mut self.cells[slot.0];
        (cell.journalled, cell.is_argument) = ([0; 2], true);
        displaced
    }

    /// Gives the slot a value until it is restored. Nothing that happens to that value is journalled.
    #[inline]
    pub(super) fn displace(&mut self, slot: Slot, value: Value) -> Cell {
        self.assignments += 1;
        let cell =
            Cell { value, assignment: self.assignments, journalled: [self.watch; 2], is_argument: false };
        std::mem::replace(&mut self.cells[slot.0], cell)
    }

    pub(super) fn restore(&mut self, slot: Slot, cell: Cell) {
        self.cells[slot.0] = cell;
    }

    #[inline]
    fn note_write(&mut self, slot: Slot) {
        if !self.is_journalled(slot, self.is_aliased) {
            self.journal_write(slot);
        }
    }

    #[cold]
    fn journal_write(&mut self, slot: Slot) {
        let cell = &mut self.cells[slot.0];
        cell.journalled[usize::from(self.is_aliased)] = self.watch;
        let write = Write {
            slot,
            before: cell.value.clone(),
            is_argument: cell.is_argument,
            is_aliased: self.is_aliased,
        };
        self.journal.change(|journal| journal.push(write));
    }

    /// Whether a write would leave the journal as it is.
    #[inline]
    pub(super) fn is_journalled(&self, slot: Slot, is_aliased: bool) -> bool {
        self.cells[slot.0].journalled[usize::from(is_aliased)] == self.watch
    }

    pub(super) fn has_argument_write(&self, slot: Slot, is_aliased: bool) -> bool {
        // The latest ones are those of the loop that asks.
        let mut latest = self.journal.iter().rev().take(256);
        latest.any(|write| write.is_argument && (write.slot, write.is_aliased) == (slot, is_aliased))
    }

    pub(super) fn was_assigned_after(&self, slot: Slot, assignments: u64) -> bool {
        self.cells[slot.0].assignment > assignments
    }

    pub(super) fn unjournalled(&mut self, slot: Slot) -> &mut Value {
        &mut self.cells[slot.0].value
    }

    /// Undeclares the variable, and nothing undoes that.
    pub(super) fn erase(&mut self, slot: Slot) -> Value {
        std::mem::take(&mut self.cells[slot.0].value)
    }

    /// As indexing, for either spelling of a name.
    #[inline]
    pub fn change(&mut self, slot: Slot, is_aliased: bool) -> &mut Value {
        self.is_aliased = is_aliased;
        self.note_write(slot);
        self.is_aliased = false;
        &mut self.cells[slot.0].value
    }

    /// Starts a new journal.
    pub fn watch(&mut self) {
        self.watch += 1;
        self.journal.change(Vec::clear);
    }

    /// The journal since [`Self::watch`].
    pub fn written(&mut self) -> Vec<Write> {
        self.journal.change(std::mem::take)
    }

    pub(super) fn snapshot(&self) -> Cells {
        self.cells.clone()
    }

    pub(super) fn swap(&mut self, cells: &mut Cells) {
        cells.resize(self.cells.len(), Cell::default());
        std::mem::swap(&mut self.cells, cells);
    }

    /// Undeclares the variables of a context, and returns them.
    pub fn take_context(&mut self, prefix: &str) -> Vec<(Slot, Value)> {
        let slots = self.by_name.get(prefix).into_iter().flat_map(HashMap::values);
        slots.map(|slot| (*slot, std::mem::take(&mut self.cells[slot.0].value))).collect()
    }

    pub fn put(&mut self, values: Vec<(Slot, Value)>) {
        for (slot, value) in values {
            self.displace(slot, value);
        }
    }

    pub(super) fn identity(&self, slot: Slot) -> Option<Identity> {
        (!self[slot].is_nothing()).then(|| Identity(slot, self.cells[slot.0].assignment))
    }

    pub(super) fn by_identity(&self, Identity(slot, assignment): Identity) -> Option<&Value> {
        Some(&self.cells[slot.0]).filter(|cell| cell.assignment == assignment).map(|cell| &cell.value)
    }

    /// The variables of a context that a script can name. An odd parameter such as `1` can leave one
    /// behind that it cannot.
    pub fn variables(&self, prefix: &str) -> BTreeMap<String, Variable> {
        let is_name = |name: &str| {
            !name.contains('.')
                && tokens(name)
                    .next()
                    .is_some_and(|token| token.kind == TokenKind::Name && token.text == name)
        };
        let names = self.by_name.get(prefix).into_iter().flatten();
        let declared = names.filter(|(name, slot)| !self[**slot].is_nothing() && is_name(name));
        declared.map(|(name, slot)| (format!("{prefix}{name}"), Variable(self[*slot].clone()))).collect()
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
        self.note_write(slot);
        &mut self.cells[slot.0].value
    }
}
