//! Asks the `collisionCondition`s whether a child may overlap other components.

use super::boxes::Extent;
use super::placing::{narrow, wide};
use super::scripts::Facing;
use super::sweep::Sweep;
use super::tree::{Link, NodeId, Product};
use crate::component::reading::holds;
use crate::configurator::{Collider, Colliders, Obstacle};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use crate::value::{Element, Value};
use glam::{DAffine3, DMat3, DVec3};

/// Boxes that only touch do not collide.
const LEAST_OVERLAP: f64 = 0.01;

/// A child at a place where it may collide.
pub(super) struct Newcomer {
    link: Link,
    own: Obstacle,
    /// The boxes of all that is docked to it, with the child at the middle of `run`.
    below: Vec<Extent>,
    /// On a line, this is at the middle of `run`.
    place: DAffine3,
    run: DVec3,
}

impl Extent {
    /// The volume that they share, if they collide. Even a box without a size does so inside another.
    fn overlap(self, other: Self) -> Option<f64> {
        let depth = (self.1 - other.0).min(other.1 - self.0);
        (depth.min_element() > LEAST_OVERLAP)
            .then(|| (self.1.min(other.1) - self.0.max(other.0)).element_product())
    }
}

fn extent_of(body: &Obstacle, place: DAffine3) -> Extent {
    Extent::around(body.measurement_box.unwrap_or(body.bounding_box), place)
}

impl<'a> Product<'a> {
    /// Nothing is drawn during a load, so there only a box for measurement has a size.
    fn body(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<Obstacle> {
        if self[node].bounds.is_none() && machine.configurator.has_loaded && self.centre.is_some() {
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

    /// The child as it is now, unless neither side cares.
    pub(super) fn newcomer(
        &mut self,
        link: Link,
        place: DAffine3,
        run: DVec3,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Newcomer>> {
        if [link.on_parent, link.on_child].iter().all(|side| self.entry(*side).collision_condition.is_none())
        {
            return Ok(None);
        }
        let (child, mut below) = (self[link.on_child].node, Vec::new());
        let moving = place * self[child].absolute.inverse();
        let moved_along = if self.is_preview { Vec::new() } else { self.subtree(child).split_off(1) };
        for node in moved_along {
            below.push(extent_of(&self.body(node, machine)?, moving * self[node].absolute));
        }
        Ok(Some(Newcomer { link, own: self.body(child, machine)?, below, place, run }))
    }

    /// For a child that is part of a tree. It can collide with itself as it is now. A line counts as its one point.
    pub(super) fn may_move_to(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<bool> {
        let frame = self.previewed_frame(self[link.on_parent].node, machine);
        let place = frame * self.place_by(link, machine)?;
        let newcomer = self.newcomer(link, place, DVec3::ZERO, machine)?;
        self.tolerates_collisions(newcomer, machine)
    }

    /// Only on a line is its parent in the way.
    pub(super) fn tolerates_collisions(
        &mut self,
        newcomer: Option<Newcomer>,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let Some(Newcomer { link, own, below, place, run }) = newcomer else { return Ok(true) };

        let (extent, mut hits) = (extent_of(&own, place), Vec::new());
        let sweep = (run != DVec3::ZERO).then(|| {
            let size = wide(own.bounding_box.size);
            let at_start = Extent(extent.0 - run / 2.0, extent.1 - run / 2.0);
            Sweep::new(
                place.translation - run / 2.0,
                run,
                at_start,
                place.matrix3 * DMat3::from_diagonal(size),
            )
        });
        let is_flat = (extent.1 - extent.0).min_element() == 0.0;
        if self.is_preview && sweep.is_some() && is_flat {
            machine.report.add(
                Code::BadNormals,
                self.entry(link.on_child).span,
                "the child has no box that could collide along the line",
            );
        }
        let swept = sweep.as_ref().map_or(extent, Sweep::extent);
        for node in self.subtree(self.top_of(self[link.on_parent].node)) {
            let (body, definition) = (self.body(node, machine)?, &self[node].instance.definition);
            let other = extent_of(&body, self[node].absolute);
            let contacts = sweep.as_ref().map(|sweep| sweep.contacts(other));
            let can_collide =
                contacts.as_ref().map_or(node != self[link.on_parent].node, |found| !found.is_empty());
            let volumes = below.iter().filter_map(|extent| extent.overlap(other));
            if let Some(volume) = volumes.chain(swept.overlap(other).filter(|_| can_collide)).reduce(f64::max)
            {
                if let Some(script) = definition.bounding_geometry.as_ref() {
                    machine.release.unpredictable(
                        "Roomle's kernel finds collisions by this mesh, and the interpreter by boxes alone",
                        script.span,
                    );
                }
                hits.push((volume, node, body, contacts.unwrap_or_default()));
            }
        }
        hits.sort_by(|left, right| right.0.total_cmp(&left.0));
        let Some(&(_, first, ..)) = hits.first() else { return Ok(true) };
        let is_blocked = sweep.is_none_or(|sweep| {
            extent.0 != extent.1
                && sweep.free_stretches(hits.iter().map(|(.., contacts)| &contacts[..])).is_empty()
        });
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
        for side in [link.on_parent, link.on_child] {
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
            let message = "a `collisionCondition` fails on a line; where boxes only touch, rounding decides whether Roomle's kernel still offers that line";
            machine.report.remark(self.entry(link.on_parent).span, message.into());
        }
        Ok(is_allowed || !is_blocked)
    }
}
