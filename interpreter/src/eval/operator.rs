use super::machine::Machine;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::resolve::{Place, Term};
use crate::signatures::Reading;
use crate::source::Span;
use crate::syntax::ast::BinaryOperator::{self, *};
use crate::value::float::settle_nan;
use crate::value::{Element, Value, with_room};

/// Where an operator's left value came from: a term, or the operators before it.
#[derive(Clone, Copy)]
pub(super) struct Left<'a> {
    pub term: Option<&'a Term>,
    pub span: Span,
}

impl Machine<'_> {
    /// Applies an operator to a value and the term on its right.
    pub(super) fn binary(
        &mut self,
        operator: BinaryOperator,
        left: Value,
        origin: Left,
        right: &Term,
    ) -> Result<Value> {
        let left_span = origin.span;
        let span = Span { start: left_span.start, end: right.span.end };
        Ok(match operator {
            Equal | StrictEqual | NotEqual => {
                let left = self.hold(left, origin.term.filter(|_| !right.is_inert()));
                let right = self.value(right)?;
                let left = self.resume(left, span);
                Value::Boolean(self.equal(&left, &right, span)? != (operator == NotEqual))
            }
            Concatenate => {
                let left = self.or_blank(left, left_span);
                let mut text = self.as_text(left, left_span)?;
                let suffix = self.value_or_blank(right)?;
                with_room(&mut text).change(|bytes| self.append_text(bytes, &suffix, right.span))?;
                Value::String(text)
            }
            Remainder => self.remainder(&left, left_span, right, span)?,
            _ => {
                let first = self.as_float(&left, left_span)?;
                let right_value = self.value(right)?;
                let second = self.as_float(&right_value, right.span)?;
                if let (Value::Integer(left), Value::Integer(right)) = (left, right_value)
                    && let Some(exact) = exact_result(operator, left, right)
                    && !self.release.has(Rule::IntegerArithmetic, span)
                {
                    return Ok(exact);
                }
                self.float_result(operator, first, second, span)
            }
        })
    }

    fn remainder(&mut self, left: &Value, left_span: Span, right: &Term, span: Span) -> Result<Value> {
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

    fn float_result(&mut self, operator: BinaryOperator, left: f32, right: f32, span: Span) -> Value {
        let number = |result| Value::Float(settle_nan(result, left, right));
        match operator {
            Add => number(left + right),
            Subtract => number(left - right),
            Multiply => number(left * right),
            Divide if right == 0.0 => {
                self.report.add(Code::DivisionByZero, span, "division by zero gives 0");
                Value::ZERO
            }
            Divide => number(left / right),
            _ => Value::Boolean(ordered(operator, left, right)),
        }
    }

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
    pub(super) fn increment(&mut self, place: &Place, span: Span) -> Result<Value> {
        let slot = self.declared_slot(place, span).ok_or_else(|| Trap::IncrementOfUndeclared.at(span))?;
        let old = self.variables[slot].clone();
        match self.variables.change(slot, place.is_aliased) {
            Value::Float(value) => *value = settle_nan(*value + 1.0, *value, 1.0),
            Value::Integer(value) => *value = value.wrapping_add(1),
            _ => {}
        }
        Ok(Value::Float(self.as_lone_float(&old, span)?))
    }
}

#[inline]
pub(super) fn ordered<T: PartialOrd>(operator: BinaryOperator, left: T, right: T) -> bool {
    match operator {
        Less => left < right,
        LessOrEqual => left <= right,
        Greater => left > right,
        _ => left >= right,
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
