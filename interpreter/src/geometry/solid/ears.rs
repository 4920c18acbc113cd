//! Whether the kernel can fill an outline that touches or crosses itself. It cuts off one corner after another, so
//! that depends on the corner at which the outline starts.

use glam::DVec2;

/// Longer outlines would take cubic time at worst.
pub(crate) const MOST_CORNERS: usize = 128;

/// The triangles, clockwise, unless no corner is left that can be cut off.
pub(crate) fn cut_off(outline: &[DVec2]) -> Option<Vec<[DVec2; 3]>> {
    let mut left = outline.to_vec();
    if signed_area(&left) >= 0.0 {
        left.reverse();
    }
    let (mut triangles, mut at, mut tries) = (Vec::new(), left.len().checked_sub(1)?, 0);
    while left.len() > 2 {
        let before = if at < left.len() { at } else { 0 };
        at = (before + 1) % left.len();
        let ear = [left[before], left[at], left[(at + 1) % left.len()]];
        if is_ear(ear, &left) {
            triangles.push(ear);
            left.remove(at);
            tries = 0;
        } else if tries > left.len() {
            return None;
        } else {
            tries += 1;
        }
    }
    Some(triangles)
}

/// Twice the area, positive against the clock.
pub(super) fn signed_area(outline: &[DVec2]) -> f64 {
    outline.iter().zip(outline.iter().cycle().skip(1)).map(|(point, next)| point.perp_dot(*next)).sum()
}

fn is_ear(ear @ [first, second, third]: [DVec2; 3], outline: &[DVec2]) -> bool {
    let is_right_of = |from: DVec2, to: DVec2, point: DVec2| (to - from).perp_dot(point - from) <= 0.0;
    let sides = [(first, second), (second, third), (third, first)];
    // An ear without an area covers every other corner, unless it repeats its tip or doubles back part of the way.
    let is_flat = (second - first).perp_dot(third - first) == 0.0
        && (first == third || (second - first).dot(third - second) > 0.0);
    let is_covered = |point: &DVec2| {
        !ear.contains(point) && (is_flat || sides.iter().all(|(from, to)| is_right_of(*from, *to, *point)))
    };
    is_right_of(first, second, third) && !outline.iter().any(is_covered)
}
