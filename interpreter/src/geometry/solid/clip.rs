//! Cuts meshes with a plane.

use super::mesh::Mesh;
use glam::DVec3;

#[derive(Clone, Copy)]
pub(crate) struct Plane {
    pub point: DVec3,
    /// It has the length 1, and points to the side that is kept.
    pub normal: DVec3,
}

impl Plane {
    /// A point within a thousandth of a millimetre lies on the plane.
    pub fn height(self, point: DVec3) -> f64 {
        Some((point - self.point).dot(self.normal)).filter(|height| height.abs() > 1e-3).unwrap_or(0.0)
    }
}

/// The part of the mesh on and in front of the plane, without a cap.
pub(crate) fn clipped(mesh: &Mesh, plane: Plane) -> Mesh {
    let height = |point: DVec3| plane.height(point);
    let mut triangles = Vec::new();
    for [a, b, c] in mesh.corners().filter(|corners| corners.iter().any(|corner| height(*corner) >= 0.0)) {
        let mut kept = Vec::new();
        for (from, to) in [(a, b), (b, c), (c, a)] {
            kept.extend((height(from) >= 0.0).then_some(from));
            if height(from) * height(to) < 0.0 {
                // Both triangles at an edge must find the same point.
                let (inner, outer) = if height(from) > 0.0 { (from, to) } else { (to, from) };
                kept.push(inner.lerp(outer, height(inner) / (height(inner) - height(outer))));
            }
        }
        // What only touches the plane stays as a triangle without an area.
        kept.resize(kept.len().max(3), kept[0]);
        triangles.extend(kept.windows(2).skip(1).map(|pair| [kept[0], pair[0], pair[1]]));
    }
    Mesh::welded(triangles)
}
