//! `s = s | …` without a copy of `s`, so that building a string takes linear time.

use crate::diagnostics::Result;
use crate::eval::machine::Machine;
use crate::resolve::{Context, Place, Term, TermKind};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator;
use crate::value::{Value, with_room};
use std::rc::Rc;

impl Machine<'_> {
    /// Makes the assignment if it has that form. Returns whether it did.
    #[inline]
    pub(in crate::eval) fn append_in_place(
        &mut self,
        target: &Place,
        term: &Term,
        span: Span,
    ) -> Result<bool> {
        let is_plain = |place: &Place| {
            place.slot == target.slot
                && place.members.is_empty()
                && matches!(place.context, Context::Unprefixed | Context::Component | Context::Local)
        };
        if let Value::String(_) = self.variables[target.slot]
            && let TermKind::Chain(first, links) = &term.kind
            && matches!(&first.kind, TermKind::Variable(source) if is_plain(source) && is_plain(target))
            && links.iter().all(|(operator, _)| *operator == BinaryOperator::Concatenate)
            && self.takes_shortcuts()
        {
            self.spend_on_term(term)?;
            return self.append(target, links, span);
        }
        Ok(false)
    }

    #[inline(never)]
    fn append(&mut self, target: &Place, links: &[(BinaryOperator, Term)], span: Span) -> Result<bool> {
        let Value::String(mut text) = self.variables[target.slot].clone() else { return Ok(false) };
        let mut suffix = Vec::with_capacity(32);
        for (_, term) in links {
            let value = self.value_or_blank(term)?;
            self.append_text(&mut suffix, &value, term.span)?;
            self.budget.allow_string(text.len() + suffix.len(), term.span)?;
        }
        // The operands may have assigned the variable, or copied it.
        let is_unshared = Rc::strong_count(&text) == 2
            && matches!(&self.variables[target.slot], Value::String(now) if Rc::ptr_eq(now, &text))
            && self.variables.is_journalled(target.slot, target.is_aliased);
        if is_unshared {
            *self.variables.unjournalled(target.slot) = Value::Null;
        } else {
            self.spend_on_bulk(text.len(), span)?;
        }
        with_room(&mut text).change(|bytes| bytes.extend_from_slice(&suffix));
        self.assign(target, Value::String(text), span).map(|()| true)
    }
}
