//! `like`, in time proportional to the length of the text times the length of the pattern.

use super::strings::starts_character;
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::value::{Text, Value};
use smallvec::SmallVec;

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

fn matches(text: &[u8], mut pattern: &[u8], dialect: Dialect) -> bool {
    // Which prefixes of the text, by length, the pattern so far can match.
    let mut reached = SmallVec::<[bool; 64]>::from_elem(false, text.len() + 1);
    reached[0] = true;
    while let Some((&symbol, rest)) = pattern.split_first() {
        pattern = rest;
        match (symbol, rest) {
            (b'\\', [escaped @ (b'%' | b'_'), rest @ ..]) => {
                pattern = rest;
                literal(&mut reached, text, *escaped);
            }
            (b'%' | b'_', _) => wildcard(&mut reached, text, symbol == b'%', dialect),
            (b'$', _) if dialect.dollar_is_end => reached[..text.len()].fill(false),
            _ => literal(&mut reached, text, symbol),
        }
    }
    reached[text.len()]
}

fn literal(reached: &mut [bool], text: &[u8], wanted: u8) {
    for (index, byte) in text.iter().enumerate().rev() {
        reached[index + 1] = reached[index] && *byte == wanted;
    }
    reached[0] = false;
}

/// Consumes one character, or for `%` one or more.
fn wildcard(reached: &mut [bool], text: &[u8], repeats: bool, dialect: Dialect) {
    let is_boundary =
        |index: usize| dialect.bytes || text.get(index).is_none_or(|byte| starts_character(*byte));
    let mut may_start = std::mem::take(&mut reached[0]);
    let mut consuming = false;
    for (index, byte) in text.iter().enumerate() {
        let goes_on = consuming && (repeats || !is_boundary(index));
        consuming = (may_start || goes_on) && !(dialect.stops_at_line_break && is_line_break(byte));
        may_start = std::mem::replace(&mut reached[index + 1], consuming && is_boundary(index + 1));
    }
}
