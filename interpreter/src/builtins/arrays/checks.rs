//! The checks that the array functions share.

use crate::diagnostics::{Abort, Cause, Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::release::{Pointer, Rule};
use crate::resolve::Term;
use crate::source::Span;
use crate::value::{Array, Element, Value};
use std::rc::Rc;

/// Which arrays a function works on, besides those of scalars, in every release.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Also {
    /// No others in any release.
    Never,
    Nothing,
    Vectors,
    Objects,
}

/// The type of the array's elements if the function works on it. Reports why not otherwise.
#[inline]
pub(super) fn check(
    machine: &mut Machine,
    call: Call,
    term: &Term,
    value: &Value,
    also: Also,
) -> Result<Option<Element>> {
    match value {
        Value::Array(array) if array.element.is_scalar() => Ok(Some(array.element)),
        _ => check_other(machine, call, term, value, also),
    }
}

fn check_other(
    machine: &mut Machine,
    call: Call,
    term: &Term,
    value: &Value,
    also: Also,
) -> Result<Option<Element>> {
    let subject = || term.place().map_or("this".into(), |place| format!("`{}`", place.name));
    let (code, message) = match value.as_array().map(|array| array.element) {
        Some(Element::Object) if also == Also::Objects => return Ok(Some(Element::Object)),
        Some(Element::Object) => {
            (Code::NotForObjectArrays, format!("`{}` does not work on an array of objects", call.name))
        }
        Some(element) if also == Also::Vectors => return Ok(Some(element)),
        Some(Element::Mixed) if also != Also::Never => return Ok(Some(Element::Mixed)),
        Some(element) if also != Also::Never && machine.release.has(Rule::VectorArrays, call.span) => {
            return Ok(Some(element));
        }
        Some(_) => (Code::NotArray, format!("`{}` works only on an array of scalars", call.name)),
        None if value.is_nothing() => {
            (Code::ArrayNotInitialized, format!("{} has no value, so it is no array", subject()))
        }
        None => (Code::NotArray, format!("{} is not an array", subject())),
    };
    if code != Code::NotForObjectArrays {
        require_printable(machine, term)?;
    }
    machine.report.add(code, term.span, message);
    Ok(None)
}

/// The kernel quotes the term in the message that is about to be reported.
pub(in crate::builtins) fn require_printable(machine: &mut Machine, term: &Term) -> Result<()> {
    let traps = !term.is_printable()
        && (term.asks_for_own_box() || machine.release.has(Rule::UnprintableCalls, term.span));
    if traps { Err(Trap::UnprintableCall.at(term.span)) } else { Ok(()) }
}

/// Evaluates an index, unless it gives no value.
#[inline]
pub(super) fn index(machine: &mut Machine, call: Call, term: &Term) -> Result<Option<i32>> {
    let index = machine.value(term)?;
    as_index(machine, call, &index, term)
}

#[inline]
pub(super) fn as_index(machine: &mut Machine, call: Call, index: &Value, term: &Term) -> Result<Option<i32>> {
    if index.is_nothing() {
        // Only the message of `set` does not quote the index.
        if call.name != "set" {
            require_printable(machine, term)?;
        }
        machine.report.add(Code::IndexWithoutValue, term.span, "the index gives no value");
        return Ok(None);
    }
    machine.as_integer(index, term.span).map(Some)
}

/// The array in a variable, after other arguments have run. If they replaced it, the call has no meaning.
pub(super) fn still_there<'a>(
    machine: &'a mut Machine,
    variable: Pointer,
    members: &[String],
    span: Span,
) -> Result<&'a Rc<Array>> {
    let replaced =
        || Abort::new(Cause::Undefined("an argument replaced the array that the call works on"), span);
    let value = machine.release.follow(variable, &machine.variables, span);
    value.and_then(|value| value.member(members)?.as_array()).ok_or_else(replaced)
}

/// Evaluates an argument, and reports it if it gives no value.
pub(super) fn given(machine: &mut Machine, call: Call, term: &Term) -> Result<Option<Value>> {
    let value = machine.value(term)?;
    if !value.is_nothing() {
        return Ok(Some(value));
    }
    if call.name != "set" {
        require_printable(machine, term)?;
    }
    machine.report.add(Code::ArgumentWithoutValue, term.span, "this argument gives no value");
    Ok(None)
}

/// Whether an array takes the value without a fault: it is of that type or a weaker one, or the array takes anything.
pub(super) fn fits(element: Element, value: &Value) -> bool {
    matches!(element, Element::String | Element::Mixed)
        || value.element() == Some(element)
        || (element.is_scalar() && value.scalar().is_some_and(|scalar| scalar <= element))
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
