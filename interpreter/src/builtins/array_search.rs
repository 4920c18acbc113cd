use super::array_access::{Also, array, require_printable};
use super::array_change::admit;
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::resolve::Term;
use crate::value::{Array, Element, Value};
use std::rc::Rc;

pub(super) fn is_in(machine: &mut Machine, call: Call) -> Result<Value> {
    let wanted = machine.value(&call.arguments[0])?;
    for term in &call.arguments[1..] {
        let candidate = machine.value(term)?;
        if machine.equal(&wanted, &candidate, term.span)? {
            return Ok(Value::Boolean(true));
        }
    }
    Ok(Value::Boolean(false))
}

pub(super) fn in_array(machine: &mut Machine, call: Call) -> Result<Value> {
    Ok(Value::Boolean(search(machine, call, |_, wanted| wanted)?.is_some()))
}

pub(super) fn index_of(machine: &mut Machine, call: Call) -> Result<Value> {
    // Unlike `inArray`, it looks for a float among integers, and rounds it down to do so.
    let found = search(machine, call, |element, wanted| match (element, wanted.to_integer()) {
        (Element::Integer, Ok(integer)) if matches!(wanted, Value::Float(_)) => Value::Integer(integer),
        _ => wanted,
    })?;
    Ok(found.map_or(Value::Integer(-1), Value::count))
}

fn search(machine: &mut Machine, call: Call, prepare: fn(Element, Value) -> Value) -> Result<Option<usize>> {
    let term = &call.arguments[0];
    let wanted = machine.value(term)?;
    if wanted.is_nothing() {
        return admit(machine, Element::Float, wanted, term).map(|_| None);
    }
    let Some(array) = array(machine, call, &call.arguments[1], Also::Nothing)? else { return Ok(None) };
    let Some(wanted) = admit(machine, array.element, prepare(array.element, wanted), term)? else {
        return Ok(None);
    };
    machine.spend_on_bulk(array.items.len(), call.span)?;
    for (index, item) in array.items.iter().enumerate() {
        if machine.equal(item, &wanted, term.span)? {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

/// The elements of the longer array, or of the second if they are equally long, that the other
/// one holds too. Floats must be exactly equal here.
pub(super) fn intersection(machine: &mut Machine, call: Call) -> Result<Value> {
    let first = scalar_array(machine, call, &call.arguments[0])?;
    let first = first.map(|array| machine.hold(Value::Array(array), Some(&call.arguments[0])));
    let second = scalar_array(machine, call, &call.arguments[1])?;
    let first = first.and_then(|held| machine.resume(held, call.span).as_array().cloned());
    let element = |array: &Option<Rc<Array>>| array.as_ref().map(|array| array.element);
    if element(&first) != element(&second) {
        call.arguments.iter().try_for_each(require_printable)?;
        machine.report.add(Code::DifferentArrayTypes, call.span, "the two arrays have different types");
    }
    let Some((first, second)) = first.zip(second).filter(|(first, second)| first.element == second.element)
    else {
        return Ok(Value::array(Element::Float, Vec::new()));
    };
    let (longer, shorter) =
        if first.items.len() > second.items.len() { (first, second) } else { (second, first) };
    machine
        .spend_on_bulk(longer.items.len().saturating_mul(shorter.weight() / size_of::<Value>()), call.span)?;
    let shared = longer.items.iter().filter(|item| shorter.items.iter().any(|other| identical(item, other)));
    Ok(Value::array(longer.element, shared.cloned().collect()))
}

fn scalar_array(machine: &mut Machine, call: Call, term: &Term) -> Result<Option<Rc<Array>>> {
    let found = array(machine, call, term, Also::Objects)?;
    if found.as_ref().is_some_and(|array| array.element == Element::Object) {
        machine.report.add(Code::NotArray, term.span, "`intersection` does not work on an array of objects");
        return Ok(None);
    }
    Ok(found)
}

fn identical(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Float(left), Value::Float(right)) => left == right,
        (Value::String(left), Value::String(right)) => left == right,
        _ => left.to_integer() == right.to_integer(),
    }
}
