//! The functions that change the array in a variable. Given anything but a variable, all except
//! `popBack` do nothing and evaluate nothing.

use super::array_access::{self, Also, check, require_printable, still_there, within};
use crate::diagnostics::{Abort, Cause, Code, Result};
use crate::eval::{Call, Machine, copied_by_write};
use crate::release::{Pointer, Rule};
use crate::resolve::Term;
use crate::source::Span;
use crate::value::{Element, Value};
use crate::variables::Slot;
use std::rc::Rc;

#[derive(Clone, Copy)]
struct Target {
    slot: Slot,
    pointer: Pointer,
    element: Element,
    span: Span,
}

impl Target {
    /// The variable named by the first argument. For `a.b` the kernel looks at `a` itself.
    fn of(machine: &mut Machine, call: Call, also: Also) -> Result<Option<Self>> {
        let term = &call.arguments[0];
        let Some(place) = term.place() else { return Ok(None) };
        let value = machine.declared_slot(place, term.span).map(|slot| machine.variables[slot].clone());
        let element = check(machine, call, term, &value.unwrap_or_default(), also)?;
        let found = element.zip(machine.point_at(place));
        Ok(found.map(|(element, pointer)| Self { slot: place.slot, pointer, element, span: call.span }))
    }

    fn len(self, machine: &mut Machine) -> Result<usize> {
        Ok(still_there(machine, self.pointer, self.span)?.items.len())
    }

    fn within(self, machine: &mut Machine, index: i32) -> Result<Option<usize>> {
        let length = self.len(machine)?;
        Ok(within(machine, index, length, self.span))
    }

    /// From here on the call counts as a write, even if it fails.
    fn touch(self, machine: &mut Machine) {
        machine.variables.change(self.slot, false);
    }

    fn change<T: Default>(
        self,
        machine: &mut Machine,
        change: impl FnOnce(&mut Vec<Value>) -> T,
    ) -> Result<T> {
        let copied = copied_by_write(still_there(machine, self.pointer, self.span)?);
        machine.spend_on_bulk(copied, self.span)?;
        Ok(match machine.variables.change(self.slot, false) {
            Value::Array(array) => Rc::make_mut(array).items.change(change),
            _ => T::default(),
        })
    }

    /// Inserts one value, or all the elements of an array of the same type. Returns how many.
    fn add(self, machine: &mut Machine, term: &Term, index: Option<usize>) -> Result<usize> {
        let (array, single) = match machine.value(term)? {
            Value::Array(array) if array.element == self.element => (Some(array), None),
            value => (None, admit(machine, self.element, value, term)?),
        };
        // The elements are copied first, or an array that is added to itself would count as shared.
        let added = array.map_or(Vec::new(), |array| array.items.to_vec());
        let (length, count) = (self.len(machine)?, added.len() + usize::from(single.is_some()));
        let index = index.unwrap_or(length);
        if index > length {
            return Err(Abort::new(
                Cause::Undefined("an argument shortened the array to less than the index"),
                self.span,
            ));
        }
        machine.allow_insertion(length, index, count, self.span)?;
        self.change(machine, |items| match single {
            Some(item) => items.insert(index, item),
            None => drop(items.splice(index..index, added)),
        })?;
        Ok(count)
    }
}

/// A value as an element: a weaker type is converted, and a stronger one is reported and refused.
/// An array of strings takes the text of anything.
pub(super) fn admit(
    machine: &mut Machine,
    element: Element,
    value: Value,
    term: &Term,
) -> Result<Option<Value>> {
    let span = term.span;
    if value.is_nothing() {
        require_printable(term)?;
        machine.report.add(Code::ArgumentWithoutValue, span, "this argument gives no value");
        return Ok(None);
    }
    let converts = element.is_scalar() && value.scalar().is_some_and(|scalar| scalar <= element);
    if converts || element == Element::String || value.element() == Some(element) {
        let value = machine.storable(value, span)?;
        return machine.as_element(element, value, span).map(Some);
    }
    machine.report_not(element, &value, span)?;
    Ok(None)
}

