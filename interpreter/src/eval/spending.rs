//! What each kind of work costs. None of this is part of the language.

use super::budget::cost_of_call;
use super::machine::Machine;
use crate::diagnostics::Result;
use crate::limits::{Limit, cost_of_bulk};
use crate::resolve::{Function, Term};
use crate::source::Span;
use crate::value::{Element, Value};

impl Machine<'_> {
    #[inline(always)]
    pub fn step(&mut self, span: Span) -> Result<()> {
        self.spend_on_items(1, span)
    }

    #[inline(always)]
    pub fn spend_on_term(&mut self, term: &Term) -> Result<()> {
        self.budget.spend(term.cost.into(), term.span)
    }

    pub fn spend_on_call(&mut self, function: &Function, span: Span) -> Result<()> {
        self.budget.spend(cost_of_call(function), span)
    }

    /// Pays for a text that goes into the outcome, where nothing else counts its memory.
    #[inline]
    pub fn spend_on_output(&mut self, text: &[u8], span: Span) -> Result<()> {
        self.spend_on_items(text.len() / 4, span)
    }

    /// Pays for reading a number from the value.
    #[inline(always)]
    pub fn spend_on_text(&mut self, value: &Value, span: Span) -> Result<()> {
        if let Value::String(text) = value { self.spend_on_bulk(text.len(), span) } else { Ok(()) }
    }

    /// Pays for a look at each element, if they are objects.
    #[inline(always)]
    pub fn spend_on_objects(&mut self, value: &Value, span: Span) -> Result<()> {
        match value {
            Value::Array(array) if array.element == Element::Object => {
                self.spend_on_bulk(array.items.len(), span)
            }
            _ => Ok(()),
        }
    }

    /// Pays for work on so many bytes or elements.
    #[inline(always)]
    pub fn spend_on_bulk(&mut self, amount: usize, span: Span) -> Result<()> {
        match cost_of_bulk(amount) {
            0 => Ok(()),
            cost => self.spend_on_items(cost as usize, span),
        }
    }

    /// Pays for work on so many things that each cost as much as a statement.
    #[inline(always)]
    pub fn spend_on_items(&mut self, count: usize, span: Span) -> Result<()> {
        self.budget.check_totals(self.report.len(), span)?;
        self.budget.spend(count as u64, span)
    }

    /// A script can put an object into itself, again and again.
    pub fn allow_object(&mut self, object: &Value, span: Span) -> Result<()> {
        if object.depth() > self.budget.limits.nesting {
            return Err(Limit::Nesting(self.budget.limits.nesting).at(span));
        }
        self.budget.allow_showing(object.weight(), span)?;
        self.spend_on_bulk(object.weight() / size_of::<Value>(), span)
    }

    #[inline(never)]
    pub fn allow_literal(&mut self, items: &[Term], span: Span) -> Result<()> {
        self.budget.allow_array(items.len(), span)?;
        self.spend_on_bulk(items.len(), span)
    }

    /// Also pays for the elements that have to move.
    pub fn allow_insertion(&mut self, length: usize, index: usize, count: usize, span: Span) -> Result<()> {
        self.budget.allow_array(length + count, span)?;
        self.spend_on_bulk(length - index + count, span)
    }

    /// Bounds the stack where the resolver cannot.
    pub fn deeper<T>(
        &mut self,
        depth: usize,
        span: Span,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.budget.depth + depth > self.budget.limits.nesting {
            return Err(Limit::Nesting(self.budget.limits.nesting).at(span));
        }
        self.budget.depth += depth;
        let result = work(self);
        self.budget.depth -= depth;
        result
    }
}
