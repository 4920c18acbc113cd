//! The functions that take a lambda.

use super::call::{Call, Function, Lambda};
use super::value::Value::{self, Boolean, Number};
use crate::error::{Place, Result};

pub(super) static FUNCTIONS: &[Function] = &[
    Function("Count", 1, 2, |call| {
        Ok(Number(if call.has(1) { filtered(call)?.len() } else { call.items(0)?.contents.len() } as f64))
    }),
    Function("Map", 2, 2, |call| mapped(call).and_then(|items| call.array(items))),
    Function("FlatMap", 2, 2, flat_map),
    Function("Filter", 2, 2, |call| filtered(call).and_then(|items| call.array(items))),
    Function("Reduce", 2, 3, reduce),
    Function("Any", 1, 2, |call| has_one_that_is(call, true).map(Boolean)),
    Function("All", 1, 2, |call| has_one_that_is(call, false).map(|found| Boolean(!found))),
];

fn mapped(call: &mut Call) -> Result<Vec<Value>> {
    let (items, lambda) = (call.items(0)?, call.lambda(1, 1)?);
    items.contents.iter().map(|item| call.apply(&lambda, [item.clone()])).collect()
}

fn flat_map(call: &mut Call) -> Result<Value> {
    let parts = mapped(call)?;
    let slices = parts.iter().map(|part| match part {
        Value::Array(array) => Ok(array.contents.as_slice()),
        other => call.needs(1, &format!("a lambda that gives an array, not {}", other.noun())),
    });
    let slices = slices.collect::<Result<Vec<_>>>()?;
    call.make(slices.iter().map(|slice| slice.len()).sum(), slices.iter().copied().flatten().cloned())
}

fn holds(call: &mut Call, lambda: &Lambda, item: &Value) -> Result<bool> {
    Ok(call.apply(lambda, [item.clone()])?.is_truthy())
}

fn filtered(call: &mut Call) -> Result<Vec<Value>> {
    let (items, lambda, mut kept) = (call.items(0)?, call.lambda(1, 1)?, Vec::new());
    for item in &items.contents {
        if holds(call, &lambda, item)? {
            kept.push(item.clone());
        }
    }
    Ok(kept)
}

fn has_one_that_is(call: &mut Call, truthy: bool) -> Result<bool> {
    let (items, lambda) = (call.items(0)?, call.has(1).then(|| call.lambda(1, 1)).transpose()?);
    for item in &items.contents {
        call.machine.budget.spend(1).at(call.at)?;
        if lambda.as_ref().map_or(Ok(item.is_truthy()), |lambda| holds(call, lambda, item))? == truthy {
            return Ok(true);
        }
    }
    Ok(false)
}

fn reduce(call: &mut Call) -> Result<Value> {
    let array = call.items(0)?;
    let mut items = array.contents.iter().cloned();
    let initial = if call.has(2) { Some(call.value(1)?) } else { items.next() };
    let lambda = call.lambda(call.arguments.len() - 1, 2)?;
    let Some(initial) = initial else {
        return call.needs(0, "an array that is not empty, or an initial value");
    };
    items.try_fold(initial, |so_far, item| call.apply(&lambda, [so_far, item]))
}
