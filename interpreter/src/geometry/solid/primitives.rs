//! The tessellation of boxes, cylinders, spheres and rectangles. The points are those of the kernel.

use super::mesh::Tessellation;
use crate::geometry::shape::Side;
use glam::{BVec3, DVec2, DVec3};
use std::f64::consts::{PI, TAU};

/// At the near and the far end of each axis.
pub(super) const SIDES: [[Side; 2]; 3] =
    [[Side::Left, Side::Right], [Side::Back, Side::Front], [Side::Bottom, Side::Top]];

#[derive(Clone, Copy)]
pub(crate) struct CubeBevel {
    /// Along each axis, it takes at most half of the size.
    pub width: f64,
    /// Whether it also takes no more of a face than half of the size behind that.
    pub heeds_thickness: bool,
    /// Whether the corners are pointed, not flat.
    pub is_pointed: bool,
}

pub(crate) fn cube(size: DVec3, bevel: Option<CubeBevel>) -> Tessellation {
    let inset = bevel.map_or(DVec3::ZERO, |bevel| (size / 2.0).min(DVec3::splat(bevel.width)));
    let heeds_thickness = bevel.is_some_and(|bevel| bevel.heeds_thickness);
    let mut cube = Tessellation::with_room(24, if bevel.is_some() { 44 } else { 12 });
    // Each corner has one point on each of its three faces. A corner has a bit for each axis.
    let point = |corner: usize, face: usize| 3 * corner + face;
    for (corner, face) in (0..8).flat_map(|corner| (0..3).map(move |face| (corner, face))) {
        cube.mesh.points.push(DVec3::from_array(std::array::from_fn(|axis| {
            let inset = if axis == face {
                0.0
            } else {
                inset[axis].min(inset[if heeds_thickness { face } else { axis }])
            };
            if corner >> axis & 1 == 1 { size[axis] - inset } else { inset }
        })));
    }
    for (axis, sides) in SIDES.into_iter().enumerate() {
        let (second, third) = ((axis + 1) % 3, (axis + 2) % 3);
        let around = [0, 1 << second, 1 << second | 1 << third, 1 << third];
        for (end, side) in sides.into_iter().enumerate() {
            cube.face(side, &around.map(|corner| point(corner | end << axis, axis)), end == 0);
        }
        for near in around.into_iter().filter(|_| bevel.is_some()) {
            let far = near | 1 << axis;
            let edge = [point(near, second), point(near, third), point(far, third), point(far, second)];
            cube.face(Side::Bevel, &edge, near.count_ones() == 1);
        }
    }
    for corner in (0..8_usize).filter(|_| bevel.is_some()) {
        let ([a, b, c], is_reversed) =
            ([0, 1, 2].map(|face| point(corner, face)), corner.count_ones() % 2 == 0);
        if bevel.is_some_and(|bevel| bevel.is_pointed) {
            let is_far = BVec3::from(std::array::from_fn(|axis| corner >> axis & 1 == 1));
            cube.mesh.points.push(DVec3::select(is_far, size - inset / 2.0, inset / 2.0));
            cube.face(Side::Bevel, &[cube.mesh.points.len() - 1, a, b, c, a], is_reversed);
        } else {
            cube.face(Side::Bevel, &[a, b, c], is_reversed);
        }
    }
    cube
}

/// A bevel takes at most half of the height. It is measured along the mantle, or else straight up.
pub(crate) fn cylinder_profile(
    [bottom, top]: [f64; 2],
    height: f64,
    bevel: Option<f64>,
    along_mantle: bool,
) -> Vec<(DVec2, Side)> {
    let (bottom, top) = (DVec2::new(bottom, 0.0), DVec2::new(top, height));
    let mut profile = vec![(DVec2::ZERO, Side::Bottom)];
    match bevel.map(|width| width.min(height / 2.0)) {
        None => profile.extend([(bottom, Side::Front), (top, Side::Top)]),
        Some(width) => {
            let up = width
                * if along_mantle { (top - bottom).normalize_or_zero() * height.signum() } else { DVec2::Y };
            let inward = DVec2::new(-width, 0.0);
            profile.extend([
                (bottom + inward, Side::Bevel),
                (bottom + up, Side::Front),
                (top - up, Side::Bevel),
                (top + inward, Side::Top),
            ]);
        }
    }
    profile.push((DVec2::new(0.0, height), Side::Top));
    profile
}

pub(crate) fn sphere(size: DVec3) -> Tessellation {
    let rings = sphere_segments(size.z);
    let profile = (0..=rings).map(|ring| {
        let (sine, cosine) = libm::sincos(PI * ring as f64 / rings as f64);
        (DVec2::new(if ring == rings { 0.0 } else { sine }, -cosine), Side::Front)
    });
    revolved(&profile.collect::<Vec<_>>(), sphere_segments(size.x.max(size.y)), size / 2.0)
}

/// Ten times the diameter gives twice the segments.
fn sphere_segments(diameter: f64) -> usize {
    (libm::round(4.0 * libm::exp2(libm::log10(diameter))) as usize).clamp(6, 50)
}

/// Turns a profile from pole to pole around the z axis. Each point has the side that starts at it.
pub(crate) fn revolved(profile: &[(DVec2, Side)], segments: usize, scale: DVec3) -> Tessellation {
    let mut solid = Tessellation::with_room(segments * profile.len(), 2 * segments * profile.len());
    for segment in 0..segments {
        let (sine, cosine) = libm::sincos(TAU * segment as f64 / segments as f64);
        solid.mesh.points.extend(
            profile.iter().map(|(point, _)| DVec3::new(point.x * sine, -point.x * cosine, point.y) * scale),
        );
        let (this, next) = (segment * profile.len(), (segment + 1) % segments * profile.len());
        for (ring, (_, side)) in profile[..profile.len() - 1].iter().enumerate() {
            let quad = [this + ring, next + ring, next + ring + 1, this + ring + 1];
            let corners = if ring == 0 {
                &quad[1..]
            } else if ring + 2 == profile.len() {
                &quad[..3]
            } else {
                &quad
            };
            solid.face(*side, corners, false);
        }
    }
    solid
}

pub(crate) fn rectangle(size: DVec2) -> Tessellation {
    let mut rectangle = Tessellation::default();
    for corner in [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y] {
        rectangle.mesh.points.push(((corner - 0.5) * size).extend(0.0));
        rectangle.mesh.uvs.push(DVec2::new(corner.x, 1.0 - corner.y) * size);
    }
    rectangle.face(Side::Top, &[0, 1, 2, 3], false);
    rectangle
}
