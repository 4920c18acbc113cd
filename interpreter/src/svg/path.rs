//! The attribute `d` of a `path`.

use super::arc::Arc;
use super::outline::Outline;
use glam::Vec2;
use std::mem::replace;
use svgtypes::{PathParser, PathSegment};

/// The last comes first. The second result says whether the whole text could be read.
pub(super) fn outlines(data: &str) -> (Vec<Outline>, bool) {
    let (mut done, mut outline, mut is_whole) = (Vec::new(), Outline::at(Vec2::ZERO), true);
    // A smooth curve mirrors the last control point, even that of another kind of curve.
    let (mut start, mut control, mut here) = (Vec2::ZERO, Vec2::ZERO, Vec2::ZERO);
    for segment in PathParser::from(data).map_while(|segment| segment.inspect_err(|_| is_whole = false).ok())
    {
        let origin = if segment.is_abs() { Vec2::ZERO } else { here };
        let at = move |x: f64, y: f64| origin + Vec2::new(x as f32, y as f32);
        let (mirrored, mut new_control) = (2.0 * here - control, None);
        let mut quadratic = |control: Vec2, end: Vec2| {
            new_control = Some(control);
            [here + 2.0 / 3.0 * (control - here), end + 2.0 / 3.0 * (control - end), end]
        };
        match segment {
            PathSegment::MoveTo { x, y, .. } => {
                start = at(x, y);
                done.push(replace(&mut outline, Outline::at(start)));
            }
            PathSegment::ClosePath { .. } => {
                outline.close();
                done.push(replace(&mut outline, Outline::at(start)));
            }
            PathSegment::LineTo { x, y, .. } => outline.line_to(at(x, y)),
            PathSegment::HorizontalLineTo { x, .. } => outline.line_to(at(x, 0.0).with_y(here.y)),
            PathSegment::VerticalLineTo { y, .. } => outline.line_to(at(0.0, y).with_x(here.x)),
            PathSegment::Quadratic { x1, y1, x, y, .. } => outline.curve_to(quadratic(at(x1, y1), at(x, y))),
            PathSegment::SmoothQuadratic { x, y, .. } => outline.curve_to(quadratic(mirrored, at(x, y))),
            PathSegment::CurveTo { x1, y1, x2, y2, x, y, .. } => {
                outline.curve_to([at(x1, y1), *new_control.insert(at(x2, y2)), at(x, y)]);
            }
            PathSegment::SmoothCurveTo { x2, y2, x, y, .. } => {
                outline.curve_to([mirrored, *new_control.insert(at(x2, y2)), at(x, y)]);
            }
            PathSegment::EllipticalArc { rx, ry, x_axis_rotation, large_arc, sweep, x, y, .. } => {
                let (radii, degrees) = (Vec2::new(rx as f32, ry as f32), x_axis_rotation as f32);
                Arc { radii, degrees, is_large: large_arc, sweeps: sweep, end: at(x, y) }
                    .add_to(here, &mut outline);
            }
        }
        // An arc's curves end a rounding error away from where the next segment starts.
        here = if let PathSegment::EllipticalArc { x, y, .. } = segment { at(x, y) } else { outline.end() };
        control = new_control.unwrap_or(here);
    }
    done.push(outline);
    done.reverse();
    (done, is_whole)
}
