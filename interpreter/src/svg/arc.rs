//! Elliptical arcs as cubic curves, by the appendix of the SVG standard on their centre.

use super::outline::Outline;
use glam::{Affine2, Mat2, Vec2};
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
    pub fn add_to(&self, outline: &mut Outline) {
        let (start, radii) = (outline.end(), self.radii.abs());
        if start.distance(self.end) < TINY || radii.min_element() < TINY {
            return outline.line_to(self.end);
        }
        let tilt = Mat2::from_angle(self.degrees.to_radians());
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
        let ellipse = Affine2::from_mat2_translation(
            tilt * Mat2::from_diagonal(radii),
            tilt * centre + (start + self.end) / 2.0,
        );
        // A turn of exactly 90° already has two parts.
        let parts = (turn.abs() / FRAC_PI_2 + 1.0) as usize;
        let handle = 4.0 / 3.0 * libm::tanf(turn / parts as f32 / 4.0);
        let on_circle = |part: usize| {
            Vec2::from_angle(angle_between(Vec2::X, from) + turn * (part as f32 / parts as f32))
        };
        for part in 0..parts {
            let (near, far) = (on_circle(part), on_circle(part + 1));
            outline.curve_to(
                [near + handle * near.perp(), far - handle * far.perp(), far]
                    .map(|point| ellipse.transform_point2(point)),
            );
        }
    }
}

fn angle_between(from: Vec2, to: Vec2) -> f32 {
    let angle = libm::acosf((from.dot(to) / (from.length() * to.length())).clamp(-1.0, 1.0));
    if from.perp_dot(to) < 0.0 { -angle } else { angle }
}
