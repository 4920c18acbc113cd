//! Connects sibling points that have the same mask and lie at the same place.

use super::cells::Cells;
use super::placing::is_same_place;
use super::tree::{ConnectorId, NodeId, Product};
use crate::component::Side;
use crate::diagnostics::Result;
use crate::eval::Machine;

impl<'a> Product<'a> {
    fn meet(&self, first: ConnectorId, second: ConnectorId) -> bool {
        self[first].mask == self[second].mask
            && is_same_place(self[first].in_product, self[second].in_product)
    }

    fn sibling_points(&self, nodes: &[NodeId]) -> Vec<ConnectorId> {
        nodes.iter().flat_map(|node| self.connectors_of(*node, Side::Sibling)).collect()
    }

    /// What a preview connects takes no room.
    fn has_room_beside(&self, point: ConnectorId, new: ConnectorId) -> bool {
        let is_tried = |partner: &&ConnectorId| self.is_preview && self[**partner].node == self[new].node;
        let count = self[point].partners.iter().filter(|partner| !is_tried(partner)).count();
        i32::try_from(count).is_ok_and(|count| count < self[point].capacity)
    }

    fn connect_siblings(
        &mut self,
        first: ConnectorId,
        second: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        machine.step(self.entry(first).span)?;
        if self.has_room_beside(first, second)
            && (self.is_preview || self[second].has_room())
            && !self[first].partners.contains(&second)
            && self.meet(first, second)
        {
            self[first].partners.push(second);
            self[second].partners.push(first);
            // In a preview each connection meets the product as it really is.
            let earlier = self[first].node;
            let real = self.before_trial(earlier).cloned();
            let tried = real.map(|real| std::mem::replace(&mut self[earlier].instance, real));
            let greeted = self.greet(first, second, machine);
            tried.into_iter().for_each(|instance| self[earlier].instance = instance);
            greeted?;
        }
        Ok(())
    }

    /// Ends the connections with other trees, and runs no script.
    pub(super) fn forget_siblings(&mut self, node: NodeId) {
        self.drop_siblings(node, |product, other| product.top_of(other) != node);
    }

    /// Ends the connections with the chosen components, and runs no script.
    pub(super) fn drop_siblings(&mut self, node: NodeId, is_chosen: impl Fn(&Self, NodeId) -> bool) {
        for point in self.connectors_of(node, Side::Sibling) {
            for partner in self[point].partners.clone() {
                if is_chosen(self, self[partner].node) {
                    self[point].partners.retain(|kept| *kept != partner);
                    self[partner].partners.retain(|kept| *kept != point);
                }
            }
        }
    }

    pub(super) fn part_siblings(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.connectors_of(node, Side::Sibling)
            .into_iter()
            .try_for_each(|point| self.evict(point, 0, machine))
    }

    /// Connects the sibling points of a tree that has just come with each other, and with those of the rest.
    pub(super) fn meet_siblings(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (new, mut known) = (self.docked_at_points(top), Vec::new());
        if self[top].parent.is_some() {
            known = self.docked_at_points(self.top_of(top));
            known.retain(|node| !new.contains(node));
        }
        new.iter().try_for_each(|node| self.update_side(*node, Side::Sibling, machine))?;
        new.iter().try_for_each(|node| self.part_siblings(*node, machine))?;
        self.introduce(&known, &new, machine)
    }

    /// The node and all below it, without what hangs on a line.
    fn docked_at_points(&self, top: NodeId) -> Vec<NodeId> {
        let (mut found, mut waiting) = (Vec::new(), vec![top]);
        while let Some(node) = waiting.pop() {
            if self[node].link.is_none_or(|link| self[link.on_parent].end.is_none()) {
                found.push(node);
                waiting.extend(self[node].children.iter().rev());
            }
        }
        found
    }

    /// Connects components that have just come with those before them. The earlier one's scripts run first.
    pub(super) fn introduce(
        &mut self,
        known: &[NodeId],
        new: &[NodeId],
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let mut cells = Cells::new();
        if !self.sibling_points(new).is_empty() {
            self.sibling_points(known).into_iter().for_each(|point| cells.add(point, self[point].in_product));
        }
        for node in new {
            let points = self.connectors_of(*node, Side::Sibling);
            let pairs_of = |point: &ConnectorId| {
                cells.near(self[*point].in_product).into_iter().zip(std::iter::repeat(*point))
            };
            let mut pairs: Vec<_> = points.iter().flat_map(pairs_of).collect();
            pairs.sort_unstable();
            // Within one earlier component, the newcomer's points set the order.
            for of_one in
                pairs.chunk_by_mut(|((_, left), _), ((_, right), _)| self[*left].node == self[*right].node)
            {
                of_one.sort_by_key(|(_, point)| *point);
            }
            pairs
                .into_iter()
                .try_for_each(|((_, earlier), point)| self.connect_siblings(earlier, point, machine))?;
            points.into_iter().for_each(|point| cells.add(point, self[point].in_product));
        }
        Ok(())
    }

    /// Parts the points that have moved apart, or whose masks no longer agree.
    pub(super) fn part_strayed_siblings(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        for point in self.sibling_points(&self.subtree(top)) {
            let has_new_mask = std::mem::take(&mut self[point].has_new_mask);
            for partner in self[point].partners.clone() {
                if has_new_mask && self[point].mask != self[partner].mask {
                    self.part(partner, point, machine)?;
                } else if !self.meet(point, partner) {
                    self.part(point, partner, machine)?;
                }
            }
        }
        Ok(())
    }

    /// Connects the points that have met, even of one component.
    pub(super) fn match_siblings(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let mut cells = Cells::new();
        for point in self.sibling_points(&self.subtree(top)) {
            for (_, earlier) in cells.near(self[point].in_product) {
                self.connect_siblings(point, earlier, machine)?;
            }
            cells.add(point, self[point].in_product);
        }
        Ok(())
    }
}
