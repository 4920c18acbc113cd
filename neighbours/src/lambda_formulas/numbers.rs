//! Functions of numbers. Angles are in radians.

use super::call::{Call, Function};
use super::value::Value::{self, Number};
use crate::error::Result;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("Abs", 1, 1, |call| of_one(call, f64::abs)),
    Function("Min", 1, 2, |call| extreme(call, f64::min)),
    Function("Max", 1, 2, |call| extreme(call, f64::max)),
    Function("Clamp", 3, 3, |call| of_three(call, |x, least, most| x.max(least).min(most))),
    Function("Round", 1, 1, |call| of_one(call, libm::round)),
    Function("Ceiling", 1, 1, |call| of_one(call, libm::ceil)),
    Function("Floor", 1, 1, |call| of_one(call, libm::floor)),
    Function("Fraction", 1, 1, |call| of_one(call, f64::fract)),
    Function("Mod", 2, 2, |call| Ok(Number(libm::fmod(call.number(0)?, call.number(1)?)))),
    Function("Sign", 1, 1, |call| of_one(call, |x| if x == 0.0 { 0.0 } else { x.signum() })),
    Function("Sqrt", 1, 1, |call| of_one(call, libm::sqrt)),
    Function("Exp", 1, 1, |call| of_one(call, libm::exp)),
    Function("Pow", 2, 2, |call| Ok(Number(libm::pow(call.number(0)?, call.number(1)?)))),
    Function("Log", 1, 2, logarithm),
    Function("ToDegrees", 1, 1, |call| of_one(call, f64::to_degrees)),
    Function("ToRadians", 1, 1, |call| of_one(call, f64::to_radians)),
    Function("Sin", 1, 1, |call| of_one(call, libm::sin)),
    Function("Cos", 1, 1, |call| of_one(call, libm::cos)),
    Function("Tan", 1, 1, |call| of_one(call, libm::tan)),
    Function("Asin", 1, 1, |call| of_one(call, libm::asin)),
    Function("Acos", 1, 1, |call| of_one(call, libm::acos)),
    Function("Atan", 1, 1, |call| of_one(call, libm::atan)),
    Function("Mix", 3, 3, |call| of_three(call, |from, to, amount| from * (1.0 - amount) + to * amount)),
    Function("SmoothStep", 3, 3, |call| of_three(call, smooth_step)),
    Function("Sum", 1, 1, |call| Ok(Number(call.numbers(0)?.iter().sum()))),
    Function("Average", 1, 1, |call| match call.numbers(0)?.as_slice() {
        [] => call.needs(0, "at least one number"),
        numbers => Ok(Number(numbers.iter().sum::<f64>() / numbers.len() as f64)),
    }),
];

fn of_one(call: &mut Call, function: fn(f64) -> f64) -> Result<Value> {
    call.number(0).map(function).map(Number)
}

fn of_three(call: &mut Call, function: fn(f64, f64, f64) -> f64) -> Result<Value> {
    Ok(Number(function(call.number(0)?, call.number(1)?, call.number(2)?)))
}

fn extreme(call: &mut Call, choose: fn(f64, f64) -> f64) -> Result<Value> {
    let numbers = if call.has(1) { vec![call.number(0)?, call.number(1)?] } else { call.numbers(0)? };
    numbers
        .into_iter()
        .reduce(choose)
        .map_or_else(|| call.needs(0, "at least one number"), |number| Ok(Number(number)))
}

fn smooth_step(least: f64, most: f64, x: f64) -> f64 {
    let share = if least == most {
        u8::from(x >= most).into()
    } else {
        ((x - least) / (most - least)).clamp(0.0, 1.0)
    };
    share * share * (3.0 - 2.0 * share)
}

fn logarithm(call: &mut Call) -> Result<Value> {
    if !call.has(1) {
        return of_one(call, libm::log);
    }
    let (x, base) = (call.number(0)?, call.number(1)?);
    let quotient = libm::log(x) / libm::log(base);
    // The quotient alone would put `Log(1000, 10)` just below 3.
    let whole = libm::round(quotient);
    Ok(Number(if libm::pow(base, whole) == x { whole } else { quotient }))
}
