//! Cutting, making and scanning strings. Positions count characters from 0.

use super::format::format;
use super::value::Value;
use super::{ANY, Function, GRAMMAR, Machine};
use crate::error::{Result, Unplaced};
use crate::syntax::{Expression, parse, parse_first_operand};
use std::ops::Range;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("str", 1, 1, |_, values| Ok(Value::String(values[0].text()))),
    Function("left", 2, 2, |_, values| cut(values, true, |length| 0..position(&values[1], length))),
    Function("right", 2, 2, |_, values| {
        cut(values, true, |length| length - position(&values[1], length)..length)
    }),
    Function("mid", 3, 3, |_, values| {
        cut(values, true, |length| {
            let start = position(&values[1], length);
            start..start + position(&values[2], length - start)
        })
    }),
    Function("extract", 3, 3, |_, values| {
        cut(values, true, |length| position(&values[1], length)..position(&values[2], length))
    }),
    Function("remove", 3, 3, |_, values| {
        cut(values, false, |length| position(&values[1], length)..position(&values[2], length))
    }),
    Function("print", 1, ANY, |_, values| format(&values[0].text(), &values[1..]).map(Value::String)),
    Function("echo", 1, ANY, |machine, values| {
        machine.log.extend(values.iter().map(|value| value.answer().text));
        machine.budget.spend(64 * values.len()).map(|()| values[0].clone())
    }),
    Function("scanExpr", 1, 1, |machine, values| scan(machine, &values[0], |text| parse(&GRAMMAR, text, 0))),
    Function("scanVal", 1, 1, |machine, values| {
        scan(machine, &values[0], |text| parse_first_operand(&GRAMMAR, text))
    }),
];

/// A negative one counts from the end. It stays within the text.
fn position(value: &Value, length: usize) -> usize {
    let (position, length) = (value.integer(), length as i64);
    (if position < 0 { length + position } else { position }).clamp(0, length) as usize
}

/// Keeps the characters inside the range, or those outside.
fn cut(values: &[Value], keeps_inside: bool, range: impl Fn(usize) -> Range<usize>) -> Unplaced<Value> {
    let text = values[0].text();
    let range = range(text.chars().count());
    let kept = text.chars().enumerate().filter(|(index, _)| range.contains(index) == keeps_inside);
    Ok(Value::String(kept.map(|(_, character)| character).collect()))
}

fn scan(machine: &mut Machine, value: &Value, parse: fn(&str) -> Result<Expression>) -> Unplaced<Value> {
    const INSIDE: &str = "in the scanned string: ";
    let Value::String(text) = value else { return Ok(value.clone()) };
    // Parsing takes several times as long as other work on a byte.
    machine.budget.spend(8 * text.len())?;
    let scanned = parse(text).and_then(|expression| machine.value(&expression));
    scanned.map_err(|fault| format!("{INSIDE}{}", fault.cause.trim_start_matches(INSIDE)))
}
