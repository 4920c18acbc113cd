//! `get` and `length`, and the checks that all array functions share.

use crate::diagnostics::{Abort, Cause, Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::release::{Pointer, Rule};
use crate::resolve::Term;
use crate::source::Span;
use crate::value::{Array, Element, Value};
use std::rc::Rc;

/// Which arrays a function works on, besides those of scalars.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Also {
    Nothing,
    Vectors,
    Objects,
}

/// The type of the array's elements if the function works on it. Reports why not otherwise.
pub(super) fn check(
    machine: &mut Machine,
    call: Call,
    term: &Term,
    value: &Value,
    also: Also,
) -> Result<Option<Element>> {
    let subject = || term.place().map_or("this".into(), |place| format!("`{}`", place.name));
    let (code, message) = match value.as_array().map(|array| array.element) {
        Some(element) if element.is_scalar() => return Ok(Some(element)),
        Some(Element::Object) if also == Also::Objects => return Ok(Some(Element::Object)),
        Some(Element::Object) => {
            (Code::NotForObjectArrays, format!("`{}` does not work on an array of objects", call.name))
        }
        Some(element) if also == Also::Vectors => return Ok(Some(element)),
        Some(_) => (Code::NotArray, format!("`{}` does not work on an array of vectors", call.name)),
        None if value.is_nothing() => {
            (Code::ArrayNotInitialized, format!("{} has no value, so it is no array", subject()))
        }
        None => (Code::NotArray, format!("{} is not an array", subject())),
    };
    if code != Code::NotForObjectArrays {
        require_printable(term)?;
    }
    machine.report.add(code, term.span, message);
    Ok(None)
}

/// The kernel quotes the term in the message that is about to be reported.
pub(super) fn require_printable(term: &Term) -> Result<()> {
    if term.is_printable() { Ok(()) } else { Err(Trap::UnprintableCall.at(term.span)) }
}

/// Evaluates an index, unless it gives no value.
pub(super) fn index(machine: &mut Machine, call: Call, term: &Term) -> Result<Option<i32>> {
    let index = machine.value(term)?;
    as_index(machine, call, &index, term)
}

pub(super) fn as_index(machine: &mut Machine, call: Call, index: &Value, term: &Term) -> Result<Option<i32>> {
    if index.is_nothing() {
        // Only the message of `set` does not quote the index.
        if call.name != "set" {
            require_printable(term)?;
        }
        machine.report.add(Code::IndexWithoutValue, term.span, "the index gives no value");
        return Ok(None);
    }
    machine.as_integer(index, term.span).map(Some)
}

/// The array in a variable, after other arguments have run. If they replaced it, the call has no meaning.
pub(super) fn still_there<'a>(machine: &'a mut Machine, array: Pointer, span: Span) -> Result<&'a Rc<Array>> {
    let replaced =
        || Abort::new(Cause::Undefined("an argument replaced the array that the call works on"), span);
    machine.release.follow(array, &machine.variables, span).and_then(Value::as_array).ok_or_else(replaced)
}

/// Evaluates an argument that should be an array.
pub(super) fn array(machine: &mut Machine, call: Call, term: &Term, also: Also) -> Result<Option<Rc<Array>>> {
    let value = machine.declared_value(term)?;
    Ok(check(machine, call, term, &value, also)?.and(value.as_array().cloned()))
}

/// The index if it is inside the array. Reports why not otherwise.
pub(super) fn within(machine: &mut Machine, index: i32, length: usize, span: Span) -> Option<usize> {
    match usize::try_from(index) {
        Ok(index) if index < length => return Some(index),
        Err(_) if machine.release.has(Rule::NegativeIndex, span) => {
            machine.report.add(Code::NegativeIndex, span, format!("index {index} is negative"));
        }
        _ => {
            let message = format!("index {index} is outside an array of length {length}");
            machine.report.add(Code::IndexOutOfBounds, span, message);
        }
    }
    None
}

pub(super) fn length(machine: &mut Machine, call: Call) -> Result<Value> {
    let array = array(machine, call, &call.arguments[0], Also::Objects)?;
    Ok(Value::count(array.map_or(0, |array| array.items.len())))
}

pub(super) fn get(machine: &mut Machine, call: Call) -> Result<Value> {
    let source = &call.arguments[0];
    if source.place().is_none() && machine.release.has(Rule::GetFromExpression, call.span) {
        return Ok(Value::Nothing);
    }
    let value = machine.declared_value(source)?;
    if source.place().is_none() && value.as_array().is_none() {
        return Ok(Value::Nothing);
    }
    let Some(array) = check(machine, call, source, &value, Also::Objects)?.and(value.as_array()) else {
        return Ok(Value::ZERO);
    };
    let variable =
        source.place().filter(|place| place.members.is_empty()).and_then(|place| machine.point_at(place));
    let Some(index) = index(machine, call, &call.arguments[1])? else { return Ok(Value::ZERO) };
    let array = match variable {
        Some(variable) => still_there(machine, variable, call.span)?,
        None => array,
    };
    if let Some(item) = usize::try_from(index).ok().and_then(|index| array.items.get(index)) {
        return Ok(item.clone());
    }
    let (element, length) = (array.element, array.items.len());
    within(machine, index, length, call.span);
    Ok(if element == Element::Object && index >= 0 { Value::Null } else { Value::ZERO })
}
