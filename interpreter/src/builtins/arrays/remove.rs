//! `popBack` and `removeAt`.

use super::checks::{self, Also, require_printable, within};
use super::target::Target;
use crate::diagnostics::{Abort, Cause, Code, Result};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::value::{Element, Value};
use std::ops::Range;

pub(in crate::builtins) fn pop_back(machine: &mut Machine, call: Call) -> Result<Value> {
    let source = &call.arguments[0];
    // An array of objects is refused only if it has any.
    let named =
        source.place().and_then(|place| machine.variables[place.slot].member(&place.members)?.as_array());
    if named.is_some_and(|array| array.element == Element::Object && array.items.is_empty())
        && machine.release.has(Rule::NothingToRemove, call.span)
    {
        report_empty(machine, call);
        return Ok(Value::ZERO);
    }
    let (element, last) = if source.place().is_some() || machine.release.has(Rule::NothingToRemove, call.span)
    {
        let Some(target) = Target::of(machine, call, Also::Nothing)? else {
            return refused(machine, call, Value::ZERO);
        };
        if target.len(machine)? == 0 {
            target.touch_in_vain(machine);
            (target.element, None)
        } else {
            (target.element, target.change(machine, Vec::pop)?)
        }
    } else {
        let Some(array) = checks::array(machine, call, source, Also::Nothing)? else {
            return Ok(Value::ZERO);
        };
        (array.element, array.items.last().cloned())
    };
    Ok(last.unwrap_or_else(|| {
        report_empty(machine, call);
        zero(machine, call, element)
    }))
}

fn report_empty(machine: &mut Machine, call: Call) {
    machine.report.add(Code::PopFromEmptyArray, call.span, format!("`{}` found the array empty", call.name));
}

/// The result for a first argument that is no usable array.
fn refused(machine: &mut Machine, call: Call, otherwise: Value) -> Result<Value> {
    let source = &call.arguments[0];
    let result = if Target::is_of_objects(machine, call) { Value::Null } else { Value::ZERO };
    let is_same = matches!((&result, &otherwise), (Value::Float(_), Value::Float(_)));
    if !is_same && !machine.release.has(Rule::NothingToRemove, call.span) {
        return Ok(otherwise);
    }
    if source.place().is_none() {
        require_printable(machine, source)?;
        machine.report.add(
            Code::ArrayNotInitialized,
            source.span,
            format!("`{}` needs a variable", call.name),
        );
    }
    Ok(result)
}

/// The result when the array has no element to give.
fn zero(machine: &mut Machine, call: Call, element: Element) -> Value {
    if element != Element::Float && machine.release.has(Rule::NothingToRemove, call.span) {
        Value::ZERO
    } else {
        element.zero()
    }
}

/// Removes one element, or those from the first index up to the second.
pub(in crate::builtins) fn remove_at(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::refusing_objects_later(machine, call, Also::Nothing)? else {
        return refused(machine, call, Value::Nothing);
    };
    if target.len(machine)? == 0 && machine.release.has(Rule::RemoveFromEmpty, call.span) {
        report_empty(machine, call);
        return Ok(Value::ZERO);
    }
    let has_end = call.arguments.len() > 2;
    if has_end && machine.release.has(Rule::RemoveAtRange, call.span) {
        return take_range(machine, call, target);
    }
    let start = machine.value(&call.arguments[1])?;
    let end = call.arguments.get(2).map(|term| machine.value(term)).transpose()?;
    let Some(start) = checks::as_index(machine, call, &start, &call.arguments[1])? else {
        return Ok(if machine.release.has(Rule::NothingToRemove, call.span) {
            Value::ZERO
        } else {
            Value::Nothing
        });
    };
    let end = end
        .filter(|end| !end.is_nothing())
        .map_or(Ok(0), |end| machine.as_integer(&end, call.arguments[2].span))?;
    let length = target.len(machine)?;
    // An end that is not positive counts as absent. Otherwise only the end is checked.
    let is_range = end > 0 && start >= 0;
    let Some(checked) = within(machine, if is_range { end } else { start }, length, call.span) else {
        if start >= 0 {
            target.touch_in_vain(machine);
        }
        let no_value = start < 0 && machine.release.has(Rule::RemoveAtNegativeIndex, call.span);
        return Ok(if no_value { Value::Nothing } else { zero(machine, call, target.element) });
    };
    let (start, end) = (start.unsigned_abs() as usize, checked + usize::from(!is_range));
    if start > end {
        return Err(Abort::new(Cause::Undefined("the range of `removeAt` starts after its end"), call.span));
    }
    if target.refuses_objects(machine, call) {
        return Ok(Value::Null);
    }
    let (mut removed, next) = drain(machine, target, start..end)?;
    let result = if machine.release.has(Rule::RemoveAtResult, call.span) { removed.pop() } else { next };
    Ok(result.unwrap_or_else(|| target.element.zero()))
}

fn take_range(machine: &mut Machine, call: Call, target: Target) -> Result<Value> {
    if let Some(start) = checks::index(machine, call, &call.arguments[1])?
        && let Some(start) = target.within(machine, start)?
        && let Some(end) = checks::index(machine, call, &call.arguments[2])?
        && let length = target.len(machine)?
        && let Some(end) = within(machine, end, length + 1, call.span).filter(|end| *end > start)
    {
        if target.refuses_objects(machine, call) {
            return Ok(Value::Null);
        }
        return Ok(Value::array(target.element, drain(machine, target, start..end)?.0));
    }
    Ok(Value::ZERO)
}

/// Gives the removed elements, and the one after them.
fn drain(machine: &mut Machine, target: Target, range: Range<usize>) -> Result<(Vec<Value>, Option<Value>)> {
    let moved = target.len(machine)? - range.start;
    machine.spend_on_bulk(moved, target.span)?;
    target.change(machine, |items| (items.drain(range.clone()).collect(), items.get(range.start).cloned()))
}
