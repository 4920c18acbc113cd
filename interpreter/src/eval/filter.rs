//! Calls of the function that a search in `data` names.

use super::machine::Machine;
use super::statement::Flow;
use crate::diagnostics::{Code, Result};
use crate::release::Rule;
use crate::resolve::{Function, Instruction, Term, TermKind};
use crate::source::Span;
use crate::value::Value;
use std::rc::Rc;

impl Machine<'_> {
    /// Whether the filter takes an entry. No default, direction or type of a component function counts here.
    pub fn accepts(&mut self, filter: &Term, entry: [Value; 2]) -> Result<bool> {
        let span = filter.span;
        let internal = self.calls.internal.take();
        let verdict = match &filter.kind {
            TermKind::Function(function, _) => self.call_with(function, entry, Self::block, span)?,
            TermKind::ComponentFunction(call) => {
                let owner = self.own_functions();
                let Some(callee) = owner.functions.get(&call.name).map(Rc::clone) else { return Ok(false) };
                self.calls.of_components.push((owner, Rc::clone(&callee)));
                let verdict = self.deeper(call.depth + callee.function.depth + 1, span, |machine| {
                    machine.call_with(&callee.function, entry, Self::outermost_block, span)
                })?;
                self.calls.of_components.pop();
                verdict
            }
            _ => Value::Nothing,
        };
        self.calls.internal = internal;
        Ok(!verdict.is_nothing() && self.as_boolean(&verdict, span)?)
    }

    fn call_with(
        &mut self,
        function: &Function,
        arguments: [Value; 2],
        run: fn(&mut Self, &[Instruction]) -> Result<Flow>,
        span: Span,
    ) -> Result<Value> {
        if function.parameters.is_empty() && self.release.has(Rule::FilterWithoutParameters, span) {
            return Ok(Value::Nothing);
        }
        self.spend_on_call(function, span)?;
        let displaced_before = self.calls.displaced.len();
        self.without_inout(|machine| {
            let was_declared =
                function.parameters.first().is_some_and(|(_, slot)| !machine.variables[*slot].is_nothing());
            for (index, value) in arguments.into_iter().take(function.parameters.len()).enumerate() {
                let is_repeated = index > 0 && function.parameters[0].1 == function.parameters[index].1;
                let reported = machine.report.len();
                machine.bind(function, index, value.clone(), displaced_before, span);
                if is_repeated && machine.release.has_unnoted(Rule::RepeatedParameter) {
                    machine.hides_variable(function, index, span);
                    machine.variables.assign(function.parameters[index].1, value);
                } else if is_repeated && was_declared {
                    machine.report.withdraw_all(reported, Code::ParameterShadowsVariable);
                }
            }
            machine.run_body(function, run)?;
            if let Some((_, value)) = function.parameters.get(1)
                && machine.variables.has_argument_write(*value, false)
                && machine.release.has(Rule::FilterValueUnwatched, span)
            {
                machine.variables.forget_argument_write(*value);
            }
            machine.restore_displaced(displaced_before);
            Ok(machine.take_returned(Value::Nothing))
        })
    }
}
