//! Cutting and making strings. Positions count bytes from 0.

use super::format::format;
use super::value::Value::{self, Float, Integer, Vector};
use super::{ANY, Function};
use crate::error::Unplaced;
use crate::syntax::Extent;
use std::ops::Range;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("str", 1, 1, |_, values| Ok(Value::String(values[0].text()))),
    Function("left", 2, 2, |_, values| cut(values, true, |length| 0..position(&values[1], length))),
    Function("right", 2, 2, |_, values| {
        cut(values, true, |length| match values[1].integer() {
            count @ 1.. => length - i64::from(count)..length,
            count => count.wrapping_neg().into()..length,
        })
    }),
    Function("mid", 2, 3, |_, values| {
        let count = match values.get(2).filter(|count| **count != Value::Unset) {
            Some(count) => count.integer().into(),
            None if values[1].integer() < 0 => 0,
            None => (stored_length(&values[0]) - position(&values[1], 0)).max(0),
        };
        cut(values, true, |length| {
            let start = position(&values[1], length);
            start..count + if count < 0 { length } else { start }
        })
    }),
    Function("extract", 3, 3, |_, values| {
        cut(values, true, |length| position(&values[1], length)..position(&values[2], length))
    }),
    Function("remove", 3, 3, |_, values| {
        let length = stored_length(&values[0]).max(0);
        let range = position(&values[1], length).max(0)..position(&values[2], length).min(length);
        if !range.is_empty() && !matches!(values[0], Value::String(_)) {
            return Err("the tool crashes on removing from what is no string".into());
        }
        cut(values, false, |_| range.clone())
    }),
    Function("print", 1, ANY, |machine, values| format(machine, &values[0], &values[1..]).map(Value::String)),
    Function("echo", 1, ANY, |machine, values| {
        machine.outcome.log.extend(values.iter().map(|value| value.answer().text));
        machine.budget.spend(64 * values.len()).map(|()| values[0].clone())
    }),
    Function("scanExpr", 1, 1, |machine, values| machine.scan(&values[0], Extent::Expression)),
    Function("scanVal", 1, 1, |machine, values| machine.scan(&values[0], Extent::Operand)),
    Function("scalar", 1, 1, |machine, values| {
        Ok(match machine.scan(&values[0], Extent::Operand)? {
            number @ (Float(_) | Vector(_)) => Float(number.float()),
            Value::String(_) => Integer(0),
            other => Integer(other.integer().into()),
        })
    }),
];

/// A negative one counts from the end.
fn position(value: &Value, length: i64) -> i64 {
    let position = i64::from(value.integer());
    if position < 0 { length + position } else { position }
}

/// An erratum: `mid` and `remove` take the low bits of a number for the length of its text.
fn stored_length(value: &Value) -> i64 {
    match value {
        Value::String(text) => text.len() as i64,
        Float(_) | Vector(_) => (value.float().to_bits() as i32).into(),
        _ => value.integer().into(),
    }
}

/// Keeps the bytes inside the range, or those outside.
fn cut(values: &[Value], keeps_inside: bool, range: impl Fn(i64) -> Range<i64>) -> Unplaced<Value> {
    let text = values[0].text();
    let range = range(text.len() as i64);
    let kept = (0..).zip(text).filter(|(index, _)| range.contains(index) == keeps_inside);
    Ok(Value::String(kept.map(|(_, byte)| byte).collect()))
}
