//! Functions of numbers, which work on each component of a vector. Angles are in degrees.

use super::value::Value::{self, Float, Integer, Unset, Vector};
use super::{ANY, Function};
use crate::error::Unplaced;
use crate::maths::sin_cos;
use glam::DVec3;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("abs", 1, 1, |_, values| keeping_type(&values[0], i64::wrapping_abs, f64::abs)),
    Function("ceil", 1, 1, |_, values| keeping_type(&values[0], |x| x, libm::ceil)),
    Function("floor", 1, 1, |_, values| keeping_type(&values[0], |x| x, libm::floor)),
    Function("round", 1, 1, |_, values| keeping_type(&values[0], |x| x, libm::round)),
    Function("trunc", 1, 1, |_, values| keeping_type(&values[0], |x| x, libm::trunc)),
    Function("sign", 1, 1, |_, values| {
        keeping_type(&values[0], i64::signum, |x| if x == 0.0 { 0.0 } else { x.signum() })
    }),
    Function("sin", 1, 1, |_, values| each(&values[0], |x| sin_cos(x).0)),
    Function("cos", 1, 1, |_, values| each(&values[0], |x| sin_cos(x).1)),
    Function("tan", 1, 1, |_, values| each(&values[0], |x| sin_cos(x).0 / sin_cos(x).1)),
    Function("asin", 1, 1, |_, values| each(&values[0], |x| libm::asin(x).to_degrees())),
    Function("acos", 1, 1, |_, values| each(&values[0], |x| libm::acos(x).to_degrees())),
    Function("atan", 1, 1, |_, values| each(&values[0], |x| libm::atan(x).to_degrees())),
    Function("atan2", 2, 2, |_, values| {
        Ok(Float(libm::atan2(values[1].components().z, values[0].float()).to_degrees()))
    }),
    Function("exp", 1, 1, |_, values| each(&values[0], libm::exp)),
    Function("sqrt", 1, 1, |_, values| each(&values[0], |x| x.abs().sqrt())),
    Function("pow", 2, 2, |_, values| each(&values[0], |x| libm::pow(x, values[1].float()))),
    Function("log", 1, 2, |_, values| {
        let divisor = values.get(1).map(|base| libm::log(base.float())).filter(|divisor| divisor.is_normal());
        each(&values[0], |x| libm::log(x) / divisor.unwrap_or(1.0))
    }),
    Function("min", 1, ANY, |_, values| Ok(extreme(values, i64::min, DVec3::min))),
    Function("max", 1, ANY, |_, values| Ok(extreme(values, i64::max, DVec3::max))),
    Function("minMax", 3, 3, |_, values| Ok(limited(&values[0], &values[1], &values[2]))),
    Function("mean", 1, ANY, |_, values| {
        let given: Vec<_> = values.iter().filter(|value| **value != Unset).map(Value::components).collect();
        Ok(if given.is_empty() {
            Unset
        } else {
            as_any_of(values, given.iter().sum::<DVec3>() / given.len() as f64)
        })
    }),
    Function("pos", 3, 3, |_, values| Ok(curve(values))),
    Function("bezier", 4, 5, |_, values| Ok(curve(values))),
    Function("int", 1, 1, |_, values| Ok(Integer(values[0].integer()))),
    Function("float", 1, 1, |_, values| Ok(Float(values[0].float()))),
    Function("scalar", 1, 1, |_, values| Ok(values[0].scalar())),
    Function("be", 2, 2, |_, values| low_bytes(values)),
    Function("le", 2, 2, |_, values| low_bytes(values)),
    Function("select", 2, ANY, |_, values| {
        Ok(values[1 + values[0].integer().clamp(0, values.len() as i64 - 2) as usize].clone())
    }),
    Function("$", 0, ANY, |_, values| Ok(Integer(values.len() as i64))),
];

fn each(value: &Value, function: impl Fn(f64) -> f64) -> Unplaced<Value> {
    Ok(if let Vector(vector) = value { Vector(vector.map(function)) } else { Float(function(value.float())) })
}

fn keeping_type(value: &Value, of_integer: fn(i64) -> i64, of_float: fn(f64) -> f64) -> Unplaced<Value> {
    match value.numeric() {
        _ if *value == Unset => Ok(Unset),
        Integer(integer) => Ok(Integer(of_integer(integer))),
        number => each(&number, of_float),
    }
}

/// A vector if any of the values is one, and otherwise a float.
fn as_any_of(values: &[Value], result: DVec3) -> Value {
    if values.iter().any(Value::is_vector) { Vector(result) } else { Float(result.x) }
}

fn extreme(
    values: &[Value],
    of_integers: fn(i64, i64) -> i64,
    of_components: fn(DVec3, DVec3) -> DVec3,
) -> Value {
    let given = values.iter().filter(|value| **value != Unset).map(Value::numeric);
    let chosen = given.reduce(|left, right| match (&left, &right) {
        (&Integer(x), &Integer(y)) => Integer(of_integers(x, y)),
        _ => as_any_of(values, of_components(left.components(), right.components())),
    });
    chosen.unwrap_or_default()
}

/// The reference's formula has `min` and `max` the wrong way round, so this follows its words.
fn limited(value: &Value, least: &Value, most: &Value) -> Value {
    match value.numeric() {
        _ if *value == Unset => Unset,
        Integer(integer) => Integer(integer.max(least.integer()).min(most.integer())),
        Float(float) => Float(float.max(least.float()).min(most.float())),
        vector => Vector(vector.vector().max(least.components()).min(most.components())),
    }
}

/// The position and then the points, by de Casteljau's method. Two points make a line.
fn curve(values: &[Value]) -> Value {
    let (position, mut points): (_, Vec<_>) =
        (values[0].components(), values[1..].iter().map(Value::vector).collect());
    while points.len() > 1 {
        points =
            points.windows(2).map(|pair| pair[0] * (DVec3::ONE - position) + pair[1] * position).collect();
    }
    as_any_of(values, points[0])
}

/// The order of bytes shows only where a file is written, so it is not kept.
fn low_bytes(values: &[Value]) -> Unplaced<Value> {
    match values[1].integer() {
        bytes @ 1..=8 => Ok(Integer(values[0].integer() & (u64::MAX >> (64 - 8 * bytes)).cast_signed())),
        bytes => Err(format!("an integer has 1 to 8 bytes, not {bytes}")),
    }
}
