//! Gives variables their registers.

use super::scope::{Content, Key, Target};
use super::translator::{BOOLEAN, FLOAT, INTEGER, ONE, Storage, Translator, ZERO};
use crate::eval::shortcut::code::{INEXACT, List, Op, Register};
use crate::eval::shortcut::exchange::{Number, Shared, Type, unboxed};
use crate::resolve::{Context, Place, Term};
use crate::source::Span;
use crate::value::Element;
use crate::variables::Slot;
use std::rc::Rc;

/// Copying so many elements in and out takes about as long as one step of the evaluator.
const ELEMENTS_PER_STEP: u64 = 32;

impl Translator<'_, '_> {
    pub(super) fn target(&mut self, key: Key, offered: Option<Register>) -> Target {
        let register = offered.unwrap_or_else(|| self.register(0.0));
        Target { key, register, kind: self.mixed.contains(&key).then(|| Type::Mixed(self.register(0.0))) }
    }

    pub(super) fn put(&mut self, target: &mut Target, term: &Term) {
        let number = self.number(term, Some(target.register));
        self.put_number(target, number);
    }

    pub(super) fn put_number(&mut self, target: &mut Target, Number { register, kind }: Number) {
        if !self.is_reachable {
            return;
        }
        if register != target.register {
            self.emit(Op::Copy(target.register, register));
        }
        match (*target.kind.get_or_insert(kind), kind) {
            (Type::Fixed(_), _) if target.kind == Some(kind) => {}
            (BOOLEAN, _) | (_, BOOLEAN) => _ = self.quit(),
            _ if !self.mixed.contains(&target.key) => self.mixed.push(target.key),
            (Type::Mixed(tag), Type::Mixed(source)) => self.emit(Op::Copy(tag, source)),
            (Type::Mixed(tag), _) => self.emit(Op::Copy(tag, if kind == INTEGER { ONE } else { ZERO })),
            // It has just been found to be mixed, so another pass follows.
            (Type::Fixed(_), _) => {}
        }
    }

    pub(super) fn scoped(&self, slot: Slot) -> Option<usize> {
        self.scope.iter().rposition(|scoped| scoped.slot == slot)
    }

    /// The index of a variable from outside the loop's functions.
    fn shared(&mut self, slot: Slot) -> Option<usize> {
        if let Some(index) = self.out.variables.iter().position(|variable| variable.slot == slot) {
            return Some(index);
        }
        let value = &self.machine.variables[slot];
        let mut content = self.constant(value)?;
        if content.kind != BOOLEAN && self.mixed.contains(&Key::Variable(slot)) {
            content.kind = Type::Mixed(self.register(u8::from(content.kind == INTEGER).into()));
        }
        self.out.variables.push(Shared { slot, content, is_written: false });
        Some(self.out.variables.len() - 1)
    }

    pub(super) fn read(&mut self, place: &Place) -> Option<Number> {
        match self.scoped(plain_slot(place)?).map(|index| self.scope[index].content) {
            Some(Content::Number(target)) => {
                target.number().filter(|_| self.assigned.contains(&target.register))
            }
            Some(Content::List(_)) => None,
            None if self.machine.variables[place.slot].is_nothing() => self.constant(&place.fallback),
            None => self.shared(place.slot).map(|index| self.out.variables[index].content),
        }
    }

    /// A variable can be written if the write would leave no new entry in the journal.
    fn writable(&mut self, place: &Place) -> Option<Target> {
        let slot = plain_slot(place).filter(|_| self.machine.has_context(place))?;
        let target = match self.scoped(slot) {
            Some(index) => self.writable_in_scope(index, place)?,
            None => {
                let index = self
                    .shared(slot)
                    .filter(|_| self.machine.variables.is_journalled(slot, place.is_aliased))?;
                let variable = &mut self.out.variables[index];
                variable.is_written = true;
                Target {
                    key: Key::Variable(slot),
                    register: variable.content.register,
                    kind: Some(variable.content.kind),
                }
            }
        };
        (!self.waiting.contains(&Storage::Register(target.register))).then_some(target)
    }

    pub(super) fn assign(&mut self, place: &Place, term: &Term, span: Span) {
        // The value is made while a new variable is still undeclared, which is as if it were unassigned.
        let may_assign = match self.scoped(place.slot) {
            None if self.machine.variables[place.slot].is_nothing() => self.declare(place, span),
            // An operand outside the loop may point at the variable, and must see that it was assigned.
            None => self.machine.variables.was_assigned_after(place.slot, self.start.assignments),
            Some(index) => self.may_assign_in_scope(index, place, span),
        };
        let Some(mut target) = self.writable(place).filter(|_| may_assign) else {
            self.quit();
            return;
        };
        self.put(&mut target, term);
        if let Some(index) = self.scoped(place.slot) {
            self.scope[index].content = Content::Number(target);
            self.assigned.push(target.register);
        }
    }

    pub(super) fn increment(&mut self, place: &Place) {
        match self.writable(place).and_then(|_| self.read(place)) {
            Some(Number { register, kind }) if kind != BOOLEAN => {
                self.emit(Op::Add(register, register, ONE));
                if kind != FLOAT {
                    self.emit(Op::Integer(register));
                }
            }
            _ => _ = self.quit(),
        }
    }

    /// The array in a variable.
    pub(super) fn list(&mut self, place: &Place) -> Option<List> {
        let slot = plain_slot(place)?;
        if let Some(index) = self.scoped(slot) {
            return if let Content::List(list) = self.scope[index].content { Some(list) } else { None };
        }
        if let Some(index) = self.out.lists.iter().position(|list| list.slot == slot) {
            return Some(index as List);
        }
        let array =
            self.machine.variables[slot].as_array().filter(|array| array.element <= Element::Float)?;
        let steps_so_far = self.start.steps_left - self.machine.budget.steps_left;
        let is_worth_copying = array.items.len() as u64 / ELEMENTS_PER_STEP <= steps_so_far;
        if !is_worth_copying
            || array.items.len() >= INEXACT as usize
            || array.items.iter().any(|item| unboxed(item).is_none())
        {
            return None;
        }
        self.out.lists.push(Shared { slot, content: array.element, is_written: false });
        Some((self.out.lists.len() - 1) as List)
    }

    /// Not if it is shared with another variable, or has been passed to a function.
    pub(super) fn writable_list(&mut self, place: &Place) -> Option<List> {
        let list = self.list(place).filter(|list| !self.waiting.contains(&Storage::List(*list)))?;
        let is_own =
            self.machine.variables[place.slot].as_array().is_some_and(|array| Rc::strong_count(array) == 1);
        (is_own && self.machine.variables.is_journalled(place.slot, false)).then(|| {
            self.out.lists[usize::from(list)].is_written = true;
            list
        })
    }
}

fn plain_slot(place: &Place) -> Option<Slot> {
    (place.members.is_empty() && place.context != Context::LocalFromData).then_some(place.slot)
}
