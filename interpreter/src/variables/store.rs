use crate::value::{Metered, Value};
use foldhash::{HashMap, HashSet};
use std::ops::Index;
use std::rc::Rc;

/// Where a variable's value is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Slot(usize);

/// The values of all variables. An undeclared variable holds [`Value::Nothing`].
///
/// [`Variables::change`] changes a value in place, and [`Variables::assign`] replaces it with another. A name has the
/// same slot in every component, and each component has its own cells.
#[derive(Default)]
pub(crate) struct Variables {
    /// By context, of which there are few, and then by name.
    by_name: Vec<(String, HashMap<String, Slot>)>,
    cells: Cells,
    /// By slot: its name with its prefix, and whether it has none.
    names: Vec<(Rc<str>, bool)>,
    assignments: u64,
    /// Counts the watched scripts. It is 0 until there is one, like the mark of a new cell.
    watch: u64,
    journal: Metered<Write>,
    written_members: HashSet<Rc<str>>,
    /// The cells that `inout` parameters share with their callers, each with the slot that it came from.
    shared: Vec<(Slot, Cell)>,
}

/// The first write to a variable by the watched script.
pub(crate) struct Write {
    pub slot: Slot,
    pub before: Value,
    /// Whether it went to the parameter of a function, which is gone by now.
    pub is_argument: bool,
    /// Whether it used the second spelling of a name. The kernel journals those apart.
    pub is_aliased: bool,
    /// The whole name, if it went to a member. Those are journalled apart too.
    pub member: Option<Rc<str>>,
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
    /// The index of the shared cell that it leads to.
    leads_to: Option<u32>,
}

/// Names a variable's value for as long as the variable is not assigned again.
#[derive(Clone, Copy)]
pub(crate) struct Identity(Slot, u64);

impl Slot {
    /// Its value in a component that is parked.
    pub fn among(self, cells: &Cells) -> Value {
        cells.get(self.0).map(|cell| cell.value.clone()).unwrap_or_default()
    }
}

impl Variables {
    #[inline]
    fn context(&self, prefix: &str) -> Option<&HashMap<String, Slot>> {
        let is_wanted = |found: &str| found.len() == prefix.len() && (prefix.is_empty() || found == prefix);
        self.by_name.iter().find(|(found, _)| is_wanted(found)).map(|(_, names)| names)
    }

    /// The slot of a name in a context. A component variable has the empty prefix.
    #[inline]
    pub fn named(&mut self, prefix: &str, name: &str) -> Slot {
        let known = self.context(prefix).and_then(|names| names.get(name)).copied();
        known.unwrap_or_else(|| self.add(prefix, name))
    }

    fn add(&mut self, prefix: &str, name: &str) -> Slot {
        let slot = Slot(self.cells.len());
        self.cells.push(Cell::default());
        self.names.push(([prefix, name].concat().into(), prefix.is_empty()));
        match self.by_name.iter_mut().find(|(found, _)| found == prefix) {
            Some((_, names)) => _ = names.insert(name.into(), slot),
            None => self.by_name.push((prefix.into(), HashMap::from_iter([(name.into(), slot)]))),
        }
        slot
    }

    /// Whether any script has a name in the context.
    pub fn has_names_in(&self, prefix: &str) -> bool {
        self.context(prefix).is_some()
    }

    /// Each name in a context, with the slot of the same name in another.
    pub fn counterparts(&mut self, prefix: &str, other_prefix: &str) -> Vec<(Slot, Slot)> {
        let mut names: Vec<_> =
            self.context(prefix).into_iter().flatten().map(|(name, slot)| (*slot, name.clone())).collect();
        names.sort_unstable();
        names.into_iter().map(|(slot, name)| (slot, self.named(other_prefix, &name))).collect()
    }

    pub fn is_of_component(&self, slot: Slot) -> bool {
        self.names[slot.0].1
    }

    pub fn name(&self, slot: Slot) -> &Rc<str> {
        &self.names[slot.0].0
    }

    pub fn count(&self) -> usize {
        self.cells.len()
    }

    /// Returns what the slot held.
    #[inline]
    pub fn assign(&mut self, slot: Slot, value: Value) -> Value {
        self.assign_as(slot, false, value)
    }

    /// As [`Self::assign`], for either spelling of a name.
    #[inline(always)]
    pub fn assign_as(&mut self, slot: Slot, is_aliased: bool, value: Value) -> Value {
        self.assignments += 1;
        let assignment = self.assignments;
        let cell = self.journalled_cell(slot, is_aliased);
        cell.assignment = assignment;
        std::mem::replace(&mut cell.value, value)
    }

