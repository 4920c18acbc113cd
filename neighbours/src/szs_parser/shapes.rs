//! Whether points lie in a shape. Flat shapes are seen from above, and the border counts as inside.

use super::value::Value::{self, Integer};
use super::{ANY, Function, Machine};
use crate::error::Unplaced;
use glam::{DVec2, DVec3, Vec3Swizzles};

const MOST_POINTS: usize = 100;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("sideOfLine", 3, 3, |_, values| {
        Ok(Integer(side(flat(&values[0]), flat(&values[1]), flat(&values[2]))))
    }),
    Function("ptInConvexPolygon", 4, 1 + MOST_POINTS, |machine, values| {
        in_polygon(machine, &values[1..], &values[..1])
    }),
    Function("ptsInConvexTri", 4, 3 + MOST_POINTS, |machine, values| {
        in_polygon(machine, &values[..3], &values[3..])
    }),
    Function("ptsInConvexQuad", 5, 4 + MOST_POINTS, |machine, values| {
        in_polygon(machine, &values[..4], &values[4..])
    }),
    Function("ptsInCuboid", 3, ANY, |_, values| {
        in_cuboid(values[0].vector(), values[1].vector(), &values[2..])
    }),
    Function("ptsInCuboidS", 3, ANY, |_, values| {
        let (a, b) = (values[0].vector(), values[1].vector());
        in_cuboid(a.min(b), a.max(b), &values[2..])
    }),
    Function("status", 0, 0, |machine, _| Ok(Integer(machine.status))),
];

fn flat(value: &Value) -> DVec2 {
    value.vector().xz()
}

fn sign(number: f64) -> i64 {
    i64::from(number > 0.0) - i64::from(number < 0.0)
}

/// 1 on the right, -1 on the left.
fn side(from: DVec2, to: DVec2, point: DVec2) -> i64 {
    sign((to - from).perp_dot(point - from))
}

fn in_polygon(machine: &mut Machine, corners: &[Value], points: &[Value]) -> Unplaced<Value> {
    let corners: Vec<_> = corners.iter().map(flat).collect();
    let edges = || corners.iter().copied().zip(corners.iter().copied().cycle().skip(1));
    // The inside of a clockwise polygon is on the right of each edge.
    let direction = sign(edges().map(|(from, to)| (from - corners[0]).perp_dot(to - corners[0])).sum());
    machine.status = direction;
    let is_inside = |point: &DVec2| match direction {
        0 => edges().any(|(from, to)| side(from, to, *point) == 0 && (from - point).dot(to - point) <= 0.0),
        _ => !point.is_nan() && edges().all(|(from, to)| side(from, to, *point) != -direction),
    };
    Ok(Integer(points.iter().map(flat).filter(is_inside).count() as i64))
}

fn in_cuboid(least: DVec3, most: DVec3, points: &[Value]) -> Unplaced<Value> {
    let inside =
        points.iter().map(Value::vector).filter(|point| point.cmpge(least).all() && point.cmple(most).all());
    Ok(Integer(inside.count() as i64))
}
