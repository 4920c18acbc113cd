//! The functions that change the last object or group.

use super::canvas::last;
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::drawing::Modifiers;
use crate::release::Rule;
use glam::{DAffine2, DAffine3, DVec2, DVec3};
use std::rc::Rc;

pub(super) fn widened(vector: [f32; 2]) -> DVec2 {
    vector.map(f64::from).into()
}

pub(super) fn widened3(vector: [f32; 3]) -> DVec3 {
    vector.map(f64::from).into()
}

fn modify(machine: &mut Machine, call: Call, change: impl FnOnce(&mut Modifiers)) -> Result<()> {
    if let Some(node) = last(machine, call, None) {
        change(&mut node.modifiers);
    }
    Ok(())
}

/// Reads a transform from the arguments that start at an index.
type ReadTransform = fn(&mut Machine, Call, usize) -> Result<DAffine3>;

pub(super) fn transform(machine: &mut Machine, call: Call, read: ReadTransform) -> Result<()> {
    let transform = read(machine, call, 0)?;
    modify(machine, call, |node| node.transform = transform * node.transform)
}

pub(super) fn animate(machine: &mut Machine, call: Call, read: ReadTransform) -> Result<()> {
    call.required::<String>(machine, 0)?;
    read(machine, call, 1)?;
    modify(machine, call, |node| node.is_animated = true)
}

pub(super) fn translation(machine: &mut Machine, call: Call, first: usize) -> Result<DAffine3> {
    Ok(DAffine3::from_translation(widened3(call.required(machine, first)?)))
}

/// An axis without a length gives no rotation.
pub(super) fn rotation(machine: &mut Machine, call: Call, first: usize) -> Result<DAffine3> {
    let (axis, pivot) = (widened3(call.required(machine, first)?), call.required(machine, first + 1)?);
    let angle = f64::from(call.required::<f32>(machine, first + 2)?).to_radians();
    Ok(if axis == DVec3::ZERO {
        DAffine3::IDENTITY
    } else {
        around(pivot, DAffine3::from_axis_angle(axis.normalize(), angle))
    })
}

pub(super) fn scaling(machine: &mut Machine, call: Call, first: usize) -> Result<DAffine3> {
    let scaling = DAffine3::from_scale(widened3(call.required(machine, first)?));
    Ok(around(call.optional(machine, first + 1)?.unwrap_or_default(), scaling))
}

fn around(pivot: [f32; 3], transform: DAffine3) -> DAffine3 {
    DAffine3::from_translation(widened3(pivot)) * transform * DAffine3::from_translation(-widened3(pivot))
}

pub(super) fn reverse_faces(machine: &mut Machine, call: Call) -> Result<()> {
    if let Some(node) = last(machine, call, Some(Code::MissingOperand)) {
        node.modifiers.is_reversed ^= true;
    }
    Ok(())
}

pub(super) fn meet_walls(machine: &mut Machine, call: Call) -> Result<()> {
    let has_sides = machine.configurator.drawing.last().is_some_and(|node| node.has_sides());
    let reaches_sides = has_sides && machine.release.has(Rule::WallsOnSides, call.span);
    if let Some(node) = last(machine, call, Some(Code::NothingForWalls)) {
        (node.modifiers.meets_walls, node.modifiers.sides_meet_walls) = (true, reaches_sides);
    }
    Ok(())
}

fn warn_in_bounds(machine: &mut Machine, call: Call) {
    if machine.configurator.draws_bounds {
        machine.report.add(Code::MaterialInBounds, call.span, "a `boundingGeometry` needs no material");
    }
}

pub(super) fn set_material(machine: &mut Machine, call: Call) -> Result<()> {
    warn_in_bounds(machine, call);
    let Some(material) = call.optional::<String>(machine, 0)? else { return Ok(()) };
    modify(machine, call, |node| node.material = Some(material.into()))
}

pub(super) fn set_attribute(machine: &mut Machine, call: Call) -> Result<()> {
    warn_in_bounds(machine, call);
    let [_, term, ..] = call.arguments else { return Ok(()) };
    let (name, value) = (call.required::<String>(machine, 0)?, machine.value(term)?);
    let value = if value.is_nothing() { String::new() } else { machine.as_string(value, term.span)? };
    modify(machine, call, |node| drop(Rc::make_mut(&mut node.attributes).insert(name, value)))
}

pub(super) fn uv_rotation(degrees: f32) -> DAffine2 {
    DAffine2::from_angle(f64::from(degrees).to_radians())
}

/// Unlike the transforms of the object, a later one is applied before the earlier ones.
fn transform_uv(machine: &mut Machine, call: Call, transform: DAffine2) -> Result<()> {
    modify_uv(machine, call, |earlier| earlier * transform)
}

fn modify_uv(machine: &mut Machine, call: Call, change: impl FnOnce(DAffine2) -> DAffine2) -> Result<()> {
    let is_group = machine.configurator.drawing.last().is_some_and(|node| node.is_group());
    let has_inner_uv = is_group && machine.release.has(Rule::GroupUvOrder, call.span);
    modify(machine, call, |node| {
        (node.uv_transform, node.has_inner_uv) = (change(node.uv_transform), has_inner_uv)
    })
}

pub(super) fn move_uv(machine: &mut Machine, call: Call) -> Result<()> {
    let offset = widened(call.required(machine, 0)?);
    transform_uv(machine, call, DAffine2::from_translation(offset))
}

pub(super) fn rotate_uv(machine: &mut Machine, call: Call) -> Result<()> {
    let degrees = call.required(machine, 0)?;
    transform_uv(machine, call, uv_rotation(degrees))
}

pub(super) fn scale_uv(machine: &mut Machine, call: Call) -> Result<()> {
    let scale = widened(call.required(machine, 0)?);
    transform_uv(machine, call, DAffine2::from_scale(scale))
}

/// It replaces the UV modifiers of the object or group, but not the UV arguments of a shape.
pub(super) fn set_uv(machine: &mut Machine, call: Call) -> Result<()> {
    let (scale, degrees) =
        (DAffine2::from_scale(widened(call.required(machine, 0)?)), call.required(machine, 1)?);
    let offset = DAffine2::from_translation(widened(call.required(machine, 2)?));
    modify_uv(machine, call, |_| offset * scale * uv_rotation(degrees))
}
