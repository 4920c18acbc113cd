//! `stringToArray`, `stringToVector2f` and `stringToVector3f`. They read numbers, not expressions.

use super::arrays::checks::require_printable;
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::value::numeral::{Unread, read_f32};
use crate::value::{Element, Value};

pub(super) fn to_array(machine: &mut Machine, call: Call) -> Result<Value> {
    parse(machine, call, "an array of floats", |_, text| {
        let floats = floats(text, b"[]")?;
        Ok(Value::array(Element::Float, floats.into_iter().map(Value::Float).collect()))
    })
}

pub(super) fn to_vector2f(machine: &mut Machine, call: Call) -> Result<Value> {
    parse(machine, call, "a Vector2f", |machine, text| {
        if let Some(Ok(components)) = text.strip_prefix(b"Vector3f").map(components)
            && !machine.release.has(Rule::VectorPrefix, call.span)
        {
            return Ok(Value::Vector2f(components));
        }
        components(text.strip_prefix(b"Vector2f").unwrap_or(text)).map(Value::Vector2f)
    })
}

pub(super) fn to_vector3f(machine: &mut Machine, call: Call) -> Result<Value> {
    parse(machine, call, "a Vector3f", |_, text| {
        components(text.strip_prefix(b"Vector3f").unwrap_or(text)).map(Value::Vector3f)
    })
}

/// The floats of a text such as `[1, 2]`.
pub(crate) fn floats_in_brackets(text: &[u8]) -> Option<Vec<f32>> {
    floats(&without_spaces(text), b"[]").ok()
}

/// Spaces vanish everywhere, even inside a number.
fn without_spaces(text: &[u8]) -> Vec<u8> {
    text.iter().copied().filter(|byte| *byte != b' ').collect()
}

type Parsed<T> = std::result::Result<T, Code>;

fn parse(
    machine: &mut Machine,
    call: Call,
    noun: &str,
    read: impl Fn(&mut Machine, &[u8]) -> Parsed<Value>,
) -> Result<Value> {
    let argument = machine.value(&call.arguments[0])?;
    let text = match &argument {
        Value::String(text) => text.as_slice(),
        _ => b"",
    };
    machine.spend_on_bulk(text.len(), call.span)?;
    machine.budget.allow_array(text.iter().filter(|byte| **byte == b',').count(), call.span)?;
    read(machine, &without_spaces(text)).or_else(|code| {
        require_printable(machine, &call.arguments[0])?;
        let message = format!("{} is not the text of {noun}", argument.quoted());
        machine.report.add(code, call.span, message.clone());
        if code != Code::UnreadableText && machine.release.has(Rule::SecondParsingCode, call.span) {
            machine.report.add(Code::UnreadableText, call.span, message);
        }
        Ok(Value::Null)
    })
}

fn components<const COUNT: usize>(text: &[u8]) -> Parsed<[f32; COUNT]> {
    floats(text, b"{}")?.try_into().map_err(|_| Code::UnreadableText)
}

fn floats(text: &[u8], brackets: &[u8; 2]) -> Parsed<Vec<f32>> {
    let list = text.strip_prefix(&brackets[..1]).and_then(|rest| rest.strip_suffix(&brackets[1..]));
    let items = list.ok_or(Code::UnreadableText)?.split_inclusive(|byte| *byte == b',');
    items.map(|item| float(item.strip_suffix(b",").unwrap_or(item))).collect()
}

fn float(text: &[u8]) -> Parsed<f32> {
    match read_f32(text) {
        _ if text.is_empty() => Ok(0.0),
        Ok((value, None)) => Ok(value),
        Ok((_, Some(_))) | Err(Unread::OutOfRange(Some(_))) => Err(Code::NotFloat),
        Err(Unread::OutOfRange(None)) => Err(Code::FloatOutOfRange),
        Err(Unread::NotANumber) => Err(Code::UnreadableText),
    }
}
