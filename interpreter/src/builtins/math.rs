use crate::diagnostics::{Code, Result, Trap};
use crate::eval::{Call, Machine};
use crate::release::{Rule, hazards};
use crate::value::Value;
use crate::value::float::settle_nan;

/// The kernel computes functions of one argument in double precision and rounds once.
pub(super) fn in_double(function: fn(f64) -> f64, x: f32) -> f32 {
    settle_nan(function(x.into()) as f32, x, x)
}

/// As [`in_double`], for the functions that clear the sign of a NaN.
pub(super) fn hyperbolic(function: fn(f64) -> f64, x: f32) -> f32 {
    let result = in_double(function, x);
    if result.is_nan() { result.abs() } else { result }
}

pub(super) fn fmod(machine: &mut Machine, call: Call) -> Result<Value> {
    let (x, y) = machine.two_floats(call.arguments)?;
    machine.release.unpredictable(hazards::opposite_nans(x, y), call.span);
    Ok(Value::Float(settle_nan(libm::fmodf(x, y), x, y)))
}

pub(super) fn to_digits(machine: &mut Machine, call: Call, to_whole: fn(f32) -> f32) -> Result<Value> {
    let x = machine.float(&call.arguments[0])?;
    Ok(Value::Float(rounded(x, machine.integer(&call.arguments[1])?, to_whole)))
}

pub(super) fn rounded(x: f32, digits: i32, to_whole: fn(f32) -> f32) -> f32 {
    let small_power = u32::try_from(digits).ok().and_then(|digits| 10_u32.checked_pow(digits));
    let scale = small_power.map_or_else(|| libm::pow(10.0, digits.into()), f64::from) as f32;
    settle_nan(to_whole(x * scale) / scale, x, scale)
}

pub(super) fn sqrt(machine: &mut Machine, call: Call) -> Result<Value> {
    let x = machine.lone_float(&call.arguments[0])?;
    if x < 0.0 {
        if !machine.release.has(Rule::SqrtOfNegative, call.span) {
            return Ok(Value::Float(f32::NAN.abs()));
        }
        machine.report.add(Code::SqrtOfNegative, call.span, format!("the square root of {x} counts as 0"));
        return Ok(Value::ZERO);
    }
    Ok(Value::Float(settle_nan(libm::sqrtf(x), x, x)))
}

/// The usual conversion to a float, without its diagnostic.
pub(super) fn float(machine: &mut Machine, call: Call) -> Result<Value> {
    match machine.value(&call.arguments[0])? {
        Value::Nothing => Err(Trap::MissingValue.at(call.arguments[0].span)),
        value => {
            machine.spend_on_text(&value, call.span)?;
            Ok(Value::Float(value.to_float().unwrap_or_else(|substitute| substitute)))
        }
    }
}

#[inline(always)]
pub(super) fn component(machine: &mut Machine, call: Call, axis: usize) -> Result<Value> {
    let component = match machine.value(&call.arguments[0])? {
        Value::Vector2f(components) => components.get(axis).copied(),
        Value::Vector3f(components) => components.get(axis).copied(),
        _ => None,
    };
    Ok(Value::Float(component.unwrap_or(0.0)))
}
