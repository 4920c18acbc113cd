//! Walks the elements. It needs no root, and does not match the ends of elements to their starts.

use super::outline::Outline;
use super::viewport::{Viewport, length};
use super::{path, shapes};
use glam::{Affine2, BVec2, Vec2};
use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use std::collections::HashMap;
use svgtypes::Length;

/// The second result says whether all that matters could be read. The kernel makes its own sense of the rest.
pub(crate) fn outlines(text: &str) -> (Vec<Outline>, bool) {
    let (mut reader, mut walk) = (Reader::from_str(text), Walk::default());
    let config = reader.config_mut();
    (config.check_end_names, config.allow_unmatched_ends, config.expand_empty_elements) = (false, true, true);
    loop {
        match reader.read_event() {
            Ok(Event::Start(element)) => walk.start(&element),
            Ok(Event::End(element)) if element.name().as_ref() == b"g" => drop(walk.groups.pop()),
            Ok(Event::End(element)) if element.name().as_ref() == b"defs" => walk.is_in_definitions = false,
            Ok(Event::Eof) => break,
            Ok(_) => {}
            Err(_) => {
                walk.has_fault = true;
                break;
            }
        }
    }
    let mut points = walk.outlines.iter().flat_map(Outline::points).copied();
    let first = points.next().unwrap_or_default();
    let has_extent = points.fold(BVec2::FALSE, |differs, point| differs | point.cmpne(first));
    let [offset, scale] = walk.viewport.offset_and_scale(has_extent);
    walk.outlines.iter_mut().for_each(|outline| outline.transform(|point| (point + offset) * scale));
    (walk.outlines, !walk.has_fault)
}

#[derive(Default)]
struct Walk {
    outlines: Vec<Outline>,
    viewport: Viewport,
    /// The transform within each open group.
    groups: Vec<Affine2>,
    is_in_definitions: bool,
    has_fault: bool,
    /// Those of the current element.
    attributes: HashMap<String, String>,
}

impl Walk {
    fn start(&mut self, element: &BytesStart) {
        if self.is_in_definitions {
            return;
        }
        let transform = self.read_attributes(element);
        match element.name().as_ref() {
            b"defs" => self.is_in_definitions = true,
            b"g" => self.groups.push(transform),
            b"svg" => self.read_viewport(),
            name => {
                for mut outline in self.shape(name).into_iter().filter(|outline| outline.curves() > 0) {
                    outline.transform(|point| transform.transform_point2(point));
                    self.outlines.push(outline);
                }
            }
        }
    }

    /// Gives the element's transform, with those around it.
    fn read_attributes(&mut self, element: &BytesStart) -> Affine2 {
        let mut transform = self.groups.last().copied().unwrap_or_default();
        self.attributes.clear();
        for attribute in element.attributes().with_checks(false) {
            self.has_fault |= attribute.is_err();
            let Ok(attribute) = attribute else { break };
            let [name, value] = [attribute.key.as_ref(), &attribute.value].map(String::from_utf8_lossy);
            let styles =
                value.split(';').filter(|_| name == "style").filter_map(|style| style.split_once(':'));
            for (_, list) in styles.chain([(&*name, &*value)]).filter(|(name, _)| name.trim() == "transform")
            {
                let own = super::transform::read(list);
                self.has_fault |= own.is_none();
                transform *= own.unwrap_or_default();
            }
            self.attributes.insert(name.into(), value.into());
        }
        transform
    }

    fn text(&self, name: &str) -> &str {
        self.attributes.get(name).map_or("", |value| value.trim())
    }

    fn length(&mut self, name: &str, origin: f32, whole: f32) -> f32 {
        let parsed =
            Some(self.text(name)).filter(|text| !text.is_empty()).map_or(Ok(Length::zero()), str::parse);
        length(parsed.inspect_err(|_| self.has_fault = true).unwrap_or_default(), origin, whole)
    }

    fn lengths(&mut self, [x, y]: [&str; 2], origin: Vec2, whole: Vec2) -> Vec2 {
        Vec2::new(self.length(x, origin.x, whole.x), self.length(y, origin.y, whole.y))
    }

    fn point(&mut self, names: [&str; 2]) -> Vec2 {
        self.lengths(names, self.viewport.view_origin, self.viewport.view_size)
    }

    fn size(&mut self, names: [&str; 2]) -> Vec2 {
        self.lengths(names, Vec2::ZERO, self.viewport.view_size)
    }

    /// An inner `svg` replaces what it states, for the whole drawing.
    fn read_viewport(&mut self) {
        let size = self.lengths(["width", "height"], Vec2::ZERO, Vec2::ZERO);
        let is_given = ["width", "height"].map(|name| self.attributes.contains_key(name));
        self.viewport.size = Vec2::select(is_given.into(), size, self.viewport.size);
        if let Some(view_box) = self.attributes.get("viewBox") {
            self.viewport.set_view_box(view_box);
        }
        self.viewport.aspect = self.text("preserveAspectRatio").parse().ok().or(self.viewport.aspect);
    }

    fn shape(&mut self, name: &[u8]) -> Vec<Outline> {
        Vec::from_iter(match name {
            b"path" => {
                let (outlines, is_whole) = path::outlines(self.text("d"));
                self.has_fault |= !is_whole;
                return outlines;
            }
            b"rect" => {
                let Vec2 { x, y } = self.size(["rx", "ry"]).abs();
                let has = |name| self.attributes.contains_key(name);
                let radii = Vec2::new(if has("rx") { x } else { y }, if has("ry") { y } else { x });
                shapes::rectangle(self.point(["x", "y"]), self.size(["width", "height"]), radii)
            }
            b"circle" => {
                let radius =
                    self.length("r", 0.0, self.viewport.view_size.length() / std::f32::consts::SQRT_2);
                shapes::ellipse(self.point(["cx", "cy"]), Vec2::splat(radius.abs()))
            }
            b"ellipse" => shapes::ellipse(self.point(["cx", "cy"]), self.size(["rx", "ry"]).abs()),
            b"line" => Some(shapes::line(self.point(["x1", "y1"]), self.point(["x2", "y2"]))),
            b"polyline" | b"polygon" => shapes::polyline(self.text("points"), name == b"polygon"),
            _ => None,
        })
    }
}
