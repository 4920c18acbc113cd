//! Functions of numbers, which work on each component of a vector. Angles are in degrees.

use super::value::Value::{self, Float, Integer, Unset, Vector};
use super::{ANY, Function, Machine};
use crate::error::Unplaced;
use glam::DVec3;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("abs", 1, 1, |_, values| keeping_type(&values[0], i64::wrapping_abs, f64::abs)),
    Function("ceil", 1, 1, |_, values| rounded(&values[0], libm::ceil)),
    Function("floor", 1, 1, |_, values| rounded(&values[0], libm::floor)),
    Function("round", 1, 1, |_, values| rounded(&values[0], libm::round)),
    Function("trunc", 1, 1, |_, values| rounded(&values[0], libm::trunc)),
    Function("sign", 1, 1, |_, values| {
        keeping_type(&values[0], i64::signum, |x| f64::from(i8::from(x > 0.0) - i8::from(x < 0.0)))
    }),
    Function("sin", 1, 1, |_, values| each(&values[0], |x| x.to_radians().sin())),
    Function("cos", 1, 1, |_, values| each(&values[0], |x| x.to_radians().cos())),
    Function("tan", 1, 1, |_, values| each(&values[0], |x| x.to_radians().tan())),
    Function("asin", 1, 1, |_, values| each(&values[0], |x| x.asin().to_degrees())),
    Function("acos", 1, 1, |_, values| each(&values[0], |x| x.acos().to_degrees())),
    Function("atan", 1, 1, |_, values| each(&values[0], |x| x.atan().to_degrees())),
    Function("atan2", 2, 2, |_, values| {
        Ok(Float(values[0].float().atan2(values[1].components().z).to_degrees()))
    }),
    Function("exp", 1, 1, |_, values| of_number(&values[0], f64::exp)),
    Function("sqrt", 1, 1, |_, values| of_number(&values[0], |x| x.abs().sqrt())),
    Function("pow", 2, 2, |_, values| of_number(&values[0], |x| x.powf(values[1].float()))),
    Function("log", 1, 2, |_, values| {
        let base = values.get(1).filter(|base| **base != Unset);
        of_number(&values[0], |x| base.map_or(x.ln(), |base| x.ln() / base.float().ln()))
    }),
    Function("min", 1, ANY, |_, values| Ok(extreme(values, |next, best| next < best))),
    Function("max", 1, ANY, |_, values| Ok(extreme(values, |next, best| next > best))),
    Function("minMax", 3, 3, limited),
    Function("mean", 1, ANY, |_, values| Ok(mean(values))),
    Function("pos", 3, 3, |machine, values| {
        let points = points(machine, values)?;
        Ok(as_any_of(values, points[1] + points[0] * (points[2] - points[1])))
    }),
    Function("bezier", 4, 5, bezier),
    Function("int", 1, 1, |_, values| Ok(Integer(values[0].integer().into()))),
    Function("float", 1, 1, |_, values| Ok(Float(values[0].float()))),
    Function("be", 2, 2, low_bytes),
    Function("le", 2, 2, low_bytes),
    Function("select", 2, ANY, |_, values| {
        Ok(values[values[0].integer().wrapping_add(1).clamp(1, values.len() as i32 - 1) as usize].clone())
    }),
    Function("$", 0, ANY, |_, values| Ok(Integer(values.len() as i64))),
];

fn is_number(value: &Value) -> bool {
    matches!(value, Integer(_) | Float(_) | Vector(_))
}

fn each(value: &Value, function: impl Fn(f64) -> f64) -> Unplaced<Value> {
    Ok(if let Vector(vector) = value { Vector(vector.map(function)) } else { Float(function(value.float())) })
}

fn of_number(value: &Value, function: impl Fn(f64) -> f64) -> Unplaced<Value> {
    if is_number(value) { each(value, function) } else { Ok(Unset) }
}

fn keeping_type(value: &Value, of_integer: fn(i64) -> i64, of_float: fn(f64) -> f64) -> Unplaced<Value> {
    match value {
        Integer(integer) => Ok(Integer(of_integer(*integer))),
        Value::String(_) => Ok(Value::String(Vec::new())),
        _ => of_number(value, of_float),
    }
}

