//! Elliptical arcs as cubic curves, by the appendix of the SVG standard on their centre.

use super::outline::Outline;
use super::transform::radians;
use glam::{Mat2, Vec2};
use std::f32::consts::{FRAC_PI_2, TAU};

pub(super) struct Arc {
    pub radii: Vec2,
    pub degrees: f32,
    pub is_large: bool,
    pub sweeps: bool,
    pub end: Vec2,
}

const TINY: f32 = 1e-6;

impl Arc {
    pub fn add_to(&self, start: Vec2, outline: &mut Outline) {
        let radii = self.radii.abs();
        if start.distance(self.end) < TINY || radii.min_element() < TINY {
            return outline.line_to(self.end);
        }
        let tilt = Mat2::from_angle(radians(self.degrees));
        let half = tilt.transpose() * (start - self.end) / 2.0;
        // The order of these steps decides whether a half circle turns by just under 180°.
        let half_squared = half * half;
        let radii = radii * (half_squared / (radii * radii)).element_sum().max(1.0).sqrt();
        let squared = radii * radii;
        let (across, along) = (squared.x * half_squared.y, squared.y * half_squared.x);
        let distance = ((squared.x * squared.y - across - along).max(0.0) / (across + along)).sqrt();
        let side = if self.is_large == self.sweeps { -distance } else { distance };
        let centre = Vec2::new(side * radii.x * half.y / radii.y, side * -radii.y * half.x / radii.x);
        let (from, to) = ((half - centre) / radii, (-half - centre) / radii);
        let turn = match angle_between(from, to) {
            turn if turn > 0.0 && !self.sweeps => turn - TAU,
            turn if turn < 0.0 && self.sweeps => turn + TAU,
            turn => turn,
        };
        let middle = (start + self.end) / 2.0 + tilt.x_axis * centre.x + tilt.y_axis * centre.y;
        // A turn of exactly 90° already has two parts.
        let parts = (turn.abs() / FRAC_PI_2 + 1.0) as usize;
        let handle = 4.0 / 3.0 * tangent_of_half(turn / parts as f32 / 2.0);
        let on_rim = |part: usize| {
            let direction =
                Vec2::from_angle(angle_between(Vec2::X, from) + turn * (part as f32 / parts as f32));
            (tilt * (direction * radii) + middle, tilt * (direction.perp() * radii * handle))
        };
        for part in 0..parts {
            let ((near, leaving), (far, arriving)) = (on_rim(part), on_rim(part + 1));
            outline.curve_to([near + leaving, far - arriving, far]);
        }
    }
}

/// Not by `tan`, which rounds in another way than the kernel.
fn tangent_of_half(angle: f32) -> f32 {
    if angle.abs() < 1e-3 { angle / 2.0 } else { (1.0 - libm::cosf(angle)) / libm::sinf(angle) }
}

fn angle_between(from: Vec2, to: Vec2) -> f32 {
    let angle = libm::acosf((from.dot(to) / (from.length() * to.length())).clamp(-1.0, 1.0));
    if from.perp_dot(to) < 0.0 { -angle } else { angle }
}
