use super::machine::Machine;
use crate::diagnostics::{Result, Trap};
use crate::limits::is_short;
use crate::release::hazards::{self, MemberComparison};
use crate::release::string_arrays_equal;
use crate::resolve::{Term, TermKind};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator::{self, Equal, Greater, GreaterOrEqual, Less, LessOrEqual, NotEqual};
use crate::value::float::nearly_equal;
use crate::value::{Element, Members, Value};

impl Machine<'_> {
    /// `==`. Two scalars are compared in the weaker of their types, except that an integer meets a
    /// float as a float. Most other pairs are compared by their text.
    #[inline(always)]
    pub fn equal(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        match (left, right) {
            (Value::String(left), Value::String(right)) => {
                self.spend_on_bulk(left.len().min(right.len()), span).map(|()| left == right)
            }
            (Value::Float(left), Value::Float(right)) => Ok(nearly_equal(*left, *right)),
            (Value::Integer(left), Value::Integer(right)) => Ok(left == right),
            (Value::Boolean(left), Value::Boolean(right)) => Ok(left == right),
            _ => self.converted_equal(left, right, span),
        }
    }

    /// A comparison of numbers or short strings that are at hand, which needs no copy and cannot fail.
    #[inline(always)]
    pub(super) fn compare_at_hand(&self, term: &Term) -> Option<bool> {
        let TermKind::Chain(left, links) = &term.kind else { return None };
        let [(operator, right)] = links.as_slice() else { return None };
        match (self.at_hand(left), operator, self.at_hand(right)) {
            (Value::String(left), Equal | NotEqual, Value::String(right)) if is_short(right) => {
                Some((left == right) == (*operator == Equal))
            }
            (Value::Float(left), _, Value::Float(right)) => floats_compared(*left, *operator, *right),
            (Value::Integer(left), _, Value::Float(right)) => {
                floats_compared(*left as f32, *operator, *right)
            }
            (Value::Float(left), _, Value::Integer(right)) => {
                floats_compared(*left, *operator, *right as f32)
            }
            _ => None,
        }
    }

    fn converted_equal(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        let (Some(first), Some(second)) = (left.scalar(), right.scalar()) else {
            return self.compound_equal(left, right, span);
        };
        Ok(match (first.min(second), first.max(second)) {
            (Element::Boolean, _) => self.as_boolean(left, span)? == self.as_boolean(right, span)?,
            (Element::Integer, Element::String) => {
                self.as_integer_operand(left, span)? == self.as_integer_operand(right, span)?
                    || floats_equal(left, right)
            }
            _ => {
                self.spend_on_text(left, span)?;
                self.spend_on_text(right, span)?;
                floats_equal(left, right)
            }
        })
    }

    pub fn equal_quietly(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        let reported = self.report.len();
        let are_equal = self.equal(left, right, span)?;
        self.report.truncate(reported);
        Ok(are_equal)
    }

    fn members_equal(&mut self, left: &Members, right: &Members, span: Span) -> Result<bool> {
        let mut members = Vec::new();
        self.spend_on_items(left.entries().len(), span)?;
        for (key, member) in left.entries() {
            let reported = self.report.len();
            let is_equal = right
                .get(key)
                .filter(|_| !member.is_nothing())
                .map_or(Ok(false), |other| self.equal(member, other, span))?;
            members.push(MemberComparison { is_equal, was_reported: self.report.len() != reported });
        }
        self.release.unpredictable(hazards::member_order(&members), span);
        Ok(members.iter().all(|member| member.is_equal))
    }

    fn compound_equal(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        Ok(match (left, right) {
            (Value::Nothing, _) => return Err(Trap::MissingValue.at(span)),
            (Value::Object(left), Value::Object(right)) if left.entries().len() == right.entries().len() => {
                self.members_equal(left, right, span)?
            }
            (_, Value::Nothing) | (Value::Object(_), _) | (Value::String(_), Value::Null) => false,
            (Value::Array(left), Value::Array(right))
                if left.element == Element::Float && right.element == Element::Float =>
            {
                self.spend_on_bulk(left.items.len(), span)?;
                left.items.len() == right.items.len()
                    && left
                        .items
                        .iter()
                        .zip(right.items.iter())
                        .all(|(left, right)| floats_equal(left, right))
            }
            (Value::Array(left), Value::Array(right))
                if left.element == Element::String && right.element == Element::String =>
            {
                self.spend_on_bulk(left.weight(), span)?;
                string_arrays_equal(left, right)
            }
            _ => self.as_text(left.clone(), span)? == self.as_text(right.clone(), span)?,
        })
    }
}

/// Nothing for an operator that is no comparison.
#[inline(always)]
fn floats_compared(left: f32, operator: BinaryOperator, right: f32) -> Option<bool> {
    match operator {
        Equal | NotEqual => Some(nearly_equal(left, right) == (operator == Equal)),
        Less | LessOrEqual | Greater | GreaterOrEqual => Some(ordered(operator, left, right)),
        _ => None,
    }
}

/// A string that is no number equals no float, and says nothing about it.
fn floats_equal(left: &Value, right: &Value) -> bool {
    matches!((left.to_float(), right.to_float()), (Ok(left), Ok(right)) if nearly_equal(left, right))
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
