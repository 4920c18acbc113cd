//! Groups, copies and the geometry of subComponents.

use super::{Call, add, allow, last};
use crate::abort::Result;
use crate::code::Code;
use crate::erratum::Erratum;
use crate::eval::Machine;
use crate::limits::Limit;

/// The subComponents of the component whose geometry script is running.
pub(crate) trait SubGeometry<'a> {
    fn is_active(&self, internal_id: &str) -> bool;

    /// Runs the subComponent's geometry script, if it has one.
    fn draw(&mut self, internal_id: &str, machine: &mut Machine<'a>) -> Result<()>;
}

pub(super) fn copy(machine: &mut Machine, call: Call) -> Result<()> {
    let Some(mut copy) = last(machine, call, None).cloned() else { return Ok(()) };
    if !copy.has_attributes() || machine.report.follows_kernel(Erratum::CopyAttributes, call.span) {
        copy.modifiers = copy.modifiers.stripped();
    }
    add(machine, copy, call.span)
}

/// The group's name is evaluated, and then ignored.
pub(super) fn begin_group(machine: &mut Machine, call: Call) -> Result<()> {
    call.optional::<String>(machine, 0)?;
    open_group(machine, call)
}

fn open_group(machine: &mut Machine, call: Call) -> Result<()> {
    if machine.drawing.depth() > machine.limits.nesting {
        return Err(Limit::Nesting(machine.limits.nesting).at(call.span));
    }
    allow(machine, 1, 0, call.span)?;
    machine.drawing.objects += 1;
    machine.drawing.begin_group(call.span);
    Ok(())
}

pub(super) fn end_group(machine: &mut Machine, call: Call) -> Result<()> {
    if !machine.drawing.end_group() {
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
    machine.sub_component(&id, call.span);
    if let Some(mut subs) =
        machine.frame.sub_geometry.take_if(|_| machine.frame.sub_components.contains_key(&id))
    {
        let is_active = subs.is_active(&id);
        if !is_active {
            machine.report.add(
                Code::InactiveSubComponent,
                call.span,
                format!("the subComponent `{id}` is not active"),
            );
        }
        if is_active || machine.report.follows_kernel(Erratum::InactiveGeometry, call.span) {
            subs.draw(&id, machine)?;
        }
        machine.frame.sub_geometry = Some(subs);
    }
    end_group(machine, call)
}
