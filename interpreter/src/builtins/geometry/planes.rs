//! `ClipOperator` and `StretchOperator`, which work on the last object at a plane.

use super::canvas::add;
use super::modifiers::widened3;
use super::operation::{BULK_PER_TRIANGLE, Operation, has_one_material, made_by, materials};
use super::operators::{refuses_animated, take_operands};
use super::skin::shape_uv;
use crate::diagnostics::{Abort, Cause, Result};
use crate::eval::{Call, Machine};
use crate::geometry::Shape;
use crate::geometry::drawing::{Modifiers, Node, Piece, Solid};
use crate::geometry::solid::Mesh;
use crate::geometry::solid::clip::{Plane, clipped, stretched};
use crate::geometry::solid::csg::Body;
use crate::release::Rule;
use glam::{DAffine3, DVec3};
use std::rc::Rc;

/// With a material, faces close the cut.
pub(super) fn clip(machine: &mut Machine, call: Call) -> Result<()> {
    let (plane, look) = (read_plane(machine, call)?, read_look(machine, call, 2)?);
    let Some((plane, operand)) = take_operand(machine, call, plane)? else { return Ok(()) };
    let (mut kept, mut caps) = (Vec::new(), Vec::new());
    for solid in solids_to_clip(machine, call, &operand)? {
        let (meshes, shape) = (placed_meshes(&solid), made_by(call, &solid));
        let cap = look.as_ref().and_then(|_| cap(machine, call, &solid, &meshes, plane));
        caps.extend(cap.map(|cap| Piece::new(shape.clone(), cap, call.span)));
        let pieces = solid
            .iter()
            .zip(&meshes)
            .map(|(piece, (_, mesh))| remade(piece, &shape, clipped(mesh, plane), call));
        kept.push(pieces.collect());
    }
    let Some(look) = look else { return add_pieces(machine, call, &operand, kept) };
    let (body, mut cap) = (body(kept), Node::solid(caps));
    cap.modifiers = look;
    if machine.release.has(Rule::ClipKeepsMembers, call.span) {
        return add(machine, Node::group(vec![body, cap]), call.span);
    }
    [body, cap].into_iter().try_for_each(|node| add(machine, node, call.span))
}

/// Moves all in front of the plane on, and fills the gap in a closed surface.
pub(super) fn stretch(machine: &mut Machine, call: Call) -> Result<()> {
    let (plane, distance) = (read_plane(machine, call)?, call.required::<f32>(machine, 2)?);
    let look = read_look(machine, call, 3)?;
    if distance <= 0.0 {
        machine
            .report
            .remark(call.span, "`StretchOperator` does nothing unless the distance is positive".into());
        return Ok(());
    }
    if plane.is_none() && machine.configurator.drawing.last().is_some_and(|node| node.triangles > 0) {
        return Err(Abort::new(Cause::Undefined("`StretchOperator` has no direction"), call.span));
    }
    let Some((plane, operand)) = take_operand(machine, call, plane)? else { return Ok(()) };
    let mut solids = Vec::new();
    for solid in operand.solids() {
        let (meshes, shape, mut pieces) = (placed_meshes(&solid), made_by(call, &solid), Vec::new());
        let is_closed = Body::new(&meshes).is_some();
        for (piece, (_, mesh)) in solid.iter().zip(&meshes) {
            let (parts, filler) = stretched(mesh, plane, distance.into());
            let filler = if is_closed { filler } else { Mesh::default() };
            match &look {
                Some(look) => {
                    pieces.push(remade(piece, &shape, parts, call));
                    pieces.push(Piece {
                        modifiers: look.clone(),
                        ..Piece::new(shape.clone(), filler, call.span)
                    });
                }
                None => pieces.push(remade(
                    piece,
                    &shape,
                    Mesh::welded(parts.corners().chain(filler.corners())),
                    call,
                )),
            }
        }
        solids.push(pieces);
    }
    if look.is_some() {
        add(machine, body(solids), call.span)
    } else {
        add_pieces(machine, call, &operand, solids)
    }
}

fn body(mut solids: Vec<Solid>) -> Node {
    solids.iter_mut().for_each(|solid| solid.retain(|piece| !piece.mesh.triangles.is_empty()));
    Node::made_of(solids)
}

