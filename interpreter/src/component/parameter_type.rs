use crate::diagnostics::Result;
use crate::document::{Json, Node};
use crate::eval::Machine;
use crate::source::Span;
use crate::value::float::nearly_equal;
use crate::value::{Element, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Boolean,
    Integer,
    Decimal,
    String,
    Object,
    /// It has neither a known type nor a default, and takes any value as it is.
    Any,
}

impl Type {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "Boolean" => Self::Boolean,
            "Integer" => Self::Integer,
            "Decimal" => Self::Decimal,
            "String" | "Material" => Self::String,
            "Object" => Self::Object,
            _ => return None,
        })
    }

    pub fn of(default: &Node) -> Self {
        match &default.json {
            Json::Boolean(_) => Self::Boolean,
            Json::Number(number) if number.as_i128().is_some_and(|whole| i32::try_from(whole).is_ok()) => {
                Self::Integer
            }
            Json::Number(number) if number.as_i128().is_some() => Self::Any,
            Json::Number(number) if number.as_f64().is_some_and(|number| (number as f32).is_infinite()) => {
                Self::Any
            }
            Json::Number(_) => Self::Decimal,
            Json::String(..) => Self::String,
            Json::Null | Json::Array(_) | Json::Object(_) => Self::Any,
        }
    }

    pub fn convert(self, machine: &mut Machine, value: Value, span: Span) -> Result<Value> {
        let element = match self {
            Self::Boolean => Element::Boolean,
            Self::Integer => Element::Integer,
            Self::Decimal => Element::Float,
            Self::String => Element::String,
            Self::Object | Self::Any => return machine.storable(value, span),
        };
        machine.as_element(element, value, span)
    }

    #[inline]
    pub fn same(self, left: &Value, right: &Value, machine: &mut Machine, span: Span) -> Result<bool> {
        if matches!(self, Self::Object | Self::Any) {
            machine.equal(left, right, span)
        } else {
            Ok(same(left, right))
        }
    }

    pub fn convert_quietly(self, value: &Value) -> Value {
        match self {
            Self::Boolean => Value::Boolean(value.to_boolean().unwrap_or_else(|substitute| substitute)),
            Self::Integer => Value::Integer(value.to_integer().unwrap_or_else(|substitute| substitute)),
            Self::Decimal => Value::Float(value.to_float().unwrap_or_else(|substitute| substitute)),
            Self::String | Self::Object | Self::Any => value.clone(),
        }
    }
}

/// Compares two values of one type.
#[inline(always)]
pub(crate) fn same(left: &Value, right: &Value) -> bool {
    match (left, right) {
        (Value::Float(left), Value::Float(right)) => nearly_equal(*left, *right),
        (Value::String(left), Value::String(right)) => left == right,
        (Value::Integer(left), Value::Integer(right)) => left == right,
        (Value::Boolean(left), Value::Boolean(right)) => left == right,
        _ => same_text(left, right),
    }
}

fn same_text(left: &Value, right: &Value) -> bool {
    left.bytes() == right.bytes()
}
