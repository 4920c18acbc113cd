//! Whether points lie in a shape. Flat shapes are seen from above, and the border counts as inside.

use super::value::Value::{self, Integer};
use super::{ANY, Function, Machine};
use crate::error::Unplaced;
use glam::{DVec3, Vec3Swizzles};

const MOST_POINTS: usize = 100;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("sideOfLine", 3, 3, |machine, values| {
        let points = machine.vectors(values)?;
        Ok(Integer(side(points[0], points[1], points[2])))
    }),
    Function("ptInConvexPolygon", 4, 1 + MOST_POINTS, |machine, values| {
        in_polygon(machine, &values[1..], &values[..1]).map(Integer)
    }),
    Function("ptsInConvexTri", 4, 3 + MOST_POINTS, |machine, values| {
        in_polygon(machine, &values[..3], &values[3..]).map(Integer)
    }),
    Function("ptsInConvexQuad", 5, 4 + MOST_POINTS, |machine, values| {
        let count = in_polygon(machine, &values[..4], &values[4..])?;
        Err(format!("the tool crashes on `ptsInConvexQuad`; by its reference this would be {count}"))
    }),
    Function("ptsInCuboid", 3, ANY, |machine, values| {
        let points = machine.vectors(values)?;
        Ok(in_cuboid(points[0], points[1], &points[2..]))
    }),
    Function("ptsInCuboidS", 3, ANY, |machine, values| {
        let points = machine.vectors(values)?;
        let (a, b) = (points[0], points[1]);
        Ok(in_cuboid(DVec3::select(a.cmpgt(b), b, a), DVec3::select(a.cmpgt(b), a, b), &points[2..]))
    }),
    Function("status", 0, 0, |machine, _| Ok(Integer(machine.status))),
];

/// 1 on the right, -1 on the left.
fn side(from: DVec3, to: DVec3, point: DVec3) -> i64 {
    let area = (to - from).xz().perp_dot((point - from).xz());
    i64::from(area > 0.0) - i64::from(area < 0.0)
}

/// A point is inside unless it is left of one edge and right of another. Only such a point tells the direction.
fn in_polygon(machine: &mut Machine, corners: &[Value], points: &[Value]) -> Unplaced<i64> {
    let (corners, points) = (machine.vectors(corners)?, machine.vectors(points)?);
    let side_of_all = |point: &DVec3| {
        let edges = corners.iter().zip(corners.iter().cycle().skip(1));
        let mut sides = edges.map(|(from, to)| side(*from, *to, *point)).filter(|side| *side != 0);
        let first = sides.next().unwrap_or(0);
        sides.all(|side| side == first).then_some(first)
    };
    let inside: Vec<_> = points.iter().filter_map(side_of_all).collect();
    machine.status = inside.iter().copied().find(|side| *side != 0).unwrap_or(0);
    Ok(inside.len() as i64)
}

fn in_cuboid(least: DVec3, most: DVec3, points: &[DVec3]) -> Value {
    Integer(points.iter().filter(|point| point.cmpge(least).all() && point.cmple(most).all()).count() as i64)
}
