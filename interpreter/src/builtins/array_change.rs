//! The functions that change the array in a variable. Given anything but a variable, all except
//! `popBack` do nothing and evaluate nothing.

use super::Call;
use super::array_access::{self, Also, check, out_of_bounds, within};
use crate::abort::Result;
use crate::code::Code;
use crate::erratum::Erratum;
use crate::eval::Machine;
use crate::resolve::{Slot, Term};
use crate::span::Span;
use crate::value::{Element, Value};
use std::rc::Rc;

#[derive(Clone, Copy)]
struct Target {
    slot: Slot,
    element: Element,
    span: Span,
}

impl Target {
    /// The variable named by the first argument. For `a.b` the kernel looks at `a` itself.
    fn of(machine: &mut Machine, call: Call, also: Also) -> Option<Self> {
        let term = &call.arguments[0];
        let place = term.place()?;
        let value = machine.declared_slot(place, term.span).map(|slot| machine.slots[slot].clone());
        let element = check(machine, call, term, &value.unwrap_or_default(), also)?;
        Some(Self { slot: place.slot, element, span: call.span })
    }

    fn len(self, machine: &Machine) -> usize {
        machine.slots[self.slot].as_array().map_or(0, |array| array.items.len())
    }

    /// Does nothing if an argument has meanwhile put something else into the variable.
    fn change<T: Default>(
        self,
        machine: &mut Machine,
        change: impl FnOnce(&mut Vec<Value>) -> T,
    ) -> Result<T> {
        if machine.slots[self.slot].as_array().is_some_and(|array| Rc::strong_count(array) > 1) {
            machine.spend_on_bulk(self.len(machine), self.span)?;
        }
        Ok(match &mut machine.slots[self.slot] {
            Value::Array(array) if array.element == self.element => change(&mut Rc::make_mut(array).items),
            _ => T::default(),
        })
    }

    /// Inserts one value, or all the elements of an array of the same type. Returns how many.
    fn add(self, machine: &mut Machine, term: &Term, index: Option<usize>) -> Result<usize> {
        let added = match machine.value(term)? {
            Value::Array(array) if array.element == self.element => array.items.clone(),
            value => Vec::from_iter(admit(machine, self.element, value, term.span)?),
        };
        let (length, count) = (self.len(machine), added.len());
        let index = index.map_or(length, |index| index.min(length));
        machine.allow_array(length + count, self.span)?;
        machine.spend_on_bulk(length - index + count, self.span)?;
        self.change(machine, |items| drop(items.splice(index..index, added)))?;
        Ok(count)
    }
}

/// A value as an element: a weaker type is converted, and a stronger one is reported and refused.
/// An array of strings takes the text of anything.
pub(super) fn admit(
    machine: &mut Machine,
    element: Element,
    value: Value,
    span: Span,
) -> Result<Option<Value>> {
    if value.is_nothing() {
        machine.report.add(Code::ArgumentWithoutValue, span, "this argument gives no value");
        return Ok(None);
    }
    let weaker = element.is_scalar() && value.scalar().is_some_and(|scalar| scalar < element);
    if weaker || element == Element::String || value.element() == Some(element) {
        let value = machine.copy(value, span)?;
        return machine.as_element(element, value, span).map(Some);
    }
    machine.report_not(element, &value, span)?;
    Ok(None)
}

pub(super) fn push_back(machine: &mut Machine, call: Call) -> Result<Value> {
    if let Some(target) = Target::of(machine, call, Also::Vectors) {
        for term in &call.arguments[1..] {
            target.add(machine, term, None)?;
        }
    }
    Ok(Value::Nothing)
}

pub(super) fn insert(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::of(machine, call, Also::Nothing) else { return Ok(Value::Nothing) };
    let index = machine.integer(&call.arguments[1])?;
    if let Some(mut index) = within(machine, index, target.len(machine), call.span) {
        for term in &call.arguments[2..] {
            index += target.add(machine, term, Some(index))?;
        }
    }
    Ok(Value::Nothing)
}

pub(super) fn set(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::of(machine, call, Also::Objects) else { return Ok(Value::Nothing) };
    let (index, value) = (machine.value(&call.arguments[1])?, machine.value(&call.arguments[2])?);
    if index.is_nothing() || value.is_nothing() {
        machine.report.add(Code::ArgumentWithoutValue, call.span, "an argument of `set` gives no value");
        return Ok(Value::Nothing);
    }
    let index = machine.as_integer(&index, call.arguments[1].span)?;
    if let Some(index) = within(machine, index, target.len(machine), call.span)
        && let Some(value) = admit(machine, target.element, value, call.arguments[2].span)?
    {
        target.change(machine, |items| items[index] = value)?;
    }
    Ok(Value::Nothing)
}

pub(super) fn pop_back(machine: &mut Machine, call: Call) -> Result<Value> {
    let source = &call.arguments[0];
    let last = if source.place().is_some() {
        Target::of(machine, call, Also::Nothing).map(|target| target.change(machine, Vec::pop)).transpose()?
    } else {
        array_access::array(machine, call, source, Also::Nothing)?.map(|array| array.items.last().cloned())
    };
    if let Some(None) = last {
        machine.report.add(Code::PopFromEmptyArray, call.span, "`popBack` found the array empty");
    }
    Ok(last.flatten().unwrap_or(Value::ZERO))
}

/// Removes one element, or those from the first index up to the second, and gives the next one.
pub(super) fn remove_at(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::of(machine, call, Also::Nothing) else { return Ok(Value::Nothing) };
    let start = machine.value(&call.arguments[1])?;
    let end = call.arguments.get(2).map(|term| machine.value(term)).transpose()?;
    let start = machine.as_integer(&start, call.arguments[1].span)?;
    let end = end.map_or(Ok(0), |end| machine.as_integer(&end, call.arguments[2].span))?;
    let length = target.len(machine);
    // An end that is not positive counts as absent.
    let checked = if end > 0 && start >= 0 { end } else { start };
    let Some(checked) = within(machine, checked, length, call.span) else {
        let no_value = start < 0 && machine.report.follows_kernel(Erratum::RemoveAtNegativeIndex, call.span);
        return Ok(if no_value { Value::Nothing } else { Value::ZERO });
    };
    let (start, end) = (start.unsigned_abs() as usize, if end > 0 { checked } else { checked + 1 });
    if start > length {
        // The kernel reads past the array's memory here, so it has no result to follow.
        out_of_bounds(machine, start as i32, length, call.span);
        return Ok(Value::ZERO);
    }
    machine.allow_array(start + length - end, call.span)?;
    machine.spend_on_bulk(length - end, call.span)?;
    // With the start after the end, the elements between them are repeated.
    let next = target.change(machine, |items| {
        let tail = items[end..].to_vec();
        items.truncate(start);
        items.extend(tail);
        items.get(start).cloned()
    })?;
    Ok(next.unwrap_or_else(|| match target.element {
        Element::Boolean => Value::Boolean(false),
        Element::Integer => Value::Integer(0),
        Element::String => Value::string(""),
        _ => Value::ZERO,
    }))
}
