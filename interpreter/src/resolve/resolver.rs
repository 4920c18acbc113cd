use super::program::{Block, Function, Instruction, InstructionKind, Place, Script, Term, TermKind};
use crate::diagnostics::{Abort, Report, Result};
use crate::limits::{Limit, Limits};
use crate::release::{Release, Rule};
use crate::signatures::{Kind, Reading};
use crate::source::{Origin, Span};
use crate::syntax::{Memo, SyntaxError, expression_length};
use crate::variables::{Slot, Variables};
use foldhash::HashMap;
use std::cell::Cell;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The parameters of each component function.
pub(crate) type Signatures = HashMap<String, Vec<String>>;

/// Where a script stands.
#[derive(Clone, Copy)]
pub(crate) struct Scope<'a> {
    pub kind: Kind,
    pub signatures: &'a Signatures,
    pub origin: &'a Origin,
    /// Whether to report a bad call and go on, so that `check` finds them all.
    pub forgiving: bool,
}

pub(crate) struct Resolver<'a> {
    pub(super) variables: &'a mut Variables,
    pub(super) report: &'a mut Report,
    pub(super) release: &'a mut Release,
    limits: &'a Limits,
    memo: &'a mut Memo,
    /// How many escapes came before the span that was placed last.
    escapes_passed: Cell<usize>,
    pub(super) scope: Scope<'a>,
    /// The functions declared so far. A function joins them after its body, so none can recurse.
    pub(super) functions: HashMap<String, Rc<Function>>,
    /// The `_.` variables of the function being resolved.
    pub(super) locals: BTreeSet<Slot>,
    /// By reading and name.
    pub(super) places: [HashMap<Rc<str>, Rc<Place>>; 3],
    /// For an expression from `data`, which has no position of its own: the call that evaluates it.
    pub(super) data_call: Option<Span>,
    pub(super) depth: usize,
    /// The greatest depth reached in the function being resolved, counting the functions it calls.
    pub(super) deepest: usize,
    pub(super) names_object_context: bool,
    pub(super) names_parameter_context: bool,
    pub(super) asks_for_group: bool,
    /// The prefixes that mean `other.` here.
    pub(super) other_sides: &'static [&'static str],
}

impl<'a> Resolver<'a> {
    pub fn new(
        variables: &'a mut Variables,
        report: &'a mut Report,
        release: &'a mut Release,
        limits: &'a Limits,
        memo: &'a mut Memo,
        scope: Scope<'a>,
    ) -> Self {
        let (functions, locals, places) = Default::default();
        Self {
            variables,
            report,
            release,
            limits,
            memo,
            escapes_passed: Cell::new(0),
            scope,
            functions,
            locals,
            places,
            data_call: None,
            depth: 0,
            deepest: 0,
            names_object_context: false,
            names_parameter_context: false,
            asks_for_group: false,
            other_sides: other_side(scope.kind == Kind::CollisionCondition),
        }
    }

    /// For a script that knows on which side of its connection it is.
    pub fn facing(self, other_sides: &'static [&'static str]) -> Self {
        Self { other_sides, ..self }
    }

    pub fn script(mut self, text: &str) -> Result<Script> {
        let parsed = self.memo.script(text, self.limits).map_err(|error| self.placed(error))?;
        for &(erratum, span) in &parsed.errata {
            self.reference_syntax(erratum, self.place(span))?;
        }
        let mut body = self.block(&parsed.statements)?;
        // To the kernel `continue` is a name, and alone it is the script's value.
        if let [Instruction { kind: kind @ InstructionKind::Continue, span }] = body.as_mut_slice() {
            *kind = InstructionKind::Evaluate(Term::new(
                TermKind::Variable(self.variable("continue", Reading::Quiet)),
                *span,
            ));
        }
        Ok(self.finish(body, text))
    }

    /// A field that holds one expression. Whatever follows the expression is ignored.
    pub fn field(mut self, text: &str, reading: Reading) -> Result<Script> {
        let term = self.expression_prefix(text, reading)?;
        Ok(self.finish(vec![Instruction { span: term.span, kind: InstructionKind::Evaluate(term) }], text))
    }

    /// A field that the kernel pastes into the text of a vector.
    pub fn component(self, text: &str) -> Result<Script> {
        let end = expression_length(text);
        let rest = self.place((end..text.len()).into());
        let script = self.field(text, Reading::Checked)?;
        if matches!(script.expression(), Some(Term { kind: TermKind::Vector(..) | TermKind::Array(..), .. }))
        {
            Err(Abort::rejected("a step is a number, and no vector or array", script.span))
        } else if text[end..].trim().is_empty() {
            Ok(script)
        } else {
            Err(Abort::rejected("a step is one expression, with nothing after it", rest))
        }
    }

    pub fn data_expression(mut self, text: &str, call: Span, is_in_collision: bool) -> Result<Term> {
        self.other_sides = other_side(is_in_collision);
        self.data_call = Some(call);
        self.expression_prefix(text, Reading::Checked)
    }

    fn expression_prefix(&mut self, text: &str, reading: Reading) -> Result<Term> {
        let parsed = self.memo.expression(text, self.limits).map_err(|error| self.placed(error))?;
        let (expression, errata) = &*parsed;
        for &erratum in errata {
            self.reference_syntax(erratum, self.place(expression.span))?;
        }
        self.term(expression, reading)
    }

    fn finish(self, body: Block, text: &str) -> Script {
        let start = text.len() - text.trim_start().len();
        let span = self.place((start..text.trim_end().len().max(start)).into());
        Script {
            kind: self.scope.kind,
            body,
            locals: self.locals.into_iter().collect(),
            depth: self.deepest,
            span,
            names_object_context: self.names_object_context,
            names_parameter_context: self.names_parameter_context,
            asks_for_group: self.asks_for_group,
        }
    }

    fn placed(&self, error: SyntaxError) -> Abort {
        SyntaxError { span: self.place(error.span), ..error }.into()
    }

    fn reference_syntax(&mut self, erratum: Rule, span: Span) -> Result<()> {
        if !self.release.has(erratum, span) {
            return Ok(());
        }
        let message = match erratum {
            Rule::StrictEquality => "expected `==`, found `===`",
            _ => "expected an expression after the comma, found `]`",
        };
        Err(Abort::rejected(message, span))
    }

    pub(super) fn place(&self, span: Span) -> Span {
        self.data_call.unwrap_or_else(|| self.scope.origin.span_near(span, &self.escapes_passed))
    }

    pub(super) fn nested<T>(&mut self, resolve: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        self.deepest = self.deepest.max(self.depth);
        let resolved = resolve(self);
        self.depth -= 1;
        resolved
    }

    /// Counts a callee's depth at its call, which bounds the evaluator's stack before it runs.
    pub(super) fn reach(&mut self, callee: &Function, span: Span) -> Result<()> {
        self.deepest = self.deepest.max(self.depth + callee.depth);
        if self.deepest > self.limits.nesting {
            Err(Limit::Nesting(self.limits.nesting).at(span))
        } else {
            Ok(())
        }
    }
}

/// A staged collision is seen from the parent, and any other staged connection from the child.
fn other_side(is_in_collision: bool) -> &'static [&'static str] {
    if is_in_collision { &["child"] } else { &["parent"] }
}