/// `solids` has one piece for each of the operand's, even if nothing is left of it.
fn add_pieces(machine: &mut Machine, call: Call, operand: &Node, mut solids: Vec<Solid>) -> Result<()> {
    let has_sides =
        operand.solids().last().and_then(|solid| solid.last()).is_some_and(|piece| piece.side.is_some());
    let is_parted = has_sides && machine.release.has(Rule::LastSideAfterCut, call.span);
    let last = solids.last_mut().filter(|_| is_parted).and_then(Vec::pop).map(|piece| vec![vec![piece]]);
    [solids].into_iter().chain(last).try_for_each(|solids| add(machine, body(solids), call.span))
}

/// The kernel takes both vectors in its own coordinates, whose y points to the back.
fn read_plane(machine: &mut Machine, call: Call) -> Result<Option<Plane>> {
    let mut mirrored =
        |index| call.required(machine, index).map(|vector| widened3(vector) * DVec3::new(1.0, -1.0, 1.0));
    let (point, direction) = (mirrored(0)?, mirrored(1)?);
    Ok(direction.try_normalize().filter(|_| point.is_finite()).map(|normal| Plane { point, normal }))
}

/// The material and the UV transform of new faces, unless the material is empty.
fn read_look(machine: &mut Machine, call: Call, first: usize) -> Result<Option<Modifiers>> {
    let material: String = call.optional(machine, first)?.unwrap_or_default();
    let (scale, degrees) = (
        call.optional(machine, first + 1)?.unwrap_or([1.0; 2]),
        call.optional(machine, first + 2)?.unwrap_or_default(),
    );
    let uv_transform = shape_uv(scale, degrees, call.optional(machine, first + 3)?.unwrap_or_default());
    Ok((!material.is_empty()).then(|| Modifiers {
        material: Some(material.into()),
        uv_transform,
        ..Modifiers::default()
    }))
}

fn take_operand(machine: &mut Machine, call: Call, plane: Option<Plane>) -> Result<Option<(Plane, Node)>> {
    let Some((plane, [operand])) = plane.and_then(|plane| Some((plane, take_operands(machine)?))) else {
        let message = format!("`{}` needs a direction, and an object before it in its group", call.name);
        machine.report.remark(call.span, message);
        return Ok(None);
    };
    machine.spend_on_bulk(BULK_PER_TRIANGLE * operand.triangles, call.span)?;
    Ok((!refuses_animated(machine, call, &[&operand])?).then_some((plane, operand)))
}

fn placed_meshes(solid: &Solid) -> Vec<(usize, Mesh)> {
    solid.iter().map(Piece::placed_mesh).enumerate().collect()
}

/// A piece with the looks of another, whose mesh is already in its place.
fn remade(piece: &Piece, shape: &Shape, mesh: Mesh, call: Call) -> Piece {
    let modifiers = Modifiers {
        transform: DAffine3::IDENTITY,
        is_reversed: false,
        is_animated: false,
        ..piece.modifiers.clone()
    };
    Piece { modifiers, ..Piece::new(shape.clone(), mesh, call.span) }
}

fn cap(
    machine: &mut Machine,
    call: Call,
    solid: &Solid,
    meshes: &[(usize, Mesh)],
    plane: Plane,
) -> Option<Mesh> {
    let cap = Body::new(meshes).map(|body| body.cap(plane)).filter(|cap| !cap.triangles.is_empty());
    let is_plain = |piece: &Piece| {
        piece.side.is_none()
            && !matches!(*piece.shape, Shape::Prism { .. } | Shape::Mesh | Shape::Operation { .. })
    };
    let meets_corner =
        meshes.iter().flat_map(|(_, mesh)| &mesh.points).any(|point| plane.height(*point) == 0.0);
    if meets_corner || (cap.is_some() && !solid.iter().all(is_plain)) {
        let message = "Roomle's kernel closes a cut reliably only if the shape is convex, has one material, and has no corner on the plane";
        machine.release.unpredictable(message, call.span);
    }
    cap
}

/// Some releases first unite the members of a group, if they have one material. There, a piece without one gets the first.
fn solids_to_clip(machine: &mut Machine, call: Call, operand: &Node) -> Result<Vec<Solid>> {
    let mut solids = operand.solids();
    if solids.iter().flatten().nth(1).is_some() && machine.release.has(Rule::ClipKeepsMembers, call.span) {
        return Ok(solids);
    }
    let mut operation = Operation::new(machine, call);
    if solids.len() > 1
        && has_one_material(&solids)
        && let Some(shells) = operation.shells(operand)?
    {
        return Ok(vec![operation.solid(&shells, operand)]);
    }
    let fallback = materials(&solids).next().map(Rc::from);
    for piece in solids.iter_mut().flatten().filter(|piece| piece.material().is_empty()) {
        piece.modifiers.material.clone_from(&fallback);
    }
    Ok(solids)
}
