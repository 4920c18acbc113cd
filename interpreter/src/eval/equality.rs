use super::machine::Machine;
use crate::diagnostics::{Result, Trap};
use crate::release::hazards::{self, MemberComparison};
use crate::release::string_arrays_equal;
use crate::resolve::{Context, Term, TermKind};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator::{Equal, NotEqual};
use crate::value::float::nearly_equal;
use crate::value::{Element, Members, Value};

impl Machine<'_> {
    /// `==`. Two scalars are compared in the weaker of their types, except that an integer meets a
    /// float as a float. Most other pairs are compared by their text.
    #[inline]
    pub fn equal(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        if let (Value::String(left), Value::String(right)) = (left, right) {
            self.spend_on_bulk(left.len(), span)?;
            self.spend_on_bulk(right.len(), span)?;
            return Ok(left.as_slice() == right.as_slice());
        }
        self.converted_equal(left, right, span)
    }

    /// The value of a condition such as `kind == 'door'`, if both sides are strings that need no evaluating.
    #[inline]
    pub(super) fn strings_compared(&mut self, term: &Term) -> Option<Result<bool>> {
        let TermKind::Chain(left, links) = &term.kind else { return None };
        let [(operator @ (Equal | NotEqual), right)] = links.as_slice() else { return None };
        let (left, right) = (self.string_in(left)?, self.string_in(right)?);
        let (holds, lengths) = ((left == right) == (*operator == Equal), [left.len(), right.len()]);
        Some(lengths.into_iter().try_for_each(|length| self.spend_on_bulk(length, term.span)).map(|()| holds))
    }

    #[inline]
    fn string_in<'t>(&'t self, term: &'t Term) -> Option<&'t [u8]> {
        let value = match &term.kind {
            _ if self.trace.observer.is_some() => return None,
            TermKind::Constant(value) => value,
            TermKind::Variable(place)
                if place.members.is_empty() && place.context != Context::LocalFromData =>
            {
                &self.variables[place.slot]
            }
            _ => return None,
        };
        if let Value::String(text) = value { Some(text) } else { None }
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
            (Element::Integer, Element::Integer) => {
                self.as_integer(left, span)? == self.as_integer(right, span)?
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

/// A string that is no number equals no float, and says nothing about it.
fn floats_equal(left: &Value, right: &Value) -> bool {
    matches!((left.to_float(), right.to_float()), (Ok(left), Ok(right)) if nearly_equal(left, right))
}
