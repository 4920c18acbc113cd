//! Calls of functions that a script declares.
//!
//! A parameter is a component variable for as long as the call lasts, so the functions it calls see
//! it too. A function's `_.` variables are its own.

use super::machine::Machine;
use super::statement::Flow;
use crate::diagnostics::{Code, Result};
use crate::release::Rule;
use crate::resolve::{Function, Instruction, Term};
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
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
        let displaced_before = self.calls.displaced.len();
        let mut waiting = Vec::new();
        let binds_last =
            self.binds_last(function, arguments.iter().enumerate(), span) || !self.calls.inout.is_empty();
        for (index, argument) in arguments.iter().enumerate() {
            let value = self.value(argument)?;
            if binds_last {
                waiting.push(value);
            } else {
                self.bind(function, index, value, displaced_before, argument.span);
            }
        }
        self.without_inout(|machine| {
            for (index, value) in waiting.into_iter().enumerate() {
                machine.bind(function, index, value, displaced_before, arguments[index].span);
            }
            machine.run_body(function, Self::block)?;
            machine.forget_writes_to_repeated(function);
            machine.restore_displaced(displaced_before);
            Ok(machine.take_returned(Value::ZERO))
        })
    }

    /// Whether all arguments have to be evaluated before any is bound. Each comes with its parameter's index.
    pub(super) fn binds_last<'t>(
        &mut self,
        function: &Function,
        mut arguments: impl Iterator<Item = (usize, &'t Term)>,
        span: Span,
    ) -> bool {
        let hides = |(_, slot): &(String, Slot)| !self.variables[*slot].is_nothing();
        let could_show = arguments.any(|(index, argument)| {
            function.binding_shows_to(index, argument)
                || (!argument.is_inert() && function.parameters[..index].iter().any(hides))
        });
        could_show && self.release.has(Rule::ArgumentsBeforeBinding, span)
    }

    /// What such a parameter leaves behind is not what the function wrote to.
    fn forget_writes_to_repeated(&mut self, function: &Function) {
        for (index, (_, slot)) in function.parameters.iter().enumerate() {
            if function.parameters[..index].iter().any(|(_, earlier)| earlier == slot)
                && !self.release.has_unnoted(Rule::RepeatedParameter)
            {
                self.variables.forget_argument_write(*slot);
            }
        }
    }

    /// A function that returns nothing gives what an earlier script of the component left there.
    pub(super) fn take_returned(&mut self, otherwise: Value) -> Value {
        if self.variables[self.calls.returned].is_nothing() {
            otherwise
        } else {
            self.variables.erase(self.calls.returned)
        }
    }

    pub(super) fn bind(
        &mut self,
        function: &Function,
        index: usize,
        value: Value,
        displaced_before: usize,
        span: Span,
    ) {
        let (_, slot) = &function.parameters[index];
        if function.parameters[..index].iter().any(|(_, earlier)| earlier == slot)
            && self.release.has(Rule::RepeatedParameter, span)
        {
            return;
        }
        if self.hides_variable(function, index, span) {
            self.cut_off(*slot, "a function's parameter of the same name", span);
            // A repeated parameter leaves its first argument behind as a variable.
            if let Some((_, first)) =
                self.calls.displaced[displaced_before..].iter_mut().find(|(known, _)| known == slot)
                && first.value.is_nothing()
            {
                first.value.clone_from(&self.variables[*slot]);
            }
        }

        self.calls.displaced.push((*slot, self.variables.bind(*slot, value)));
    }

    /// Reports it too.
    pub(super) fn hides_variable(&mut self, function: &Function, index: usize, span: Span) -> bool {
        let (parameter, slot) = &function.parameters[index];
        let hides = !self.variables[*slot].is_nothing();
        if hides {
            let message = format!("the parameter `{parameter}` of `{}` hides a variable", function.name);
            self.report.add(Code::ParameterShadowsVariable, span, message);
        }
        hides
    }

    pub(super) fn run_body(
        &mut self,
        function: &Function,
        run: fn(&mut Self, &[Instruction]) -> Result<Flow>,
    ) -> Result<()> {
        self.release.pointers.function_calls += 1;
        for slot in &function.locals {
            self.displace(*slot, Value::Nothing);
        }
        let callers_loops = take(&mut self.calls.loops);
        self.calls.functions += 1;
        run(self, &function.body)?;
        self.calls.functions -= 1;
        self.calls.loops = callers_loops;
        Ok(())
    }

    pub(super) fn restore_displaced(&mut self, displaced_before: usize) {
        for (slot, cell) in self.calls.displaced.drain(displaced_before..).rev() {
            self.variables.restore(slot, cell);
        }
    }

    pub(super) fn displace(&mut self, slot: Slot, value: Value) {
        self.calls.displaced.push((slot, self.variables.displace(slot, value)));
    }
}
