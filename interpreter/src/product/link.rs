//! Makes, checks and replaces the link between a child and its parent.

use super::placing::{narrow, turned, wide};
use super::tree::{ConnectorId, Link, NodeId, Product};
use crate::component::Side;
use crate::diagnostics::Result;
use crate::eval::Machine;
use glam::DVec3;

/// The end of a remark on something that a catalogue may well intend.
pub(crate) const FALLS_OFF: &str = "fits no docking of its parent any more, and falls off";

impl<'a> Product<'a> {
    /// Makes the link, and runs no script.
    pub(super) fn join(&mut self, link: Link) {
        let (parent, child) = (self[link.on_parent].node, self[link.on_child].node);
        self[link.on_parent].partners.push(link.on_child);
        self[link.on_child].partners.push(link.on_parent);
        if self[child].parent != Some(parent) {
            self.detach(child);
            self[parent].children.push(child);
        }
        (self[child].parent, self[child].link) = (Some(parent), Some(link));
        self[child].line = self[link.on_parent].line();
    }

    pub(super) fn detach(&mut self, child: NodeId) {
        if let Some(parent) = self[child].parent.take() {
            self[parent].children.retain(|kept| *kept != child);
        }
    }

    /// Both sides look at a new link again. Returns whether both conditions still hold.
    pub(super) fn confirm(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<bool> {
        self.update_connector(link.on_child, machine)?;
        if !(self.allows(link.on_child, link.on_parent, machine)?
            & self.allows(link.on_parent, link.on_child, machine)?)
        {
            return Ok(false);
        }
        let position = self[link.on_parent].position;
        self.update_connector(link.on_parent, machine)?;
        if self.entry(link.on_parent).raster.is_some() {
            self[link.on_parent].position = position;
        }
        self.lock(link, machine)?;
        self.place(self[link.on_child].node, machine)?;
        Ok(true)
    }

    /// The child stays among its parent's children.
    pub(super) fn undock(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link else { return Ok(()) };
        self.part(link.on_parent, link.on_child, machine)?;
        self[child].link = None;
        Ok(())
    }

    /// A child whose link no longer holds docks anew, or falls off.
    pub(super) fn check_link(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(Link { on_parent, on_child, .. }) = self[child].link else {
            return self.dock_as_saved(child, machine);
        };
        if self.allows(on_parent, on_child, machine)? && self.fit(on_parent, on_child, machine)? {
            return self.place(child, machine).map(drop);
        }
        self.dock_anew(child, machine).map(drop)
    }

    /// Ends the oldest links of a connector until it has no more than so many.
    pub(super) fn evict(
        &mut self,
        connector: ConnectorId,
        most: usize,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let (node, side) = (self[connector].node, self.entry(connector).side);
        let partners = self[connector].partners.clone();
        for partner in partners[..partners.len().saturating_sub(most)].iter().copied() {
            match side {
                Side::Sibling => self.part(partner, connector, machine)?,
                Side::Parent => self[node].is_due |= !self.dock_anew(self[partner].node, machine)?,
                Side::Child => drop(self.dock_anew(node, machine)?),
            }
        }
        Ok(())
    }

    /// Takes the docking of the same parent that moves the child least. Returns whether there is one.
    fn dock_anew(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<bool> {
        let (Some(parent), Some(old)) = (self[child].parent, self[child].link) else { return Ok(false) };
        self.undock(child, machine)?;
        self[child].is_due = false;
        let (mut on_parent, mut on_child) = (Vec::new(), self.connectors_of(child, Side::Child));
        if !self.allows(old.on_child, old.on_parent, machine)? {
            on_child.retain(|connector| *connector != old.on_child);
        }
        for connector in self.connectors_of(parent, Side::Parent) {
            if self[connector].has_room() && self.allows(connector, old.on_child, machine)? {
                on_parent.push(connector);
            }
        }
        match self.nearest_link(&on_parent, &on_child, self[child].place.translation, machine)? {
            Some(link) => {
                self.join(link);
                self.greet(link.on_parent, link.on_child, machine)?;
                self.confirm(link, machine).map(|_| true)
            }
            None => {
                let definition = &self[child].instance.definition;
                let message = format!("`{}` {FALLS_OFF}", definition.exports.id);
                machine.report.remark(self.entry(old.on_parent).span, message);
                self.remove(child, machine).map(|()| false)
            }
        }
    }

    /// Of the pairs that fit, the first that puts the child's origin nearest to a point of the parent.
    pub(super) fn nearest_link(
        &mut self,
        on_parent: &[ConnectorId],
        on_child: &[ConnectorId],
        origin: DVec3,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Link>> {
        let mut best: Option<(f64, Link)> = None;
        for (&on_child, &on_parent) in
            on_child.iter().flat_map(|child| on_parent.iter().map(move |parent| (child, parent)))
        {
            machine.step(self.entry(on_parent).span)?;
            if !self[on_parent].has_room() || !self.fit(on_parent, on_child, machine)? {
                continue;
            }
            let wanted = origin - self.joined(on_parent, on_child, DVec3::ZERO, turned).translation;
            let at = self[on_parent].nearest_to(wanted);
            let distance = at.distance(wanted);
            if best.is_none_or(|(least, _)| distance < least - 1e-6) {
                best = Some((
                    distance,
                    Link { on_parent, on_child, offset: narrow(at - wide(self[on_parent].position)) },
                ));
            }
        }
        Ok(best.map(|(_, link)| link))
    }
}
