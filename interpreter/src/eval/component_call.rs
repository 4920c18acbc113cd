//! Calls of the functions in a component's `functions`. They are found by name when they are called,
//! and run in the calling component even if they belong to a subComponent.

use super::frame::Exports;
use super::inout::Lent;
use super::machine::Machine;
use super::statement::Flow;
use crate::diagnostics::{Code, Result};
use crate::release::Rule;
use crate::resolve::{ComponentCall, ComponentFunction, Function, Instruction, Term};
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
use std::rc::Rc;

struct Arguments<'c> {
    /// Those that are not bound yet, each with its parameter's index.
    waiting: Vec<(usize, Argument<'c>, Span)>,
    /// Whether every parameter has one. Otherwise the body does not run.
    is_complete: bool,
}

enum Argument<'c> {
    Value(Value),
    Lent(Lent<'c>),
}

impl<'a> Machine<'a> {
    #[inline(never)]
    pub(super) fn call_component(&mut self, call: &ComponentCall, span: Span) -> Result<Value> {
        let owner = match &call.sub_component {
            Some(_) if self.lacks_component(span) => None,
            Some(id) => self.sub_component(id, span),
            None => Some(self.own_functions()),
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
            let (function, displaced_before) = (&callee.function, machine.calls.displaced.len());
            let Arguments { waiting, is_complete } =
                machine.arguments_by_name(&callee, call, displaced_before, span)?;
            if !is_complete && machine.release.has(Rule::IncompleteCall, span) {
                return Ok(Value::Null);
            }
            machine.without_inout(|machine| {
                let inout = machine.bind_waiting(function, waiting, displaced_before);
                if is_complete {
                    machine.calls.of_components.push((owner, Rc::clone(&callee)));
                    machine.with_inout(&inout, span, |machine| {
                        machine.run_body(function, Self::outermost_block)
                    })?;
                    machine.calls.of_components.pop();
                }
                machine.restore_displaced(displaced_before);
                Ok(machine.take_returned(Value::Null))
            })
        })
    }

    /// A subComponent's function calls those beside it.
    pub(super) fn own_functions(&self) -> Rc<Exports<'a>> {
        Rc::clone(self.calls.of_components.last().map_or(&self.frame.own, |(owner, _)| owner))
    }

    pub(super) fn outermost_block(&mut self, instructions: &[Instruction]) -> Result<Flow> {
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

    /// Binds them too, in a release that does so as it goes.
    fn arguments_by_name<'c>(
        &mut self,
        callee: &ComponentFunction,
        call: &'c ComponentCall,
        displaced_before: usize,
        span: Span,
    ) -> Result<Arguments<'c>> {
        let (function, mut is_complete) = (&callee.function, true);
        let arguments_at = |index: usize| {
            let keyword = call.keywords.iter().find(|(keyword, _)| *keyword == function.parameters[index].0);
            call.arguments.get(index).into_iter().chain(keyword.map(|(_, term)| term))
        };
        let all = (0..function.parameters.len())
            .flat_map(|index| arguments_at(index).map(move |term| (index, term)));
        let binds_last =
            self.binds_last(function, all, span) || self.release.has_unnoted(Rule::ArgumentsBeforeBinding);
        let mut waiting = Vec::new();
        for (index, (name, _)) in function.parameters.iter().enumerate() {
            if callee.is_inout[index] && self.release.has(Rule::InoutParameters, span) {
                let lent = self.lend(name, call.arguments.get(index), span);
                is_complete &= lent.is_some();
                waiting.extend(lent.map(|lent| (index, Argument::Lent(lent), span)));
                continue;
            }
            let argument = self.argument(callee, index, arguments_at(index), span)?;
            is_complete &= argument.is_some();
            let (value, place) = argument.unwrap_or((Value::Nothing, span));
            if binds_last {
                waiting.push((index, Argument::Value(value), place));
            } else {
                self.bind(function, index, value, displaced_before, place);
            }
        }
        Ok(Arguments { waiting, is_complete })
    }

    /// Gives the `inout` parameters, which come into force after all others.
    fn bind_waiting<'c>(
        &mut self,
        function: &Function,
        waiting: Vec<(usize, Argument<'c>, Span)>,
        displaced_before: usize,
    ) -> Vec<(Slot, Lent<'c>)> {
        let mut inout = Vec::new();
        for (index, argument, span) in waiting {
            match argument {
                Argument::Value(value) => self.bind(function, index, value, displaced_before, span),
                Argument::Lent(lent) => {
                    self.hides_variable(function, index, span);
                    inout.push((function.parameters[index].1, lent));
                }
            }
        }
        inout
    }

    /// The value of the first term that has one, or else the default.
    fn argument<'c>(
        &mut self,
        callee: &ComponentFunction,
        index: usize,
        terms: impl Iterator<Item = &'c Term>,
        span: Span,
    ) -> Result<Option<(Value, Span)>> {
        let (parameter, _) = &callee.function.parameters[index];
        let (mut value, mut place) = (Value::Nothing, span);
        for term in terms {
            if value.is_nothing() {
                (value, place) = (self.value(term)?, term.span);
            } else {
                let message = format!("`{parameter}` already has an argument");
                self.report.add(Code::KeywordAlreadyGiven, term.span, message);
            }
        }
        if value.is_nothing() {
            value.clone_from(&callee.defaults[index]);
        }
        if value.is_nothing() {
            let message = format!("`{}` gets no value for `{parameter}`", callee.function.name);
            self.report.add(Code::ArgumentMissing, span, message);
            return Ok(None);
        }
        Ok(Some((value, place)))
    }
}
