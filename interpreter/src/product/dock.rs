//! Docks a new component to the product.

use super::tree::{Link, NodeId, Product};
use crate::component::{Setter, Side};
use crate::diagnostics::{Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;

impl<'a> Product<'a> {
    /// It has `object.` variables of its own while it loads.
    pub(super) fn load_beside(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<NodeId> {
        let object = machine.variables.take_context("object.");
        let loaded = self.load(saved, machine);
        machine.variables.take_context("object.");
        machine.variables.put(object);
        machine.configurator.has_loaded = true;
        loaded
    }

    pub(super) fn dock(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<()> {
        let (parent, child) = (self[link.on_parent].node, self[link.on_child].node);
        let (known, new, limits) = (self.subtree(self.root), self.subtree(child), machine.budget.limits);
        let span = self.entry(link.on_parent).span;
        if known.len() + new.len() > limits.components {
            return Err(Limit::Components(limits.components).at(span));
        }
        if new.iter().any(|node| self.path_of(parent).len() + 1 + self.path_of(*node).len() >= limits.nesting)
        {
            return Err(Limit::Nesting(limits.nesting).at(span));
        }
        self.hand_out(child, None, Setter::Script, machine)?;
        self.join(link);
        self.greet(link.on_parent, link.on_child, machine)?;
        if !self.confirm(link, machine)? {
            machine.report.add(
                Code::ChildDockingDisabled,
                span,
                "a condition no longer holds once the assignments have run",
            );
            machine.report.add(Code::DockingFailed, span, "the child is not docked");
            self.remove(child, machine)?;
            return self.settle(self.root, machine);
        }
        self.mark_due(child);
        self.sweep(self.root, machine)?;
        if self.top_of(child) == self.root {
            let new = self.subtree(child);
            for point in self.connectors_of(child, Side::Sibling) {
                self.evict(point, 0, machine)?;
            }
            new.iter().try_for_each(|node| self.update_side(*node, Side::Sibling, machine))?;
            let mut known = self.subtree(self.root);
            known.retain(|node| !new.contains(node));
            self.introduce(&known, &new, machine)?;
        } else {
            machine.report.add(
                Code::ChildRemovedItself,
                span,
                "the child has fallen off as soon as it was docked",
            );
        }
        self.settle(self.root, machine)
    }

    /// Forgets a tree that was loaded last and has not been docked.
    pub(super) fn forget(&mut self, top: NodeId) {
        let first = self.connectors.partition_point(|connector| connector.node < top);
        if self.connectors[first..].iter().all(|connector| connector.node >= top) {
            self.nodes.truncate(top.0);
            self.connectors.truncate(first);
        }
    }
}
