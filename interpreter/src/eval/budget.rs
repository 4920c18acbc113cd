//! Holds a running script to its limits. None of this is part of the language.

use crate::diagnostics::{Abort, Result};
use crate::limits::{Limit, Limits};
use crate::resolve::Function;
use crate::source::Span;
use crate::value::{Array, Value, Variable, memory_in_use};
use std::collections::BTreeMap;
use std::rc::Rc;

/// A value in an outcome becomes text and JSON, which take several times its own memory.
const SHOWING_FACTOR: usize = 4;

pub(crate) fn cost_of_call(function: &Function) -> u64 {
    1 + ((function.parameters.len() + function.locals.len()) / 4) as u64
}

/// The limits of a run, and how much of them is left.
pub(crate) struct Budget {
    pub limits: Limits,
    pub(super) steps_left: u64,
    /// The depths of the running component functions together. A call of a local function is bounded before it runs.
    pub(super) depth: usize,
    /// The limit, plus what the values of other runs on this thread take.
    memory_ceiling: usize,
}

impl Budget {
    /// Each step of a user has all the steps of the limits.
    pub fn renew(&mut self) {
        self.steps_left = self.limits.steps;
    }

    pub(super) fn new(limits: Limits) -> Self {
        let memory_ceiling = memory_in_use().saturating_add(limits.memory_bytes);
        Self { limits, steps_left: limits.steps, depth: 0, memory_ceiling }
    }

    #[inline(always)]
    pub(super) fn spend(&mut self, steps: u64, span: Span) -> Result<()> {
        let Some(left) = self.steps_left.checked_sub(steps) else { return Err(self.out_of_steps(span)) };
        self.steps_left = left;
        Ok(())
    }

    #[cold]
    fn out_of_steps(&self, span: Span) -> Abort {
        Limit::Steps(self.limits.steps).at(span)
    }

    #[inline(always)]
    pub(super) fn check_totals(&self, diagnostics: usize, span: Span) -> Result<()> {
        if diagnostics > self.limits.diagnostics || memory_in_use() >= self.memory_ceiling {
            return Err(self.beyond_totals(diagnostics, span));
        }
        Ok(())
    }

    #[cold]
    fn beyond_totals(&self, diagnostics: usize, span: Span) -> Abort {
        if diagnostics > self.limits.diagnostics {
            Limit::Diagnostics(self.limits.diagnostics).at(span)
        } else {
            Limit::Memory(self.limits.memory_bytes).at(span)
        }
    }

    #[inline]
    pub fn memory_left(&self) -> usize {
        self.memory_ceiling.saturating_sub(memory_in_use())
    }

    /// An array can hold one long string many times over, so its text is measured before it is made.
    pub fn allow_appending(&self, length: usize, value: &Value, span: Span) -> Result<()> {
        // An element takes at least an eighth of its weight in the text.
        self.allow_string(length + value.weight() / 8, span)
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

    #[inline]
    pub fn allow_string(&self, bytes: usize, span: Span) -> Result<()> {
        if bytes > self.limits.string_bytes {
            Err(Limit::StringBytes(self.limits.string_bytes).at(span))
        } else {
            Ok(())
        }
    }

    #[inline]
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
