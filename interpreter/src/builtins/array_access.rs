//! `get` and `length`, and the checks that all array functions share.

use super::Call;
use crate::abort::Result;
use crate::code::Code;
use crate::erratum::Erratum;
use crate::eval::Machine;
use crate::resolve::Term;
use crate::span::Span;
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
) -> Option<Element> {
    let subject = || term.place().map_or("this".into(), |place| format!("`{}`", place.name));
    let (code, message) = match value.as_array().map(|array| array.element) {
        Some(element) if element.is_scalar() => return Some(element),
        Some(Element::Object) if also == Also::Objects => return Some(Element::Object),
        Some(Element::Object) => {
            (Code::NotForObjectArrays, format!("`{}` does not work on an array of objects", call.name))
        }
        Some(element) if also == Also::Vectors => return Some(element),
        Some(_) => (Code::NotArray, format!("`{}` does not work on an array of vectors", call.name)),
        None if value.is_nothing() => {
            (Code::ArrayNotInitialized, format!("{} has no value, so it is no array", subject()))
        }
        None => (Code::NotArray, format!("{} is not an array", subject())),
    };
    machine.report.add(code, term.span, message);
    None
}

/// Evaluates an argument that should be an array.
pub(super) fn array(machine: &mut Machine, call: Call, term: &Term, also: Also) -> Result<Option<Rc<Array>>> {
    let value = machine.declared_value(term)?;
    Ok(check(machine, call, term, &value, also).and(value.as_array().cloned()))
}

/// The index if it is inside the array. Reports why not otherwise.
pub(super) fn within(machine: &mut Machine, index: i32, length: usize, span: Span) -> Option<usize> {
    match usize::try_from(index) {
        Ok(index) if index < length => return Some(index),
        Err(_) if machine.report.follows_kernel(Erratum::NegativeIndex, span) => {
            machine.report.add(Code::NegativeIndex, span, format!("index {index} is negative"));
        }
        _ => out_of_bounds(machine, index, length, span),
    }
    None
}

pub(super) fn out_of_bounds(machine: &mut Machine, index: i32, length: usize, span: Span) {
    machine.report.add(
        Code::IndexOutOfBounds,
        span,
        format!("index {index} is outside an array of length {length}"),
    );
}

pub(super) fn length(machine: &mut Machine, call: Call) -> Result<Value> {
    let array = array(machine, call, &call.arguments[0], Also::Objects)?;
    Ok(Value::count(array.map_or(0, |array| array.items.len())))
}

pub(super) fn get(machine: &mut Machine, call: Call) -> Result<Value> {
    let (source, index) = (&call.arguments[0], &call.arguments[1]);
    if source.place().is_none() && machine.report.follows_kernel(Erratum::GetFromExpression, call.span) {
        return Ok(Value::Nothing);
    }
    let mut value = machine.declared_value(source)?;
    if source.place().is_none() && value.as_array().is_none() {
        return Ok(Value::Nothing);
    }
    if check(machine, call, source, &value, Also::Objects).is_none() {
        return Ok(Value::ZERO);
    }
    let index = machine.integer(index)?;
    if source.place().is_some() {
        // Evaluating the index may have changed the array.
        value = machine.declared_value(source)?;
    }
    let Some(array) = value.as_array() else { return Ok(Value::ZERO) };
    Ok(match within(machine, index, array.items.len(), call.span) {
        Some(index) => array.items[index].clone(),
        None if array.element == Element::Object && index >= 0 => Value::Null,
        None => Value::ZERO,
    })
}
