use glam::Vec2;

/// A chain of cubic curves. The kernel makes one even of a line, and computes in 32 bits.
#[derive(Clone)]
pub(crate) struct Outline {
    /// The start, and then two control points and the end of each curve.
    points: Vec<Vec2>,
    is_closed: bool,
}

/// A curve is straight if its control points span less than this at both bends.
const STRAIGHT: f32 = 0.01;

impl Outline {
    pub(super) fn at(start: Vec2) -> Self {
        Self { points: vec![start], is_closed: false }
    }

    pub(super) fn end(&self) -> Vec2 {
        self.points[self.points.len() - 1]
    }

    pub(super) fn curve_to(&mut self, curve: [Vec2; 3]) {
        self.points.extend(curve);
    }

    pub(super) fn line_to(&mut self, end: Vec2) {
        let third = (end - self.end()) / 3.0;
        self.curve_to([self.end() + third, end - third, end]);
    }

    /// It adds a line to the start even if it is already there.
    pub(super) fn close(&mut self) {
        if self.curves() > 0 {
            self.line_to(self.points[0]);
        }
        self.is_closed = true;
    }

    pub(super) fn transform(&mut self, transform: impl Fn(Vec2) -> Vec2) {
        self.points.iter_mut().for_each(|point| *point = transform(*point));
    }

    pub(super) fn points(&self) -> &[Vec2] {
        &self.points
    }

    pub fn curves(&self) -> usize {
        self.points.len() / 3
    }

    /// `density` counts the points on a bent curve, with both its ends.
    pub fn corners(&self, density: usize) -> Vec<[f32; 2]> {
        let mut corners = Vec::new();
        for curve in self.points.windows(4).step_by(3) {
            let is_straight =
                curve.windows(3).all(|bend| (bend[1] - bend[0]).perp_dot(bend[2] - bend[1]).abs() < STRAIGHT);
            let steps = if is_straight { 1 } else { density - 1 };
            corners.push(curve[0]);
            corners.extend((1..steps).map(|step| along(curve, step as f32 / steps as f32)));
        }
        corners.extend((!self.is_closed).then(|| self.end()));
        corners.iter().map(Vec2::to_array).collect()
    }
}

/// Only the weights are computed in 64 bits.
fn along(curve: &[Vec2], share: f32) -> Vec2 {
    let [done, rest, triple_rest] = [share, 1.0 - share, 3.0 * (1.0 - share)].map(f64::from);
    let weights =
        [rest * rest * rest, 3.0 * (rest * rest) * done, triple_rest * (done * done), done * done * done];
    let terms = weights.into_iter().zip(curve).map(|(weight, point)| weight as f32 * *point);
    terms.reduce(std::ops::Add::add).unwrap_or_default()
}
