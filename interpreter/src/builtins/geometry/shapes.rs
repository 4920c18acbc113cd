//! The functions that add a shape.

use super::canvas::{add, allow};
use super::modifiers::{widened, widened3};
use super::skin::{Layout, SIDES_OF_ROUND_SHAPES, Skin, shape_uv};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::Shape;
use crate::geometry::drawing::{Node, Piece};
use crate::geometry::solid::ears;
use crate::geometry::solid::primitives::CubeBevel;
use crate::geometry::solid::prism::Filling;
use crate::geometry::solid::{EdgeStyle, Mesh, Tessellation, bevel, primitives, prism};
use crate::release::Rule;
use crate::resolve::Term;
use glam::{DAffine3, DVec2, DVec3};

pub(super) fn cube(machine: &mut Machine, call: Call) -> Result<()> {
    any_cube(machine, call, true)
}

pub(super) fn plain_cube(machine: &mut Machine, call: Call) -> Result<()> {
    any_cube(machine, call, false)
}

fn any_cube(machine: &mut Machine, call: Call, has_bevel: bool) -> Result<()> {
    let size: [f32; 3] = call.required(machine, 0)?;
    let skin = Skin::read(machine, call, Layout { first: 1, has_bevel, sides: 8, walls: 0 })?;
    let least = size.into_iter().fold(f32::INFINITY, f32::min) / 2.0;
    let cube = match (skin.bevel, skin.style) {
        (Some(width), EdgeStyle::Fillet) => bevel::rounded_cube(widened3(size), width.min(least).into()),
        (Some(width), style) => {
            let is_thin =
                width > least && skin.is_by_side() && machine.release.has(Rule::BevelOfThinCube, call.span);
            let bevel = CubeBevel {
                width: width.into(),
                heeds_thickness: is_thin,
                is_pointed: style == EdgeStyle::Chamfer,
            };
            primitives::cube(widened3(size), Some(bevel))
        }
        (None, _) => primitives::cube(widened3(size), None),
    };
    note_collapse(machine, call, &skin, least);
    skin.add(machine, call, Shape::Cube { size, bevel: skin.bevel }, cube)
}

/// `room` is the greatest width that leaves something of every face.
fn note_collapse(machine: &mut Machine, call: Call, skin: &Skin, room: f32) {
    let collapses = |width: f32| width == 0.0 || width >= room;
    if skin.style != EdgeStyle::Default && skin.bevel.is_some_and(collapses) {
        let message = "this edge style has no width, or no room; Roomle's kernel often gives coordinates that are not finite for it";
        machine.release.unpredictable(message, call.span);
    }
}

pub(super) fn cylinder(machine: &mut Machine, call: Call) -> Result<()> {
    add_cylinder(machine, call, false)
}

fn add_cylinder(machine: &mut Machine, call: Call, is_older: bool) -> Result<()> {
    let radii = [call.required(machine, 0)?, call.required(machine, 1)?];
    let (height, segments) = (call.required(machine, 2)?, call.required::<f32>(machine, 3)? as usize);
    let skin = Skin::read(
        machine,
        call,
        Layout { first: 4, has_bevel: true, sides: SIDES_OF_ROUND_SHAPES, walls: segments },
    )?;
    let (wide_radii, wide_height) = (radii.map(f64::from), f64::from(height));
    let is_special = |width: &f32| {
        *width > 0.0
            && (radii[0] != radii[1] || height < 0.0 || *width > radii[0] || skin.style == EdgeStyle::Fillet)
    };
    let profile = match skin.bevel.filter(is_special) {
        Some(width) if machine.release.has(Rule::RoundBevel, call.span) => {
            bevel::round_profile(wide_radii, wide_height, width.into(), skin.style)
        }
        // Its bevel is then half the height, outwards, and takes the whole mantle with it.
        _ if is_older && height < 0.0 => {
            let widened = wide_radii.map(|radius| radius - wide_height / 2.0);
            primitives::cylinder_profile(widened, wide_height, None, true)
        }
        _ => primitives::cylinder_profile(
            wide_radii,
            wide_height,
            skin.bevel.map(f64::from),
            !skin.is_by_side(),
        ),
    };
    allow(machine, 1, segments.saturating_mul(2 * profile.len() - 4), call.span)?;
    let mut cylinder = primitives::revolved(&profile, segments, DVec3::ONE);
    cylinder.walls = (0..segments).rev().collect();
    skin.add(machine, call, Shape::Cylinder { radii, height, segments, bevel: skin.bevel }, cylinder)
}

