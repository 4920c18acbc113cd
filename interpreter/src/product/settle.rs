//! Updates whatever is due in a tree, until that comes to rest or the kernel would give up.

use super::tree::{NodeId, Product};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use std::collections::BTreeMap;

/// The kernel gives up as soon as it has come to one component so often.
const MOST_TURNS: usize = 10;

/// How often it begins again after that, or after centring the product.
const MOST_ROUNDS: usize = 11;

impl<'a> Product<'a> {
    /// A root whose product has a new middle moves, and is due again.
    pub(super) fn settle(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let is_centred = top == self.root && self.centre.is_some();
        for _ in 0..MOST_ROUNDS {
            self.propagate(top, machine)?;
            let has_moved = is_centred && self.recentre(machine)?;
            self[top].is_due |= has_moved;
            if self.due_below(top).is_none() {
                return Ok(());
            }
        }
        if top == self.root {
            self.recentre(machine)?;
        }
        self.due_below(top).into_iter().for_each(|node| self.complain_of_loop(node, machine));
        self.stop_updating(top);
        Ok(())
    }

    /// Whenever nothing is due, sibling points are parted, and when that leaves nothing due either, connected.
    pub(super) fn propagate(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.update_due(top, machine, |product, machine| {
            product.part_strayed_siblings(top, machine)?;
            if product.due_below(top).is_some() { Ok(()) } else { product.match_siblings(top, machine) }
        })
    }

    /// As [`Self::propagate`], but sibling points stay as they are.
    pub(super) fn propagate_without_siblings(
        &mut self,
        top: NodeId,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        self.update_due(top, machine, |_, _| Ok(()))
    }

    fn update_due(
        &mut self,
        top: NodeId,
        machine: &mut Machine<'a>,
        at_rest: impl Fn(&mut Self, &mut Machine<'a>) -> Result<()>,
    ) -> Result<()> {
        let (mut turns, mut most) = (BTreeMap::new(), None);
        loop {
            for node in self.update_each_due(top, machine)? {
                let count = *turns.entry(node).and_modify(|count| *count += 1).or_insert(1);
                most = most.max(Some((count, node)));
            }
            if self.due_below(top).is_none() {
                at_rest(self, machine)?;
            }
            if let Some((MOST_TURNS, node)) = most {
                self.complain_of_loop(node, machine);
                return Ok(());
            }
            if self.due_below(top).is_none() {
                return Ok(());
            }
        }
    }

    /// Those that become due meanwhile wait for the next time. One that has no docking after its update is deleted.
    /// Gives those that it has updated.
    pub(super) fn update_each_due(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<Vec<NodeId>> {
        let (mut due, mut updated) = (self.subtree(top), Vec::new());
        due.retain(|node| self[*node].is_due);
        for node in due {
            if self[node].is_due && self.top_of(node) == top {
                self.update_downwards(node, machine)?;
                self.remove_if_waiting(node, machine)?;
                self.remove_if_fallen(node, machine)?;
                updated.push(node);
            }
        }
        Ok(updated)
    }

    pub(super) fn stop_updating(&mut self, top: NodeId) {
        self.subtree(top).into_iter().for_each(|node| self[node].is_due = false);
    }

    fn due_below(&self, top: NodeId) -> Option<NodeId> {
        self.subtree(top).into_iter().find(|node| self[*node].is_due)
    }

    fn complain_of_loop(&self, node: NodeId, machine: &mut Machine) {
        let definition = &self[node].instance.definition;
        let message = format!(
            "the update loop does not settle: `{}` and its neighbours keep changing each other",
            definition.exports.id
        );
        machine.report.add(Code::UpdateLoop, definition.span, message);
    }
}
