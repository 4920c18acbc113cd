//! The operators, which replace the last objects with what they make of them.

use super::canvas::add;
use super::modifiers::widened3;
use super::operation::{BULK_PER_TRIANGLE, Operation, has_one_material, made_by, materials};
use super::skin::shape_uv;
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::Shape;
use crate::geometry::drawing::{Modifiers, Node, Piece, Solid};
use crate::geometry::solid::Mesh;
use crate::geometry::solid::clip::{Plane, clipped};
use crate::geometry::solid::csg::{Body, Operator};
use glam::{DAffine3, DVec3};
use std::rc::Rc;

pub(super) fn combine(machine: &mut Machine, call: Call, operator: Operator) -> Result<()> {
    let Some([first, second]) = take_operands(machine) else {
        machine.report.add(
            Code::MissingOperand,
            call.span,
            format!("`{}` needs two objects before it in its group", call.name),
        );
        return Ok(());
    };
    let mut operation = Operation::new(machine, call);
    let Some((ours, theirs)) = operation.shells(&first)?.zip(operation.shells(&second)?) else {
        machine
            .report
            .remark(call.span, format!("`{}` fails, because an operand is not a closed solid", call.name));
        machine.release.unpredictable("Roomle's kernel cuts with an open surface as if it were a solid, which may or may not give a result", call.span);
        return add(
            machine,
            if operator == Operator::Or { Node::group(vec![first, second]) } else { first },
            call.span,
        );
    };
    if operation.has_one_material() && (first.modifiers.meets_walls || second.modifiers.meets_walls) {
        operation.refuse_walls();
    }
    let shells = operation.apply(operator, ours, theirs)?;
    let result = Node::solid(operation.solid(&shells, &first));
    add(machine, result, call.span)
}

fn take_operands<const COUNT: usize>(machine: &mut Machine) -> Option<[Node; COUNT]> {
    let members = machine.configurator.drawing.operands()?;
    members.split_off(members.len().checked_sub(COUNT)?).try_into().ok()
}

/// With a material, the faces that close the cut become the last object.
pub(super) fn clip(machine: &mut Machine, call: Call) -> Result<()> {
    // The kernel takes both vectors in its own coordinates, whose y points to the back.
    let mut mirrored =
        |index| call.required(machine, index).map(|vector| widened3(vector) * DVec3::new(1.0, -1.0, 1.0));
    let (point, direction) = (mirrored(0)?, mirrored(1)?);
    let material: String = call.optional(machine, 2)?.unwrap_or_default();
    let (scale, degrees) =
        (call.optional(machine, 3)?.unwrap_or([1.0; 2]), call.optional(machine, 4)?.unwrap_or_default());
    let uv_transform = shape_uv(scale, degrees, call.optional(machine, 5)?.unwrap_or_default());
    let plane = direction.try_normalize().filter(|_| point.is_finite()).map(|normal| Plane { point, normal });
    let Some((plane, [operand])) = plane.and_then(|plane| Some((plane, take_operands(machine)?))) else {
        machine.report.remark(
            call.span,
            "`ClipOperator` needs a direction, and an object before it in its group".into(),
        );
        return Ok(());
    };
    let (mut kept, mut caps) = (Vec::new(), Vec::new());
    for solid in solids_to_clip(machine, call, &operand)? {
        let (meshes, shape): (Vec<_>, _) =
            (solid.iter().map(Piece::placed_mesh).enumerate().collect(), made_by(call, &solid));
        let cap = if material.is_empty() { None } else { cap(machine, call, &solid, &meshes, plane) };
        caps.extend(cap.map(|cap| Piece::new(shape.clone(), cap, call.span)));
        let pieces = solid.into_iter().zip(&meshes).map(|(piece, (_, mesh))| Piece {
            modifiers: Modifiers {
                transform: DAffine3::IDENTITY,
                is_reversed: false,
                is_animated: false,
                ..piece.modifiers
            },
            ..Piece::new(shape.clone(), clipped(mesh, plane), call.span)
        });
        kept.push(pieces.filter(|piece| !piece.mesh.triangles.is_empty()).collect());
    }
    add(machine, Node::made_of(kept), call.span)?;
    if material.is_empty() {
        return Ok(());
    }
    let mut cap = Node::solid(caps);
    (cap.modifiers.material, cap.modifiers.uv_transform) = (Some(material.into()), uv_transform);
    add(machine, cap, call.span)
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

/// The members of a group are first united, if they have one material. A piece without one gets the first.
fn solids_to_clip(machine: &mut Machine, call: Call, operand: &Node) -> Result<Vec<Solid>> {
    machine.spend_on_bulk(BULK_PER_TRIANGLE * (operand.triangles + operand.objects), call.span)?;
    let (mut solids, mut operation) = (operand.solids(), Operation::new(machine, call));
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