/// It needs two more numbers, which it ignores.
pub(super) fn older_cylinder(machine: &mut Machine, call: Call) -> Result<()> {
    (4..6).try_for_each(|index| call.required::<f32>(machine, index).map(drop))?;
    add_cylinder(machine, call.only(4), true)
}

pub(super) fn sphere(machine: &mut Machine, call: Call) -> Result<()> {
    let size = call.required(machine, 0)?;
    add_one_sided(machine, call, Shape::Sphere { size }, primitives::sphere(widened3(size)))
}

pub(super) fn rectangle(machine: &mut Machine, call: Call) -> Result<()> {
    let size = call.required(machine, 0)?;
    add_one_sided(machine, call, Shape::Rectangle { size }, primitives::rectangle(widened(size)))
}

/// Its texture coordinates run from 0 to 1.
pub(super) fn older_rectangle(machine: &mut Machine, call: Call) -> Result<()> {
    let size = call.required(machine, 0)?;
    let mut rectangle = primitives::rectangle(widened(size));
    rectangle.mesh.uvs = primitives::rectangle(DVec2::ONE).mesh.uvs;
    add_one_sided(machine, call.only(1), Shape::Rectangle { size }, rectangle)
}

fn add_one_sided(machine: &mut Machine, call: Call, shape: Shape, tessellation: Tessellation) -> Result<()> {
    let skin = Skin::read(machine, call, Layout { first: 1, has_bevel: false, sides: 1, walls: 0 })?;
    if skin.is_by_side() && !machine.release.has(Rule::OneSidedShapes, call.span) {
        machine
            .report
            .remark(call.span, "this shape has no sides, and is not drawn if one gets a material".into());
        return add(machine, Node::solid(Vec::new()), call.span);
    }
    skin.without_sides().add(machine, call, shape, tessellation)
}

pub(super) fn prism(machine: &mut Machine, call: Call) -> Result<()> {
    add_prism(machine, call, call.term(1)?)
}

/// Its outline is its last argument, however many there are.
pub(super) fn older_prism(machine: &mut Machine, call: Call) -> Result<()> {
    let outline = call.arguments.last().ok_or_else(|| call.lacks_argument())?;
    add_prism(machine, call.only(1), Some(outline))
}

