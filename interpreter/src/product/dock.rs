//! Docks a new component to the product.

use super::placing::to_hundredths;
use super::tree::{Connector, Link, NodeId, Product};

use crate::component::Setter;
use crate::diagnostics::{Abort, Cause, Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::source::Span;
use glam::DVec3;

impl<'a> Product<'a> {
    /// It has `object.` variables and global values of its own while it loads.
    pub(super) fn load_beside(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<NodeId> {
        self.require_no_rejected_part(saved)?;
        let object = machine.variables.take_context("object.");
        let globals = std::mem::take(&mut self.globals);
        let loaded = self.load(saved, machine);
        self.globals = globals;
        self.newcomers_object = machine.variables.take_context("object.");
        machine.variables.put(object);
        machine.configurator.has_loaded = true;
        let top = loaded?;
        if self.centre.is_some() {
            self.dock_stragglers(self.root, machine)?;
        }
        for node in self.subtree(top) {
            self.with_newcomers_object(machine, |product, machine| product.draw_and_measure(node, machine))?;
        }
        Ok(top)
    }

    /// A child is docked at the start of a line, and then moved so that its origin is as given.
    pub(super) fn dock(
        &mut self,
        link: Link,
        origin: Option<DVec3>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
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
            self.follow_agreement(child, top);
            self.hand_out(child, None, Setter::Script, machine)?;
        }
        self.put_out_of_sight(child, parent, [0.0; 3]);
        self.join(link, machine)?;
        let greeted = self.greet(link.on_parent, link.on_child, machine);
        // A link that an error cuts short has no position yet.
        greeted.inspect_err(|_| self.relink(child, Link { anchor: [0.0; 3], ..link }))?;
        if let Some(fault) = self.confirm(link, machine)? {
            machine.report.add(fault, span, "the dockings no longer fit once the assignments have run");
            machine.report.add(Code::DockingFailed, span, "the child is not docked");
            self.remove(child, machine)?;
            self.has_failed_to_dock = true;
            self.propagate_without_siblings(top, machine)?;
            self.stop_updating(top);
            return Ok(());
        }
        self[child].is_due = true;
        self.propagate_without_siblings(top, machine)?;
        let is_kept = |product: &Self| product.top_of(child) == top && !product[child].has_fallen();
        match (is_kept(self), origin) {
            (false, Some(_)) => {
                let cause = Cause::Undefined("a child falls off as soon as it is docked to a line");
                return Err(Abort::new(cause, span));
            }
            (false, None) => return self.report_fall(top, span, machine),
            (true, Some(origin)) => {
                self[child].is_due = true;
                if let Some(link) = self[child].link {
                    self.slide(link, to_hundredths(self.point_for(link, origin)), machine)?;
                }
                self.propagate_without_siblings(top, machine)?;
                if is_kept(self) {
                    self.propagate(top, machine)?;
                    self.settle(top, machine)?;
                }
                if !is_kept(self) {
                    return self.report_fall(top, span, machine);
                }
            }
            (true, None) => self.meet_siblings(child, machine)?,
        }
        if is_kept(self) {
            self.propagate(top, machine)?;
            self.settle(top, machine)?;
        }
        self.remove_fallen(top, machine)
    }

    fn report_fall(&mut self, top: NodeId, span: Span, machine: &mut Machine<'a>) -> Result<()> {
        machine.report.add(
            Code::ChildRemovedItself,
            span,
            "the child has fallen off as soon as it was docked",
        );
        self.has_failed_to_dock = true;
        self.stop_updating(top);
        self.remove_fallen(top, machine)?;
        if self.is_shown(top) {
            self.recentre(machine)?;
        }
        Ok(())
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
        // An error in a preview can leave its sibling points connected to the product.
        let is_apart = |connector: &Connector| {
            connector.node >= top && connector.partners.iter().all(|partner| self[*partner].node >= top)
        };
        if self.connectors[first..].iter().all(is_apart) {
            self.nodes.truncate(top.0);
            self.connectors.truncate(first);
        }
        Ok(())
    }
}
