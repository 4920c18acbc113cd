//! Bevels that follow a circle.

use super::mesh::Tessellation;
use super::primitives::SIDES;
use crate::geometry::shape::Side;
use glam::{BVec3, DVec2, DVec3};
use std::f64::consts::FRAC_PI_2;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum EdgeStyle {
    #[default]
    Default,
    /// Flat as well, but a cube has pointed corners, and a prism always has it.
    Chamfer,
    Fillet,
}

/// Ten times the diameter gives twice the steps.
fn steps(radius: f64, turn: f64) -> usize {
    (libm::round(libm::exp2(libm::log10(2.0 * radius)) * turn / FRAC_PI_2) as usize).clamp(1, 50)
}

/// The points of a bevel around the origin, from one angle to the other.
fn arc(radius: f64, [from, to]: [f64; 2], style: EdgeStyle) -> impl Iterator<Item = DVec2> {
    let steps = if style == EdgeStyle::Fillet { steps(radius, to - from) } else { 1 };
    (0..=steps).map(move |step| radius * DVec2::from_angle(from + (to - from) * step as f64 / steps as f64))
}

/// How far each ring of a prism's lower bevel lies inwards and upwards, from the bottom to the wall.
pub(crate) fn rim(width: f64, style: EdgeStyle) -> Vec<DVec2> {
    let mut rings: Vec<_> =
        arc(width, [0.0, FRAC_PI_2], style).map(|point| width - DVec2::new(point.y, point.x)).collect();
    // The ends are exact, so that the faces there meet those of other shapes.
    rings.pop();
    rings.push(DVec2::new(0.0, width));
    rings
}

/// The profile of a cylinder or cone whose bevels are tangent to its mantle.
pub(crate) fn round_profile(
    [bottom, top]: [f64; 2],
    height: f64,
    width: f64,
    style: EdgeStyle,
) -> Vec<(DVec2, Side)> {
    let slope_with = |width: f64| {
        if height > 2.0 * width { libm::atan((bottom - top) / (height - 2.0 * width)) } else { 0.0 }
    };
    let width = if height < 0.0 && bottom == top { 0.0 } else { width.min(height / 2.0) };
    // The flat ends keep a radius of about 0 at least.
    let narrowed = |width: f64| width.min(bottom.min(top) / libm::cos(slope_with(width)));
    let width = narrowed(narrowed(narrowed(width)));
    let slope = slope_with(width);
    let inset = width * libm::cos(slope);
    let mut profile = vec![(DVec2::ZERO, Side::Bottom)];
    for (centre, angles, next) in [
        (DVec2::new(bottom - inset, width), [-FRAC_PI_2, slope], Side::Front),
        (DVec2::new(top - inset, height - width), [slope, FRAC_PI_2], Side::Top),
    ] {
        profile.extend(arc(width, angles, style).map(|point| (centre + point, Side::Bevel)));
        profile.last_mut().into_iter().for_each(|(_, side)| *side = next);
    }
    profile.push((DVec2::new(0.0, height), Side::Top));
    profile
}

/// Each corner is an eighth of a ball, in rings that have one point less each towards the pole.
pub(crate) fn rounded_cube(size: DVec3, radius: f64) -> Tessellation {
    let (steps, mut cube) = (steps(radius, FRAC_PI_2), Tessellation::default());
    // A corner has a bit for each axis. A point on it has a share of the steps for each axis.
    let point = |corner: usize, [x, y, z]: [usize; 3]| {
        let sine = |part: usize, whole: usize| libm::sin(FRAC_PI_2 * part as f64 / whole.max(1) as f64);
        let ring = sine(x + y, steps);
        let inset =
            radius - radius * DVec3::new(ring * sine(x, x + y), ring * sine(y, x + y), sine(z, steps));
        DVec3::select(BVec3::from(std::array::from_fn(|axis| corner >> axis & 1 == 1)), size - inset, inset)
    };
    let mut face = |side: Side, corners: &[DVec3], is_reversed: bool| {
        let first = cube.mesh.points.len();
        cube.mesh.points.extend(corners);
        cube.face(side, &Vec::from_iter(first..first + corners.len()), is_reversed);
    };
    for (axis, sides) in SIDES.into_iter().enumerate() {
        let (second, third) = ((axis + 1) % 3, (axis + 2) % 3);
        let shares = |own: usize, of_third: usize| {
            std::array::from_fn(|index| [own, steps - own - of_third, of_third][(index + 3 - axis) % 3])
        };
        let around = [0, 1 << second, 1 << second | 1 << third, 1 << third];
        for (end, side) in sides.into_iter().enumerate() {
            face(side, &around.map(|corner| point(corner | end << axis, shares(steps, 0))), end == 0);
        }
        for (near, step) in around.into_iter().flat_map(|near| (0..steps).map(move |step| (near, step))) {
            let edge =
                [(near, step), (near, step + 1), (near | 1 << axis, step + 1), (near | 1 << axis, step)];
            face(
                Side::Bevel,
                &edge.map(|(corner, step)| point(corner, shares(0, step))),
                near.count_ones() == 1,
            );
        }
    }
    for (corner, z) in (0..8_usize).flat_map(|corner| (0..steps).map(move |z| (corner, z))) {
        let mut triangle = |grid: [[usize; 2]; 3]| {
            face(
                Side::Bevel,
                &grid.map(|[y, z]| point(corner, [steps - y - z, y, z])),
                corner.count_ones() % 2 == 0,
            );
        };
        for y in 0..steps - z {
            triangle([[y, z], [y + 1, z], [y, z + 1]]);
            if y > 0 {
                triangle([[y, z], [y, z + 1], [y - 1, z + 1]]);
            }
        }
    }
    cube
}
