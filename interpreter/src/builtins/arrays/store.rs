//! `pushBack`, `insert` and `set`.

use super::checks::{self, Also, fits, given};
use super::target::Target;
use crate::diagnostics::{Abort, Cause, Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::resolve::Term;
use crate::source::Span;
use crate::value::stream::read_vector;
use crate::value::{Element, Value};

pub(in crate::builtins) fn push_back(machine: &mut Machine, call: Call) -> Result<Value> {
    if let Some(target) = Target::refusing_objects_later(machine, call, Also::Vectors)? {
        add_all(machine, call, target, &call.arguments[1..], None)?;
    }
    Ok(Value::Nothing)
}

pub(in crate::builtins) fn insert(machine: &mut Machine, call: Call) -> Result<Value> {
    if let Some(target) = Target::refusing_objects_later(machine, call, Also::Nothing)?
        && let Some(index) = checks::index(machine, call, &call.arguments[1])?
        && let Some(index) = target.within(machine, index)?
    {
        add_all(machine, call, target, &call.arguments[2..], Some(index))?;
    }
    Ok(Value::Nothing)
}

/// Without an index, the values go to the end.
fn add_all(
    machine: &mut Machine,
    call: Call,
    target: Target,
    terms: &[Term],
    mut index: Option<usize>,
) -> Result<()> {
    for (position, term) in terms.iter().enumerate() {
        match given(machine, call, term)? {
            Some(_) if target.refuses_objects(machine, call) => {}
            Some(value) => {
                let count = add(machine, target, value, index, term.span)?;
                index = index.map(|index| index + count);
            }
            None if position + 1 < terms.len() && machine.release.has(Rule::StopAtNoValue, term.span) => {
                break;
            }
            None => {}
        }
    }
    Ok(())
}

/// Inserts one value, or all the elements of an array of the same type. Returns how many.
fn add(
    machine: &mut Machine,
    target: Target,
    value: Value,
    index: Option<usize>,
    span: Span,
) -> Result<usize> {
    let element = target.element;
    // The elements are copied first, or an array that is added to itself would count as shared.
    let (added, single) = match value {
        Value::Array(array)
            if array.element == element
                && !(array.items.is_empty()
                    && element < Element::String
                    && machine.release.has(Rule::EmptyArrayNotAdded, span)) =>
        {
            (array.items.to_vec(), None)
        }
        Value::Array(_) | Value::Object(_) | Value::Null
            if (element == Element::String || element.is_vector())
                && machine.release.has(Rule::CompoundNotAdded, span) =>
        {
            (Vec::new(), None)
        }
        Value::Array(_) | Value::Object(_) | Value::Null if !fits(element, &value) => {
            machine.report_not(element, &value, span)?;
            (Vec::new(), None)
        }
        value => (Vec::new(), admit(machine, element, value, span)?),
    };
    let (length, count) = (target.len(machine)?, added.len() + usize::from(single.is_some()));
    // Only a mixed array checks the index again, after an argument may have shortened it.
    if element == Element::Mixed && index.is_some_and(|index| index >= length) {
        return Ok(0);
    }
    let index = index.unwrap_or(length);
    if index > length {
        let cause = Cause::Undefined("an argument shortened the array to less than the index");
        return Err(Abort::new(cause, target.span));
    }
    machine.allow_insertion(length, index, count, target.span)?;
    target.change(machine, |items| match single {
        Some(item) => items.insert(index, item),
        None => drop(items.splice(index..index, added)),
    })?;
    Ok(count)
}

/// A value as an element, unless it is refused.
fn admit(machine: &mut Machine, element: Element, value: Value, span: Span) -> Result<Option<Value>> {
    let value = machine.storable(value, span)?;
    if fits(element, &value) {
        return machine.as_element(element, value, span).map(Some);
    }
    if element == Element::Object || !machine.release.has(Rule::StrongerElement, span) {
        return machine.report_not(element, &value, span).map(|()| None);
    }
    Ok(Some(match element {
        Element::Vector2f => Value::Vector2f(as_vector(machine, value, span)?),
        Element::Vector3f => Value::Vector3f(as_vector(machine, value, span)?),
        _ => machine.as_element(element, value, span)?,
    }))
}

fn as_vector<const COUNT: usize>(machine: &mut Machine, value: Value, span: Span) -> Result<[f32; COUNT]> {
    let message = format!("{} is not a Vector{COUNT}f", value.quoted());
    let text = machine.as_text(value, span)?;
    if text.is_empty() {
        return Err(Trap::EmptyPoint.at(span));
    }
    let (components, faults) = read_vector(&text, || !machine.release.has(Rule::StreamLetters, span));
    for _ in 0..faults {
        machine.report.add(Code::Uncoded, span, message.clone());
    }
    Ok(components)
}

pub(in crate::builtins) fn set(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::of(machine, call, Also::Objects)? else { return Ok(Value::Nothing) };
    let (index, item) = (&call.arguments[1], &call.arguments[2]);
    machine.in_order_of(Rule::IndexBeforeValue, &call.arguments[1..], call.span, |machine, index_first| {
        let early = if index_first { None } else { given(machine, call, item)? };
        if (index_first || early.is_some())
            && let Some(index) = checks::index(machine, call, index)?
            && let Some(index) = target.within(machine, index)?
            && let Some(value) = if index_first { given(machine, call, item)? } else { early }
        {
            target.touch(machine);
            if index >= target.len(machine)? {
                if target.element.is_scalar() && target.element != Element::String {
                    machine.report_not(target.element, &value, item.span)?;
                }
            } else if let Some(value) = admit(machine, target.element, value, item.span)? {
                target.change(machine, |items| items[index] = value)?;
            }
        }
        Ok(Value::Nothing)
    })
}
