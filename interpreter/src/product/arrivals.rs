//! The order in which the kernel gets the definitions that it asks for. A component is built once all of its are there.

use super::tree::NodeId;
use crate::component::Definitions;
use crate::document::Saved;
use std::collections::{BTreeSet, VecDeque};

pub(super) struct Arrivals<'s> {
    /// The ids of the components that it has been given, also in earlier loads.
    pub delivered: BTreeSet<String>,
    asked: VecDeque<String>,
    /// By the age of their components.
    waiting: Vec<Task<'s>>,
}

#[derive(Clone, Copy)]
pub(super) enum Task<'s> {
    /// The first update of a component. It needs the definitions of all subComponents too.
    Build(NodeId, &'s Saved),
    /// Making the first of a component's children that are left. One that waits holds up the rest.
    Make(NodeId, &'s [Saved]),
}

impl<'s> Arrivals<'s> {
    pub fn after(delivered: BTreeSet<String>) -> Self {
        Self { delivered, asked: VecDeque::new(), waiting: Vec::new() }
    }

    /// Returns whether the task has to wait, and keeps it if so.
    pub fn holds_back(&mut self, task: Task<'s>, definitions: &Definitions) -> bool {
        let has_to_wait = !task.is_ready(&self.delivered, definitions);
        if has_to_wait {
            let place = self.waiting.partition_point(|older| older.node() <= task.node());
            self.waiting.insert(place, task);
        }
        has_to_wait
    }

    /// Delivers the next definition. Gives the tasks that were waiting only for that.
    pub fn deliver(&mut self, definitions: &Definitions) -> Option<Vec<Task<'s>>> {
        let id = self.asked.pop_front()?;
        let definition = definitions.get(&id);
        self.delivered.insert(id);
        for sub in definition.iter().flat_map(|definition| &definition.sub_components) {
            self.ask_for(&sub.component_id);
        }
        Some(self.waiting.extract_if(.., |task| task.is_ready(&self.delivered, definitions)).collect())
    }

    pub fn ask_for(&mut self, id: &str) {
        if !self.delivered.contains(id) && !self.asked.iter().any(|asked| asked == id) {
            self.asked.push_back(id.into());
        }
    }
}

impl Task<'_> {
    fn node(self) -> NodeId {
        let (Self::Build(node, _) | Self::Make(node, _)) = self;
        node
    }

    fn is_ready(self, delivered: &BTreeSet<String>, definitions: &Definitions) -> bool {
        match self {
            Self::Build(_, saved) => is_complete(&saved.component_id, delivered, definitions),
            Self::Make(_, children) => children
                .first()
                .is_none_or(|next| next.dock_parent.is_empty() || delivered.contains(&next.component_id)),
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
