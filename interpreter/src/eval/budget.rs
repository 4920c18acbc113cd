//! Holds a running script to its limits. None of this is part of the language.

use crate::diagnostics::Result;
use crate::limits::{Limit, Limits};
use crate::resolve::{Function, Term};
use crate::source::Span;
use crate::value::{Array, Value, Variable, memory_in_use};
use std::collections::BTreeMap;
use std::rc::Rc;

/// How many bytes or elements cost as much as one statement.
const BULK_PER_STEP: usize = 16;

/// An expression costs a step for so many bytes of its text, since one can have a million terms.
const TEXT_PER_STEP: usize = 64;

/// A value in an outcome becomes text and JSON, which take several times its own memory.
const SHOWING_FACTOR: usize = 4;

#[inline]
pub(crate) fn cost_of(term: &Term) -> u64 {
    (term.span.end.saturating_sub(term.span.start) / TEXT_PER_STEP) as u64
}

pub(crate) fn cost_of_bulk(amount: usize) -> u64 {
    (amount / BULK_PER_STEP) as u64
}

pub(crate) fn cost_of_call(function: &Function) -> u64 {
    1 + ((function.parameters.len() + function.locals.len()) / 4) as u64
}

/// The limits of a run, and how much of them is left.
pub(crate) struct Budget {
    pub limits: Limits,
    pub(super) steps_left: u64,
    /// The depths of the running component functions together. A call of a local function is bounded before it runs.
    pub(super) depth: usize,
    /// What the values of other runs on this thread take.
    memory_of_others: usize,
}

impl Budget {
    /// Each step of a user has all the steps of the limits.
    pub fn renew(&mut self) {
        self.steps_left = self.limits.steps;
    }

    pub(super) fn new(limits: Limits) -> Self {
        Self { limits, steps_left: limits.steps, depth: 0, memory_of_others: memory_in_use() }
    }

    #[inline]
    pub(super) fn spend(&mut self, steps: u64, span: Span) -> Result<()> {
        self.steps_left =
            self.steps_left.checked_sub(steps).ok_or_else(|| Limit::Steps(self.limits.steps).at(span))?;
        Ok(())
    }

    #[inline]
    pub(super) fn check_totals(&self, diagnostics: usize, span: Span) -> Result<()> {
        if diagnostics > self.limits.diagnostics {
            return Err(Limit::Diagnostics(self.limits.diagnostics).at(span));
        }
        if self.memory_left() == 0 { Err(Limit::Memory(self.limits.memory_bytes).at(span)) } else { Ok(()) }
    }

    #[inline]
    pub fn memory_left(&self) -> usize {
        self.limits.memory_bytes.saturating_sub(memory_in_use().saturating_sub(self.memory_of_others))
    }

    /// An array can hold one long string many times over, so its text is measured before it is made.
    pub fn allow_appending(&self, text: &[u8], value: &Value, span: Span) -> Result<()> {
        match value {
            Value::String(suffix) => self.allow_string(text.len() + suffix.len(), span),
            // An element takes at least an eighth of its weight in the text.
            _ => self.allow_string(text.len() + value.weight() / 8, span),
        }
    }

    /// Values share their contents, but an outcome spells each of them out.
    pub fn allow_showing(&self, weight: usize, span: Span) -> Result<()> {
        if weight > self.limits.memory_bytes / SHOWING_FACTOR {
            Err(Limit::Memory(self.limits.memory_bytes).at(span))
        } else {
            Ok(())
        }
    }

    pub fn allow_showing_all(&self, variables: &BTreeMap<String, Variable>, span: Span) -> Result<()> {
        variables.values().try_for_each(|variable| super::whole::require_whole(&variable.0, span))?;
        self.allow_showing(
            variables.values().map(|variable| variable.0.weight()).fold(0, usize::saturating_add),
            span,
        )
    }

    pub fn allow_string(&self, bytes: usize, span: Span) -> Result<()> {
        if bytes > self.limits.string_bytes {
            Err(Limit::StringBytes(self.limits.string_bytes).at(span))
        } else {
            Ok(())
        }
    }

    pub fn allow_array(&self, length: usize, span: Span) -> Result<()> {
        if length > self.limits.array_length {
            Err(Limit::ArrayLength(self.limits.array_length).at(span))
        } else {
            Ok(())
        }
    }
}

/// How many elements a write to the array has to copy first.
pub(crate) fn copied_by_write(array: &Rc<Array>) -> usize {
    if Rc::strong_count(array) > 1 { array.items.len() } else { 0 }
}
