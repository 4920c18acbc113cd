use crate::diagnostics::Result;
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::value::float::{settle_nan, widen};
use crate::value::{Element, Value, write_float};

pub(super) fn starts_character(byte: u8) -> bool {
    byte & 0xc0 != 0x80
}

pub(super) fn size(machine: &mut Machine, call: Call) -> Result<Value> {
    let text = machine.text(&call.arguments[0])?;
    if text.is_ascii() || machine.release.has(Rule::StringBytes, call.span) {
        return Ok(Value::count(text.len()));
    }
    Ok(Value::count(text.iter().filter(|byte| starts_character(**byte)).count()))
}

pub(super) fn substring(machine: &mut Machine, call: Call) -> Result<Value> {
    let text = machine.text(&call.arguments[0])?;
    let (start, length) =
        (machine.float_or_blank(&call.arguments[1])?, machine.float_or_blank(&call.arguments[2])?);
    if !(0.0..).contains(&start)
        || !(0.0..).contains(&length)
        || (length >= 4_294_967_296.0 && !machine.release.has(Rule::LongSubstring, call.span))
    {
        return Ok(Value::string(""));
    }
    let (start, end) = (start as usize, (start as usize).saturating_add(length as usize));
    let by_bytes = &text[start.min(text.len())..end.min(text.len())];
    if text[..end.min(text.len())].is_ascii() && text.get(end).is_none_or(u8::is_ascii) {
        return Ok(Value::string(by_bytes));
    }
    let offset = |characters| (0..text.len()).filter(|index| starts_character(text[*index])).nth(characters);
    let by_characters = &text[offset(start).unwrap_or(text.len())..offset(end).unwrap_or(text.len())];
    let bytes = by_bytes == by_characters || machine.release.has(Rule::StringBytes, call.span);
    Ok(Value::string(if bytes { by_bytes } else { by_characters }))
}

pub(super) fn string(machine: &mut Machine, call: Call) -> Result<Value> {
    let (source, last) = (&call.arguments[0], &call.arguments[call.arguments.len() - 1]);
    let (value, decimals) = match call.arguments.get(1) {
        None => (machine.value_or_blank(source)?, Value::Nothing),
        Some(term) => {
            let decimals = machine.value(term)?;
            let (decimals, value) = machine.after(decimals, Some(term), source, call.span)?;
            (value, decimals)
        }
    };
    let decimals = if decimals.is_nothing() { 2 } else { machine.as_integer(&decimals, last.span)? };
    let number = match value {
        Value::Float(float) => widen(float),
        Value::Integer(integer) if decimals > 0 && !machine.release.has(Rule::IntegerDecimals, call.span) => {
            integer.into()
        }
        other => return machine.as_text(other, call.arguments[0].span).map(Value::String),
    };
    let (number, decimals) = match usize::try_from(decimals) {
        Ok(decimals) => (number, decimals),
        Err(_) => (rounded_to_tens(number, decimals.wrapping_neg()), 0),
    };
    machine.budget.allow_string(decimals, call.span)?;
    machine.spend_on_bulk(decimals, call.span)?;
    Ok(Value::String(machine.drafts.text(|out| write_float(out, number, decimals))))
}

fn rounded_to_tens(number: f64, zeros: i32) -> f64 {
    let scale = libm::pow(10.0, zeros.into());
    let rounded = libm::round(number / scale) * scale;
    if rounded.is_nan() { widen(settle_nan(f32::NAN, number as f32, 0.0)) } else { rounded }
}

/// An empty text has no parts, and neither has any text for an empty delimiter.
fn parts<'a>(text: &'a [u8], delimiter: &'a [u8]) -> impl Iterator<Item = &'a [u8]> {
    let mut rest = (!text.is_empty() && !delimiter.is_empty()).then_some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let end = memchr::memmem::find(text, delimiter);
        rest = end.map(|end| &text[end + delimiter.len()..]);
        Some(&text[..end.unwrap_or(text.len())])
    })
}

pub(super) fn string_part(machine: &mut Machine, call: Call) -> Result<Value> {
    let (text, delimiter) = (machine.text(&call.arguments[0])?, machine.text(&call.arguments[1])?);

    let fallback = call.arguments.get(3).map(|term| machine.text(term)).transpose()?.unwrap_or_default();
    let index = usize::try_from(machine.integer_or_blank(&call.arguments[2])?);
    let part = index.ok().and_then(|index| parts(&text, &delimiter).nth(index));
    Ok(part.map_or(Value::String(fallback), Value::string))
}

pub(super) fn string_split(machine: &mut Machine, call: Call) -> Result<Value> {
    let (text, delimiter) = (machine.text(&call.arguments[0])?, machine.text(&call.arguments[1])?);
    let count = parts(&text, &delimiter).count();
    machine.budget.allow_array(count, call.span)?;
    machine.spend_on_items(count, call.span)?;
    Ok(Value::array(Element::String, parts(&text, &delimiter).map(Value::string).collect()))
}
