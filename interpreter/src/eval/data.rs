//! Expressions in a component's `data`.

use super::machine::Machine;
use crate::diagnostics::{Code, Result};
use crate::resolve::{Scope, Term};
use crate::signatures::{BuiltinId, Kind};
use crate::source::{Origin, Span};
use crate::syntax::token::code_tokens;
use crate::value::Value;
use std::rc::Rc;

impl Machine<'_> {
    /// A text is parsed, and a fault in it reported, only the first time that it is evaluated.
    pub fn data_expression(&mut self, text: &str, span: Span) -> Result<Option<Rc<Term>>> {
        if let Some(known) = self.frame.data_expressions.get(text) {
            return Ok(known.clone());
        }
        let words = || code_tokens(text).map(|token| token.text);
        self.release.unpredictable(self.release.hazards.foreign_function(words()), span);
        let active_group = BuiltinId::ActiveGroupInView.signature().name;
        self.frame.asked_for_group |= words().any(|word| word.eq_ignore_ascii_case(active_group));
        let (own, is_in_collision) = (Rc::clone(&self.frame.own), self.configurator.host.collision.is_some());
        let scope = Scope {
            kind: Kind::Default,
            signatures: &own.signatures,
            origin: &Origin::default(),
            forgiving: false,
        };
        let term = match self.resolver(scope).data_expression(text, span, is_in_collision) {
            Ok(term) => Some(Rc::new(term)),
            Err(abort) if abort.is_rejection() => {
                let message = format!("in the data {}: {}", Value::string(text).quoted(), abort.cause());
                self.report.add(Code::Uncoded, span, message);
                None
            }
            Err(abort) => return Err(abort.moved_to(span)),
        };
        self.frame.data_expressions.insert(text.into(), term.clone());
        Ok(term)
    }

    /// The value of an expression from `data`. It is a script of no special kind, and no `return` in it reaches
    /// the caller's result.
    pub fn data_value(&mut self, term: &Term) -> Result<Value> {
        // Data can evaluate a subComponent's data, which can do the same, without end.
        const MOST_NESTED: usize = 4;
        let caller = (self.calls.internal.take(), std::mem::replace(&mut self.calls.kind, Kind::Default));
        let value =
            self.deeper(self.budget.limits.nesting / MOST_NESTED, term.span, |machine| machine.value(term));
        (self.calls.internal, self.calls.kind) = caller;
        value
    }
}
