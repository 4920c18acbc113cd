use super::mesh::Tessellation;
use crate::geometry::shape::Side;
use earcut::{Earcut, deviation};
use glam::DVec2;

/// There is none if triangles cannot fill the outline, as when it crosses itself.
pub(crate) fn prism(outline: &[DVec2], height: f64, bevel: Option<f64>) -> Option<Tessellation> {
    let mut outline = outline.to_vec();
    if around(&outline).map(|[_, point, next]| point.perp_dot(next)).sum::<f64>() < 0.0 {
        outline.reverse();
    }
    let (outline, cap) = triangulated(&outline)?;
    let level = |z: f64| outline.iter().map(|point| point.extend(z)).collect::<Vec<_>>();
    let (levels, sides) = match bevel.map(|width| width.min(height / 2.0)) {
        None => (vec![level(0.0), level(height)], &[Side::Front][..]),
        Some(width) => {
            let inset = |z: f64| around(&outline).map(|corner| mitred(corner, width).extend(z)).collect();
            (
                vec![inset(0.0), level(width), level(height - width), inset(height)],
                &[Side::Bevel, Side::Front, Side::Bevel][..],
            )
        }
    };
    let (mut prism, count) = (Tessellation::default(), outline.len());
    prism.mesh.points = levels.concat();
    for (level, side) in sides.iter().enumerate() {
        for corner in 0..count {
            let (this, next) = (level * count + corner, level * count + (corner + 1) % count);
            prism.face(*side, &[this, next, next + count, this + count], false);
        }
    }
    for triangle in cap {
        prism.face(Side::Bottom, &triangle, true);
        prism.face(Side::Top, &triangle.map(|corner| corner + sides.len() * count), false);
    }
    Some(prism)
}

/// The corners that the triangles use, and the triangles. Any other corner would leave a gap in the mesh.
fn triangulated(outline: &[DVec2]) -> Option<(Vec<DVec2>, Vec<[usize; 3]>)> {
    let points = || outline.iter().map(DVec2::to_array);
    if outline.len() < 3 || !outline.iter().all(|point| point.is_finite()) {
        return None;
    }
    let mut indices = Vec::<usize>::new();
    Earcut::new().earcut(points(), &[], &mut indices);
    if indices.is_empty() {
        return around(outline).all(is_straight).then(|| (outline.to_vec(), Vec::new()));
    }
    if deviation(points(), &[], &indices) > 1e-6 || turns_back(outline) {
        return None;
    }
    let mut used = indices.clone();
    used.sort_unstable();
    used.dedup();
    let renumbered = |index: usize| used.partition_point(|found| *found < index);
    let triangles = indices.as_chunks::<3>().0.iter().map(|triangle| triangle.map(renumbered)).collect();
    Some((used.iter().map(|index| outline[*index]).collect(), triangles))
}

fn is_straight([before, point, after]: [DVec2; 3]) -> bool {
    (point - before).perp_dot(after - point) == 0.0
}

pub(crate) fn has_straight_corner(outline: &[DVec2]) -> bool {
    around(outline).any(is_straight)
}

/// Whether an edge runs back along the one before it.
fn turns_back(outline: &[DVec2]) -> bool {
    around(outline).any(|corner @ [before, point, after]| {
        is_straight(corner) && (point - before).dot(after - point) < 0.0
    })
}

/// Each corner between its neighbours.
fn around(outline: &[DVec2]) -> impl Iterator<Item = [DVec2; 3]> {
    let count = outline.len();
    (0..count).map(move |index| [count - 1, 0, 1].map(|step| outline[(index + step) % count]))
}

/// Where the corner lies once both its edges have moved inwards.
fn mitred([before, point, after]: [DVec2; 3], width: f64) -> DVec2 {
    let [first, second] = [point - before, after - point].map(|edge| edge.normalize_or_zero().perp());
    let offset = (first + second) * width / (1.0 + first.dot(second));
    if offset.is_finite() { point + offset } else { point }
}
