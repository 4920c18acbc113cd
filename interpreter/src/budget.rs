//! Holds a running script to its limits. None of this is part of the language.

use crate::abort::Result;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::resolve::{Function, Term};
use crate::span::Span;
use crate::value::{Array, Element, Value, memory_in_use};
use crate::variable::Variable;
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

impl Machine<'_> {
    #[inline]
    fn spend(&mut self, steps: u64, span: Span) -> Result<()> {
        self.steps_left =
            self.steps_left.checked_sub(steps).ok_or_else(|| Limit::Steps(self.limits.steps).at(span))?;
        Ok(())
    }

    #[inline]
    fn check_totals(&self, span: Span) -> Result<()> {
        if self.report.len() > self.limits.diagnostics {
            return Err(Limit::Diagnostics(self.limits.diagnostics).at(span));
        }
        if self.memory_left() == 0 { Err(Limit::Memory(self.limits.memory_bytes).at(span)) } else { Ok(()) }
    }

    #[inline]
    pub fn memory_left(&self) -> usize {
        self.limits.memory_bytes.saturating_sub(memory_in_use().saturating_sub(self.memory_of_others))
    }

    #[inline]
    pub fn step(&mut self, span: Span) -> Result<()> {
        self.spend_on_items(1, span)
    }

    #[inline]
    pub fn spend_on_term(&mut self, term: &Term) -> Result<()> {
        self.spend(cost_of(term), term.span)
    }

    pub fn spend_on_call(&mut self, function: &Function, span: Span) -> Result<()> {
        self.spend(cost_of_call(function), span)
    }

    /// Pays for a text that goes into the outcome, where nothing else counts its memory.
    pub fn spend_on_output(&mut self, text: &[u8], span: Span) -> Result<()> {
        self.spend_on_items(text.len() / 4, span)
    }

    /// Pays for reading a number from the value.
    #[inline]
    pub fn spend_on_text(&mut self, value: &Value, span: Span) -> Result<()> {
        if let Value::String(text) = value { self.spend_on_bulk(text.len(), span) } else { Ok(()) }
    }

    /// Pays for a look at each element, if they are objects.
    #[inline]
    pub fn spend_on_objects(&mut self, value: &Value, span: Span) -> Result<()> {
        match value {
            Value::Array(array) if array.element == Element::Object => {
                self.spend_on_bulk(array.items.len(), span)
            }
            _ => Ok(()),
        }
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
        self.spend_on_items(amount / BULK_PER_STEP, span)
    }

    /// Pays for work on so many things that each cost as much as a statement.
    #[inline]
    pub fn spend_on_items(&mut self, count: usize, span: Span) -> Result<()> {
        self.check_totals(span)?;
        self.spend(count as u64, span)
    }

    /// An array can hold one long string many times over, so its text is measured before it is made.
    pub fn allow_appending(&self, text: &[u8], value: &Value, span: Span) -> Result<()> {
        match value {
            Value::String(suffix) => self.allow_string(text.len() + suffix.len(), span),
            // An element takes at least an eighth of its weight in the text.
            _ => self.allow_string(text.len() + value.weight() / 8, span),
        }
    }

    /// A script can put an object into itself, again and again.
    pub fn allow_object(&mut self, object: &Value, span: Span) -> Result<()> {
        if object.depth() > self.limits.nesting {
            return Err(Limit::Nesting(self.limits.nesting).at(span));
        }
        self.allow_showing(object.weight(), span)?;
        self.spend_on_bulk(object.weight() / size_of::<Value>(), span)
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
        self.allow_showing(
            variables.values().map(|variable| variable.0.weight()).fold(0, usize::saturating_add),
            span,
        )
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
    /// The bytes that it would take if it shared nothing.
    pub fn weight(&self) -> usize {
        match self {
            Self::String(text) => text.len(),
            Self::Array(array) => array.weight(),
            Self::Object(members) => members.weight,
            _ => 0,
        }
    }

    /// How many objects lie inside each other in it.
    pub fn depth(&self) -> usize {
        match self {
            Self::Array(array) if array.element == Element::Object => {
                array.items.iter().map(Self::depth).max().unwrap_or(0)
            }
            Self::Object(members) => members.depth,
            _ => 0,
        }
    }
}

impl Array {
    pub fn weight(&self) -> usize {
        let contents = if matches!(self.element, Element::String | Element::Object) {
            self.items.as_slice()
        } else {
            &[]
        };
        contents.iter().map(Value::weight).fold(size_of_val(self.items.as_slice()), usize::saturating_add)
    }
}

/// How many elements a write to the array has to copy first.
pub(crate) fn copied_by_write(array: &Rc<Array>) -> usize {
    if Rc::strong_count(array) > 1 { array.items.len() } else { 0 }
}
