//! The element `svg`: what lengths mean, and how the drawing is scaled.

use glam::{BVec2, Vec2};
use svgtypes::{Align, AspectRatio, Length, LengthUnit, NumberListParser};

#[derive(Default)]
pub(super) struct Viewport {
    pub size: Vec2,
    pub view_origin: Vec2,
    pub view_size: Vec2,
    pub aspect: Option<AspectRatio>,
}

const DOTS_PER_INCH: f32 = 96.0;

/// A percentage is one of `whole`, from `origin` on. There is no font, so `em` and `ex` are 0.
pub(super) fn length(Length { number, unit }: Length, origin: f32, whole: f32) -> f32 {
    let number = number as f32;
    match unit {
        LengthUnit::None | LengthUnit::Px => number,
        LengthUnit::Em | LengthUnit::Ex => 0.0,
        LengthUnit::In => number * DOTS_PER_INCH,
        LengthUnit::Cm => number / 2.54 * DOTS_PER_INCH,
        LengthUnit::Mm => number / 25.4 * DOTS_PER_INCH,
        LengthUnit::Pt => number / 72.0 * DOTS_PER_INCH,
        LengthUnit::Pc => number / 6.0 * DOTS_PER_INCH,
        LengthUnit::Percent => origin + number / 100.0 * whole,
    }
}

impl Viewport {
    pub fn set_view_box(&mut self, text: &str) {
        let mut numbers = NumberListParser::from(text).map_while(Result::ok).map(|number| number as f32);
        let mut pair = || Vec2::from_array([(); 2].map(|()| numbers.next().unwrap_or_default()));
        (self.view_origin, self.view_size) = (pair(), pair());
    }

    /// Unlike the standard, the kernel keeps the origin of the `viewBox`, keeps no proportions unless it is told to,
    /// and aligns only along x. Along an axis without a size, a drawing without an extent goes to 0.
    pub fn offset_and_scale(&self, has_extent: BVec2) -> [Vec2; 2] {
        let or = |given: Vec2, other: Vec2| Vec2::select(given.cmpeq(Vec2::ZERO), other, given);
        let view_size = or(self.view_size, or(self.size, Vec2::ONE));
        let size = or(self.size, view_size);
        let is_sized = has_extent | self.size.cmpne(Vec2::ZERO) | self.view_size.cmpne(Vec2::ZERO);
        let scale = Vec2::select(is_sized, size / view_size, Vec2::ZERO);
        let Some(aspect) = self.aspect.filter(|aspect| aspect.align != Align::None) else {
            return [Vec2::ZERO, scale];
        };
        let scale = if aspect.slice { scale.max_element() } else { scale.min_element() };
        let offset = (size.x - view_size.x * scale) * share(aspect.align);
        [Vec2::new(offset / scale, 0.0), Vec2::splat(scale)]
    }
}

/// How much of the spare width lies to the left of the drawing.
fn share(align: Align) -> f32 {
    match align {
        Align::None | Align::XMinYMin | Align::XMinYMid | Align::XMinYMax => 0.0,
        Align::XMidYMin | Align::XMidYMid | Align::XMidYMax => 0.5,
        Align::XMaxYMin | Align::XMaxYMid | Align::XMaxYMax => 1.0,
    }
}
