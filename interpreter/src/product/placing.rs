//! Where a child sits on its parent.

use super::tree::{Connector, ConnectorId, Hanging, Link, Node, NodeId, Product};
use crate::component::Side;
use crate::component::reading::{float_from, point_of};
use crate::configurator::Placement;
use crate::diagnostics::{Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use crate::value::float::widen;
use glam::{DAffine3, DMat3, DVec3, Vec3};

/// Where the kernel keeps a child that is not docked yet.
const OUT_OF_SIGHT: DVec3 = DVec3::new(0.0, 0.0, -10000.0);

/// Points that are nearer than this along every axis are one.
const SAME_PLACE: f64 = 0.1;

pub(super) fn wide(point: [f32; 3]) -> DVec3 {
    point.map(widen).into()
}

pub(super) fn narrow(point: DVec3) -> [f32; 3] {
    point.as_vec3().to_array()
}

/// The kernel keeps a place on a line as text.
pub(super) fn to_hundredths(point: DVec3) -> DVec3 {
    (point.as_vec3().as_dvec3() * 100.0).map(libm::rint) / 100.0
}

pub(super) fn is_same_place(first: DVec3, second: DVec3) -> bool {
    (first - second).abs().cmplt(DVec3::splat(SAME_PLACE)).all()
}

/// Without a frame, one coordinate that is not finite does not spoil the others.
pub(super) fn within(frame: DAffine3, place: DAffine3) -> DAffine3 {
    if frame == DAffine3::IDENTITY { place } else { frame * place }
}

/// About x, then y, then z.
pub(super) fn turned(degrees: [f32; 3]) -> DMat3 {
    let [x, y, z] = degrees.map(|angle| widen(angle.to_radians()));
    DMat3::from_rotation_z(z) * DMat3::from_rotation_y(y) * DMat3::from_rotation_x(x)
}

/// About y, then x, then z.
pub(super) fn turned_y_first(degrees: [f32; 3]) -> DMat3 {
    let [x, y, z] = degrees.map(|angle| widen(angle.to_radians()));
    DMat3::from_rotation_z(z) * DMat3::from_rotation_x(x) * DMat3::from_rotation_y(y)
}

/// The angles that [`turned_y_first`] would take.
pub(super) fn angles_y_first(turn: DMat3) -> [f64; 3] {
    let [first, second, third] = turn.transpose().to_cols_array_2d();
    if third[1].abs() > 0.99999 {
        return [libm::asin(third[1].signum()), libm::atan2(first[2], first[0]), 0.0].map(f64::to_degrees);
    }
    let cosine = libm::hypot(first[1], second[1]);
    least_turn(|sign| {
        [[third[1], sign * cosine], [-sign * third[0], sign * third[2]], [-sign * first[1], sign * second[1]]]
    })
}

/// The angles that [`turned`] would take.
pub(super) fn angles(turn: DMat3) -> [f64; 3] {
    let [first, second, third] = turn.transpose().to_cols_array_2d();
    if third[0].abs() > 0.99999 {
        return [libm::atan2(-second[2], second[1]), libm::asin(-third[0].signum()), 0.0]
            .map(f64::to_degrees);
    }
    let cosine = libm::hypot(first[0], second[0]);
    least_turn(|sign| {
        [[sign * third[1], sign * third[2]], [-third[0], sign * cosine], [sign * second[0], sign * first[0]]]
    })
}

/// There are two answers, one for each sign of the middle angle's cosine. Each is given by sines and cosines.
fn least_turn(answer: impl Fn(f64) -> [[f64; 2]; 3]) -> [f64; 3] {
    let [first, second] =
        [1.0, -1.0].map(|sign| answer(sign).map(|[sine, cosine]| libm::atan2(sine, cosine).to_degrees()));
    let size = |angles: [f64; 3]| angles.map(f64::abs).iter().sum::<f64>();
    if size(second) < size(first) - 1e-3 { second } else { first }
}

impl Connector {
    /// The point of its line that is nearest to another, found by its length along the line and by its share of it.
    fn nearest_to(&self, point: DVec3) -> [DVec3; 2] {
        // In 32 bits, since the result is often half way between two hundredths.
        let [from, to] = [self.position, self.end.unwrap_or(self.position)].map(Vec3::from);
        let (length, direction) = (from.distance(to), (to - from) / from.distance(to));
        let nearest = match (point.as_vec3() - from).dot(direction) {
            along if along >= length => [to; 2],
            along if along > 0.0 => [from + direction * along, from + (to - from) * (along / length)],
            _ => [from; 2],
        };
        nearest.map(|point| wide(point.into()))
    }

    pub fn ends_before(&self, point: DVec3) -> bool {
        !self.abreast_of(point).abs_diff_eq(self.nearest_to(point)[0], 1e-3)
    }

    pub fn locate(&mut self, frame: DAffine3) {
        self.in_product = frame.transform_point3(wide(self.position));
    }

    /// As [`Self::nearest_to`], if the line had no ends.
    fn abreast_of(&self, point: DVec3) -> DVec3 {
        let [from, to] = [self.position, self.end.unwrap_or(self.position)].map(Vec3::from);
        let direction = (to - from) / from.distance(to);
        let abreast = from + direction * (point.as_vec3() - from).dot(direction);
        wide(if abreast.is_finite() { abreast.into() } else { self.position })
    }
}

impl Node<'_> {
    /// Its place with the way that its docking has gone since it was last placed.
    pub fn carried_place(&self, link: Option<Link>) -> DAffine3 {
        DAffine3::from_translation(link.map_or(DVec3::ZERO, |link| link.position() - self.last_placed.at))
            * self.place
    }
}

