//! Terms of nothing but floats in variables and literals. They have no effects, so they can be tried first
//! and given up at no cost to the result. A NaN stands for giving up, and arithmetic passes it on.

use crate::eval::machine::Machine;
use crate::resolve::{Context, Place, Term, TermKind};
use crate::syntax::ast::BinaryOperator::*;
use crate::value::Value;

/// The evaluator tries again at each level, so a try looks only so far down.
const DEPTH: u32 = 2;

impl Machine<'_> {
    #[inline(always)]
    pub(in crate::eval) fn plain_float(&self, term: &Term) -> Option<f32> {
        Some(self.operand(term, DEPTH)).filter(|float| !float.is_nan() && self.takes_shortcuts())
    }

    #[inline(always)]
    pub(in crate::eval) fn plain_comparison(&self, term: &Term) -> Option<bool> {
        let TermKind::Chain(first, links) = &term.kind else { return None };
        let [(operator @ (Less | LessOrEqual | Greater | GreaterOrEqual), second)] = links.as_slice() else {
            return None;
        };
        Some(crate::eval::operator::ordered(*operator, self.plain_float(first)?, self.plain_float(second)?))
    }

    /// Runs a statement such as `i++`. Returns whether it was one.
    #[inline(always)]
    pub(in crate::eval) fn plain_increment(&mut self, term: &Term) -> bool {
        let TermKind::Increment(place) = &term.kind else { return false };
        let next = self.variable(place) + 1.0;
        let is_plain = !next.is_nan() && self.takes_shortcuts();
        if is_plain {
            *self.variables.change(place.slot, place.is_aliased) = Value::Float(next);
        }
        is_plain
    }

    #[inline(always)]
    fn variable(&self, place: &Place) -> f32 {
        match self.variables[place.slot] {
            Value::Float(float) if place.members.is_empty() && place.context != Context::LocalFromData => {
                float
            }
            _ => f32::NAN,
        }
    }

    #[inline(always)]
    fn operand(&self, term: &Term, depth: u32) -> f32 {
        match &term.kind {
            TermKind::Constant(Value::Float(float)) => *float,
            TermKind::Variable(place) => self.variable(place),
            TermKind::Chain(..) if depth > 0 => self.arithmetic(term, depth - 1),
            _ => f32::NAN,
        }
    }

    fn arithmetic(&self, term: &Term, depth: u32) -> f32 {
        let TermKind::Chain(first, links) = &term.kind else { return f32::NAN };
        let mut left = self.operand(first, depth);
        for (operator, term) in links {
            let right = self.operand(term, depth);
            left = match operator {
                _ if left.is_nan() => break,
                Add => left + right,
                Subtract => left - right,
                Multiply => left * right,
                Divide if right != 0.0 => left / right,
                _ => return f32::NAN,
            };
        }
        left
    }
}
