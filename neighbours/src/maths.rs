//! Angles in degrees.

use glam::{DMat3, DVec3};

/// Exact at multiples of 90°, so that a quarter turn leaves no noise.
pub(crate) fn sin_cos(degrees: f64) -> (f64, f64) {
    let turned = libm::fmod(degrees, 360.0);
    let quarters = libm::round(turned / 90.0);
    let (sin, cos) = libm::sincos((turned - 90.0 * quarters).to_radians());
    match (quarters as i32).rem_euclid(4) {
        0 => (sin, cos),
        1 => (cos, 0.0 - sin),
        2 => (0.0 - sin, -cos),
        _ => (-cos, sin),
    }
}

/// Counterclockwise as seen from the tip of the axis, which has the length 1.
pub(crate) fn rotation(axis: DVec3, degrees: f64) -> DMat3 {
    let (sin, cos) = sin_cos(degrees);
    let [x, y, z] = DVec3::AXES.map(|point| {
        let along = axis * axis.dot(point);
        along + (point - along) * cos + axis.cross(point) * sin
    });
    DMat3::from_cols(x, y, z)
}

/// About the fixed x, y and z axes, in that order.
pub(crate) fn rotation_xyz(degrees: DVec3) -> DMat3 {
    rotation(DVec3::Z, degrees.z) * rotation(DVec3::Y, degrees.y) * rotation(DVec3::X, degrees.x)
}
