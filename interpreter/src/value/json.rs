use super::types::Value;
use serde_json::{Number, Value as Json};

/// No value for anything but a boolean, a number or a string.
pub(crate) fn scalar_from_json(json: &Json) -> Value {
    match json {
        Json::Bool(value) => Value::Boolean(*value),
        Json::Number(number) => number_from_json(number),
        Json::String(text) => Value::string(text.as_str()),
        _ => Value::Nothing,
    }
}

/// A number without a point or an exponent is an integer, and wraps around if it needs more than
/// 32 bits.
#[inline]
pub(crate) fn number_from_json(number: &Number) -> Value {
    match number.as_i128() {
        Some(integer) => Value::Integer(integer as i32),
        None => Value::Float(number.as_f64().unwrap_or_default() as f32),
    }
}
