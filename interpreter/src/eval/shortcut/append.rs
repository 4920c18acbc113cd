//! `s = s | …` without a copy of `s`, so that building a string takes linear time.

use crate::diagnostics::Result;
use crate::eval::machine::Machine;
use crate::resolve::{Context, Place, Term, TermKind};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator;
use crate::value::Value;
use std::rc::Rc;

impl Machine<'_> {
    /// Makes the assignment if it has that form. Returns whether it did.
    #[inline(always)]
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
        if let TermKind::Chain(first, links) = &term.kind
            && let [(BinaryOperator::Concatenate, _), ..] = links[..]
            && let Value::String(_) = self.variables[target.slot]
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
        let suffix = self.written(|machine, draft| {
            links.iter().try_for_each(|(_, term)| {
                machine.append_term(draft, term)?;
                machine.budget.allow_string(text.len() + machine.drafts.length(draft), term.span)
            })
        })?;
        // The operands may have assigned the variable, or copied it.
        let is_unshared = Rc::strong_count(&text) == 2
            && matches!(&self.variables[target.slot], Value::String(now) if Rc::ptr_eq(now, &text))
            && self.variables.is_journalled(target.slot, target.is_aliased);
        if is_unshared {
            *self.variables.unjournalled(target.slot) = Value::Null;
        } else {
            self.spend_on_bulk(text.len(), span)?;
        }
        Rc::make_mut(&mut text).append(&suffix);
        self.assign(target, Value::String(text), span).map(|()| true)
    }
}
