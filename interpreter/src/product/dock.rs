//! Docks a new component to the product.

use super::tree::{Link, NodeId, Product};
use crate::component::Setter;
use crate::diagnostics::{Abort, Cause, Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;
use glam::DVec3;

impl<'a> Product<'a> {
    /// It has `object.` variables and global values of its own while it loads.
    pub(super) fn load_beside(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<NodeId> {
        let object = machine.variables.take_context("object.");
        let globals = std::mem::take(&mut self.globals);
        let loaded = self.load(saved, machine);
        self.globals = globals;
        self.newcomers_object = machine.variables.take_context("object.");
        machine.variables.put(object);
        machine.configurator.has_loaded = true;
        loaded
    }

    /// A child is docked at the start of a line, and then moved so that its origin is as given.
    pub(super) fn dock(&mut self, link: Link, origin: DVec3, machine: &mut Machine<'a>) -> Result<()> {
        let (parent, child) = (self[link.on_parent].node, self[link.on_child].node);
        let (top, span) = (self.top_of(parent), self.entry(link.on_parent).span);
        self.allow_docking(link, machine)?;
        if self[link.on_parent].mask != self[link.on_child].mask || !self[link.on_parent].has_room() {
            machine.report.add(
                Code::Uncoded,
                span,
                "the dockings fitted only in the preview, and the child is not docked",
            );
            return Ok(());
        }
        if top == self.root {
            self.subtree(child).into_iter().for_each(|node| self.remember_globals(node));
            self.hand_out(child, None, Setter::Script, machine)?;
        }
        self.put_out_of_sight(child, parent, [0.0; 3]);
        self.join(link, machine)?;
        self.greet(link.on_parent, link.on_child, machine)?;
        if let Some(fault) = self.confirm(link, machine)? {
            machine.report.add(fault, span, "the dockings no longer fit once the assignments have run");
            machine.report.add(Code::DockingFailed, span, "the child is not docked");
            self.remove(child, machine)?;
            return self.settle(top, machine);
        }
        self[child].is_due = true;
        self.sweep(top, machine)?;
        let is_held = std::iter::successors(Some(child), |node| self[*node].link.and(self[*node].parent))
            .last()
            == Some(top);
        match self[child].link.filter(|_| is_held) {
            None if self[link.on_parent].end.is_some() => {
                return Err(Abort::new(
                    Cause::Undefined("a child falls off as soon as it is docked to a line"),
                    span,
                ));
            }
            None => {
                machine.report.add(
                    Code::ChildRemovedItself,
                    span,
                    "the child has fallen off as soon as it was docked",
                );
                self.stop_updating(top);
                return Ok(());
            }
            Some(held) if self[link.on_parent].end.is_some() => {
                self[child].is_due = true;
                self.slide(held, self.point_for(held, origin), machine)?;
            }
            Some(_) => {
                self.meet_siblings(child, machine)?;
                self.sweep(top, machine)?;
            }
        }
        self.settle(top, machine)
    }

    fn allow_docking(&self, link: Link, machine: &Machine) -> Result<()> {
        let (parent, child) = (self[link.on_parent].node, self[link.on_child].node);
        let (new, limits, span) =
            (self.subtree(child), machine.budget.limits, self.entry(link.on_parent).span);
        if self.subtree(self.top_of(parent)).len() + new.len() > limits.components {
            return Err(Limit::Components(limits.components).at(span));
        }
        if new.iter().any(|node| self.path_of(parent).len() + 1 + self.path_of(*node).len() >= limits.nesting)
        {
            return Err(Limit::Nesting(limits.nesting).at(span));
        }
        Ok(())
    }

    /// Deletes a tree that was loaded last and has not been docked.
    pub(super) fn forget(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.remove_children(top, machine)?;
        let first = self.connectors.partition_point(|connector| connector.node < top);
        if self.connectors[first..].iter().all(|connector| connector.node >= top) {
            self.nodes.truncate(top.0);
            self.connectors.truncate(first);
        }
        Ok(())
    }
}
