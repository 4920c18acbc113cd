use super::ears::signed_area;
use super::mesh::Tessellation;
use crate::geometry::shape::Side;
use earcut::{Earcut, deviation};
use glam::DVec2;

/// What is known of an outline's inside.
pub(crate) enum Filling {
    /// It has one unless it crosses itself.
    Unknown,
    /// These triangles, clockwise, will do even if it crosses itself.
    Triangles(Vec<[DVec2; 3]>),
    Impossible,
}

/// `rim` has the rings of the lower bevel, if there is one. If the outline cannot be filled, the error has the walls alone.
pub(crate) fn prism(
    outline: &[DVec2],
    filling: Filling,
    height: f64,
    rim: &[DVec2],
) -> Result<Tessellation, Tessellation> {
    let mut outline = outline.to_vec();
    let is_clockwise = signed_area(&outline) < 0.0;
    if is_clockwise {
        outline.reverse();
    }
    let walls = |outline: &[DVec2]| {
        // Against the clock, the kernel's first wall is the one that closes the outline.
        let count = outline.len();
        let order =
            (0..count).map(|wall| if is_clockwise { 2 * count - 2 - wall } else { count + wall - 1 } % count);
        Tessellation { walls: order.collect(), ..walls(outline, height, rim) }
    };
    let index = |corner: DVec2| outline.iter().position(|point| *point == corner).unwrap_or_default();
    let filled = match filling {
        Filling::Unknown => triangulated(&outline),
        Filling::Triangles(triangles) => triangulated(&outline).or_else(|| {
            let cap = triangles.iter().map(|[first, second, third]| [*third, *second, *first].map(index));
            Some((outline.clone(), cap.collect()))
        }),
        Filling::Impossible => None,
    };
    let Some((outline, cap)) = filled else { return Err(walls(&outline)) };
    let mut prism = walls(&outline);
    let top = prism.mesh.points.len() - outline.len();
    for triangle in cap {
        prism.face(Side::Bottom, &triangle, true);
        prism.face(Side::Top, &triangle.map(|corner| corner + top), false);
    }
    Ok(prism)
}

fn walls(outline: &[DVec2], height: f64, rim: &[DVec2]) -> Tessellation {
    let (mut walls, count) = (Tessellation::default(), outline.len());
    let rim = if rim.is_empty() { &[DVec2::ZERO] } else { rim };
    for ring in rim.iter().copied().chain(rim.iter().rev().map(|ring| ring.with_y(height - ring.y))) {
        walls.mesh.points.extend(around(outline).map(|corner| mitred(corner, ring.x).extend(ring.y)));
    }
    for (level, corner) in
        (0..2 * rim.len() - 1).flat_map(|level| (0..count).map(move |corner| (level, corner)))
    {
        let (this, next) = (level * count + corner, level * count + (corner + 1) % count);
        let side = if level + 1 == rim.len() { Side::Front } else { Side::Bevel };
        walls.face(side, &[this, next, next + count, this + count], false);
    }
    walls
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
