//! `AndOperator`, `MinusOperator` and `OrOperator`, which replace the last two objects with what they make of them.

use super::canvas::add;
use super::operation::{BULK_PER_TRIANGLE, Operation};
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::geometry::drawing::Node;
use crate::geometry::solid::csg::Operator;
use crate::release::Rule;

pub(super) fn combine(machine: &mut Machine, call: Call, operator: Operator) -> Result<()> {
    let Some([first, second]) = take_operands(machine) else {
        machine.report.add(
            Code::MissingOperand,
            call.span,
            format!("`{}` needs two objects before it in its group", call.name),
        );
        return Ok(());
    };
    if refuses_animated(machine, call, &[&first, &second])? {
        return Ok(());
    }

    if first.triangles + second.triangles == 0 && machine.release.has(Rule::EmptyOperand, call.span) {
        if first.modifiers.meets_walls || second.modifiers.meets_walls {
            Operation::new(machine, call).refuse_walls();
        }
        machine.configurator.drawing.dropped = Some(second);
        return Ok(());
    }
    let is_one_empty = (first.triangles == 0) != (second.triangles == 0);
    let (first, second, operator) = if is_one_empty && machine.release.has(Rule::EmptyOperand, call.span) {
        let (full, empty) = if first.triangles == 0 { (second, first) } else { (first, second) };
        if full.solids().iter().filter(|solid| !solid.is_empty()).nth(1).is_some() {
            return Err(Trap::GroupBesideEmpty.at(call.span));
        }
        (full, empty, Operator::Or)
    } else {
        (first, second, operator)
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
    if (first.modifiers.meets_walls || second.modifiers.meets_walls)
        && (operation.has_one_material() || operation.has(Rule::WallsWithMaterials))
    {
        operation.refuse_walls();
    }
    let shells = operation.apply(operator, ours, theirs)?;
    let result = Node::solid(operation.solid(&shells, &first));
    add(machine, result, call.span)
}

pub(super) fn take_operands<const COUNT: usize>(machine: &mut Machine) -> Option<[Node; COUNT]> {
    let members = machine.configurator.drawing.operands()?;
    members.split_off(members.len().checked_sub(COUNT)?).try_into().ok()
}

/// If so, the operands are not drawn.
pub(super) fn refuses_animated(machine: &mut Machine, call: Call, operands: &[&Node]) -> Result<bool> {
    machine.spend_on_bulk(
        BULK_PER_TRIANGLE * operands.iter().map(|node| node.objects).sum::<usize>(),
        call.span,
    )?;
    let is_refused = operands.iter().any(|node| node.is_animated())
        && machine.release.has(Rule::AnimatedOperand, call.span);
    if is_refused {
        machine.report.add(
            Code::AnimatedOperand,
            call.span,
            format!("`{}` takes no animated object", call.name),
        );
        machine.configurator.drawing.dropped = operands.last().copied().cloned();
    }
    Ok(is_refused)
}
