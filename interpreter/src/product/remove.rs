//! Deleting a component, with or without its children.

use super::tree::{Link, NodeId, Product};
use crate::component::Side;
use crate::component::reading::is_true;
use crate::diagnostics::Result;
use crate::eval::Machine;
use glam::DAffine3;

impl<'a> Product<'a> {
    /// Its children go first.
    pub(super) fn remove(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self[node].children.clone().into_iter().try_for_each(|child| self.remove(child, machine))?;
        self.undock(node, machine)?;
        self.connectors_of(node, Side::Sibling)
            .into_iter()
            .try_for_each(|point| self.evict(point, 0, machine))?;
        self.detach(node);
        Ok(())
    }

    /// The children that are `persistent` try to dock to its parent. Of the root's, one becomes the root.
    pub(super) fn remove_keeping_children(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (parent, mut heirs) = (self[node].parent, Vec::new());
        for child in self[node].children.clone() {
            heirs.push((self.claim(child, machine)?, child));
        }
        heirs.sort_by_key(|((_, priority), _)| *priority);
        self.undock(node, machine)?;
        let mut needs_root = parent.is_none();
        for ((is_persistent, _), child) in heirs {
            self.undock(child, machine)?;
            self.mark_due(child);
            match parent {
                Some(parent) if is_persistent && self.adopt(parent, child, machine)? => {}
                None if std::mem::take(&mut needs_root) => self.make_root(child),
                _ => self.remove(child, machine)?,
            }
        }
        self.remove(node, machine)
    }

    /// Whether the docking lets the child outlive its parent, and its priority in that.
    fn claim(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<(bool, i32)> {
        let Some(link) = self[child].link else { return Ok((false, i32::MAX)) };
        let connection = self.entry(link.on_parent);
        self.in_connection(link.on_parent, self.facing(link.on_child), machine, |_, machine| {
            let is_persistent = is_true(connection.persistent.as_ref(), machine)?;
            let Some(script) = &connection.priority else { return Ok((is_persistent, i32::MAX)) };
            let priority = machine.run_expression(script)?;
            Ok((is_persistent, machine.as_integer(&priority, script.span)?))
        })
    }

    fn adopt(&mut self, parent: NodeId, child: NodeId, machine: &mut Machine<'a>) -> Result<bool> {
        let origin = self[parent].absolute.inverse().transform_point3(self[child].absolute.translation);
        let (on_parent, on_child) =
            (self.connectors_of(parent, Side::Parent), self.connectors_of(child, Side::Child));
        let Some(link) = self.nearest_link(&on_parent, &on_child, origin, machine)? else { return Ok(false) };
        self[parent].is_due = true;
        self.join(link);
        self.greet(link.on_parent, link.on_child, machine)?;
        self.confirm(link, machine).map(|_| true)
    }

    fn make_root(&mut self, node: NodeId) {
        self.detach(node);
        (self.root, self[node].place, self[node].absolute) = (node, DAffine3::IDENTITY, DAffine3::IDENTITY);
        self[node].unturned = DAffine3::IDENTITY;
        self[node].instance.parked.frame.placement = None;
    }

    pub(super) fn mark_due(&mut self, top: NodeId) {
        self.subtree(top).into_iter().for_each(|node| self[node].is_due = true);
    }

    /// A user cannot delete the child if its docking says so now. That is not asked again.
    pub(super) fn lock(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<()> {
        let (connection, child) = (self.entry(link.on_parent), self[link.on_child].node);
        let script = connection.deletion_locked.as_ref();
        self[child].is_locked = script.is_some()
            && self.in_connection(link.on_parent, None, machine, |_, machine| is_true(script, machine))?;
        Ok(())
    }
}
