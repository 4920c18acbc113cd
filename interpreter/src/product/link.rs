//! Makes, checks and replaces the link between a child and its parent.

use super::placing::{narrow, to_hundredths, wide};
use super::search::Candidates;
use super::tree::{Connector, ConnectorId, Link, NodeId, Product, Wanted};
use crate::component::Side;
use crate::diagnostics::{Abort, Cause, Code, Result};
use crate::eval::Machine;
use crate::release::Rule;
use std::mem::take;

/// The end of a remark on something that a catalogue may well intend.
pub(crate) const FALLS_OFF: &str = "fits no docking of its parent any more, and falls off";

impl<'a> Product<'a> {
    /// Makes the link, and runs no assignment.
    pub(super) fn join(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<()> {
        let (parent, child) = (self[link.on_parent].node, self[link.on_child].node);
        self[link.on_parent].partners.push(link.on_child);
        self[link.on_child].partners.push(link.on_parent);
        let is_new_parent = self[child].parent != Some(parent);
        if is_new_parent {
            self.detach(child);
            self[parent].children.push(child);
        }
        (self[child].parent, self[child].link) = (Some(parent), Some(link));
        self[child].is_displaced = false;
        if is_new_parent {
            self.subtree(child).into_iter().for_each(|node| self.follow_parent(node));
        }
        self.lock(link, machine)
    }

    pub(super) fn detach(&mut self, child: NodeId) {
        if let Some(parent) = self[child].parent.take() {
            self[parent].children.retain(|kept| *kept != child);
        }
    }

    /// Both sides look at a new link again. Gives the fault if one of them no longer takes the other.
    pub(super) fn confirm(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<Option<Code>> {
        self.update_connector(link.on_child, machine)?;
        if !(self.allows(link.on_child, link.on_parent, machine)?
            & self.allows(link.on_parent, link.on_child, machine)?)
        {
            return Ok(Some(Code::ChildDockingDisabled));
        }
        self.update_connector(link.on_parent, machine)?;
        let child = self[link.on_child].node;
        if take(&mut self[child].is_displaced) {
            return Ok(Some(Code::ParentDockingDisabled));
        }
        self.place(child, machine).map(|()| None)
    }

    /// The child stays among its parent's children.
    pub(super) fn undock(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link else { return Ok(()) };
        self.part(link.on_parent, link.on_child, machine)?;
        self[child].former_link = self[child].link.take();
        Ok(())
    }

    /// A child whose link no longer holds docks anew, or falls off.
    pub(super) fn check_link(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link @ Link { on_parent, on_child, .. }) = self[child].link else {
            return match self[child].former_link.filter(|_| self[child].has_fallen()) {
                Some(former) => self.return_to(former, machine),
                None => self.dock_as_saved(child, machine),
            };
        };
        let is_turned_away =
            self[on_parent].mask == self[on_child].mask && !self.allows(on_parent, on_child, machine)?;
        if !is_turned_away && self.fit(on_parent, on_child, machine)? {
            return self.place(child, machine);
        }
        let Connector { position, rotation, .. } = self[on_parent];
        (self[child].last_placed.position, self[child].last_placed.rotation) = (position, rotation);
        let is_persistent = self.is_persistent(link, machine)?;

        let mut at_rest = self.neighbours_of(child);
        at_rest.retain(|node| !self[*node].is_due);
        let (parent, mut ruled_out) = (self[on_parent].node, self.undock_and_rule_out(link, machine)?);
        for node in at_rest {
            if self[node].is_due {
                self[node].is_due =
                    machine.release.has(Rule::ParentAfterUndocking, self.entry(on_child).span);
            }
        }
        ruled_out.extend(
            (is_turned_away
                && self[on_parent].end.is_some()
                && (self[on_parent].is_shut || !self.allows(on_parent, on_child, machine)?))
            .then_some(on_parent),
        );
        let mut candidates = self.candidates(parent, child);

        candidates.iter_mut().for_each(|side| side.retain(|connector| !ruled_out.contains(connector)));
        if self.dock_anew(child, link, candidates, is_persistent, machine)?
            && let Some(link) = self[child].link
            && !self.allows(link.on_parent, link.on_child, machine)?
        {
            self.undock(child, machine)?;
        }
        Ok(())
    }

    /// A child that has fallen off and is updated before it is deleted looks for dockings where its own were.
    fn return_to(&mut self, former: Link, machine: &mut Machine<'a>) -> Result<()> {
        let [parent, child] = [former.on_parent, former.on_child].map(|side| self[side].node);
        let on_parent = self.points_now(former.on_parent, machine)?;
        if let Some(link) =
            self.link_at([parent, child], &on_parent, self[former.on_child].position, machine)?
        {
            if !self.may_move_to(self.held_at(link, former.position()), machine)? {
                return Ok(());
            }
            let before = self[child].place;
            self.move_to(self.held_at(link, former.position()), machine)?;
            self[child].is_due |= !self[child].place.abs_diff_eq(before, 1e-4);
            return self[child].link.map_or(Ok(()), |link| self.slide(link, former.position(), machine));
        }
        let definition = &self[child].instance.definition;
        if !machine.release.has(Rule::FallenChildUpdate, definition.span) {
            // It waits like a saved child that has found no docking, and is tried again after the next load.
            let (span, on_child) = (definition.span, self[former.on_child].position);

            self[child].place = self[child].carried_place(Some(former));
            self[child].last_placed.at = former.position();
            self.follow_parent(child);
            let position = narrow(former.position());
            self[child].wanted = Some(Wanted {
                on_parent,
                on_child,
                position,
                keeps_position: true,
                span,
                has_searched: true,
                is_abandoned: false,
            });
            return Ok(());
        }
        let abort = Abort::new(Cause::LostDocking(definition.exports.id.into()), definition.span);
        self[child].is_left_out = true;
        Err(abort)
    }

    /// Its parent and its siblings.
    pub(super) fn neighbours_of(&self, child: NodeId) -> Vec<NodeId> {
        let points = self.connectors_of(child, Side::Sibling);
        let siblings =
            points.iter().flat_map(|point| &self[*point].partners).map(|partner| self[*partner].node);
        self[child].parent.into_iter().chain(siblings).collect()
    }

    /// Whether its range, if it has one, still has the point.
    fn is_offered(&self, connector: ConnectorId) -> bool {
        let Connector { node, connection, .. } = self[connector];
        self[node].connectors[connection].each.contains(&connector)
    }

    /// Ends the oldest links of a connector until it has no more than so many.
    pub(super) fn evict(
        &mut self,
        connector: ConnectorId,
        most: usize,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let side = self.entry(connector).side;
        let partners = &self[connector].partners;
        if (1..partners.len()).contains(&most) {
            let message = "a point or line has room for only some of its components; Roomle's kernel chooses by their addresses in memory";
            machine.release.unpredictable(message, self.entry(connector).span);
        }
        for partner in Vec::from(&partners[..partners.len().saturating_sub(most)]) {
            match side {
                Side::Sibling => self.part(partner, connector, machine)?,
                _ => {
                    self.in_earnest(|product| product.displace(product[partner].node, connector, machine))?
                }
            }
        }
        Ok(())
    }

    /// If the point has vanished, the scripts of the parting make nobody due.
    fn displace(&mut self, child: NodeId, from: ConnectorId, machine: &mut Machine<'a>) -> Result<()> {
        let mut touched = if self.is_offered(from) { Vec::new() } else { self.neighbours_of(child) };
        touched.extend((!self.is_offered(from)).then_some(child));
        let was_due: Vec<_> = touched.into_iter().map(|node| (node, take(&mut self[node].is_due))).collect();
        self[child].is_displaced = true;
        self[child].is_persistent =
            self[child].link.map_or(Ok(false), |link| self.is_persistent(link, machine))?;
        self.undock(child, machine)?;
        self.part_siblings(child, machine)?;
        for (node, was_due) in was_due.into_iter().rev() {
            self[node].is_due = was_due;
        }
        Ok(())
    }

    /// Takes the docking that moves the child least. Returns whether there is one. If not, the child stays
    /// among its parent's children for now.
    fn dock_anew(
        &mut self,
        child: NodeId,
        old: Link,
        candidates: Candidates,
        is_persistent: bool,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let link = if is_persistent { self.link_like(old, candidates, machine)? } else { None };
        let is_clear = link.map_or(Ok(false), |link| self.may_move_to(link, machine))?;
        let Some(link) = link.filter(|_| is_clear) else {
            let message = format!("`{}` {FALLS_OFF}", self[child].instance.definition.exports.id);
            machine.report.remark(self.entry(old.on_parent).span, message);
            return Ok(false);
        };
        self.move_to(link, machine).map(|()| true)
    }

    /// Links a child that has been undocked. It takes its place on a line even if its scripts have moved that, and
    /// is due if it comes from beyond an end. On the same parent it keeps a link whose conditions fail, until its next check.
    pub(super) fn move_to(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<()> {
        let child = &self[self[link.on_child].node];
        let was_at = self.point_for(link, child.carried_place(child.former_link).translation);
        let has_new_parent = child.parent != Some(self[link.on_parent].node);
        let is_pulled_in = self[link.on_parent].ends_before(was_at);
        self.take_globals_again(self[link.on_child].node, machine)?;
        self.join(self.link(link.on_parent, link.on_child), machine)?;
        self.greet(link.on_parent, link.on_child, machine)?;
        match self.confirm(link, machine)? {
            Some(fault) => {
                let message = "the dockings no longer fit once the assignments have run";
                machine.report.add(fault, self.entry(link.on_parent).span, message);
                if fault == Code::ChildDockingDisabled && !has_new_parent {
                    let child = self[link.on_child].node;
                    self[child].link = Some(self.held_at(link, self[child].last_placed.at));
                    return Ok(());
                }
                self.undock(self[link.on_child].node, machine)
            }
            None if self.entry(link.on_parent).is_line => {
                if is_pulled_in {
                    self.mark_due(self[link.on_child].node);
                }
                self.slide(link, to_hundredths(wide(link.anchor)), machine)
            }
            None => Ok(()),
        }
    }

    /// Each child whose docking is gone or full takes another, or falls off.
    pub(super) fn dock_displaced(
        &mut self,
        parent: NodeId,
        mut children: Vec<NodeId>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        children.retain(|child| self[*child].is_displaced && self[*child].parent == Some(parent));
        for child in children {
            if take(&mut self[child].is_displaced)
                && let Some(old) = self[child].former_link
            {
                self.dock_anew(
                    child,
                    old,
                    self.candidates(parent, child),
                    self[child].is_persistent,
                    machine,
                )?;
            }
        }
        Ok(())
    }

    /// As [`Self::undock`]. Gives the dockings whose conditions then fail for the other side of the old link.
    pub(super) fn undock_and_rule_out(
        &mut self,
        old: Link,
        machine: &mut Machine<'a>,
    ) -> Result<Vec<ConnectorId>> {
        let (parent, child) = (self[old.on_parent].node, self[old.on_child].node);
        self.undock(child, machine)?;
        self.part_siblings(child, machine)?;
        self[child].is_due = false;
        let mut ruled_out =
            Vec::from_iter((!self.allows(old.on_child, old.on_parent, machine)?).then_some(old.on_child));
        for connector in self.connectors_of(parent, Side::Parent) {
            let free = &self[connector];
            if free.end.is_none()
                && free.mask == self[old.on_child].mask
                && !self.allows(connector, old.on_child, machine)?
            {
                ruled_out.push(connector);
            }
        }
        Ok(ruled_out)
    }
}
