use super::machine::Machine;
use super::operator::Left;
use crate::diagnostics::Result;
use crate::resolve::{Term, TermKind};
use crate::source::Span;
use crate::value::Value;

impl Machine<'_> {
    #[inline]
    pub fn value(&mut self, term: &Term) -> Result<Value> {
        match self.plain_float(term) {
            Some(float) => Ok(Value::Float(float)),
            None => self.evaluate(term),
        }
    }

    #[inline(always)]
    pub(super) fn evaluate(&mut self, term: &Term) -> Result<Value> {
        match &term.kind {
            _ if self.trace.observer.is_some() => self.evaluate_observed(term),
            // Most terms are leaves, and a call would cost more than they do.
            TermKind::Constant(value) => Ok(value.clone()),
            TermKind::Variable(place) => Ok(self.read(place, term.span)),
            _ => self.compute(term),
        }
    }

    pub(super) fn compute(&mut self, term: &Term) -> Result<Value> {
        let span = term.span;
        match &term.kind {
            TermKind::Constant(value) => Ok(value.clone()),
            TermKind::Variable(place) => Ok(self.read(place, span)),
            TermKind::Increment(place) => self.increment(place, span),
            TermKind::Negate(operand) => self.negate(operand, span),
            TermKind::Not(operand) => Ok(Value::Boolean(!self.boolean(operand)?)),
            TermKind::Chain(first, links) => {
                let mut value = self.value(first)?;
                let mut left = Left { term: Some(first), span: first.span };
                for (operator, right) in links {
                    value = self.binary(*operator, value, left, right)?;
                    left = Left { term: None, span: Span { start: first.span.start, end: right.span.end } };
                }
                Ok(value)
            }
            TermKind::Logic(operator, operands, reading) => {
                self.logic(*operator, operands, *reading).map(Value::Boolean)
            }
            TermKind::Conditional(first, arms) => {
                let mut chosen = first.as_ref();
                for (then, otherwise) in arms {
                    chosen = if self.condition(chosen)? { then } else { otherwise };
                }
                self.value(chosen)
            }
            TermKind::Builtin(id, arguments) => self.call_builtin(*id, arguments, span),
            TermKind::Function(function, arguments) => self.call(function, arguments, span),
            TermKind::ComponentFunction(call) => self.call_component(call, span),
            TermKind::Geometry(call) => self.call_geometry(call, span),
            TermKind::Vector(components, reading) => self.vector(components, *reading, span),
            TermKind::Array(element, items) => self.array(*element, items, span),
        }
    }

    /// As [`Self::value`], but an undeclared name gives no value instead of its own text.
    pub fn declared_value(&mut self, term: &Term) -> Result<Value> {
        match term.place() {
            Some(place) => Ok(self.look_up(place, term.span).cloned().unwrap_or_default()),
            None => self.value(term),
        }
    }
}
