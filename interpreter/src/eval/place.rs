//! Reading and writing variables.

use super::Machine;

use crate::abort::Result;
use crate::code::Code;
use crate::erratum::Erratum;
use crate::kind::Kind;
use crate::resolve::{Context, Place, Reading, Slot};
use crate::span::Span;
use crate::value::Value;

use std::rc::Rc;

impl Machine<'_> {
    /// The slot of a declared variable. For `a.b` it is the slot of `a`.
    #[inline]
    pub fn declared_slot(&mut self, place: &Place, span: Span) -> Option<Slot> {
        let hidden = self.slots[place.slot].is_nothing()
            || (place.context == Context::LocalFromData
                && self.report.follows_kernel(Erratum::DataLocalVariables, span));
        (!hidden).then_some(place.slot)
    }

    #[inline]
    pub(super) fn look_up(&mut self, place: &Place, span: Span) -> Option<&Value> {
        let slot = self.declared_slot(place, span)?;
        place.members.iter().try_fold(&self.slots[slot], |value, key| match value {
            Value::Object(members) => members.get(key.as_bytes()),
            _ => None,
        })
    }

    #[inline]
    pub(super) fn read(&mut self, place: &Place, span: Span) -> Value {
        if let Some(value) = self.look_up(place, span) {
            return value.clone();
        }
        self.read_undeclared(place, span)
    }

    #[cold]
    fn read_undeclared(&mut self, place: &Place, span: Span) -> Value {
        if place.reading == Reading::Checked && !place.members.is_empty() {
            self.report.add(Code::NoSuchMember, span, format!("there is no member `{}`", place.name));
        } else if place.reading == Reading::Checked
            && self.open_context == Some(place.context)
            && self.slots.name(place.slot).starts_with("other.")
        {
            let text = self.names_of_missing.entry(std::ptr::from_ref(place).addr()).or_insert_with(|| {
                self.report.add(
                    Code::OtherLacksVariable,
                    span,
                    format!("the other component has no variable for `{}`", place.name),
                );
                crate::value::text(place.name.as_bytes())
            });
            return Value::String(Rc::clone(text));
        }
        place.fallback.clone()
    }

    pub(super) fn assign(&mut self, place: &Place, value: Value, span: Span) -> Result<()> {
        if !place.members.is_empty() {
            return self.assign_member(place, value, span);
        }
        if !self.has_context(place) {
            self.refuse_assignment(place, span);
            return Ok(());
        }
        if place.context == Context::Unprefixed
            && self.running_functions > 0
            && self.slots[place.slot].is_nothing()
            && !self.displaced.iter().any(|(slot, _)| *slot == place.slot)
            && !self.report.follows_kernel(Erratum::FunctionVariableScope, span)
        {
            self.displace(place.slot, Value::Nothing);
        }
        self.slots.is_aliased = place.is_aliased;
        let stored = self.store(place.slot, value, span);
        self.slots.is_aliased = false;
        stored
    }

    /// The kernel compares the old value with the new, and a comparison can be reported.
    #[inline]
    pub fn store(&mut self, slot: Slot, value: Value, span: Span) -> Result<()> {
        let old = self.slots.assign(slot, value);
        if may_report_comparison(&old, &self.slots[slot]) {
            self.equal(&old, &self.slots[slot].clone(), span)?;
        }
        Ok(())
    }

    /// Reports what [`Self::store`] would.
    pub fn compare_stored(&mut self, old: &Value, new: &Value, span: Span) -> Result<()> {
        if may_report_comparison(old, new) {
            self.equal(old, new, span)?;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn has_context(&self, place: &Place) -> bool {
        match place.context {
            Context::Parameter | Context::Connection | Context::Absent => {
                self.open_context == Some(place.context)
            }
            Context::Object => self.kind != Kind::Changeable,
            _ => true,
        }
    }

    /// Only an existing member can be assigned, and it keeps its old value if the new one is equal.
    #[inline(never)]
    fn assign_member(&mut self, place: &Place, value: Value, span: Span) -> Result<()> {
        let Some(old) = self.look_up(place, span).cloned() else {
            self.refuse_assignment(place, span);
            return Ok(());
        };
        if self.equal(&old, &value, span)? {
            return Ok(());
        }
        let owner = &mut self.slots[place.slot];
        replace_member(owner, &place.members, value);
        self.allow_object(&self.slots[place.slot].clone(), span)
    }

    pub fn undeclare(&mut self, place: &Place, span: Span) {
        if !place.members.is_empty() || !self.has_context(place) {
            self.refuse_assignment(place, span);
        } else if let Some(slot) = self.declared_slot(place, span) {
            if self.frame.flags.contains_key(place.name.trim_start_matches("self.")) {
                self.report.unpredictable(
                    "`setnull` undeclares a parameter; Roomle's kernel may then ignore changes to it",
                    span,
                );
            }
            self.slots.assign(slot, Value::Nothing);
        }
    }

    pub fn refuse_assignment(&mut self, place: &Place, span: Span) {
        self.report.add(Code::CannotAssign, span, format!("`{}` cannot be assigned here", place.name));
    }
}

#[inline]
fn may_report_comparison(old: &Value, new: &Value) -> bool {
    matches!(
        (old, new),
        (Value::Boolean(_) | Value::Integer(_), Value::String(_))
            | (Value::String(_), Value::Boolean(_) | Value::Integer(_))
            | (Value::Object(_), Value::Object(_))
    )
}

fn replace_member(owner: &mut Value, path: &[String], value: Value) {
    match (path.split_first(), owner) {
        (None, owner) => *owner = value,
        (Some((key, rest)), Value::Object(members)) => {
            Rc::make_mut(members).change(key.as_bytes(), |member| replace_member(member, rest, value))
        }
        _ => {}
    }
}