pub(super) fn push_back(machine: &mut Machine, call: Call) -> Result<Value> {
    if let Some(target) = Target::of(machine, call, Also::Vectors)? {
        for term in &call.arguments[1..] {
            target.add(machine, term, None)?;
        }
    }
    Ok(Value::Nothing)
}

pub(super) fn insert(machine: &mut Machine, call: Call) -> Result<Value> {
    if let Some(target) = Target::of(machine, call, Also::Nothing)?
        && let Some(index) = array_access::index(machine, call, &call.arguments[1])?
        && let Some(mut index) = target.within(machine, index)?
    {
        for term in &call.arguments[2..] {
            index += target.add(machine, term, Some(index))?;
        }
    }
    Ok(Value::Nothing)
}

pub(super) fn set(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::of(machine, call, Also::Objects)? else { return Ok(Value::Nothing) };
    let value = machine.value(&call.arguments[2])?;
    if value.is_nothing() {
        machine.report.add(
            Code::ArgumentWithoutValue,
            call.arguments[2].span,
            "this argument gives no value",
        );
    } else if let Some(index) = array_access::index(machine, call, &call.arguments[1])?
        && let Some(index) = target.within(machine, index)?
    {
        target.touch(machine);
        if let Some(value) = admit(machine, target.element, value, &call.arguments[2])? {
            target.change(machine, |items| items[index] = value)?;
        }
    }
    Ok(Value::Nothing)
}

pub(super) fn pop_back(machine: &mut Machine, call: Call) -> Result<Value> {
    let source = &call.arguments[0];
    let (element, last) = if source.place().is_some() {
        let Some(target) = Target::of(machine, call, Also::Nothing)? else { return Ok(Value::ZERO) };
        (target.element, target.change(machine, Vec::pop)?)
    } else {
        let Some(array) = array_access::array(machine, call, source, Also::Nothing)? else {
            return Ok(Value::ZERO);
        };
        (array.element, array.items.last().cloned())
    };
    Ok(last.unwrap_or_else(|| {
        machine.report.add(Code::PopFromEmptyArray, call.span, "`popBack` found the array empty");
        element.zero()
    }))
}

/// Removes one element, or those from the first index up to the second, and gives the next one.
pub(super) fn remove_at(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(target) = Target::of(machine, call, Also::Nothing)? else { return Ok(Value::Nothing) };
    let start = machine.value(&call.arguments[1])?;
    let end = call.arguments.get(2).map(|term| machine.value(term)).transpose()?;
    let Some(start) = array_access::as_index(machine, call, &start, &call.arguments[1])? else {
        return Ok(Value::Nothing);
    };
    let end = end
        .filter(|end| !end.is_nothing())
        .map_or(Ok(0), |end| machine.as_integer(&end, call.arguments[2].span))?;
    let length = target.len(machine)?;
    target.touch(machine);
    // An end that is not positive counts as absent. Otherwise only the end is checked.
    let is_range = end > 0 && start >= 0;
    let Some(checked) = within(machine, if is_range { end } else { start }, length, call.span) else {
        let no_value = start < 0 && machine.release.has(Rule::RemoveAtNegativeIndex, call.span);
        return Ok(if no_value { Value::Nothing } else { target.element.zero() });
    };
    let (start, end) = (start.unsigned_abs() as usize, checked + usize::from(!is_range));
    if start > end {
        return Err(Abort::new(Cause::Undefined("the range of `removeAt` starts after its end"), call.span));
    }
    machine.spend_on_bulk((end..length).len(), call.span)?;
    let next = target.change(machine, |items| {
        items.drain(start..end);
        items.get(start).cloned()
    })?;
    Ok(next.unwrap_or_else(|| target.element.zero()))
}