    /// As [`Self::assign_as`], for a scalar or a vector of the type that the slot's own cell holds. Gives any other
    /// value back. Copying a value by its parts is quicker than copying it whole.
    #[inline(always)]
    pub fn overwrite(&mut self, slot: Slot, is_aliased: bool, value: Value) -> Option<Value> {
        if self.cells[slot.0].journalled[usize::from(is_aliased)] != self.watch {
            return Some(value);
        }
        let cell = &mut self.cells[slot.0];
        match (&mut cell.value, value) {
            (Value::Float(old), Value::Float(new)) => *old = new,
            (Value::String(old), Value::String(new)) => *old = new,
            (Value::Integer(old), Value::Integer(new)) => *old = new,
            (Value::Boolean(old), Value::Boolean(new)) => *old = new,
            (Value::Vector2f(old), Value::Vector2f(new)) => *old = new,
            (Value::Vector3f(old), Value::Vector3f(new)) => *old = new,
            (_, other) => return Some(other),
        }
        self.assignments += 1;
        cell.assignment = self.assignments;
        None
    }

    /// As [`Self::displace`], but a write to the argument is journalled.
    pub fn bind(&mut self, slot: Slot, argument: Value) -> Cell {
        let displaced = self.displace(slot, argument);
        let cell = &mut self.cells[slot.0];
        (cell.journalled, cell.is_argument) = ([0; 2], true);
        displaced
    }

    /// Gives the slot a value until it is restored. Nothing that happens to that value is journalled.
    #[inline]
    pub fn displace(&mut self, slot: Slot, value: Value) -> Cell {
        let cell = self.fresh_cell(value);
        std::mem::replace(&mut self.cells[slot.0], cell)
    }

    #[inline]
    pub fn fresh_cell(&mut self, value: Value) -> Cell {
        self.assignments += 1;
        Cell { value, assignment: self.assignments, journalled: [self.watch; 2], ..Cell::default() }
    }

    #[inline]
    fn cell(&self, slot: Slot) -> &Cell {
        let cell = &self.cells[slot.0];
        cell.leads_to.map_or(cell, |index| &self.shared[index as usize].1)
    }

    #[inline]
    fn cell_mut(&mut self, slot: Slot) -> &mut Cell {
        match self.cells[slot.0].leads_to {
            Some(index) => &mut self.shared[index as usize].1,
            None => &mut self.cells[slot.0],
        }
    }

    /// Gives a cell that makes any slot another name for this variable, until [`Self::stop_sharing`].
    pub fn share(&mut self, slot: Slot) -> Cell {
        if self.cells[slot.0].leads_to.is_none() {
            let pointer = Cell { leads_to: Some(self.shared.len() as u32), ..Cell::default() };
            self.shared.push((slot, std::mem::replace(&mut self.cells[slot.0], pointer)));
        }
        self.pointer(slot)
    }

    /// A copy of the slot's own cell, which for a shared variable only leads to it.
    pub fn pointer(&self, slot: Slot) -> Cell {
        self.cells[slot.0].clone()
    }

    pub fn exchange(&mut self, slot: Slot, cell: &mut Cell) {
        std::mem::swap(&mut self.cells[slot.0], cell);
    }

    pub fn shared_count(&self) -> usize {
        self.shared.len()
    }

    /// Returns the cells that were shared since there were so many.
    pub fn stop_sharing(&mut self, count: usize) {
        for (slot, cell) in self.shared.drain(count..).rev() {
            self.cells[slot.0] = cell;
        }
    }

    pub fn restore(&mut self, slot: Slot, cell: Cell) {
        self.cells[slot.0] = cell;
    }

    #[cold]
    fn journal_write(&mut self, slot: Slot, is_aliased: bool) {
        let (watch, owner) =
            (self.watch, self.cells[slot.0].leads_to.map(|index| self.shared[index as usize].0));
        let (cell, slot) = (self.cell_mut(slot), owner.unwrap_or(slot));
        cell.journalled[usize::from(is_aliased)] = watch;
        let write = Write {
            slot,
            before: cell.value.clone(),
            is_argument: cell.is_argument,
            is_aliased,
            member: None,
        };
        self.journal.change(|journal| journal.push(write));
    }

    /// Whether a write would leave the journal as it is.
    #[inline]
    pub fn is_journalled(&self, slot: Slot, is_aliased: bool) -> bool {
        self.cell(slot).journalled[usize::from(is_aliased)] == self.watch
    }

    pub fn has_argument_write(&self, slot: Slot, is_aliased: bool) -> bool {
        // The latest ones are those of the loop that asks.
        let mut latest = self.journal.iter().rev().take(256);
        latest.any(|write| write.is_argument && (write.slot, write.is_aliased) == (slot, is_aliased))
    }