/// An erratum: every integer is rounded to 0.
fn rounded(value: &Value, function: fn(f64) -> f64) -> Unplaced<Value> {
    keeping_type(value, |_| 0, function)
}

/// A vector if any of the values is one, and otherwise a float.
fn as_any_of(values: &[Value], result: DVec3) -> Value {
    if values.iter().any(Value::is_vector) { Vector(result) } else { Float(result.x) }
}

/// All as vectors if any is one, and otherwise as floats.
fn points(machine: &mut Machine, values: &[Value]) -> Unplaced<Vec<DVec3>> {
    if values.iter().any(Value::is_vector) {
        machine.vectors(values)
    } else {
        Ok(values.iter().map(Value::components).collect())
    }
}

/// The widest type among the values is the result's, and the first of that type is the one to beat.
fn extreme(values: &[Value], is_better: fn(f64, f64) -> bool) -> Value {
    let width = |value: &&Value| match value {
        Vector(_) => 3,
        Float(_) => 2,
        _ => 1,
    };
    let Some(first) = values.iter().filter(|value| is_number(value)).rev().max_by_key(width) else {
        return Unset;
    };
    // An erratum: strings count only beside a float.
    let rivals =
        values.iter().filter(|value| is_number(value) || (matches!(first, Float(_)) && **value != Unset));
    let best = |number: &dyn Fn(&Value) -> f64| {
        rivals
            .clone()
            .map(number)
            .fold(number(first), |best, next| if is_better(next, best) { next } else { best })
    };
    match first {
        Integer(_) => Integer(best(&|value| value.integer().into()) as i64),
        _ => as_any_of(values, [0, 1, 2].map(|axis| best(&|value| value.components()[axis])).into()),
    }
}

/// Strings and `$NONE` do not count.
fn mean(values: &[Value]) -> Value {
    let numbers: Vec<_> = values.iter().filter(|value| is_number(value)).map(Value::components).collect();
    if numbers.is_empty() {
        Unset
    } else {
        as_any_of(values, numbers.iter().sum::<DVec3>() / numbers.len() as f64)
    }
}

/// The upper bound wins where the two cross. A string or `$NONE` is no bound.
fn limited(_: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    let within = |value: f64, least: f64, most: f64| {
        let value = if is_number(&values[1]) && value < least { least } else { value };
        if is_number(&values[2]) && value > most { most } else { value }
    };
    Ok(match &values[0] {
        Unset => Unset,
        Value::String(_) => Value::String(Vec::new()),
        Integer(_) => {
            let [value, least, most] = [0, 1, 2].map(|index| values[index].integer().into());
            Integer(within(value, least, most) as i64)
        }
        Float(value) => Float(within(*value, values[1].float(), values[2].float())),
        Vector(value) => {
            let (least, most) = (values[1].components(), values[2].components());
            Vector([0, 1, 2].map(|axis| within(value[axis], least[axis], most[axis])).into())
        }
    })
}

fn bezier(machine: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    let points = points(machine, values)?;
    let (ahead, behind) = (points[0], DVec3::ONE - points[0]);
    let point = match points[1..] {
        [from, first, second, to] => {
            behind * behind * behind * from
                + 3.0 * ahead * behind * behind * first
                + 3.0 * ahead * ahead * behind * second
                + ahead * ahead * ahead * to
        }
        _ => behind * behind * points[1] + 2.0 * ahead * behind * points[2] + ahead * ahead * points[3],
    };
    Ok(as_any_of(values, point))
}

/// The order of bytes shows only where a file is written, so it is not kept.
fn low_bytes(_: &mut Machine, values: &[Value]) -> Unplaced<Value> {
    let integer = i64::from(values[0].integer());
    Ok(Integer(match values[1].integer() {
        bytes @ 1..=3 => integer & ((1 << (8 * bytes)) - 1),
        _ => integer,
    }))
}
