//! The points of a docking range.

/// A shorter step leads nowhere.
const LEAST_STEP: f32 = 1e-4;

fn has_not_passed(at: f32, step: f32, end: f32) -> bool {
    if step > 0.0 { at <= end } else { at >= end }
}

fn moves(step: f32) -> bool {
    step.abs() >= LEAST_STEP
}

/// The sums are those of 32-bit floats, so one that has stopped growing goes on for ever.
fn along(from: f32, step: f32, end: f32) -> impl Iterator<Item = f32> + Clone {
    let all = std::iter::successors(Some(from), move |at| moves(step).then_some(at + step));
    all.take_while(move |at| !moves(step) || has_not_passed(*at, step, end))
}

/// x changes slowest.
pub(super) fn grid(from: [f32; 3], step: [f32; 3], end: [f32; 3]) -> impl Iterator<Item = [f32; 3]> {
    let [xs, ys, zs] = [0, 1, 2].map(|axis| along(from[axis], step[axis], end[axis]));
    let is_empty = ys.clone().next().is_none() || zs.clone().next().is_none();
    xs.take_while(move |_| !is_empty).flat_map(move |x| {
        let zs = zs.clone();
        ys.clone().flat_map(move |y| zs.clone().map(move |z| [x, y, z]))
    })
}

pub(super) fn diagonal(from: [f32; 3], step: [f32; 3], end: [f32; 3]) -> impl Iterator<Item = [f32; 3]> {
    let next =
        move |at: &[f32; 3]| step.into_iter().any(moves).then(|| [0, 1, 2].map(|axis| at[axis] + step[axis]));
    std::iter::successors(Some(from), next).take_while(move |at| {
        (0..3).all(|axis| !moves(step[axis]) || has_not_passed(at[axis], step[axis], end[axis]))
    })
}
