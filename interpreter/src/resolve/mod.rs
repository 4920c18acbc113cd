//! Binds names to slots and functions, reads literals, and rejects what cannot run.

mod call;
mod expression;
mod names;
mod program;
mod statement;

use crate::abort::{Abort, Result};
use crate::erratum::Erratum;
use crate::eval::Slots;
use crate::limits::{Limit, Limits};
use crate::report::Report;
use crate::span::Span;
use crate::syntax::{Parsed, ast};
pub use names::CONSTANTS;
pub(crate) use program::*;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

pub(crate) struct Resolver<'a> {
    slots: &'a mut Slots,
    report: &'a mut Report,
    limits: &'a Limits,
    /// The functions declared so far. A function joins them after its body, so none can recurse.
    functions: HashMap<String, Rc<Function>>,
    /// The `_.` variables of the function being resolved.
    locals: BTreeSet<Slot>,
    /// For an expression from `data`, which has no position of its own: the call that evaluates it.
    data_call: Option<Span>,
    depth: usize,
    /// The greatest depth reached in the function being resolved, counting the functions it calls.
    deepest: usize,
}

impl<'a> Resolver<'a> {
    pub fn new(slots: &'a mut Slots, report: &'a mut Report, limits: &'a Limits) -> Self {
        let (functions, locals) = Default::default();
        Self { slots, report, limits, functions, locals, data_call: None, depth: 0, deepest: 0 }
    }

    pub fn script(mut self, parsed: &Parsed) -> Result<Block> {
        for &(erratum, span) in &parsed.errata {
            self.reference_syntax(erratum, span)?;
        }
        self.block(&parsed.statements)
    }

    pub fn data_expression(
        mut self,
        expression: &ast::Expression,
        errata: &[Erratum],
        call: Span,
    ) -> Result<Term> {
        self.data_call = Some(call);
        for &erratum in errata {
            self.reference_syntax(erratum, call)?;
        }
        self.term(expression, Reading::Checked)
    }

    fn reference_syntax(&mut self, erratum: Erratum, span: Span) -> Result<()> {
        if !self.report.follows_kernel(erratum, span) {
            return Ok(());
        }
        let message = match erratum {
            Erratum::StrictEquality => "expected `==`, found `===`",
            _ => "expected an expression after the comma, found `]`",
        };
        Err(Abort::rejected(message, span))
    }

    fn place(&self, span: Span) -> Span {
        self.data_call.unwrap_or(span)
    }

    fn nested<T>(&mut self, resolve: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        let resolved = resolve(self);
        self.depth -= 1;
        resolved
    }

    /// Counts a callee's depth at its call, which bounds the evaluator's stack before it runs.
    fn reach(&mut self, callee: &Function, span: Span) -> Result<()> {
        self.deepest = self.deepest.max(self.depth + callee.depth);
        if self.deepest > self.limits.nesting {
            Err(Limit::Nesting(self.limits.nesting).at(span))
        } else {
            Ok(())
        }
    }
}
