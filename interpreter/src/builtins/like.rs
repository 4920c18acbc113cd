//! `like`, in time proportional at most to the length of the text times the length of the pattern.

use super::strings::starts_character;
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::value::{Text, Value};

/// The kernel's three departures from the reference.
#[derive(Clone, Copy)]
struct Dialect {
    bytes: bool,
    dollar_is_end: bool,
    stops_at_line_break: bool,
}

pub(super) fn like(machine: &mut Machine, call: Call) -> Result<Value> {
    let Some(text) = string_argument(machine, call, 0)? else { return Ok(Value::Boolean(false)) };
    let Some(pattern) = string_argument(machine, call, 1)? else { return Ok(Value::Boolean(false)) };
    machine.spend_on_bulk(text.len().saturating_mul(pattern.len()), call.span)?;
    if text.iter().all(|byte| (b' '..0x80).contains(byte)) && pattern.iter().all(|byte| *byte != b'$') {
        // All dialects agree, and this is the quickest.
        let plain = Dialect { bytes: true, dollar_is_end: false, stops_at_line_break: false };
        return Ok(Value::Boolean(matches(&text, &pattern, plain)));
    }
    let kernel = Dialect {
        bytes: !text.is_ascii(),
        dollar_is_end: pattern.contains(&b'$'),
        stops_at_line_break: text.iter().any(is_line_break),
    };
    let by_kernel = matches(&text, &pattern, kernel);
    let departures = [
        (kernel.bytes, Rule::StringBytes),
        (kernel.dollar_is_end, Rule::LikeDollar),
        (kernel.stops_at_line_break, Rule::LikeLineBreak),
    ];
    let reference = Dialect { bytes: false, dollar_is_end: false, stops_at_line_break: false };
    let mut result = by_kernel;
    if departures.iter().any(|(touched, _)| *touched) && matches(&text, &pattern, reference) != by_kernel {
        for (_, erratum) in departures.into_iter().filter(|(touched, _)| *touched) {
            result = by_kernel == machine.release.has(erratum, call.span);
        }
    }
    Ok(Value::Boolean(result))
}

#[inline]
fn string_argument(machine: &mut Machine, call: Call, index: usize) -> Result<Option<Text>> {
    let term = &call.arguments[index];
    match machine.value(term)? {
        Value::String(text) => return Ok(Some(text)),
        Value::Nothing => return Err(Trap::MissingValue.at(term.span)),
        _ => {}
    }
    machine.report.add(Code::WrongArgumentType, term.span, "`like` takes only strings");
    Ok(None)
}

fn is_line_break(byte: &u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// `%` is one character or more. Giving an earlier one more never helps, so only the latest is tried again.
#[inline(always)]
fn matches(mut text: &[u8], mut pattern: &[u8], dialect: Dialect) -> bool {
    let mut latest_run = None;
    loop {
        let after_symbol = match pattern {
            [] if text.is_empty() => return true,
            [] => None,
            [b'%' | b'_', rest @ ..] => after_character(text, dialect).zip(Some(rest)),
            [b'$', rest @ ..] if dialect.dollar_is_end => text.is_empty().then_some((text, rest)),
            [b'\\', literal @ (b'%' | b'_'), rest @ ..] | [literal, rest @ ..] => {
                text.split_first().filter(|(byte, _)| *byte == literal).map(|(_, text)| (text, rest))
            }
        };
        // `%_` is `_%`.
        let lengthens_run = match pattern {
            [b'%', ..] => true,
            [b'_', ..] => latest_run.is_some_and(|(_, rest): (_, &[u8])| rest.len() == pattern.len()),
            _ => false,
        };
        (text, pattern) = match (after_symbol, latest_run) {
            (Some(next), _) if lengthens_run => *latest_run.insert(next),
            (Some(next), _) => next,
            (None, Some((end, rest))) => match next_start(end, rest, dialect) {
                Some(end) => *latest_run.insert((end, rest)),
                None => return false,
            },
            (None, None) => return false,
        };
    }
}

/// Lengthens a run until what follows it could match the pattern.
#[inline(always)]
fn next_start<'t>(mut text: &'t [u8], pattern: &[u8], dialect: Dialect) -> Option<&'t [u8]> {
    let literal = pattern.first().filter(|symbol| !matches!(symbol, b'%' | b'_' | b'$' | b'\\'));
    loop {
        text = after_character(text, dialect)?;
        if literal.is_none() || literal == text.first() {
            return Some(text);
        }
    }
}

/// The text behind a character that a wildcard may stand for.
#[inline(always)]
fn after_character(text: &[u8], dialect: Dialect) -> Option<&[u8]> {
    let (_, rest) =
        text.split_first().filter(|(byte, _)| !(dialect.stops_at_line_break && is_line_break(byte)))?;
    Some(&rest[rest.iter().take_while(|byte| !dialect.bytes && !starts_character(**byte)).count()..])
}
