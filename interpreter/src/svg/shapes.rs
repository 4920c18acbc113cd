//! The basic shapes of SVG.

use super::outline::Outline;
use glam::Vec2;
use svgtypes::PointsParser;

/// The length of the handles with which a cubic curve is a quarter of a circle.
const QUARTER: f32 = 0.552_284_8;

pub(super) fn ellipse(centre: Vec2, radii: Vec2) -> Option<Outline> {
    let on_rim = |direction: Vec2| centre + radii * direction;
    let mut outline = Outline::at(on_rim(Vec2::X));
    for from in [Vec2::X, Vec2::Y, Vec2::NEG_X, Vec2::NEG_Y] {
        let to = from.perp();
        outline.curve_to([from + QUARTER * to, to + QUARTER * from, to].map(on_rim));
    }
    outline.close();
    (radii.min_element() > 0.0).then_some(outline)
}

pub(super) fn rectangle(corner: Vec2, size: Vec2, radii: Vec2) -> Option<Outline> {
    let radii = radii.min(size / 2.0);
    let radii = if radii.min_element() < 1e-5 { Vec2::ZERO } else { radii };
    let mut outline = Outline::at(corner + radii * Vec2::X);
    for (share, direction) in
        [(Vec2::X, Vec2::X), (Vec2::ONE, Vec2::Y), (Vec2::Y, Vec2::NEG_X), (Vec2::ZERO, Vec2::NEG_Y)]
    {
        let (apex, before, after) = (corner + size * share, -radii * direction, radii * direction.perp());
        if radii != Vec2::ZERO {
            outline.line_to(apex + before);
            outline.curve_to([apex + before * (1.0 - QUARTER), apex + after * (1.0 - QUARTER), apex + after]);
        } else if share != Vec2::ZERO {
            outline.line_to(apex);
        }
    }
    outline.close();
    (size.x != 0.0 && size.y != 0.0).then_some(outline)
}

pub(super) fn line(from: Vec2, to: Vec2) -> Outline {
    let mut outline = Outline::at(from);
    outline.line_to(to);
    outline
}

pub(super) fn polyline(points: &str, is_closed: bool) -> Option<Outline> {
    let mut points = PointsParser::from(points).map(|(x, y)| Vec2::new(x as f32, y as f32));
    let mut outline = Outline::at(points.next()?);
    points.for_each(|point| outline.line_to(point));
    if is_closed {
        outline.close();
    }
    Some(outline)
}
