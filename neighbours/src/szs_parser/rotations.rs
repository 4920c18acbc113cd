//! Directions and rotations, in degrees. About x they go from y to z, about y from z to x, and about z from x to y.

use super::value::Value::{self, Float, Vector};
use super::{Function, Machine};
use crate::error::Unplaced;
use glam::{DVec3, Vec3Swizzles};

const X: usize = 0;
const Y: usize = 1;
const Z: usize = 2;

/// `rot` and `axisRot` leave out a turn that is no larger.
const LEAST_DEGREES: f64 = 1e-6;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("xDir", 1, 2, |machine, values| direction_about(X, machine, values)),
    Function("yDir", 1, 2, |machine, values| direction_about(Y, machine, values)),
    Function("hDir", 1, 2, |machine, values| direction_about(Y, machine, values)),
    Function("zDir", 1, 2, |machine, values| direction_about(Z, machine, values)),
    Function("dir", 1, 2, |machine, values| Ok(Vector(direction(machine.span(values)?)))),
    Function("xRot", 2, 3, |machine, values| rotation_about(X, machine, values)),
    Function("yRot", 2, 3, |machine, values| rotation_about(Y, machine, values)),
    Function("hRot", 2, 3, |machine, values| rotation_about(Y, machine, values)),
    Function("zRot", 2, 3, |machine, values| rotation_about(Z, machine, values)),
    Function("rot", 2, 3, |machine, values| {
        let (point, degrees) = (machine.vector(&values[0])?, machine.vector(&values[1])?);
        let origin = machine.vector_or_zero(values.get(2))?;
        Ok(Vector(origin + turned_in_order([X, Y, Z], point - origin, degrees)))
    }),
    Function("axisRot", 4, 4, |machine, values| {
        let (point, origin) = (machine.vector(&values[0])?, machine.vector(&values[2])?);
        let axis = machine.span(&values[2..])?;
        if axis == DVec3::ZERO || values[1].float().abs() <= LEAST_DEGREES {
            return Ok(Vector(point));
        }
        let along_z = turned_in_order([Z, Y, X], point - origin, -direction(axis));
        Ok(Vector(
            origin + turned_in_order([X, Y, Z], turned(Z, along_z, values[1].float()), direction(axis)),
        ))
    }),
];

/// The axis from which an angle about this one starts, and that to which it goes.
fn plane(axis: usize) -> (usize, usize) {
    ((axis + 1) % 3, (axis + 2) % 3)
}

fn radians_about(axis: usize, point: DVec3) -> f64 {
    let (from, to) = plane(axis);
    point[to].atan2(point[from])
}

fn direction_about(axis: usize, machine: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    Ok(Float(radians_about(axis, machine.span(values)?).to_degrees()))
}

/// The angles with which `rot` turns +z that way.
fn direction(span: DVec3) -> DVec3 {
    if span == DVec3::ZERO {
        return DVec3::ZERO;
    }
    DVec3::new(-span.y.atan2(span.xz().length()).to_degrees(), radians_about(Y, span).to_degrees(), 0.0)
}

/// By radius and angle, which leaves the same rounding as the tool's.
fn turned(axis: usize, mut point: DVec3, degrees: f64) -> DVec3 {
    let (from, to) = plane(axis);
    let radius = (point[from] * point[from] + point[to] * point[to]).sqrt();
    let (sin, cos) = (radians_about(axis, point) + degrees.to_radians()).sin_cos();
    (point[from], point[to]) = (radius * cos, radius * sin);
    point
}

fn turned_in_order(axes: [usize; 3], point: DVec3, degrees: DVec3) -> DVec3 {
    axes.into_iter()
        .filter(|axis| degrees[*axis].abs() > LEAST_DEGREES)
        .fold(point, |point, axis| turned(axis, point, degrees[axis]))
}

/// A scalar is a point on the axis from which the angle starts.
fn rotation_about(axis: usize, machine: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    let mut point = DVec3::ZERO;
    match values[0] {
        Vector(vector) => point = vector,
        ref scalar => point[plane(axis).0] = scalar.float(),
    }
    let mut origin = machine.vector_or_zero(values.get(2))?;
    origin[axis] = 0.0;
    Ok(Vector(origin + turned(axis, point - origin, values[1].float())))
}
