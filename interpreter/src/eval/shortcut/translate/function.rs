//! Inlines the functions that a script declares, and those of its own component.

use super::scope::{Activation, Content, Key, Scoped, Target};
use super::translator::{FLOAT, Storage, Translator, ZERO};
use crate::eval::budget::cost_of_call;
use crate::eval::shortcut::code::{Op, Register};
use crate::eval::shortcut::exchange::Number;
use crate::release::Rule;
use crate::resolve::{ComponentCall, Context, Function, Place, Term, TermKind};
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
use std::rc::Rc;

impl Translator<'_, '_> {
    pub(super) fn call_component(
        &mut self,
        call: &ComponentCall,
        span: Span,
        offered: Option<Register>,
    ) -> Option<Number> {
        let machine = self.machine;
        let owner = machine.calls.of_components.last().map_or(&machine.frame.own, |(owner, _)| owner);
        let callee = owner
            .functions
            .get(&call.name)
            .filter(|_| call.sub_component.is_none() && call.keywords.is_empty())?;
        let mut running =
            machine.calls.of_components.iter().map(|(_, running)| running).chain(&self.component_calls);
        let depth = call.depth + callee.function.depth + 1;
        if !machine.calls.kind.may_call(callee.kind)
            || callee.is_inout.contains(&true)
            || running.any(|running| Rc::ptr_eq(running, callee))
            || machine.budget.depth + self.component_depth + depth > machine.budget.limits.nesting
        {
            return None;
        }
        self.component_calls.push(Rc::clone(callee));
        self.component_depth += depth;
        let result = self.call(&callee.function, &call.arguments, true, span, offered);
        self.component_depth -= depth;
        self.component_calls.pop();
        result
    }

    pub(super) fn call(
        &mut self,
        function: &Function,
        arguments: &[Term],
        is_of_component: bool,
        span: Span,
        offered: Option<Register>,
    ) -> Option<Number> {
        let machine = self.machine;
        if arguments.len() != function.parameters.len()
            || machine.release.pointers.function_calls == self.start.calls
            || (arguments
                .iter()
                .enumerate()
                .any(|(index, argument)| function.binding_shows_to(index, argument))
                && machine.release.had(Rule::ArgumentsBeforeBinding, span) != Some(false))
            || machine.calls.internal.is_some()
            || !machine.variables[machine.calls.returned].is_nothing()
        {
            return None;
        }
        self.spend(cost_of_call(function));
        let (scope, waiting) = (self.scope.len(), self.waiting.len());
        let is_bound =
            function.parameters.iter().zip(arguments).all(|((_, slot), argument)| self.bind(*slot, argument));
        let result = is_bound.then(|| self.body(function, is_of_component, span, offered)).flatten();
        self.scope.truncate(scope);
        self.waiting.truncate(waiting);
        result
    }

    /// Returns false if the parameter hides a variable, which is reported.
    fn bind(&mut self, slot: Slot, argument: &Term) -> bool {
        let list = if let TermKind::Variable(place) = &argument.kind { self.list(place) } else { None };
        let content = if let Some(list) = list {
            self.waiting.push(Storage::List(list));
            Content::List(list)
        } else {
            let mut target = self.target(Key::Variable(slot), None);
            self.put(&mut target, argument);
            self.assigned.extend(target.number().map(|number| number.register));
            Content::Number(target)
        };
        let is_free = self.scoped(slot).is_none()
            && self.machine.variables[slot].is_nothing()
            && slot != self.machine.calls.returned;
        self.enter_scope(Scoped { slot, content, is_parameter: true });
        is_free && self.is_reachable
    }

    fn enter_scope(&mut self, scoped: Scoped) {
        self.once_scoped.push(scoped.slot);
        self.scope.push(scoped);
    }

    fn enter_unassigned(&mut self, slot: Slot) {
        let content = Content::Number(self.target(Key::Variable(slot), None));
        self.enter_scope(Scoped { slot, content, is_parameter: false });
    }

