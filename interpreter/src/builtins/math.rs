use super::Call;
use crate::abort::{Result, Trap};
use crate::code::Code;
use crate::erratum::Erratum;
use crate::eval::Machine;
use crate::value::Value;
use crate::value::float::settle_nan;

pub(super) fn unary(machine: &mut Machine, call: Call, function: fn(f32) -> f32) -> Result<Value> {
    let x = machine.lone_float(&call.arguments[0])?;
    Ok(Value::Float(settle_nan(function(x), x, x)))
}

/// As [`unary`], for the functions that clear the sign of a NaN.
pub(super) fn hyperbolic(machine: &mut Machine, call: Call, function: fn(f32) -> f32) -> Result<Value> {
    let result = function(machine.lone_float(&call.arguments[0])?);
    Ok(Value::Float(if result.is_nan() { result.abs() } else { result }))
}

pub(super) fn of_two(machine: &mut Machine, call: Call, function: fn(f32, f32) -> f32) -> Result<Value> {
    two_floats(machine, call).map(|(x, y)| Value::Float(settle_nan(function(x, y), x, y)))
}

pub(super) fn fmod(machine: &mut Machine, call: Call) -> Result<Value> {
    let (x, y) = two_floats(machine, call)?;
    machine.report.note_opposite_nans(x, y, call.span);
    Ok(Value::Float(settle_nan(libm::fmodf(x, y), x, y)))
}

pub(super) fn pow(machine: &mut Machine, call: Call) -> Result<Value> {
    two_floats(machine, call)
        .map(|(base, exponent)| Value::Float(super::power::settled_power(base, exponent)))
}

fn two_floats(machine: &mut Machine, call: Call) -> Result<(f32, f32)> {
    let (first, second) = (&call.arguments[0], &call.arguments[1]);
    let (x, y) = (machine.value(first)?, machine.value(second)?);
    Ok((machine.as_float(&x, first.span)?, machine.as_float(&y, second.span)?))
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

pub(super) fn fabs(machine: &mut Machine, call: Call) -> Result<Value> {
    Ok(Value::Float(machine.lone_float(&call.arguments[0])?.abs()))
}

pub(super) fn sqrt(machine: &mut Machine, call: Call) -> Result<Value> {
    let x = machine.lone_float(&call.arguments[0])?;
    if x < 0.0 {
        if !machine.report.follows_kernel(Erratum::SqrtOfNegative, call.span) {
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

pub(super) fn component(machine: &mut Machine, call: Call, axis: usize) -> Result<Value> {
    let component = match machine.value(&call.arguments[0])? {
        Value::Vector2f(components) => components.get(axis).copied(),
        Value::Vector3f(components) => components.get(axis).copied(),
        _ => None,
    };
    Ok(Value::Float(component.unwrap_or(0.0)))
}
