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
    let reaching = mesh.corners().filter(|corners| corners.iter().any(|corner| plane.height(*corner) >= 0.0));
    Mesh::welded(reaching.flat_map(|corners| fan(in_front(corners, plane))))
}

/// The mesh with all on and in front of the plane moved on, and the faces that fill the gap.
pub(crate) fn stretched(mesh: &Mesh, plane: Plane, distance: f64) -> (Mesh, Mesh) {
    let (shift, turned) = (plane.normal * distance, Plane { normal: -plane.normal, ..plane });
    let (mut parts, mut filler) = (Vec::new(), Vec::new());
    for corners in mesh.corners() {
        let heights = corners.map(|corner| plane.height(corner));
        let reaches_behind = heights.iter().any(|height| *height < 0.0);
        if !reaches_behind || heights.iter().any(|height| *height > 0.0) {
            parts.extend(fan(in_front(corners, plane)).map(|moved| moved.map(|corner| corner + shift)));
        }
        if reaches_behind {
            let behind = in_front(corners, turned);
            let edges = behind.iter().zip(behind.iter().cycle().skip(1));
            for (from, to) in
                edges.filter(|(from, to)| plane.height(**from) == 0.0 && plane.height(**to) == 0.0)
            {
                filler.extend(fan(vec![*to, *from, *from + shift, *to + shift]));
            }
            parts.extend(fan(behind));
        }
    }
    (Mesh::welded(parts), Mesh::welded(filler))
}

/// The polygon that is left of a triangle which reaches the plane.
fn in_front([a, b, c]: [DVec3; 3], plane: Plane) -> Vec<DVec3> {
    let (height, mut kept) = (|point: DVec3| plane.height(point), Vec::new());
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
    kept
}

fn fan(polygon: Vec<DVec3>) -> impl Iterator<Item = [DVec3; 3]> {
    (2..polygon.len()).map(move |last| [polygon[0], polygon[last - 1], polygon[last]])
}
