//! The order in which the kernel gets the definitions that it asks for. A component is built once all of its are there.

use super::tree::NodeId;
use crate::component::Definitions;
use crate::document::Saved;
use std::collections::{BTreeMap, BTreeSet, VecDeque};

pub(super) struct Arrivals<'s> {
    /// The ids of the components that it has been given, also in earlier loads.
    pub delivered: BTreeSet<String>,
    asked: VecDeque<String>,
    /// In the order in which their components first had to wait.
    waiting: Vec<Task<'s>>,
    ranks: BTreeMap<Waiter, usize>,
    /// How many components have been built.
    pub built: usize,
    /// Whether the library lacks the component that was asked for last.
    pub was_last_missing: bool,
}

#[derive(Clone, Copy)]
pub(super) enum Task<'s> {
    /// The first update of a component. It needs the definitions of all subComponents too.
    Build(NodeId, &'s Saved),
    /// Making the first of a component's children that are left. One that waits holds up the rest.
    Make(NodeId, &'s [Saved]),
}

/// A component, and whether it waits for its children.
type Waiter = (NodeId, bool);

impl<'s> Arrivals<'s> {
    pub fn after(delivered: BTreeSet<String>) -> Self {
        Self {
            delivered,
            asked: VecDeque::new(),
            waiting: Vec::new(),
            ranks: BTreeMap::new(),
            built: 0,
            was_last_missing: false,
        }
    }

    /// Returns whether the task has to wait, and keeps it if so.
    pub fn holds_back(&mut self, task: Task<'s>, definitions: &Definitions) -> bool {
        let has_to_wait = !task.is_ready(&self.delivered, definitions);
        if has_to_wait {
            let next = self.ranks.len();
            let rank = *self.ranks.entry(task.waiter()).or_insert(next);
            let place = self.waiting.partition_point(|older| self.ranks[&older.waiter()] <= rank);
            self.waiting.insert(place, task);
        }
        has_to_wait
    }

    /// Delivers the next definition. Gives the tasks that were waiting only for that.
    pub fn deliver(&mut self, definitions: &Definitions) -> Option<Vec<Task<'s>>> {
        let id = self.asked.pop_front()?;
        let definition = definitions.get(&id);
        self.delivered.insert(id);
        self.was_last_missing = definition.is_none();
        for sub in definition.iter().flat_map(|definition| &definition.sub_components) {
            self.ask_for(&sub.component_id);
        }
        Some(self.waiting.extract_if(.., |task| task.is_ready(&self.delivered, definitions)).collect())
    }

    pub fn ask_for(&mut self, id: &str) {
        if self.is_new(id) {
            self.asked.push_back(id.into());
        }
    }

    pub fn is_new(&self, id: &str) -> bool {
        !self.delivered.contains(id) && !self.asked.iter().any(|asked| asked == id)
    }
}

impl Task<'_> {
    fn waiter(self) -> Waiter {
        match self {
            Self::Build(node, _) => (node, false),
            Self::Make(node, _) => (node, true),
        }
    }

    fn is_ready(self, delivered: &BTreeSet<String>, definitions: &Definitions) -> bool {
        match self {
            Self::Build(_, saved) => is_complete(&saved.component_id, delivered, definitions),
            Self::Make(_, children) => {
                children.first().is_none_or(|next| !next.is_docked || delivered.contains(&next.component_id))
            }
        }
    }
}

/// Whether the kernel has the definition, and those of all subComponents below it.
fn is_complete(id: &str, delivered: &BTreeSet<String>, definitions: &Definitions) -> bool {
    let (mut seen, mut waiting) = (BTreeSet::new(), vec![id.to_owned()]);
    while let Some(id) = waiting.pop() {
        if !delivered.contains(&id) {
            return false;
        }
        if let Some(definition) = definitions.get(&id).filter(|_| seen.insert(id)) {
            waiting.extend(definition.sub_components.iter().map(|sub| sub.component_id.clone()));
        }
    }
    true
}
