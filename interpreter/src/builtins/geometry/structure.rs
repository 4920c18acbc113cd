//! Groups, copies and the geometry of subComponents.

use super::canvas::{add, allow, last};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::limits::Limit;
use crate::release::Rule;

pub(super) fn copy(machine: &mut Machine, call: Call) -> Result<()> {
    let is_read = !call.arguments.is_empty() && machine.release.has(Rule::CopyArgument, call.span);
    let with_animations = is_read && call.required(machine, 0)?;
    let Some(mut copy) = last(machine, call, None).cloned() else { return Ok(()) };
    if !with_animations {
        let loses_attributes = copy.has_attributes() && machine.release.has(Rule::CopyAttributes, call.span);
        copy.modifiers = if loses_attributes { copy.modifiers.stripped() } else { copy.modifiers.stilled() };
    }
    add(machine, copy, call.span)
}

/// The group's name is evaluated, and then ignored.
pub(super) fn begin_group(machine: &mut Machine, call: Call) -> Result<()> {
    call.optional::<String>(machine, 0)?;
    open_group(machine, call)
}

fn open_group(machine: &mut Machine, call: Call) -> Result<()> {
    if machine.configurator.drawing.depth() > machine.budget.limits.nesting {
        return Err(Limit::Nesting(machine.budget.limits.nesting).at(call.span));
    }
    allow(machine, 1, 0, call.span)?;
    machine.configurator.drawing.objects += 1;
    machine.configurator.drawing.begin_group(call.span);
    Ok(())
}

pub(super) fn end_group(machine: &mut Machine, call: Call) -> Result<()> {
    if !machine.configurator.drawing.end_group() {
        machine
            .report
            .remark(call.span, "this ends a group that has not begun, so no later object is drawn".into());
    }
    Ok(())
}

/// There is a group even if nothing is drawn, so that the modifiers after it touch nothing else.
pub(super) fn sub_component(machine: &mut Machine, call: Call) -> Result<()> {
    let id: String = call.required(machine, 0)?;
    open_group(machine, call)?;
    if machine.frame.is_self_reference || !machine.frame.sub_components.contains_key(&id) {
        machine.report_unknown_sub_component(&id, call.span);
    } else if let Some(mut subs) = machine.hooks.sub_geometry.take() {
        let is_active = subs.is_active(&id);
        if !is_active {
            machine.report.add(
                Code::InactiveSubComponent,
                call.span,
                format!("the subComponent `{id}` is not active"),
            );
        }
        if is_active || machine.release.has(Rule::InactiveGeometry, call.span) {
            subs.draw(&id, machine)?;
        }
        machine.hooks.sub_geometry = Some(subs);
    }
    end_group(machine, call)
}
