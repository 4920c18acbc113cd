//! Making, cutting and searching arrays.

use super::call::{Call, Function};
use super::value::Value::{self, Boolean, Number};
use crate::error::{Place, Result};
use crate::syntax::Kind;
use std::iter::repeat;
use std::ops::Range;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("Range", 2, 3, range),
    Function("Reverse", 1, 1, |call| {
        call.all_items(0).and_then(|items| call.make(items.len(), items.into_iter().rev()))
    }),
    Function("Append", 2, 2, |call| join([call.all_items(0)?, vec![call.value(1)?]], call)),
    Function("Prepend", 2, 2, |call| {
        let items = call.all_items(0)?;
        join([vec![call.value(1)?], items], call)
    }),
    Function("Concat", 2, 2, |call| join([call.all_items(0)?, call.all_items(1)?], call)),
    Function("Repeat", 2, 2, |call| {
        let (items, times) = (call.items(0)?, times(call)?);
        call.make(items.contents.len().saturating_mul(times), items.contents.iter().cloned().cycle())
    }),
    Function("RepeatValue", 2, 2, |call| {
        let (value, times) = (call.value(0)?, times(call)?);
        call.make(times, repeat(value))
    }),
    Function("Skip", 2, 2, |call| cut(call, |count, length| count..length)),
    Function("SkipLast", 2, 2, |call| cut(call, |count, length| 0..length - count)),
    Function("Take", 2, 2, |call| cut(call, |count, _| 0..count)),
    Function("TakeLast", 2, 2, |call| cut(call, |count, length| length - count..length)),
    Function("Slice", 3, 3, |call| {
        let (items, start, length) = (call.items(0)?, call.count(1)?, call.count(2)?);
        let rest = items.contents.get(start..).unwrap_or_default();
        call.make(length.min(rest.len()), rest.iter().cloned())
    }),
    Function("IndexOf", 2, 2, |call| search(call, false).map(index)),
    Function("Contains", 2, 2, |call| Ok(Boolean(search(call, false)?.is_some()))),
    Function("IndexOfArray", 2, 2, |call| search(call, true).map(index)),
    Function("ContainsArray", 2, 2, |call| Ok(Boolean(search(call, true)?.is_some()))),
    Function("IsEmpty", 1, 1, |call| Ok(Boolean(call.items(0)?.contents.is_empty()))),
    Function("PropertyValues", 2, 2, |call| {
        let Kind::Text(name) = &call.arguments[1].kind else {
            return call.needs(1, "the property's name as a string in quotes");
        };
        let items = call.all_items(0)?;
        call.make(items.len(), items.iter().map(|item| item.property(name).cloned().unwrap_or(Value::Null)))
    }),
];

fn range(call: &mut Call) -> Result<Value> {
    // Rounding must not lose the end of `Range(0, 0.3, 0.1)`.
    const SLACK: f64 = 1e-9;
    let (start, end) = (call.number(0)?, call.number(1)?);
    let step = if call.has(2) { call.number(2)? } else { 1.0 };
    if step == 0.0 || !step.is_finite() {
        return call.needs(2, "a step that is finite and not 0");
    }
    let steps = (end - start) / step;
    let count = if steps >= 0.0 { ((steps + SLACK) as usize).saturating_add(1) } else { 0 };
    let number =
        |index: f64| if (index - steps).abs() <= SLACK && index > 0.0 { end } else { start + index * step };
    call.make(count, (0_u32..).map(|index| Number(number(index.into()))))
}

fn join(parts: [Vec<Value>; 2], call: &mut Call) -> Result<Value> {
    call.make(parts[0].len() + parts[1].len(), parts.into_iter().flatten())
}

fn times(call: &mut Call) -> Result<usize> {
    match call.number(1)? {
        times @ 0.0.. => Ok(times as usize),
        _ => call.needs(1, "a number of times that is not negative"),
    }
}

/// `kept` gets the count, which is at most the length, and the length.
fn cut(call: &mut Call, kept: fn(usize, usize) -> Range<usize>) -> Result<Value> {
    let (items, count) = (call.items(0)?, call.count(1)?);
    let length = items.contents.len();
    let kept = &items.contents[kept(count.min(length), length)];
    call.make(kept.len(), kept.iter().cloned())
}

fn index(found: Option<usize>) -> Value {
    Number(found.map_or(-1.0, |index| index as f64))
}

fn search(call: &mut Call, for_array: bool) -> Result<Option<usize>> {
    let items = call.items(0)?;
    let wanted = if for_array { call.all_items(1)? } else { vec![call.value(1)?] };
    'starts: for start in 0..(items.contents.len() + 1).saturating_sub(wanted.len()) {
        for (item, wanted) in items.contents[start..].iter().zip(&wanted) {
            if !call.machine.equal(item, wanted).at(call.at)? {
                continue 'starts;
            }
        }
        return Ok(Some(start));
    }
    Ok(None)
}
