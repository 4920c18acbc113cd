//! Runs resolved scripts. The order in which operands are evaluated and converted is part of the
//! language, because it decides the order of side effects and diagnostics.

mod coerce;
mod equality;
mod expression;
mod function;
mod held;
mod literal;
mod operator;
mod place;
mod slots;
mod statement;

use crate::abort::Result;
use crate::builtins::DataExpressions;
use crate::limits::{Limit, Limits};
use crate::options::Options;
use crate::report::Report;
use crate::resolve::Slot;
use crate::span::Span;

pub(crate) use held::Pointer;
pub(crate) use slots::Slots;

/// How many bytes or elements cost as much as one statement.
const BULK_PER_STEP: usize = 16;

pub(crate) struct Machine<'a> {
    pub slots: Slots,
    pub report: Report,
    pub limits: Limits,
    pub data: &'a serde_json::Value,
    pub data_expressions: DataExpressions,
    steps_left: u64,
    /// The values that running functions have displaced, to put back when they return.
    displaced: Vec<(Slot, slots::Cell)>,
    /// The components of the latest vector literal of each size and reading, and how many there have been.
    latest_vectors: [([held::Held; 3], u64); 4],
    calls: u64,
    running_functions: usize,
    running_loops: usize,
}

impl<'a> Machine<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            slots: Slots::default(),
            report: Report::new(options.profile),
            limits: options.limits,
            data: &options.data,
            data_expressions: DataExpressions::default(),
            steps_left: options.limits.steps,
            displaced: Vec::new(),
            latest_vectors: Default::default(),
            calls: 0,
            running_functions: 0,
            running_loops: 0,
        }
    }

    #[inline]
    fn spend(&mut self, steps: u64, span: Span) -> Result<()> {
        self.steps_left =
            self.steps_left.checked_sub(steps).ok_or_else(|| Limit::Steps(self.limits.steps).at(span))?;
        Ok(())
    }

    #[inline]
    fn step(&mut self, span: Span) -> Result<()> {
        if self.report.len() > self.limits.diagnostics {
            return Err(Limit::Diagnostics(self.limits.diagnostics).at(span));
        }
        self.spend(1, span)
    }

    /// Pays for work on so many bytes or elements.
    pub fn spend_on_bulk(&mut self, amount: usize, span: Span) -> Result<()> {
        self.spend((amount / BULK_PER_STEP) as u64, span)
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
