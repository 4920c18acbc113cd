//! Where a child sits on its parent.

use super::tree::{Connector, ConnectorId, Link, NodeId, Product};
use crate::component::reading::{float_from, point_of};
use crate::configurator::Placement;
use crate::diagnostics::{Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use crate::value::float::widen;
use glam::{DAffine3, DMat3, DVec3};

/// Points that are nearer than this along every axis are one.
const SAME_PLACE: f64 = 0.1;

pub(super) fn wide(point: [f32; 3]) -> DVec3 {
    point.map(widen).into()
}

pub(super) fn narrow(point: DVec3) -> [f32; 3] {
    point.as_vec3().to_array()
}

pub(super) fn distance(from: [f32; 3], to: [f32; 3]) -> f64 {
    wide(from).distance(wide(to))
}

pub(super) fn is_same_place(first: DVec3, second: DVec3) -> bool {
    (first - second).abs().cmplt(DVec3::splat(SAME_PLACE)).all()
}

/// About x, then y, then z.
pub(super) fn turned(degrees: [f32; 3]) -> DMat3 {
    let [x, y, z] = degrees.map(|angle| widen(angle).to_radians());
    DMat3::from_rotation_z(z) * DMat3::from_rotation_y(y) * DMat3::from_rotation_x(x)
}

/// About y, then x, then z.
pub(super) fn turned_y_first(degrees: [f32; 3]) -> DMat3 {
    let [x, y, z] = degrees.map(|angle| widen(angle).to_radians());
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
    /// The point of its line that is nearest to another.
    pub fn nearest_to(&self, point: DVec3) -> DVec3 {
        let (from, to) = (wide(self.position), wide(self.end.unwrap_or(self.position)));
        let share = (point - from).dot(to - from) / from.distance_squared(to);
        if share > 0.0 { from.lerp(to, share.min(1.0)) } else { from }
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
        DAffine3::from_mat3_translation(turn, at - turn * wide(child.position))
    }

    pub(super) fn dock_position(&self, link: Link) -> DVec3 {
        wide(self[link.on_parent].position) + wide(link.offset)
    }

    /// Puts a child where its link says. Returns whether that has moved it in the product.
    pub(super) fn place(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<bool> {
        let (Some(mut link), Some(parent)) = (self[child].link, self[child].parent) else { return Ok(false) };
        if let Some(bare) = [link.on_parent, link.on_child]
            .map(|side| self.entry(side))
            .into_iter()
            .find(|side| side.position.is_none())
        {
            return Err(Trap::DockingWithoutPosition.at(bare.span));
        }
        let on_parent = &self[link.on_parent];
        // A child does not go with its line, but takes the point of the new one that is nearest.
        if let Some([from, _]) = self[child].line.filter(|line| Some(*line) != on_parent.line()) {
            link.offset =
                narrow(on_parent.nearest_to(wide(from) + wide(link.offset)) - wide(on_parent.position));
            self[child].line = on_parent.line();
        }
        let at = self.dock_position(link);
        let mut place = self.joined(link.on_parent, link.on_child, at, turned);
        if let Some(turn) = self.turn_about_axis(link.on_parent, machine)? {
            let turn = turn * turned(self[link.on_child].rotation).transpose();
            place = DAffine3::from_mat3_translation(turn, at - turn * wide(self[link.on_child].position));
        }
        let previewed =
            if machine.release.has_unnoted(Rule::RotationOrder) { turned } else { turned_y_first };
        self[child].unturned =
            self[parent].unturned * self.joined(link.on_parent, link.on_child, at, previewed);
        let (absolute, node) = (self[parent].absolute * place, &mut self[child]);
        let has_moved = !node.absolute.abs_diff_eq(absolute, 1e-4) && absolute.is_finite();
        (node.link, node.place, node.absolute) = (Some(link), place, absolute);
        node.instance.parked.frame.placement = Some(Placement {
            position: narrow(place.translation),
            absolute: narrow(absolute.translation),
            dock_position: narrow(at),
            offset: Some(link.offset),
        });
        Ok(has_moved)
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
                .map(|axis| DMat3::from_axis_angle(axis, widen(degrees).to_radians())))
        })
    }
}
