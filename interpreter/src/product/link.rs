//! Makes, checks and replaces the link between a child and its parent.

use super::placing::wide;
use super::search::Candidates;
use super::tree::{ConnectorId, Link, NodeId, Product};
use crate::component::{Setter, Side};
use crate::diagnostics::{Code, Result};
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
        if self[child].parent != Some(parent) {
            self.detach(child);
            self[parent].children.push(child);
        }
        (self[child].parent, self[child].link) = (Some(parent), Some(link));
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
            if let Some(former) = self[child].former_link.filter(|_| self[child].has_fallen()) {
                if self[former.on_parent].has_room()
                    && self.offers_still(former)
                    && self.fit(former.on_parent, former.on_child, machine)?
                {
                    return self.move_to(former, machine);
                }
                let definition = &self[child].instance.definition;
                if !machine.release.has(Rule::FallenChildUpdate, definition.span) {
                    // One whose point has vanished goes on hanging there.
                    self[child].link = Some(former).filter(|former| !self.offers_still(*former));
                    return self.place(child, machine);
                }
                let message = format!("`{}` is updated after it has lost its docking", definition.exports.id);
                machine.report.add(Code::Uncoded, definition.span, message);
                self[child].is_left_out = true;
                return Ok(());
            }
            return self.dock_as_saved(child, machine);
        };
        let holds = self[on_parent].mask == self[on_child].mask
            && self.allows(on_parent, on_child, machine)?
            && self.fit(on_parent, on_child, machine)?;
        if holds {
            return self.place(child, machine);
        }
        let (parent, ruled_out) = (self[on_parent].node, self.undock_and_rule_out(link, machine)?);
        let mut candidates = self.candidates(parent, child);
        candidates.iter_mut().for_each(|side| side.retain(|connector| !ruled_out.contains(connector)));
        if self.dock_anew(child, link, candidates, machine)?
            && let Some(link) = self[child].link
        {
            self.allows(link.on_parent, link.on_child, machine)?;
            self[child].is_due |=
                self[link.on_parent].end.is_some() && link.anchor != self[link.on_parent].position;
        }
        Ok(())
    }

    /// Whether the parent's range, if it has one, still has the point.
    fn offers_still(&self, link: Link) -> bool {
        let on_parent = &self[link.on_parent];
        self[on_parent.node].connectors[on_parent.connection].each.contains(&link.on_parent)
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
                    let child = self[partner].node;
                    self[child].is_displaced = true;
                    let due = [child, self[connector].node].map(|node| (node, self[node].is_due));
                    self[child].is_due = false;
                    self.undock(child, machine)?;
                    self.part_siblings(child, machine)?;
                    due.into_iter().for_each(|(node, was_due)| self[node].is_due = was_due);
                }
            }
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
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let link =
            if self.is_persistent(old, machine)? { self.link_like(old, candidates, machine)? } else { None };
        let is_clear = link.map_or(Ok(false), |link| self.may_move_to(link, machine))?;
        let Some(link) = link.filter(|_| is_clear) else {
            let message = format!("`{}` {FALLS_OFF}", self[child].instance.definition.exports.id);
            machine.report.remark(self.entry(old.on_parent).span, message);
            return Ok(false);
        };
        self.move_to(link, machine).map(|()| true)
    }

    /// Links a child that has been undocked. It takes its place on a line even if its scripts have moved that.
    pub(super) fn move_to(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<()> {
        if !self.globals.is_empty() && !machine.release.has(Rule::GlobalsKept, self.entry(link.on_child).span)
        {
            self.hand_out(self[link.on_child].node, None, Setter::Script, machine)?;
        }
        self.join(link, machine)?;
        self.greet(link.on_parent, link.on_child, machine)?;
        if self.confirm(link, machine)?.is_none() && self[link.on_parent].end.is_some() {
            self.slide(link, wide(link.anchor), machine)?;
        }
        Ok(())
    }

    /// Each child whose docking is gone or full takes another, or falls off.
    pub(super) fn dock_displaced(&mut self, parent: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        for child in self[parent].children.clone() {
            if take(&mut self[child].is_displaced)
                && let Some(old) = self[child].former_link
            {
                self.dock_anew(child, old, self.candidates(parent, child), machine)?;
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
        let was_due = self[parent].is_due;
        self.undock(child, machine)?;
        if self[parent].is_due && !was_due {
            self[parent].is_due =
                machine.release.has(Rule::ParentAfterUndocking, self.entry(old.on_child).span);
        }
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
