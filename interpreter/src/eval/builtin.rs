//! Calls of built-in functions. Each gets no more than its [`Body`] asks for.

use super::machine::{Body, Call, Formula, Machine};
use crate::diagnostics::Result;
use crate::resolve::{GeometryCall, Term};
use crate::signatures::BuiltinId;
use crate::source::Span;
use crate::value::Value;

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn call_builtin(&mut self, id: BuiltinId, arguments: &[Term], span: &Span) -> Result<Value> {
        self.trace.add_builtin(id);
        let call = Call { name: id.signature().name, arguments, keywords: &[], span: *span };
        match self.hooks.bodies.of_builtin[id as usize] {
            Body::Lazy(run) | Body::Guarded(_, run) if !self.calls.is_unplaced => run(self, call),
            body => self.run_builtin(id, body, call),
        }
    }

    #[inline(never)]
    fn run_builtin(&mut self, id: BuiltinId, body: Body, call: Call) -> Result<Value> {
        let arguments = call.arguments;
        if self.calls.is_unplaced
            && let Some(answer) = self.unplaced_answer(id, arguments, call.span)?
        {
            return Ok(answer);
        }
        match body {
            Body::Pure(Formula::Unary(formula)) => Ok(Value::Float(formula(self.lone_float(&arguments[0])?))),
            Body::Pure(Formula::Binary(formula)) => {
                self.two_floats(arguments).map(|(x, y)| Value::Float(formula(x, y)))
            }
            Body::Question(answer) => Ok(answer(&self.configurator, &self.frame)),
            Body::Lazy(run) | Body::Guarded(_, run) => run(self, call),
        }
    }

    #[inline(never)]
    pub(super) fn call_geometry(&mut self, call: &GeometryCall, span: Span) -> Result<Value> {
        let GeometryCall { id, arguments, keywords } = call;
        self.trace.add_geometry(*id);
        (self.hooks.bodies.of_geometry)(*id)(
            self,
            Call { name: id.signature().name, arguments, keywords, span },
        )?;
        Ok(Value::Nothing)
    }

    /// Both are evaluated before either is converted.
    pub fn two_floats(&mut self, arguments: &[Term]) -> Result<(f32, f32)> {
        let (first, second) = (&arguments[0], &arguments[1]);
        let (x, y) = (self.value(first)?, self.value(second)?);
        Ok((self.as_float(&x, first.span)?, self.as_float(&y, second.span)?))
    }
}
