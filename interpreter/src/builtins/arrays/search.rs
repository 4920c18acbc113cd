//! The functions that look for values.

use super::checks::{Also, array, check, fits, given, require_printable};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::resolve::Term;
use crate::value::{Array, Element, Value};
use std::rc::Rc;

pub(in crate::builtins) fn is_in(machine: &mut Machine, call: Call) -> Result<Value> {
    let wanted = machine.value(&call.arguments[0])?;
    if wanted.is_nothing() && machine.release.has(Rule::BlankForNoValue, call.arguments[0].span) {
        return Ok(Value::Boolean(false));
    }
    for term in &call.arguments[1..] {
        let candidate = machine.value(term)?;
        if machine.equal(&wanted, &candidate, term.span)? {
            return Ok(Value::Boolean(true));
        }
    }
    Ok(Value::Boolean(false))
}

pub(in crate::builtins) fn in_array(machine: &mut Machine, call: Call) -> Result<Value> {
    let found = search(machine, call, |machine| machine.release.has(Rule::FloatAmongIntegers, call.span))?;
    Ok(Value::Boolean(found.is_some()))
}

pub(in crate::builtins) fn index_of(machine: &mut Machine, call: Call) -> Result<Value> {
    Ok(search(machine, call, |_| true)?.map_or(Value::Integer(-1), Value::count))
}

/// `rounds_down` says whether a float is looked for among integers.
fn search(
    machine: &mut Machine,
    call: Call,
    rounds_down: impl FnOnce(&mut Machine) -> bool,
) -> Result<Option<usize>> {
    let term = &call.arguments[0];
    let Some(wanted) = given(machine, call, term)? else { return Ok(None) };
    let Some(array) = array(machine, call, &call.arguments[1], Also::Never)? else { return Ok(None) };
    let is_float_among_integers = matches!((array.element, &wanted), (Element::Integer, Value::Float(_)));
    if !(fits(array.element, &wanted) || (is_float_among_integers && rounds_down(machine))) {
        return machine.report_not(array.element, &wanted, term.span).map(|()| None);
    }
    let wanted = machine.as_element(array.element, wanted, term.span)?;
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
pub(in crate::builtins) fn intersection(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some((first, second)) = operands(machine, call)? else {
        return Ok(Value::array(Element::Float, Vec::new()));
    };
    let (longer, shorter) =
        if first.items.len() > second.items.len() { (first, second) } else { (second, first) };
    machine
        .spend_on_bulk(longer.items.len().saturating_mul(shorter.weight() / size_of::<Value>()), call.span)?;
    let shared = longer.items.iter().filter(|item| shorter.items.iter().any(|other| identical(item, other)));
    Ok(Value::array(longer.element, shared.cloned().collect()))
}

/// The two arrays, if they hold scalars of one type. Reports why not otherwise.
fn operands(machine: &mut Machine, call: Call) -> Result<Option<(Rc<Array>, Rc<Array>)>> {
    let (terms, mut held) = (call.arguments, Vec::new());
    let mut checks_last = false;
    for term in terms {
        let value = machine.declared_value(term)?;
        let is_usable = value.as_array().is_some_and(|array| array.element.is_scalar());
        checks_last |= !is_usable && machine.release.has(Rule::IntersectionFaults, call.span);
        let value =
            if is_usable || checks_last { value } else { report_unusable(machine, call, term, &value)? };
        held.push(machine.hold(value, Some(term).filter(|_| is_usable)));
    }
    let mut arrays = Vec::new();
    for (held, term) in held.into_iter().zip(terms) {
        let value = machine.resume(held, call.span);
        if checks_last && value.as_array().is_none() {
            return check(machine, call, term, &value, Also::Never).map(|_| None);
        }
        arrays.push(value.as_array().cloned());
    }
    match (arrays[0].take(), arrays[1].take()) {
        (None, None) => Ok(None),
        (Some(first), Some(second)) if first.element == second.element && !checks_last => {
            Ok(Some((first, second)))
        }
        _ => {
            terms.iter().try_for_each(|term| require_printable(machine, term))?;
            machine.report.add(
                Code::DifferentArrayTypes,
                call.span,
                "the arrays do not hold scalars of one type",
            );
            Ok(None)
        }
    }
}

fn report_unusable(machine: &mut Machine, call: Call, term: &Term, value: &Value) -> Result<Value> {
    if value.as_array().is_some_and(|array| array.element == Element::Object) {
        machine.report.add(Code::NotArray, term.span, "`intersection` does not work on an array of objects");
    } else {
        check(machine, call, term, value, Also::Never)?;
    }
    Ok(Value::Nothing)
}

fn identical(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Float(left), Value::Float(right)) => left == right,
        (Value::String(left), Value::String(right)) => left == right,
        _ => left.to_integer() == right.to_integer(),
    }
}