impl Link {
    /// Where the child's point lies on the parent.
    pub fn position(self) -> DVec3 {
        wide(self.anchor) + wide(self.offset)
    }

    /// The position that the kernel keeps once the child has slid to a new anchor.
    fn kept_position(self, anchor: DVec3) -> DVec3 {
        to_hundredths((anchor.as_vec3() + Vec3::from(self.offset)).as_dvec3())
    }
}

impl<'a> Product<'a> {
    /// The place of a child whose point lies at `at`.
    pub(super) fn joined(
        &self,
        on_parent: ConnectorId,
        on_child: ConnectorId,
        at: DVec3,
        turned: fn([f32; 3]) -> DMat3,
    ) -> DAffine3 {
        let (parent, child) = (&self[on_parent], &self[on_child]);
        let turn = turned(parent.rotation) * turned(child.rotation).transpose();
        DAffine3::from_mat3_translation(turn, at - (turn * wide(child.position)).as_vec3().as_dvec3())
    }

    /// A link at the parent's point, or at the start of its line.
    pub(super) fn link(&self, on_parent: ConnectorId, on_child: ConnectorId) -> Link {
        Link {
            on_parent,
            on_child,
            anchor: self[on_parent].position,
            offset: [0.0; 3],
            shift: self[on_parent].shift,
            is_positioned: false,
        }
    }

    /// The same link, with the child's point at a position. It may lie beyond the ends of a line until that is updated.
    pub(super) fn held_at(&self, link: Link, position: DVec3) -> Link {
        let anchor = self[link.on_parent].abreast_of(position).as_vec3();
        Link {
            anchor: anchor.into(),
            offset: (position.as_vec3() - anchor).into(),
            is_positioned: true,
            ..link
        }
    }

    /// Puts a child at a position, without changing its dockings.
    pub(super) fn slide(&mut self, link: Link, position: DVec3, machine: &mut Machine<'a>) -> Result<()> {
        let child = self[link.on_child].node;
        self[child].link = Some(self.held_at(link, position));
        self.place(child, machine)
    }

    /// Children go with a point, and take the nearest point of a line. Those that this moves are due with all below
    /// them, and those that it turns alone.
    pub(super) fn carry_children(
        &mut self,
        connector: ConnectorId,
        has_moved: bool,
        has_turned: bool,
        machine: &mut Machine,
    ) {
        for index in 0..self[connector].partners.len() {
            let child = self[self[connector].partners[index]].node;
            let Some(link) = self[child].link.filter(|link| link.on_parent == connector) else { continue };
            let slides = link.is_positioned && self[connector].end.is_some();
            let anchor =
                if slides { self.slid_anchor(link, machine) } else { wide(self[connector].position) };
            if (slides || has_moved) && !anchor.abs_diff_eq(wide(link.anchor), 1e-4) && anchor.is_finite() {
                let moved = Link { anchor: narrow(anchor), ..link };
                self.relink(
                    child,
                    if slides { self.held_at(moved, link.kept_position(anchor)) } else { moved },
                );
                self[child].has_slid |=
                    slides && !moved.position().abs_diff_eq(to_hundredths(moved.position()), 1e-4);
                if !self.is_preview {
                    self.mark_due(child);
                }
            } else if slides && has_moved {
                self[child].link = Some(self.held_at(link, link.position()));
            }
            self[child].is_due |= has_turned && !self.is_preview;
        }
    }

    fn slid_anchor(&self, link: Link, machine: &mut Machine) -> DVec3 {
        let [by_length, by_share] = self[link.on_parent].nearest_to(wide(link.anchor));
        let is_by_length = if link.kept_position(by_length) == link.kept_position(by_share) {
            machine.release.has_unnoted(Rule::NearestPointByLength)
        } else {
            machine.release.has(Rule::NearestPointByLength, self.entry(link.on_parent).span)
        };
        if is_by_length { by_length } else { by_share }
    }

