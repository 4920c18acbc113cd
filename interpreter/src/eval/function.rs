//! Calls of functions that a script declares.
//!
//! A parameter is a component variable for as long as the call lasts, so the functions it calls see
//! it too, and so do the later arguments of the same call. A function's `_.` variables are its own.

use super::Machine;
use super::statement::Flow;
use crate::abort::Result;
use crate::code::Code;
use crate::resolve::{Function, Slot, Term};
use crate::span::Span;
use crate::value::Value;
use std::mem::take;

impl Machine<'_> {
    pub(super) fn call(&mut self, function: &Function, arguments: &[Term], span: Span) -> Result<Value> {
        let (name, expected) = (&function.name, function.parameters.len());
        if arguments.len() != expected {
            let message = format!(
                "`{name}` has {expected} parameters but is called with {} arguments",
                arguments.len()
            );
            self.report.add(Code::WrongArgumentCount, span, message);
            return Ok(Value::Nothing);
        }
        self.step(span)?;
        let displaced_before = self.displaced.len();
        for ((parameter, slot), argument) in function.parameters.iter().zip(arguments) {
            let value = self.value(argument)?;
            if !self.slots[*slot].is_nothing() {
                let message = format!("the parameter `{parameter}` of `{name}` hides a variable");
                self.report.add(Code::ParameterShadowsVariable, argument.span, message);
                // A repeated parameter leaves its first argument behind as a variable.
                if let Some((_, first)) =
                    self.displaced[displaced_before..].iter_mut().find(|(known, _)| known == slot)
                    && first.value.is_nothing()
                {
                    first.value.clone_from(&self.slots[*slot]);
                }
            }
            let value = if value.is_nothing() { value } else { self.storable(value, argument.span)? };
            self.displace(*slot, value);
        }
        for slot in &function.locals {
            self.displace(*slot, Value::Nothing);
        }

        let callers_loops = take(&mut self.running_loops);
        self.calls += 1;
        self.running_functions += 1;
        let flow = self.block(&function.body)?;
        self.running_functions -= 1;
        self.running_loops = callers_loops;

        for (slot, cell) in self.displaced.drain(displaced_before..).rev() {
            self.slots.restore(slot, cell);
        }
        Ok(match flow {
            Flow::Return(Some(value)) => value,
            _ => Value::ZERO,
        })
    }

    fn displace(&mut self, slot: Slot, value: Value) {
        self.displaced.push((slot, self.slots.assign(slot, value)));
    }
}
