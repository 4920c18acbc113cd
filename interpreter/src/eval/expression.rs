use super::Machine;
use crate::abort::Result;
use crate::builtins::Call;
use crate::code::Code;
use crate::resolve::{Term, TermKind};
use crate::span::Span;
use crate::value::Value;

impl Machine<'_> {
    pub fn value(&mut self, term: &Term) -> Result<Value> {
        let span = term.span;
        match &term.kind {
            TermKind::Constant(value) => Ok(value.clone()),
            TermKind::Variable(place) => Ok(self.read(place, span)),
            TermKind::Increment(operand) => self.increment(operand, span),
            TermKind::Negate(operand) => self.negate(operand, span),
            TermKind::Not(operand) => Ok(Value::Boolean(!self.boolean(operand)?)),
            TermKind::Chain(first, links) => {
                let mut value = self.value(first)?;
                let mut so_far = first.span;
                for (operator, operand) in links {
                    value = self.binary(*operator, value, so_far, operand)?;
                    so_far = Span { start: first.span.start, end: operand.span.end };
                }
                Ok(value)
            }
            TermKind::Conditional(first, arms) => {
                let mut chosen = first.as_ref();
                for (then, otherwise) in arms {
                    chosen = if self.boolean(chosen)? { then } else { otherwise };
                }
                self.value(chosen)
            }
            TermKind::Builtin(builtin, arguments) => {
                (builtin.run)(self, Call { name: builtin.name, arguments, span })
            }
            TermKind::Function(function, arguments) => self.call(function, arguments, span),
            TermKind::MissingSubComponent(id) => {
                self.report.add(Code::UnknownSubComponent, span, format!("there is no subComponent `{id}`"));
                Ok(Value::Null)
            }
            TermKind::Vector(components) => self.vector(components),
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
