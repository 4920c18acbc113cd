//! The array in a variable that a function changes.

use super::checks::{Also, check, still_there, within};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine, copied_by_write};
use crate::release::{Pointer, Rule};
use crate::source::Span;
use crate::value::{Array, Element, Value};
use crate::variables::Slot;
use std::rc::Rc;

#[derive(Clone, Copy)]
pub(super) struct Target<'a> {
    slot: Slot,
    is_aliased: bool,
    pointer: Pointer,
    /// The path from the variable to the array.
    members: &'a [String],
    pub element: Element,
    pub span: Span,
}

impl<'a> Target<'a> {
    /// What the first argument names. Anything but a name is not even evaluated.
    pub fn of(machine: &mut Machine, call: Call<'a>, also: Also) -> Result<Option<Self>> {
        let term = &call.arguments[0];
        let Some(place) = term.place() else { return Ok(None) };
        let (members, value) = Self::named(machine, call);
        let found = check(machine, call, term, &value, also)?.zip(machine.point_at(place));
        Ok(found.map(|(element, pointer)| Self {
            slot: place.slot,
            is_aliased: place.is_aliased,
            pointer,
            members,
            element,
            span: call.span,
        }))
    }

    /// As [`Self::of`], but some releases take an array of objects until [`Self::refuses_objects`] is asked.
    pub fn refusing_objects_later(machine: &mut Machine, call: Call<'a>, also: Also) -> Result<Option<Self>> {
        let is_later =
            Self::is_of_objects(machine, call) && machine.release.has(Rule::ObjectArrayArguments, call.span);
        Self::of(machine, call, if is_later { Also::Objects } else { also })
    }

    pub fn refuses_objects(self, machine: &mut Machine, call: Call) -> bool {
        if self.element == Element::Object {
            let message = format!("`{}` does not work on an array of objects", call.name);
            machine.report.add(Code::NotForObjectArrays, call.arguments[0].span, message);
        }
        self.element == Element::Object
    }

    pub fn is_of_objects(machine: &mut Machine, call: Call) -> bool {
        Target::named(machine, call).1.as_array().is_some_and(|array| array.element == Element::Object)
    }

    /// For `a.b` the kernel looks at `a` itself, unless that has such a member.
    fn named(machine: &mut Machine, call: Call<'a>) -> (&'a [String], Value) {
        let term = &call.arguments[0];
        let declared = term.place().and_then(|place| Some((place, machine.declared_slot(place, term.span)?)));
        let Some((place, slot)) = declared else { return (&[], Value::Nothing) };
        match machine.variables[slot].member(&place.members).cloned() {
            Some(member)
                if place.members.is_empty() || machine.release.has(Rule::ArrayMembers, term.span) =>
            {
                (&place.members, member)
            }
            _ => (&[], machine.variables[slot].clone()),
        }
    }

    fn array<'m>(self, machine: &'m mut Machine) -> Result<&'m Rc<Array>> {
        still_there(machine, self.pointer, self.members, self.span)
    }

    pub fn len(self, machine: &mut Machine) -> Result<usize> {
        Ok(self.array(machine)?.items.len())
    }

    pub fn within(self, machine: &mut Machine, index: i32) -> Result<Option<usize>> {
        let length = self.len(machine)?;
        Ok(within(machine, index, length, self.span))
    }

    /// From here on the call counts as a write, even if it fails.
    pub fn touch(self, machine: &mut Machine) {
        machine.variables.change(self.slot, self.is_aliased);
    }

    /// As [`Self::touch`], for a removal that fails.
    pub fn touch_in_vain(self, machine: &mut Machine) {
        if !machine.variables.is_journalled(self.slot, self.is_aliased)
            && !machine.release.has(Rule::FailedRemoval, self.span)
        {
            self.touch(machine);
        }
    }

    pub fn change<T: Default>(
        self,
        machine: &mut Machine,
        change: impl FnOnce(&mut Vec<Value>) -> T,
    ) -> Result<T> {
        let copied = copied_by_write(self.array(machine)?);
        machine.spend_on_bulk(copied, self.span)?;
        let result = if self.members.is_empty() {
            match machine.variables.change(self.slot, self.is_aliased) {
                Value::Array(array) => Rc::make_mut(array).items.change(change),
                _ => T::default(),
            }
        } else {
            let mut array = Array::clone(self.array(machine)?);
            let result = array.items.change(change);
            machine
                .variables
                .change(self.slot, self.is_aliased)
                .replace_member(self.members, Value::Array(array.into()));
            result
        };
        if self.element == Element::Mixed || !self.members.is_empty() {
            machine.allow_object(&machine.variables[self.slot].clone(), self.span)?;
        }
        Ok(result)
    }
}
