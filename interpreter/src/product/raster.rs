//! The points of a docking range.

/// A shorter step leads nowhere.
const LEAST_STEP: f32 = 1e-4;

/// With NaN this is not the opposite of [`is_within`]: such a range has its first point and no more.
fn is_beyond(at: f32, step: f32, end: f32) -> bool {
    step > 0.0 && at > end || step < 0.0 && at < end
}

fn is_within(at: f32, step: f32, end: f32) -> bool {
    !moves(step) || if step > 0.0 { at <= end } else { at >= end }
}

fn moves(step: f32) -> bool {
    step.abs() >= LEAST_STEP
}

/// The sums are those of 32-bit floats, so one that has stopped growing goes on for ever.
fn along(from: f32, step: f32, end: f32) -> impl Iterator<Item = f32> + Clone {
    let next = move |at: &f32| Some(at + step).filter(|at| moves(step) && is_within(*at, step, end));
    std::iter::successors(Some(from).filter(|_| !is_beyond(from, step, end)), next)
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
    let first = Some(from).filter(|_| !(0..3).any(|axis| is_beyond(from[axis], step[axis], end[axis])));
    std::iter::successors(first, move |at| {
        let next = [0, 1, 2].map(|axis| at[axis] + step[axis]);
        let goes_on =
            step.into_iter().any(moves) && (0..3).all(|axis| is_within(next[axis], step[axis], end[axis]));
        goes_on.then_some(next)
    })
}