    pub fn forget_argument_write(&mut self, slot: Slot) {
        self.journal.change(|journal| journal.retain(|write| !write.is_argument || write.slot != slot));
    }

    /// How many assignments there have been.
    pub fn assignments(&self) -> u64 {
        self.assignments
    }

    pub fn was_assigned_after(&self, slot: Slot, assignments: u64) -> bool {
        self.cell(slot).assignment > assignments
    }

    pub fn unjournalled(&mut self, slot: Slot) -> &mut Value {
        &mut self.cell_mut(slot).value
    }

    /// Undeclares the variable, and nothing undoes that.
    pub fn erase(&mut self, slot: Slot) -> Value {
        std::mem::take(&mut self.cell_mut(slot).value)
    }

    /// The value, to change it in place.
    #[inline]
    pub fn change(&mut self, slot: Slot, is_aliased: bool) -> &mut Value {
        &mut self.journalled_cell(slot, is_aliased).value
    }

    #[inline(always)]
    fn journalled_cell(&mut self, slot: Slot, is_aliased: bool) -> &mut Cell {
        if !self.is_journalled(slot, is_aliased) {
            self.journal_write(slot, is_aliased);
        }
        self.cell_mut(slot)
    }

    /// The value in the slot's own cell, which is none for an `inout` parameter too.
    #[inline(always)]
    pub fn unshared(&self, slot: Slot) -> &Value {
        &self.cells[slot.0].value
    }

    /// As [`Self::change`], for the member with this whole name.
    pub fn change_member(&mut self, slot: Slot, name: &Rc<str>) -> &mut Value {
        if self.watch > 0 && !self.cell(slot).is_argument && self.written_members.insert(Rc::clone(name)) {
            let owner = self.cells[slot.0].leads_to.map_or(slot, |index| self.shared[index as usize].0);
            let (before, member) = (self[slot].clone(), Some(Rc::clone(name)));
            self.journal.change(|journal| {
                journal.push(Write { slot: owner, before, is_argument: false, is_aliased: false, member })
            });
            return self.unjournalled(slot);
        }
        if self.cell(slot).is_argument { self.change(slot, false) } else { self.unjournalled(slot) }
    }

    /// Starts a new journal.
    #[inline]
    pub fn watch(&mut self) {
        self.watch += 1;
        if !self.journal.is_empty() || !self.written_members.is_empty() {
            self.clear_journal();
        }
    }

    #[inline(never)]
    fn clear_journal(&mut self) {
        self.journal.change(Vec::clear);
        self.written_members.clear();
    }

    /// The journal since [`Self::watch`].
    pub fn written(&mut self) -> Vec<Write> {
        if self.journal.is_empty() {
            return Vec::new();
        }
        let room = self.journal.len();
        self.journal.change(|journal| std::mem::replace(journal, Vec::with_capacity(room)))
    }

    pub fn snapshot(&self) -> Cells {
        self.cells.clone()
    }

    pub fn swap(&mut self, cells: &mut Cells) {
        if cells.len() != self.cells.len() {
            cells.resize_with(self.cells.len(), Cell::default);
        }
        std::mem::swap(&mut self.cells, cells);
    }

    /// Undeclares the variables of a context, and returns them.
    #[inline]
    pub fn take_context(&mut self, prefix: &str) -> Vec<(Slot, Value)> {
        let Some(names) = self.context(prefix) else { return Vec::new() };
        let mut taken = Vec::from_iter(names.values().map(|slot| (*slot, Value::Nothing)));
        taken.iter_mut().for_each(|(slot, value)| *value = self.erase(*slot));
        taken
    }

    #[inline]
    pub fn put(&mut self, values: impl IntoIterator<Item = (Slot, Value)>) {
        for (slot, value) in values {
            let cell = self.fresh_cell(value);
            *self.cell_mut(slot) = cell;
        }
    }

    #[inline]
    pub fn identity(&self, slot: Slot) -> Option<Identity> {
        (!self[slot].is_nothing()).then(|| Identity(slot, self.cell(slot).assignment))
    }

    #[inline]
    pub fn by_identity(&self, Identity(slot, assignment): Identity) -> Option<&Value> {
        Some(self.cell(slot)).filter(|cell| cell.assignment == assignment).map(|cell| &cell.value)
    }

    /// The declared variables of a context, by their names without the prefix.
    pub fn declared(&self, prefix: &str) -> impl Iterator<Item = (&str, &Value)> {
        let names = self.context(prefix).into_iter().flatten();
        names.map(|(name, slot)| (name.as_str(), &self[*slot])).filter(|(_, value)| !value.is_nothing())
    }
}

impl Index<Slot> for Variables {
    type Output = Value;

    #[inline]
    fn index(&self, slot: Slot) -> &Value {
        &self.cell(slot).value
    }
}
