//! Reading and writing variables.

use super::frame::Flags;
use super::machine::Machine;
use crate::diagnostics::{Code, Result};
use crate::release::{Held, Pointer, Rule, assignment_shows_comparison};
use crate::resolve::{Context, Place, Term, TermKind};
use crate::signatures::{Kind, Reading};
use crate::source::Span;
use crate::syntax::token::is_plain_name;
use crate::value::{Value, Variable};
use crate::variables::Slot;
use std::collections::BTreeMap;

impl Machine<'_> {
    /// The slot of a declared variable. For `a.b` it is the slot of `a`.
    #[inline]
    pub fn declared_slot(&mut self, place: &Place, span: Span) -> Option<Slot> {
        let hidden = self.variables[place.slot].is_nothing()
            || (place.context == Context::LocalFromData && self.release.has(Rule::DataLocalVariables, span));
        (!hidden).then_some(place.slot)
    }

    #[inline]
    pub(super) fn look_up(&mut self, place: &Place, span: Span) -> Option<&Value> {
        let slot = self.declared_slot(place, span)?;
        self.variables[slot].member(&place.members)
    }

    #[inline(never)]
    pub(super) fn read(&mut self, place: &Place, span: Span) -> Value {
        if let Some(value) = self.look_up(place, span) {
            return value.clone();
        }
        self.read_undeclared(place, span)
    }

    #[cold]
    fn read_undeclared(&mut self, place: &Place, span: Span) -> Value {
        if !place.members.is_empty() && self.is_checked(place.reading, span) {
            self.report.add(Code::NoSuchMember, span, format!("there is no member `{}`", place.name));
        } else if place.members.is_empty()
            && self.calls.open_context == Some(place.context)
            && self.variables.name(place.slot).starts_with("other.")
            && self.is_checked(place.reading, span)
        {
            return self.release.missing_names.value(std::ptr::from_ref(place).addr(), &place.name, || {
                let message = format!("the other component has no variable for `{}`", place.name);
                self.report.add(Code::OtherLacksVariable, span, message);
            });
        }
        place.fallback.clone()
    }

    /// Ask only where the reading matters.
    pub(super) fn is_checked(&mut self, reading: Reading, span: Span) -> bool {
        match reading {
            Reading::Checked => true,
            Reading::Quiet => false,
            Reading::Operand => self.release.has(Rule::CheckedOperands, span),
        }
    }

    /// Makes the commonest assignment: of a number, a string or a vector to a variable that has one, which nothing
    /// checks or compares. Gives any other value back.
    #[inline(always)]
    pub(super) fn overwrite(&mut self, place: &Place, value: Value) -> Option<Value> {
        let is_own = matches!(place.context, Context::Unprefixed | Context::Component | Context::Local);
        if !(is_own && place.is_plain && self.calls.has_changed.is_none()) || self.is_observed() {
            return Some(value);
        }
        self.variables.overwrite(place.slot, place.is_aliased, value)
    }

    pub(super) fn assign(&mut self, place: &Place, value: Value, span: Span) -> Result<()> {
        if !place.members.is_empty() {
            return self.assign_member(place, value, span);
        }
        if !self.has_context(place) {
            if !self.loses_write(place, span) {
                self.refuse_assignment(place, span);
            }
            return Ok(());
        }
        if place.context == Context::Unprefixed
            && self.calls.functions > 0
            && self.variables[place.slot].is_nothing()
            && !self.calls.displaced.iter().any(|(slot, _)| *slot == place.slot)
            && !self.calls.is_inout(place.slot)
            && !self.release.has(Rule::FunctionVariableScope, span)
        {
            self.displace(place.slot, Value::Nothing);
        }
        self.store_as(place.slot, place.is_aliased, value, span)
    }

    pub fn store(&mut self, slot: Slot, value: Value, span: Span) -> Result<()> {
        self.store_as(slot, false, value, span)
    }

    #[inline(always)]
    fn store_as(&mut self, slot: Slot, is_aliased: bool, value: Value, span: Span) -> Result<()> {
        let is_noticed =
            assignment_shows_comparison(&self.variables[slot], &value) || self.calls.has_changed.is_some();
        let old = self.variables.assign_as(slot, is_aliased, value);
        if is_noticed { self.notice_change(slot, &old, span) } else { Ok(()) }
    }

    #[cold]
    fn notice_change(&mut self, slot: Slot, old: &Value, span: Span) -> Result<()> {
        self.compare_stored(old, &self.variables[slot].clone(), span)?;
        if self.calls.has_changed.is_some() && self.has_changed(slot, old, span)? {
            self.note_change(slot);
        }
        Ok(())
    }

    pub(super) fn has_changed(&mut self, slot: Slot, old: &Value, span: Span) -> Result<bool> {
        let new = self.variables[slot].clone();
        if old.is_nothing() || new.is_nothing() {
            return Ok(old.is_nothing() != new.is_nothing());
        }
        Ok(!self.equal_quietly(old, &new, span)?)
    }

    fn note_change(&mut self, slot: Slot) {
        if let Some(has_changed) = &mut self.calls.has_changed {
            *has_changed |= self.variables.is_of_component(slot) || slot == self.calls.returned;
        }
    }

    /// Reports what [`Self::store`] would.
    pub fn compare_stored(&mut self, old: &Value, new: &Value, span: Span) -> Result<()> {
        if assignment_shows_comparison(old, new) {
            self.equal(old, new, span)?;
        }
        Ok(())
    }

    #[inline]
    pub(super) fn has_context(&self, place: &Place) -> bool {
        match place.context {
            Context::Connection if self.calls.open_context == Some(Context::OtherSide) => true,
            Context::Parameter | Context::Connection | Context::OtherSide | Context::Absent => {
                self.calls.open_context == Some(place.context)
            }
            Context::Object if self.calls.is_unplaced => false,
            Context::Object => {
                self.calls.kind != Kind::Changeable || self.release.has_unnoted(Rule::ObjectInValueChange)
            }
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
        let owner = if place.context == Context::Local {
            self.variables.unjournalled(place.slot)
        } else {
            self.variables.change_member(place.slot, &place.name)
        };
        owner.replace_member(&place.members, value);
        self.note_change(place.slot);
        self.allow_object(&self.variables[place.slot].clone(), span)
    }

    pub fn undeclare(&mut self, place: &Place, span: Span) {
        if !place.members.is_empty() || !self.has_context(place) {
            self.refuse_assignment(place, span);
        } else if let Some(slot) = self.declared_slot(place, span) {
            self.cut_off(slot, "`setnull`", span);
            self.variables.assign_as(slot, place.is_aliased, Value::Nothing);
            self.note_change(slot);
        }
    }

    /// The kernel reaches a parameter through its variable, and loses it for good once that has been undeclared.
    pub fn cut_off(&mut self, slot: Slot, cause: &str, span: Span) {
        let key = self.variables.name(slot);
        if self.frame.flags.contains_key(&**key) && self.frame.cut_off.insert(slot) {
            let message = format!(
                "{cause} cuts the parameter `{key}` off: from here on it keeps its value, whatever a user or a script sets"
            );
            self.report.remark(span, message);
        }
    }

    /// Those of a parameter that scripts can still reach.
    pub fn flags(&mut self, key: &str) -> Option<&mut Flags> {
        let is_lost = self.frame.cut_off.iter().any(|slot| **self.variables.name(*slot) == *key);
        self.frame.flags.get_mut(key).filter(|_| !is_lost)
    }

    /// Runs scripts that see a variable which the kernel makes for them, and removes afterwards.
    pub fn with_variable<T>(
        &mut self,
        (name, value): (&str, Value),
        span: Span,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let slot = self.variables.named("", name);
        self.store(slot, value, span)?;
        let result = work(self)?;
        self.cut_off(slot, "the kernel's own use of that name", span);
        self.variables.erase(slot);
        Ok(result)
    }

    /// The variables of a context that a script can name. An odd parameter such as `1` can leave one
    /// behind that it cannot. `NULL_VALUE` is the constant for as long as it holds null.
    pub fn variables_in(&self, prefix: &str) -> BTreeMap<String, Variable> {
        let named = self.variables.declared(prefix).filter(|(name, value)| {
            is_plain_name(name) && !(*name == "NULL_VALUE" && matches!(value, Value::Null))
        });
        named.map(|(name, value)| (format!("{prefix}{name}"), Variable(value.clone()))).collect()
    }

    #[inline]
    pub fn point_at(&self, place: &Place) -> Option<Pointer> {
        self.release.pointers.point_at(place.slot, place.context == Context::Local, &self.variables)
    }

    /// Keeps the value that a term has just given, while later operands run.
    #[inline(always)]
    pub fn hold(&self, value: Value, term: Option<&Term>) -> Held {
        let pointer = match term.map(|term| &term.kind) {
            Some(TermKind::Variable(place)) if place.is_plain => self.point_at(place),
            _ => None,
        };
        Held { value, pointer }
    }

    /// The value that a held operand has by now.
    #[inline(always)]
    pub fn resume(&mut self, held: Held, span: Span) -> Value {
        let Some(pointer) = held.pointer else { return held.value };
        self.release.follow(pointer, &self.variables, span).map_or(held.value, Value::clone)
    }

    pub fn refuse_assignment(&mut self, place: &Place, span: Span) {
        self.report.add(Code::CannotAssign, span, format!("`{}` cannot be assigned here", place.name));
    }
}
