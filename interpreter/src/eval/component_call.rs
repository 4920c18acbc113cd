//! Calls of the functions in a component's `functions`. They are found by name when they are called,
//! and run in the calling component even if they belong to a subComponent.

use super::frame::Exports;
use super::machine::Machine;
use super::statement::Flow;
use crate::diagnostics::{Code, Result};
use crate::release::Rule;
use crate::resolve::{ComponentCall, ComponentFunction, Instruction};
use crate::source::Span;
use crate::value::Value;
use std::rc::Rc;

impl<'a> Machine<'a> {
    #[inline(never)]
    pub(super) fn call_component(&mut self, call: &ComponentCall, span: Span) -> Result<Value> {
        let owner = match &call.sub_component {
            Some(id) => self.sub_component(id, span),
            None => {
                Some(Rc::clone(self.calls.of_components.last().map_or(&self.frame.own, |(owner, _)| owner)))
            }
        };
        let Some((callee, owner)) = owner.and_then(|owner| Some((self.callee(&owner, call, span)?, owner)))
        else {
            return Ok(Value::Null);
        };
        if callee.function.body.is_empty() {
            return Ok(Value::Nothing);
        }
        self.spend_on_call(&callee.function, span)?;
        self.deeper(call.depth + callee.function.depth + 1, span, |machine| {
            let displaced_before = machine.calls.displaced.len();
            if machine.bind_by_name(&callee, call, displaced_before, span)? {
                machine.calls.of_components.push((owner, Rc::clone(&callee)));
                machine.run_body(&callee.function, Self::outermost_block)?;
                machine.calls.of_components.pop();
            }
            machine.restore_displaced(displaced_before);
            Ok(machine.take_returned(Value::Null))
        })
    }

    fn outermost_block(&mut self, instructions: &[Instruction]) -> Result<Flow> {
        for (index, instruction) in instructions.iter().enumerate() {
            if let Flow::Return = self.block(std::slice::from_ref(instruction))?
                && index + 1 < instructions.len()
                && !self.release.has(Rule::FunctionReturn, instruction.span)
            {
                break;
            }
        }
        Ok(Flow::Next)
    }

    fn callee(&mut self, owner: &Exports, call: &ComponentCall, span: Span) -> Option<Rc<ComponentFunction>> {
        let name = &call.name;

        if let Some(parameters) = owner.signatures.get(name).filter(|_| call.sub_component.is_some()) {
            call.check(parameters, &mut self.report, span);
        }
        let (code, message) = match owner.functions.get(name).cloned() {
            None => (Code::UnknownFunction, format!("`{}` has no function `{name}`", owner.id)),
            Some(callee) if !self.calls.kind.may_call(callee.kind) && !callee.function.body.is_empty() => {
                (Code::WrongFunctionType, callee.wrong_type(self.calls.kind))
            }
            Some(callee)
                if self.calls.of_components.iter().any(|(_, running)| Rc::ptr_eq(running, &callee))
                    && !self.release.has(Rule::Recursion, span) =>
            {
                (Code::RecursiveCall, format!("`{name}` is already running, and may not call itself"))
            }
            callee => return callee,
        };
        self.report.add(code, span, message);
        None
    }

    /// Whether every parameter got a value.
    fn bind_by_name(
        &mut self,
        callee: &ComponentFunction,
        call: &ComponentCall,
        displaced_before: usize,
        span: Span,
    ) -> Result<bool> {
        let (function, mut is_complete) = (&callee.function, true);
        for (index, (parameter, _)) in function.parameters.iter().enumerate() {
            let keyword =
                call.keywords.iter().find(|(keyword, _)| keyword == parameter).map(|(_, term)| term);
            let (mut value, mut place) = (Value::Nothing, span);
            for argument in call.arguments.get(index).into_iter().chain(keyword) {
                if value.is_nothing() {
                    (value, place) = (self.value(argument)?, argument.span);
                } else {
                    self.report.add(
                        Code::KeywordAlreadyGiven,
                        argument.span,
                        format!("`{parameter}` already has an argument"),
                    );
                }
            }
            if value.is_nothing() {
                value.clone_from(&callee.defaults[index]);
            }
            if value.is_nothing() {
                self.report.add(
                    Code::ArgumentMissing,
                    span,
                    format!("`{}` gets no value for `{parameter}`", function.name),
                );
                is_complete = false;
            }
            self.bind(function, index, value, displaced_before, place)?;
        }
        Ok(is_complete)
    }
}