    fn body(
        &mut self,
        function: &Function,
        is_of_component: bool,
        span: Span,
        offered: Option<Register>,
    ) -> Option<Number> {
        self.calls += 1;
        self.terms += function.locals.len();
        if !self.goes_on() {
            return None;
        }
        let (result, end) = (self.target(Key::Term(span.end), offered), self.label());
        let activation = Activation {
            result,
            end,
            scope: self.scope.len(),
            once_scoped: self.once_scoped.len(),
            is_of_component,
            may_return: true,
        };
        let caller = (self.activation.replace(activation), self.innermost_loop.take(), self.assigned.len());
        function.locals.iter().for_each(|slot| self.enter_unassigned(*slot));
        for (index, instruction) in function.body.iter().enumerate() {
            let may_return = !is_of_component
                || index + 1 == function.body.len()
                || self.machine.release.had(Rule::FunctionReturn, instruction.span) == Some(false);
            self.activation = self.activation.map(|activation| Activation { may_return, ..activation });
            self.block(std::slice::from_ref(instruction));
            if !self.is_reachable {
                break;
            }
        }
        self.leave(None);
        // The jump of the last `return` leads to the next op, and no steps lie between.
        if matches!(self.out.code.last(), Some(Op::Jump(jump)) if usize::from(jump.to) == end.0 && jump.steps == self.steps)
        {
            self.out.code.pop();
        }
        self.place(end);
        let result = std::mem::replace(&mut self.activation, caller.0)?.result;
        self.innermost_loop = caller.1;
        self.assigned.truncate(caller.2);
        result.number()
    }

    pub(super) fn leave(&mut self, term: Option<&Term>) {
        let is_journalled = self.machine.variables.is_journalled(self.machine.calls.returned, false);
        let can_leave = |activation: &Activation| {
            activation.may_return && if term.is_some() { is_journalled } else { !activation.is_of_component }
        };
        let Some(mut activation) = self.activation.filter(can_leave) else {
            self.quit();
            return;
        };
        if let Some(term) = term {
            self.spend(term.cost.into());
            self.put(&mut activation.result, term);
        } else {
            self.put_number(&mut activation.result, Number { register: ZERO, kind: FLOAT });
        }
        self.activation = Some(activation);
        self.jump(activation.end, Op::Jump);
    }

    /// Whether a new variable that is assigned here ends with its function, and has been noted for that.
    fn stays_in_function(&self, place: &Place, span: Span) -> bool {
        place.context == Context::Unprefixed
            && self.machine.release.had(Rule::FunctionVariableScope, span) == Some(false)
    }

    /// Brings a new variable into the scope, if that is where it stays. In a loop, a call that has already been
    /// inlined would meet it, so no such call may have used its name.
    pub(super) fn declare(&mut self, place: &Place, span: Span) -> bool {
        let can_declare = self
            .activation
            .is_some_and(|activation| !self.once_scoped[activation.once_scoped..].contains(&place.slot))
            && self.stays_in_function(place, span)
            && matches!(place.fallback, Value::String(_))
            && !self.machine.calls.displaced.iter().any(|(slot, _)| *slot == place.slot);
        if can_declare {
            self.enter_unassigned(place.slot);
        }
        can_declare
    }

    pub(super) fn may_assign_in_scope(&self, index: usize, place: &Place, span: Span) -> bool {
        let Content::Number(target) = self.scope[index].content else { return false };
        let is_own = self.activation.is_some_and(|activation| index >= activation.scope);
        place.context == Context::Local
            || target.number().is_some_and(|number| self.assigned.contains(&number.register))
            || (is_own && self.stays_in_function(place, span))
    }

    /// Each call journals a write to a parameter anew. Only a main `onUpdate` makes nothing of the repeats.
    pub(super) fn writable_in_scope(&self, index: usize, place: &Place) -> Option<Target> {
        let (machine, Scoped { content, is_parameter, .. }) = (self.machine, &self.scope[index]);
        let ignores_repeats = machine.calls.is_main && machine.calls.open_context.is_none();
        match content {
            Content::Number(target)
                if !is_parameter
                    || (ignores_repeats
                        && machine.variables.has_argument_write(place.slot, place.is_aliased)) =>
            {
                Some(*target)
            }
            _ => None,
        }
    }
}
