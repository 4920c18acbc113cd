use super::equality::ordered;
use super::machine::Machine;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::resolve::{Place, Term};
use crate::signatures::Reading;
use crate::source::Span;
use crate::syntax::ast::BinaryOperator::{self, *};
use crate::value::float::settle_nan;
use crate::value::{Draft, Element, Value};
use std::mem::replace;

pub(super) type Links = [(BinaryOperator, Term)];

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn chain(&mut self, first: &Term, links: &Links) -> Result<Value> {
        self.apply(first, links)
    }

    /// Most chains have one link, and [`Self::apply`] compiles to far fewer instructions for that.
    #[inline(never)]
    pub(super) fn lone_link(&mut self, first: &Term, link: &(BinaryOperator, Term)) -> Result<Value> {
        self.apply(first, std::slice::from_ref(link))
    }

    /// Applies operators of one precedence from left to right.
    #[inline(always)]
    fn apply(&mut self, first: &Term, links: &Links) -> Result<Value> {
        let left = match self.at_hand(first) {
            Value::Float(left) => *left,
            _ => match self.evaluate(first)? {
                Value::Float(left) => left,
                Value::Integer(left) if self.meets_float(links) => left as f32,
                left => return self.chain_from(left, first, links, 0),
            },
        };
        self.chain_from_float(left, first, links)
    }

    /// An integer does so as a float. What two integers give is a matter of the release.
    #[inline(always)]
    fn meets_float(&self, links: &Links) -> bool {
        let [(Add | Subtract | Multiply | Divide, right), ..] = links else { return false };
        matches!(self.at_hand(right), Value::Float(_))
    }

    /// Beside a float, the other operand of arithmetic or of an ordering is a float too.
    #[inline(always)]
    fn chain_from_float(&mut self, mut left: f32, first: &Term, links: &Links) -> Result<Value> {
        for (index, (operator, right)) in links.iter().enumerate() {
            match operator {
                Add | Subtract | Multiply | Divide => {
                    let second = self.float(right)?;
                    left = self.arithmetic(*operator, left, second, first, right);
                }
                Less | LessOrEqual | Greater | GreaterOrEqual if links.len() == 1 => {
                    return Ok(Value::Boolean(ordered(*operator, left, self.float(right)?)));
                }
                _ => return self.chain_from(Value::Float(left), first, links, index),
            }
        }
        Ok(Value::Float(left))
    }

    #[inline(never)]
    pub(super) fn lone_remainder(&mut self, dividend: &Term, divisor: &Term) -> Result<Value> {
        match (self.at_hand(dividend).small_integer(), self.at_hand(divisor).small_integer()) {
            (Some(dividend), Some(divisor @ 1..)) => Ok(Value::Integer(dividend % divisor)),
            _ => self.value(dividend).and_then(|left| self.remainder(&left, dividend.span, divisor)),
        }
    }

    /// A chain that begins with `|`.
    #[inline(never)]
    pub(super) fn concatenation(&mut self, first: &Term, links: &Links) -> Result<Value> {
        let taken = links.iter().take_while(|(operator, _)| *operator == Concatenate).count();
        let text = self.written(|machine, draft| {
            machine.append_term(draft, first)?;
            links[..taken].iter().try_for_each(|(_, term)| machine.append_term(draft, term))
        })?;
        if taken == links.len() {
            Ok(Value::String(text))
        } else {
            self.chain_from(Value::String(text), first, links, taken)
        }
    }

    /// `left` is the result of the links before the index.
    #[inline(never)]
    fn chain_from(
        &mut self,
        mut left: Value,
        first: &Term,
        links: &Links,
        mut index: usize,
    ) -> Result<Value> {
        while let Some((operator, right)) = links.get(index) {
            let end = index.checked_sub(1).map_or(first.span.end, |before| links[before].1.span.end);
            let (left_span, span) = (Span { end, ..first.span }, first.span.to(right.span));
            let mut taken = 1;
            left = match operator {
                Equal | StrictEqual | NotEqual => {
                    let (left, right) = self.after(left, (index == 0).then_some(first), right, span)?;
                    Value::Boolean(self.equal(&left, &right, span)? != (*operator == NotEqual))
                }
                Concatenate => {
                    taken = links[index..].iter().take_while(|(next, _)| *next == Concatenate).count();
                    self.concatenate(left, left_span, &links[index..index + taken])?
                }
                Remainder => self.remainder(&left, left_span, right)?,
                _ => self.on_numbers(*operator, &left, left_span, first, right)?,
            };
            index += taken;
        }
        Ok(left)
    }

    #[inline(never)]
    fn concatenate(&mut self, left: Value, left_span: Span, links: &Links) -> Result<Value> {
        let left = self.or_blank(left, left_span);
        let text = self.written(|machine, draft| {
            machine.append_text(draft, &left, left_span)?;
            links.iter().try_for_each(|(_, term)| machine.append_term(draft, term))
        });
        text.map(Value::String)
    }

    #[inline(always)]
    pub(super) fn append_term(&mut self, draft: Draft, term: &Term) -> Result<()> {
        if let Value::String(suffix) = term.at_hand(&self.variables) {
            let added = self.drafts.write(|out| out.extend_from_slice(suffix));
            return self.allow_draft(draft, added, term.span);
        }
        self.append_evaluated(draft, term)
    }

    #[inline(never)]
    fn append_evaluated(&mut self, draft: Draft, term: &Term) -> Result<()> {
        let suffix = self.value_or_blank(term)?;
        self.append_text(draft, &suffix, term.span)
    }

    /// The operators that calculate or order.
    #[inline(never)]
    fn on_numbers(
        &mut self,
        operator: BinaryOperator,
        left: &Value,
        left_span: Span,
        first: &Term,
        right: &Term,
    ) -> Result<Value> {
        let x = self.as_float(left, left_span)?;
        let right_value = self.value(right)?;
        let y = self.as_float(&right_value, right.span)?;
        if let (Value::Integer(left), Value::Integer(right_integer)) = (left, right_value)
            && let Some(exact) = exact_result(operator, *left, right_integer)
            && !self.release.has(Rule::IntegerArithmetic, first.span.to(right.span))
        {
            return Ok(exact);
        }
        Ok(match operator {
            Add | Subtract | Multiply | Divide => Value::Float(self.arithmetic(operator, x, y, first, right)),
            _ => Value::Boolean(ordered(operator, x, y)),
        })
    }

    #[inline(never)]
    fn remainder(&mut self, left: &Value, left_span: Span, right: &Term) -> Result<Value> {
        let span = left_span.to(right.span);
        let is_converted_first =
            left.to_integer().is_err() && !right.is_inert() && self.release.has(Rule::RemainderOrder, span);
        let early = is_converted_first.then(|| self.as_integer_operand(left, left_span)).transpose()?;
        let divisor = self.value(right)?;
        let dividend = early.map_or_else(|| self.as_integer_operand(left, left_span), Ok)?;
        match self.as_integer_operand(&divisor, right.span)? {
            0 => Err(Trap::RemainderByZero.at(span)),
            divisor => Ok(Value::Integer(dividend.wrapping_rem(divisor))),
        }
    }

    /// `&&` and `||` stop at the first operand that decides them.
    #[inline(never)]
    pub(super) fn logic(
        &mut self,
        operator: BinaryOperator,
        operands: &[Term],
        reading: Reading,
    ) -> Result<bool> {
        let decisive = operator == BinaryOperator::Or;
        for (index, operand) in operands.iter().enumerate() {
            let holds = self.boolean_or(operand, |machine| {
                if machine.is_checked(reading, operand.span) {
                    return decisive.then_some(false);
                }
                let goes_on = (decisive || index > 0) && machine.release.has(Rule::QuietLogic, operand.span);
                goes_on.then_some(decisive && index > 0)
            })?;
            if holds == decisive {
                return Ok(decisive);
            }
        }
        Ok(!decisive)
    }

    /// The operands reach from the first term to the last.
    #[inline(always)]
    fn arithmetic(
        &mut self,
        operator: BinaryOperator,
        left: f32,
        right: f32,
        first: &Term,
        last: &Term,
    ) -> f32 {
        let result = match operator {
            Add => left + right,
            Subtract => left - right,
            Multiply => left * right,
            _ if right == 0.0 => {
                self.report.add(Code::DivisionByZero, first.span.to(last.span), "division by zero gives 0");
                return 0.0;
            }
            _ => left / right,
        };
        settle_nan(result, left, right)
    }

    #[inline(never)]
    pub(super) fn not(&mut self, operand: &Term) -> Result<Value> {
        Ok(Value::Boolean(!self.boolean(operand)?))
    }

    #[inline(never)]
    pub(super) fn negate(&mut self, operand: &Term, span: Span) -> Result<Value> {
        let value = self.value(operand)?;
        if operand.static_type() == Some(Element::Integer) {
            return Ok(Value::Integer(self.as_integer(&value, operand.span)?.wrapping_neg()));
        }
        if let Value::Integer(integer) = value
            && !self.release.has(Rule::IntegerNegation, span)
        {
            return Ok(Value::Integer(integer.wrapping_neg()));
        }
        Ok(Value::Float(-self.as_lone_float(&value, operand.span)?))
    }

    /// `a++` gives the old value as a float, and changes only floats and integers.
    #[inline(never)]
    pub(super) fn increment(&mut self, place: &Place, span: Span) -> Result<Value> {
        let slot = self.declared_slot(place, span).ok_or_else(|| Trap::IncrementOfUndeclared.at(span))?;
        Ok(Value::Float(match self.variables.change(slot, place.is_aliased) {
            Value::Float(value) => replace(value, settle_nan(*value + 1.0, *value, 1.0)),
            Value::Integer(value) => replace(value, value.wrapping_add(1)) as f32,
            other => {
                let other = other.clone();
                self.as_lone_float(&other, span)?
            }
        }))
    }
}

/// The result on integers, where it differs from the result on floats. A quotient, and a result
/// that does not fit, need a float in any case.
fn exact_result(operator: BinaryOperator, left: i32, right: i32) -> Option<Value> {
    match operator {
        Add => left.checked_add(right).map(Value::Integer),
        Subtract => left.checked_sub(right).map(Value::Integer),
        Multiply => left.checked_mul(right).map(Value::Integer),
        Divide => None,
        _ => {
            let exact = ordered(operator, left, right);
            (exact != ordered(operator, left as f32, right as f32)).then_some(Value::Boolean(exact))
        }
    }
}
