use super::Machine;
use crate::abort::Result;
use crate::span::Span;
use crate::value::float::nearly_equal;
use crate::value::{Element, Value};
use std::rc::Rc;

impl Machine<'_> {
    /// `==`. Two scalars are compared in the weaker of their types, except that an integer meets a
    /// float as a float. Most other pairs are compared by their text.
    pub fn equal(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        let (Some(first), Some(second)) = (left.scalar(), right.scalar()) else {
            return self.compound_equal(left, right, span);
        };
        Ok(match (first.min(second), first.max(second)) {
            (Element::Boolean, _) => self.as_boolean(left, span)? == self.as_boolean(right, span)?,
            (Element::Integer, Element::Integer | Element::String) => {
                self.as_integer(left, span)? == self.as_integer(right, span)?
            }
            (Element::String, _) => self.as_text(left.clone(), span)? == self.as_text(right.clone(), span)?,
            _ => floats_equal(left, right),
        })
    }

    fn compound_equal(&mut self, left: &Value, right: &Value, span: Span) -> Result<bool> {
        Ok(match (left, right) {
            (Value::Object(left), Value::Object(right)) => Rc::ptr_eq(left, right),
            (Value::Object(_), other) | (other, Value::Object(_)) if !other.is_nothing() => false,
            (Value::Array(left), Value::Array(right))
                if left.element == Element::Float && right.element == Element::Float =>
            {
                self.spend_on_bulk(left.items.len(), span)?;
                left.items.len() == right.items.len()
                    && left.items.iter().zip(&right.items).all(|(left, right)| floats_equal(left, right))
            }
            _ => self.as_text(left.clone(), span)? == self.as_text(right.clone(), span)?,
        })
    }
}

/// A string that is no number equals no float, and says nothing about it.
fn floats_equal(left: &Value, right: &Value) -> bool {
    matches!((left.to_float(), right.to_float()), (Ok(left), Ok(right)) if nearly_equal(left, right))
}
