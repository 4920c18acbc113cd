//! The attribute `transform`, in 32 bits and in the kernel's order, since both show in the last digit.

use glam::{Affine2, Vec2};
use std::f32::consts::PI;
use svgtypes::{TransformListParser, TransformListToken};

pub(super) fn read(list: &str) -> Option<Affine2> {
    list.split_inclusive(')').try_fold(Affine2::IDENTITY, |outer, function| {
        // A rotation about a point comes as three steps.
        let steps =
            TransformListParser::from(function.trim_start_matches([',', ' '])).map(|token| token.map(step));
        let steps: Vec<_> = steps.collect::<Result<_, _>>().ok()?;
        Some(outer * steps.into_iter().rfold(Affine2::IDENTITY, |inner, step| step * inner))
    })
}

pub(super) fn radians(degrees: f32) -> f32 {
    degrees / 180.0 * PI
}

fn step(token: TransformListToken) -> Affine2 {
    let slope = |angle: f64| libm::tanf(radians(angle as f32));
    match token {
        TransformListToken::Matrix { a, b, c, d, e, f } => {
            Affine2::from_cols_array(&[a, b, c, d, e, f].map(|number| number as f32))
        }
        TransformListToken::Translate { tx, ty } => {
            Affine2::from_translation(Vec2::new(tx as f32, ty as f32))
        }
        TransformListToken::Scale { sx, sy } => Affine2::from_scale(Vec2::new(sx as f32, sy as f32)),
        TransformListToken::Rotate { angle } => Affine2::from_angle(radians(angle as f32)),
        TransformListToken::SkewX { angle } => {
            Affine2::from_cols(Vec2::X, Vec2::new(slope(angle), 1.0), Vec2::ZERO)
        }
        TransformListToken::SkewY { angle } => {
            Affine2::from_cols(Vec2::new(1.0, slope(angle)), Vec2::Y, Vec2::ZERO)
        }
    }
}