fn add_prism(machine: &mut Machine, call: Call, outline: Option<&Term>) -> Result<()> {
    let (height, outline) = (call.required(machine, 0)?, call.vectors(machine, outline)?);
    let skin = Skin::read(
        machine,
        call,
        Layout { first: 2, has_bevel: true, sides: SIDES_OF_ROUND_SHAPES, walls: outline.len() },
    )?;
    let corners: Vec<_> = outline.iter().copied().map(widened).collect();
    if outline.len() < 2
        || (without_repeats(&corners).len() < 2 && machine.release.has(Rule::RepeatedCorners, call.span))
    {
        machine.report.remark(call.span, "a prism needs at least three corners".into());
        return add(machine, Node::solid(Vec::new()), call.span);
    }
    if !(corners.iter().all(|corner| corner.is_finite()) && f32::is_finite(height)) {
        // The scene reports it.
        let spoilt = Tessellation { mesh: Mesh::welded([[DVec3::NAN; 3]]), ..Tessellation::default() };
        return skin.without_sides().add(
            machine,
            call,
            Shape::Prism { height, outline, bevel: None },
            spoilt,
        );
    }
    // With one material and no style, the bevel lies only in the normals.
    let bevel = skin.bevel.filter(|_| skin.is_by_side() || skin.style != EdgeStyle::Default);
    let bevel =
        bevel.filter(|width| *width > 0.0 || !machine.release.has(Rule::PrismWithoutBevel, call.span));
    // Finding the triangles takes quadratic time at worst.
    machine.spend_on_bulk(
        outline.len().saturating_mul(outline.len()) / 64 + outline.len().min(ears::MOST_CORNERS).pow(3) / 16,
        call.span,
    )?;
    if bevel.is_some() && prism::has_straight_corner(&corners) {
        machine.release.unpredictable("the outline has a corner on a straight line; Roomle's kernel bevels it with coordinates that are not finite", call.span);
    }
    let rim =
        bevel.map(|width| bevel::rim(f64::from(width.min(height / 2.0)), skin.style)).unwrap_or_default();
    allow(machine, 1, corners.len().saturating_mul(4 * rim.len()), call.span)?;
    let prism = prism::prism(&corners, filling(machine, call, &corners), f64::from(height), &rim)
        .unwrap_or_else(|walls| {
            machine.report.add(
                Code::CannotTriangulate,
                call.span,
                "the outline crosses itself or has no inside",
            );
            if machine.release.has(Rule::PrismWalls, call.span) {
                walls
            } else {
                Tessellation { mesh: Mesh::welded([[DVec3::ZERO; 3]]), ..Tessellation::default() }
            }
        });
    skin.add(machine, call, Shape::Prism { height, outline, bevel }, prism)
}

/// Of equal corners in a row every second one goes, and then the last corner if it repeats the first.
fn without_repeats(corners: &[DVec2]) -> Vec<DVec2> {
    let mut kept: Vec<_> =
        corners.chunk_by(PartialEq::eq).flat_map(|equal| equal.iter().step_by(2)).copied().collect();
    if kept.len() > 1 && kept.first() == kept.last() {
        kept.pop();
    }
    kept
}

fn filling(machine: &mut Machine, call: Call, corners: &[DVec2]) -> Filling {
    if !(3..=ears::MOST_CORNERS).contains(&corners.len()) {
        return Filling::Unknown;
    }
    let distinct = without_repeats(corners);
    let (as_given, of_distinct) =
        (ears::cut_off(corners), || ears::cut_off(&distinct).filter(|_| distinct.len() > 2));
    let differs = distinct.len() < corners.len() && of_distinct().is_some() != as_given.is_some();
    let triangles = if differs && machine.release.has(Rule::RepeatedCorners, call.span) {
        of_distinct()
    } else {
        as_given
    };
    triangles.map_or(Filling::Impossible, Filling::Triangles)
}

pub(super) fn external_mesh(machine: &mut Machine, call: Call) -> Result<()> {
    let (id, size) = (call.required(machine, 0)?, call.required(machine, 1)?);
    let offset = call.optional(machine, 2)?.unwrap_or_default();
    let (scale, degrees) = (call.optional(machine, 3)?, call.optional(machine, 4)?);
    let uv_offset = if call.arguments.len() == 6 { call.optional(machine, 5)? } else { None };
    let mesh = primitives::cube(widened3(size), None)
        .mesh
        .placed(DAffine3::from_translation(widened3(offset)), false);
    let mut piece = Piece::new(Shape::ExternalMesh { id, size, offset }, mesh, call.span);
    piece.modifiers.uv_transform =
        shape_uv(scale.unwrap_or([1.0; 2]), degrees.unwrap_or_default(), uv_offset.unwrap_or_default());
    add(machine, Node::solid(vec![piece]), call.span)
}

/// It shows only in a plan of the room. In a scene it is an object without faces.
pub(super) fn door_arch(machine: &mut Machine, call: Call) -> Result<()> {
    (0..2).try_for_each(|index| call.required::<f32>(machine, index).map(drop))?;
    call.optional::<String>(machine, 2)?;
    add(machine, Node::solid(Vec::new()), call.span)
}
