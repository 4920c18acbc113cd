//! Deleting a component, with or without its children.

use super::tree::{ConnectorId, Link, NodeId, Product};
use crate::component::Side;
use crate::component::reading::is_true;
use crate::diagnostics::{Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use glam::{DAffine3, DMat3};
use std::collections::BTreeSet;

impl<'a> Product<'a> {
    /// Its children go first. No script runs for the sibling points of one that is not docked.
    pub(super) fn remove(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.remove_children(node, machine)?;
        if self[node].link.is_none() && self[node].parent.is_some() {
            self.forget_siblings(node);
        }
        self.undock(node, machine)?;
        self.part_siblings(node, machine)?;
        self.detach(node);
        machine.configurator.dock_queue.withdraw(self[node].instance.parked.frame.runtime_id);
        Ok(())
    }

    pub(super) fn remove_children(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self[node].children.clone().into_iter().try_for_each(|child| self.remove(child, machine))
    }

    /// Returns whether it has fallen off.
    pub(super) fn remove_if_fallen(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<bool> {
        if !self[node].has_fallen() {
            return Ok(false);
        }
        self.warn_of_siblings(node, machine);

        self.remove(node, machine).map(|()| true)
    }

    /// A child that waits for a docking does not outlive an update of its own.
    pub(super) fn remove_if_waiting(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        if self[node].link.is_none() && self[node].wanted.take().is_some() {
            self.remove_if_fallen(node, machine)?;
        }
        Ok(())
    }

    /// The sibling points of a fallen child lie as if it were the root, and can meet others there.
    fn warn_of_siblings(&self, fallen: NodeId, machine: &mut Machine) {
        let span = self[fallen].instance.definition.span;
        if self.connectors_of(fallen, Side::Sibling).into_iter().any(|point| !self[point].partners.is_empty())
            && !machine.release.has(Rule::FallenChildUpdate, span)
        {
            machine.release.unreliable("a child that has fallen off is deleted while it has siblings", span);
        }
    }

    /// At the end of a step.
    pub(super) fn remove_fallen(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        if self.is_interrupted {
            return Ok(());
        }
        let mut fallen = self.subtree(top);
        fallen.retain(|node| !self[*node].is_left_out && !self[*node].is_displaced);
        for node in fallen {
            self.remove_if_fallen(node, machine)?;
        }
        Ok(())
    }

    /// The children that are `persistent` try to dock to its parent. Returns whether a product is left.
    pub(super) fn remove_keeping_children(
        &mut self,
        node: NodeId,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let (is_root, heirs) = (self[node].parent.is_none(), self.children_by_priority(node, machine)?);
        if is_root {
            return self.replace_root(node, heirs, machine);
        }
        let (link, neighbours) = (self[node].link, self.neighbours_of(node));
        let ruled_out =
            link.map(|link| self.undock_and_rule_out(link, machine)).transpose()?.unwrap_or_default();
        self.detach(node);
        neighbours.into_iter().for_each(|neighbour| self[neighbour].is_due = true);
        for child in heirs {
            let Some((old, is_persistent)) = self.release_child(child, machine)? else { continue };
            match link {
                Some(freed) if is_persistent && self.adopt(freed.on_parent, &ruled_out, old, machine)? => {}
                _ => self.remove(child, machine)?,
            }
        }
        self.remove(node, machine).map(|()| true)
    }

    /// All children are undocked, and the first heir that is `persistent` becomes the root. Returns whether there is one.
    fn replace_root(&mut self, root: NodeId, heirs: Vec<NodeId>, machine: &mut Machine<'a>) -> Result<bool> {
        self.neighbours_of(root).into_iter().for_each(|neighbour| self[neighbour].is_due = true);
        let mut persistent = BTreeSet::new();
        for child in self[root].children.clone() {
            persistent.extend(self.release_child(child, machine)?.filter(|(_, stays)| *stays).map(|_| child));
        }
        let heir = heirs.into_iter().find(|child| persistent.contains(child));
        heir.into_iter().for_each(|heir| self.make_root(heir, machine));
        self.remove_children(root, machine)?;
        if self.neighbours_of(root).into_iter().any(|neighbour| neighbour != root) {
            let message = "the root is deleted while it has siblings; Roomle's kernel runs no script for them, and can trap";
            machine.report.remark(self[root].instance.definition.span, message.into());
        }
        self.drop_siblings(root, |_, _| true);
        self.remove(root, machine).map(|()| heir.is_some())
    }

    /// Undocks the child of a component that is deleted. Gives its old link, and whether it outlives that.
    fn release_child(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<Option<(Link, bool)>> {
        let Some(old) = self[child].link else { return Ok(None) };
        let is_persistent = self.is_persistent(old, machine)?;
        self.undock_and_rule_out(old, machine)?;
        self.mark_due(child);
        Ok(Some((old, is_persistent)))
    }

    /// Whether the docking lets the child outlive the link.
    pub(super) fn is_persistent(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<bool> {
        let connection = self.entry(link.on_parent);
        self.in_connection(link.on_parent, self.facing(link.on_child), machine, |_, machine| {
            is_true(connection.persistent.as_ref(), machine)
        })
    }

    /// The order in which they dock anew, or take their parent's place: the lowest first, and then those
    /// without a priority by their masks.
    pub(super) fn children_by_priority(
        &mut self,
        node: NodeId,
        machine: &mut Machine<'a>,
    ) -> Result<Vec<NodeId>> {
        let mut ranked = Vec::new();
        for child in self[node].children.clone() {
            ranked.push((self.priority(child, machine)?, child));
        }
        let mask = |child: NodeId| self[child].link.map(|link| &self[link.on_parent].mask);
        ranked.sort_by_key(|(priority, child)| (*priority, mask(*child).filter(|_| *priority == i32::MAX)));
        Ok(ranked.into_iter().map(|(_, child)| child).collect())
    }

    fn priority(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<i32> {
        let Some((link, connection)) = self[child].link.map(|link| (link, self.entry(link.on_parent))) else {
            return Ok(i32::MAX);
        };
        let Some(script) = &connection.priority else { return Ok(i32::MAX) };
        self.in_connection(link.on_parent, self.facing(link.on_child), machine, |_, machine| {
            let priority = machine.run_expression(script)?;
            machine.as_integer(&priority, script.span)
        })
    }

    /// Only dockings count that have the mask of the one that has become free, and would take the deleted component.
    fn adopt(
        &mut self,
        freed: ConnectorId,
        ruled_out: &[ConnectorId],
        old: Link,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let mut candidates = self.candidates(self[freed].node, self[old.on_child].node);
        candidates[0]
            .retain(|connector| self[*connector].mask == self[freed].mask && !ruled_out.contains(connector));
        let Some(link) = self.link_like(old, candidates, machine)? else { return Ok(false) };
        if !self.may_move_to(link, machine)? {
            let span = self.entry(link.on_parent).span;
            return if machine.release.has(Rule::HeirCollision, span) {
                Err(Trap::HeirCollides.at(span))
            } else {
                Ok(false)
            };
        }
        self.follow_agreement_above(self[link.on_child].node, self.root);
        self.move_to(link, machine)?;
        Ok(self[self[link.on_child].node].link.is_some())
    }

    fn make_root(&mut self, node: NodeId, machine: &mut Machine) {
        self.detach(node);
        let (turn, span) = (self[node].place.matrix3, self[node].instance.definition.span);
        if !self.globals.is_empty() && !machine.release.has(Rule::NewRoot, span) {
            machine.release.unreliable("a child replaces the root of a product with global parameters", span);
        }
        // It stands where it stood in its parent, until the product is centred.
        self.centre = Some(-self[node].place.translation);
        let is_straight = turn == DMat3::IDENTITY || machine.release.has(Rule::NewRoot, span);
        self[node].place = DAffine3::from_mat3(if is_straight { DMat3::IDENTITY } else { turn });
        (self.root, self[node].absolute) = (node, DAffine3::IDENTITY);
        self[node].instance.parked.frame.placement = None;
        for node in self.subtree(node) {
            self[node].is_estranged = true;
            self.follow_parent(node);
        }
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
