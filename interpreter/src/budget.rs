//! Holds a running script to its limits. None of this is part of the language.

use crate::abort::Result;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::span::Span;
use crate::value::{Array, Element, Value};
use std::rc::Rc;

/// How many bytes or elements cost as much as one statement.
const BULK_PER_STEP: usize = 16;

impl Machine<'_> {
    #[inline]
    fn spend(&mut self, steps: u64, span: Span) -> Result<()> {
        self.steps_left =
            self.steps_left.checked_sub(steps).ok_or_else(|| Limit::Steps(self.limits.steps).at(span))?;
        Ok(())
    }

    #[inline]
    pub fn step(&mut self, span: Span) -> Result<()> {
        if self.report.len() > self.limits.diagnostics {
            return Err(Limit::Diagnostics(self.limits.diagnostics).at(span));
        }
        self.spend(1, span)
    }

    /// Bounds the stack where the resolver cannot.
    pub fn deeper<T>(
        &mut self,
        depth: usize,
        span: Span,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        if self.component_depth + depth > self.limits.nesting {
            return Err(Limit::Nesting(self.limits.nesting).at(span));
        }
        self.component_depth += depth;
        let result = work(self);
        self.component_depth -= depth;
        result
    }

    /// Pays for work on so many bytes or elements.
    pub fn spend_on_bulk(&mut self, amount: usize, span: Span) -> Result<()> {
        self.spend((amount / BULK_PER_STEP) as u64, span)
    }

    /// Pays for work on so many things that each cost as much as a statement.
    pub fn spend_on_items(&mut self, count: usize, span: Span) -> Result<()> {
        self.spend(count as u64, span)
    }

    /// An array can hold one long string many times over, so its text is measured before it is made.
    pub fn allow_appending(&self, text: &[u8], value: &Value, span: Span) -> Result<()> {
        self.allow_string(text.len() + value.string_bytes(), span)
    }

    /// Also pays for the elements that have to move.
    pub fn allow_insertion(&mut self, length: usize, index: usize, count: usize, span: Span) -> Result<()> {
        self.allow_array(length + count, span)?;
        self.spend_on_bulk(length - index + count, span)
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

impl Value {
    /// The bytes in all the strings that the value holds.
    pub fn string_bytes(&self) -> usize {
        match self {
            Self::String(text) => text.len(),
            Self::Array(array) if array.element >= Element::String => {
                array.items.iter().map(Self::string_bytes).sum()
            }
            Self::Object(members) => members.values().map(Self::string_bytes).sum(),
            _ => 0,
        }
    }
}

/// How many elements a write to the array has to copy first.
pub(crate) fn copied_by_write(array: &Rc<Array>) -> usize {
    if Rc::strong_count(array) > 1 { array.items.len() } else { 0 }
}
