use super::machine::Machine;
use crate::diagnostics::Result;
use crate::resolve::{Term, TermKind};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator::{Concatenate, Remainder};
use crate::value::Value;
use std::rc::Rc;

impl Machine<'_> {
    #[inline(always)]
    pub fn value(&mut self, term: &Term) -> Result<Value> {
        match self.at_hand(term) {
            Value::Nothing => self.evaluate(term),
            value => Ok(value.clone()),
        }
    }

    /// See [`Term::at_hand`].
    #[inline(always)]
    pub fn at_hand<'t>(&'t self, term: &'t Term) -> &'t Value {
        term.at_hand(&self.variables)
    }

    #[inline(never)]
    pub(super) fn evaluate(&mut self, term: &Term) -> Result<Value> {
        if self.is_observed() { self.evaluate_observed(term) } else { self.compute(term) }
    }

    #[inline(always)]
    pub(super) fn compute(&mut self, term: &Term) -> Result<Value> {
        match &term.kind {
            TermKind::Constant(value) => Ok(value.clone()),
            TermKind::Variable(place) => Ok(self.read(place, term.span)),
            TermKind::Increment(place) => self.increment(place, term.span),
            TermKind::Negate(operand) => self.negate(operand, term.span),
            TermKind::Not(operand) => self.not(operand),
            TermKind::Chain(first, links) => match links.as_slice() {
                [(Remainder, divisor)] => self.lone_remainder(first, divisor),
                [(Concatenate, _), ..] => self.concatenation(first, links),
                [link] => self.lone_link(first, link),
                _ => self.chain(first, links),
            },
            TermKind::Logic(operator, operands, reading) => {
                self.logic(*operator, operands, *reading).map(Value::Boolean)
            }
            TermKind::Conditional(first, arms) => self.conditional(first, arms),
            TermKind::Builtin(id, arguments) => self.call_builtin(*id, arguments, &term.span),
            TermKind::Function(function, arguments) => self.call(function, arguments, term.span),
            TermKind::ComponentFunction(call) => self.call_component(call, term.span),
            TermKind::Geometry(call) => self.call_geometry(call, term.span),
            TermKind::Vector(components, reading) => self.vector(term, components, *reading),
            TermKind::Array(_, items, Some(strings)) => {
                self.allow_literal(items, term.span).map(|()| Value::Array(Rc::clone(strings)))
            }
            TermKind::Array(element, items, None) => self.array(*element, items, term.span),
        }
    }

    #[inline(never)]
    fn conditional(&mut self, first: &Term, arms: &[(Term, Term)]) -> Result<Value> {
        let mut chosen = first;
        for (then, otherwise) in arms {
            chosen = if self.condition(chosen)? { then } else { otherwise };
        }
        self.value(chosen)
    }

    /// Evaluates a term while the value of an earlier one waits. Gives both, the earlier as it is by then.
    #[inline(always)]
    pub fn after(
        &mut self,
        waiting: Value,
        origin: Option<&Term>,
        term: &Term,
        span: Span,
    ) -> Result<(Value, Value)> {
        if !term.may_act {
            return Ok((waiting, self.value(term)?));
        }
        let held = self.hold(waiting, origin);
        let value = self.value(term)?;
        Ok((self.resume(held, span), value))
    }

    /// As [`Self::value`], but an undeclared name gives no value instead of its own text.
    #[inline]
    pub fn declared_value(&mut self, term: &Term) -> Result<Value> {
        match term.place() {
            Some(place) if place.is_plain => Ok(self.variables[place.slot].clone()),
            Some(place) => Ok(self.look_up(place, term.span).cloned().unwrap_or_default()),
            None => self.value(term),
        }
    }
}
