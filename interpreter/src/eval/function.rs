//! Calls of functions that a script declares.
//!
//! A parameter is a component variable for as long as the call lasts, so the functions it calls see
//! it too, and so do the later arguments of the same call. A function's `_.` variables are its own.

use super::Machine;
use super::statement::Flow;

use crate::abort::Result;
use crate::code::Code;
use crate::resolve::{Function, Instruction, Slot, Term};
use crate::span::Span;
use crate::value::Value;
use std::mem::take;

impl Machine<'_> {
    #[inline(never)]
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
        self.spend_on_call(function, span)?;
        let displaced_before = self.displaced.len();
        for (index, argument) in arguments.iter().enumerate() {
            let value = self.value(argument)?;
            self.bind(function, index, value, displaced_before, argument.span)?;
        }
        self.calls += 1;
        self.run_body(function, Self::block)?;
        self.restore_displaced(displaced_before);
        Ok(self.take_returned(Value::ZERO))
    }

    /// A function that returns nothing gives what an earlier script of the component left there.
    pub(super) fn take_returned(&mut self, otherwise: Value) -> Value {
        if self.slots[self.returned].is_nothing() { otherwise } else { self.slots.erase(self.returned) }
    }

    pub(super) fn bind(
        &mut self,
        function: &Function,
        index: usize,
        value: Value,
        displaced_before: usize,
        span: Span,
    ) -> Result<()> {
        let (parameter, slot) = &function.parameters[index];
        if !self.slots[*slot].is_nothing() {
            let message = format!("the parameter `{parameter}` of `{}` hides a variable", function.name);
            self.report.add(Code::ParameterShadowsVariable, span, message);
            if self.is_secondary || self.frame.flags.contains_key(parameter) {
                self.report.unpredictable("a function's parameter hides a variable; here Roomle's kernel may then lose track of that variable", span);
            }
            // A repeated parameter leaves its first argument behind as a variable.
            if let Some((_, first)) =
                self.displaced[displaced_before..].iter_mut().find(|(known, _)| known == slot)
                && first.value.is_nothing()
            {
                first.value.clone_from(&self.slots[*slot]);
            }
        }

        self.displaced.push((*slot, self.slots.bind(*slot, value)));
        Ok(())
    }

    pub(super) fn run_body(
        &mut self,
        function: &Function,
        run: fn(&mut Self, &[Instruction]) -> Result<Flow>,
    ) -> Result<()> {
        for slot in &function.locals {
            self.displace(*slot, Value::Nothing);
        }
        let callers_loops = take(&mut self.running_loops);
        self.running_functions += 1;
        run(self, &function.body)?;
        self.running_functions -= 1;
        self.running_loops = callers_loops;
        Ok(())
    }

    pub(super) fn restore_displaced(&mut self, displaced_before: usize) {
        for (slot, cell) in self.displaced.drain(displaced_before..).rev() {
            self.slots.restore(slot, cell);
        }
    }

    pub(super) fn displace(&mut self, slot: Slot, value: Value) {
        self.displaced.push((slot, self.slots.displace(slot, value)));
    }
}