    /// Scripts see the new dock position at once, but the child's own only when it has been placed.
    pub(super) fn relink(&mut self, child: NodeId, link: Link) {
        let offset = narrow(link.position() - wide(self[link.on_parent].position));
        self[child].link = Some(link);
        let placement = self[child].instance.parked.frame.placement.get_or_insert_default();
        (placement.dock_position, placement.offset) = (narrow(link.position()), Some(offset));
    }

    pub(super) fn put_out_of_sight(&mut self, child: NodeId, parent: NodeId, dock_position: [f32; 3]) {
        let place = DAffine3::from_translation(OUT_OF_SIGHT);
        let (absolute, node) = (self[parent].absolute * place, &mut self[child]);
        (node.place, node.absolute) = (place, absolute);
        node.instance.parked.frame.placement = Some(Placement {
            position: narrow(OUT_OF_SIGHT),
            absolute: narrow(absolute.translation),
            dock_position,
            offset: None,
        });
    }

    /// Puts a child where its link says.
    pub(super) fn place(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (Some(link), Some(parent)) = (self[child].link, self[child].parent) else { return Ok(()) };
        if let Some(bare) = [link.on_parent, link.on_child]
            .map(|side| self.entry(side))
            .into_iter()
            .find(|side| side.position.is_none() && side.raster.is_none())
            && (bare.side == Side::Parent || !machine.release.has(Rule::UnplacedChildDocking, bare.span))
        {
            return Err(Trap::DockingWithoutPosition.at(bare.span));
        }
        let (at, place) = (link.position(), self.place_by(link, machine)?);
        let (absolute, node) = (self[parent].absolute * place, &mut self[child]);
        let has_moved = !node.absolute.abs_diff_eq(absolute, 1e-4) && absolute.is_finite();
        (node.place, node.has_slid) = (place, false);
        let Connector { position, rotation, .. } = self[link.on_parent];
        self[child].last_placed = Hanging { position, rotation, at };
        self.relink(child, link);
        self.follow_parent(child);
        if has_moved {
            self.subtree(child).into_iter().skip(1).for_each(|below| self.follow_parent(below));
        }
        Ok(())
    }

    /// A child's place in its parent.
    pub(super) fn place_by(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<DAffine3> {
        let Some(turn) = self.turn_about_axis(link.on_parent, machine)? else {
            return Ok(self.joined(link.on_parent, link.on_child, link.position(), turned));
        };
        let on_child = &self[link.on_child];
        let turn = turn * turned(on_child.rotation).transpose();
        Ok(DAffine3::from_mat3_translation(turn, link.position() - turn * wide(on_child.position)))
    }

    /// A component's place in the root by the links as they are now, and without any `rotationaxis`.
    pub(super) fn previewed_frame(&self, node: NodeId, machine: &Machine) -> DAffine3 {
        let turned = if machine.release.has_unnoted(Rule::RotationOrder) { turned } else { turned_y_first };
        let links = std::iter::successors(self[node].link, |link| self[self[link.on_parent].node].link);
        links.fold(DAffine3::IDENTITY, |below, link| {
            within(self.joined(link.on_parent, link.on_child, link.position(), turned), below)
        })
    }

    pub(super) fn follow_parent(&mut self, child: NodeId) {
        let Some(parent) = self[child].parent else { return };
        // In 32 bits, so that a half turn leaves no trace in a sum.
        let frame = self[parent].absolute;
        let from_root =
            frame.transform_vector3(self[child].place.translation).as_vec3() + frame.translation.as_vec3();
        let (absolute, node) = (frame * self[child].place, &mut self[child]);
        node.absolute = absolute;
        let placement = node.instance.parked.frame.placement.get_or_insert_default();
        (placement.position, placement.absolute) = (narrow(node.place.translation), from_root.to_array());
    }

    /// From `rotationaxis` and `rotationangle`, which replace `rotation`.
    fn turn_about_axis(
        &mut self,
        connector: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<Option<DMat3>> {
        let connection = self.entry(connector);
        let [Some(axis), angle] = &connection.turn else { return Ok(None) };
        self.in_connection(connector, None, machine, |_, machine| {
            let (axis, degrees) =
                (point_of(Some(axis), machine)?, float_from(0.0, angle.as_ref(), "", machine)?);
            Ok(wide(axis)
                .try_normalize()
                .map(|axis| DMat3::from_axis_angle(axis, widen(degrees.to_radians()))))
        })
    }
}
