//! Asks the `collisionCondition`s whether a child may overlap other components.

use super::boxes::Extent;
use super::placing::{narrow, turned, wide};
use super::scripts::Facing;
use super::tree::{Link, NodeId, Product};
use crate::component::reading::holds;
use crate::configurator::{Collider, Colliders, Obstacle};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use crate::value::{Element, Value};
use glam::{DAffine3, DVec3};

/// Boxes that only touch do not collide.
const LEAST_OVERLAP: f64 = 0.01;

impl Extent {
    /// The volume that they share, if they collide. Even a box without a size does so inside another.
    fn overlap(self, other: Self) -> Option<f64> {
        let depth = (self.1 - other.0).min(other.1 - self.0);
        (depth.min_element() > LEAST_OVERLAP)
            .then(|| (self.1.min(other.1) - self.0.max(other.0)).element_product())
    }

    /// Whether the other box leaves nothing of a line along which this one runs. The kernel only shortens a line if the
    /// other reaches over one end. If that lies between the ends, it misplaces it by `centre`, the middle of this box in
    /// the child.
    fn is_blocked(self, run: DVec3, centre: DVec3, other: Self) -> bool {
        let Some(along) = run.try_normalize() else { return true };
        let [own, half] =
            [self, other].map(|Self(least, greatest)| (greatest - least).dot(along.abs()) / 2.0);
        let (apart, way) =
            ((other.0.midpoint(other.1) - self.0.midpoint(self.1)).dot(along), run.length() / 2.0);
        // On a slanted line, rounding makes the kernel miss that two faces are level.
        let slack = if along.abs().max_element() == 1.0 { 1e-4 } else { -1e-4 };
        match [-1.0, 1.0].map(|end| end * apart + half + slack >= way + own) {
            [false, false] => (apart + centre.dot(along)).abs() + way <= half + own + 1e-4,
            [start, end] => start && end,
        }
    }
}

impl<'a> Product<'a> {
    fn body(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<Obstacle> {
        if self[node].bounds.is_none() {
            self.draw(node, machine)?;
        }
        let node = &self[node];
        Ok(Obstacle {
            id: node.instance.definition.exports.id.into(),
            position: narrow(node.place.translation),
            bounding_box: node.bounds.flatten().unwrap_or_default(),
            measurement_box: node.instance.parked.frame.measurement_box,
        })
    }

    /// For a child that is part of the product. It can collide with itself as it is now.
    pub(super) fn may_move_to(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<bool> {
        let frame = self.previewed_frame(self[link.on_parent].node, machine);
        let from = wide(self[link.on_parent].position);
        let to = self[link.on_parent].end.map_or(from, wide);
        let place = frame * self.joined(link.on_parent, link.on_child, from.midpoint(to), turned);
        self.tolerates_collisions(link, place, frame.transform_vector3(to - from), machine)
    }

    /// `place` is the child's at the middle of the `run` of a line. Only there is its parent in the way.
    pub(super) fn tolerates_collisions(
        &mut self,
        link: Link,
        place: DAffine3,
        run: DVec3,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let sides = [link.on_parent, link.on_child];
        if sides.iter().all(|side| self.entry(*side).collision_condition.is_none()) {
            return Ok(true);
        }
        let extent_of =
            |body: &Obstacle, place| Extent::around(body.measurement_box.unwrap_or(body.bounding_box), place);
        let (own, mut hits) = (self.body(self[link.on_child].node, machine)?, Vec::new());
        let extent = extent_of(&own, place);
        let centre = extent.0.midpoint(extent.1) - place.translation;
        if self.is_preview && run != DVec3::ZERO && extent.0 == extent.1 {
            machine.report.add(
                Code::BadNormals,
                self.entry(link.on_child).span,
                "the child has no box that could collide along the line",
            );
        }
        let swept = Extent(extent.0 - run.abs() / 2.0, extent.1 + run.abs() / 2.0);
        for node in self.subtree(self.top_of(self[link.on_parent].node)) {
            let (body, definition) = (self.body(node, machine)?, &self[node].instance.definition);
            let other = extent_of(&body, self[node].absolute);
            if let Some(volume) = swept
                .overlap(other)
                .filter(|_| node != self[link.on_parent].node || self[link.on_parent].end.is_some())
            {
                if let Some(script) = definition.bounding_geometry.as_ref() {
                    machine.release.unpredictable(
                        "Roomle's kernel finds collisions by this mesh, and the interpreter by boxes alone",
                        script.span,
                    );
                }
                hits.push((volume, node, body, extent.is_blocked(run, centre, other)));
            }
        }
        hits.sort_by(|left, right| right.0.total_cmp(&left.0));
        let Some(&(_, first, ..)) = hits.first() else { return Ok(true) };
        let is_blocked =
            (run == DVec3::ZERO || extent.0 != extent.1) && hits.iter().any(|(.., blocks)| *blocks);
        let collider = |(_, node, body, _): (f64, NodeId, Obstacle, _)| Collider {
            runtime_id: self[node].instance.parked.frame.runtime_id,
            absolute: narrow(self[node].absolute.translation),
            body,
        };
        let others: Vec<_> = hits.into_iter().map(collider).collect();
        let ids = Value::array(
            Element::Integer,
            others.iter().map(|other| Value::Integer(other.runtime_id)).collect(),
        );
        machine.configurator.colliders = Some(Colliders { own, others });
        let mut is_allowed = true;
        for side in sides {
            let connection = self.entry(side);
            is_allowed = is_allowed
                && self.in_connection(side, Some(Facing(first, None)), machine, |_, machine| {
                    machine.with_input("collidingComponentIDs", ids.clone(), |machine| {
                        holds(connection.collision_condition.as_ref(), "collisionCondition", machine)
                    })
                })?;
        }
        machine.configurator.colliders = None;
        if !is_allowed && run != DVec3::ZERO {
            let message = "a `collisionCondition` fails on a line; whether Roomle's kernel still offers that line is modelled only roughly";
            machine.report.remark(self.entry(link.on_parent).span, message.into());
        }
        Ok(is_allowed || !is_blocked)
    }
}
