//! The operators. Where one does not take the types of its operands, it gives `$NONE` in silence.

use super::value::Value::{self, Float, Integer, Unset, Vector};
use crate::error::Unplaced;
use crate::operators::{compare, wrapping};
use crate::syntax::Symbol;
use glam::DVec3;
use std::cmp::Ordering;

pub(super) fn prefix(operator: Symbol, operand: Value) -> Value {
    match (operator, &operand) {
        ("+", _) => operand,
        ("!", _) => (!operand.is_true()).into(),
        ("~" | "^", Integer(integer)) => Integer(!integer),
        ("~" | "^", Float(float)) => Integer((!truncated((float + 0.5).floor())).into()),
        ("-", Integer(integer)) => Integer(integer.wrapping_neg()),
        ("-", Float(float)) => Float(-float),
        ("-", Vector(vector)) => Vector(-*vector),
        _ => Unset,
    }
}

/// Of the lowest 32. A negative end is open.
pub(super) fn run_of_bits(first: i32, last: i32) -> i64 {
    (first.max(0)..=if last < 0 { 31 } else { last.min(31) }).map(|bit| 1 << bit).sum()
}

pub(super) fn binary(operator: Symbol, left: Value, right: Value) -> Unplaced<Value> {
    Ok(match (operator, &left, &right) {
        (_, Unset, _) => right,
        (_, _, Unset) => left,
        ("&&" | "||" | "^^", ..) => logic(operator, &left, &right).into(),
        // An erratum: the test of z is the wrong way round.
        ("!=" | "<>" | "!==", Vector(x), Vector(y)) => (x.x != y.x || x.y != y.y || x.z == y.z).into(),
        ("===", ..) => (left == right).into(),
        ("!==", ..) => (left != right).into(),
        ("==" | "!=" | "<>" | "<" | "<=" | ">" | ">=", ..) => {
            let operator = if operator == "<>" { "!=" } else { operator };
            let holds = order(&left, &right).and_then(|order| compare(operator, order, Ordering::Equal));
            holds.unwrap_or(operator == "!=").into()
        }
        ("+", Value::String(x), Value::String(y)) => Value::String([&x[..], y].concat()),
        (_, Value::String(_), _) | (_, _, Value::String(_)) => Unset,
        ("&" | "|" | "^" | "~", ..) if left.is_vector() || right.is_vector() => Unset,
        ("&" | "|" | "^" | "~", ..) => {
            let (x, y) = match (&left, &right) {
                (&Integer(x), &Integer(y)) => (x, y),
                _ => (left.integer().into(), right.integer().into()),
            };
            wrapping(if operator == "~" { "^" } else { operator }, x, y).map_or(Unset, Integer)
        }
        ("<<", ..) => shifted(&left, &right, 1),
        (">>", ..) => shifted(&left, &right, -1),
        ("**", &Integer(base), &Integer(exponent)) => power(base, exponent as i32),
        ("/" | "%", Integer(i64::MIN), Integer(-1)) => return Err("the tool crashes on this division".into()),
        (_, &Integer(x), &Integer(y)) => wrapping(operator, x, y).map_or(Unset, Integer),
        _ => {
            let (x, y) = (left.components(), right.components());
            let result = DVec3::from([0, 1, 2].map(|axis| arithmetic(operator, x[axis], y[axis])));
            if left.is_vector() || right.is_vector() { Vector(result) } else { Float(result.x) }
        }
    })
}

fn arithmetic(operator: Symbol, x: f64, y: f64) -> f64 {
    match operator {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => x / y,
        "%" => x % y,
        _ => x.powf(y),
    }
}

fn logic(operator: Symbol, left: &Value, right: &Value) -> bool {
    // An erratum: a string does not see a vector on its right, and takes itself in its place.
    let right = if matches!((left, right), (Value::String(_), Vector(_))) { left } else { right };
    match operator {
        "&&" => left.is_true() && right.is_true(),
        "||" => left.is_true() || right.is_true(),
        _ => left.is_true() != right.is_true(),
    }
}

fn order(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Value::String(_), _) | (_, Value::String(_)) => left.text().partial_cmp(&right.text()),
        (Integer(x), Integer(y)) => x.partial_cmp(y),
        (Vector(x), Vector(y)) => x.to_array().partial_cmp(&y.to_array()),
        // An erratum: a number does not see a vector on its right either. An integer's bits are read as a float.
        (Integer(x), Vector(_)) => f64::from_bits(x.cast_unsigned()).partial_cmp(&left.float()),
        (Float(x), Vector(_)) => x.partial_cmp(x),
        _ => left.float().partial_cmp(&right.float()),
    }
}

/// A float or a vector is multiplied by a power of two.
fn shifted(left: &Value, right: &Value, direction: i32) -> Value {
    let count = |axis: usize| {
        let count = if let Vector(counts) = right { truncated(counts[axis]) } else { right.integer() };
        count.wrapping_mul(direction)
    };
    let scaled = |axis: usize| libm::scalbn(left.components()[axis], count(axis));
    match (left, right) {
        (&Integer(x), Integer(_)) => Integer(shifted_bits(x, count(0))),
        // Errata: these two results have the bits of one type, and are called the other.
        (&Integer(x), Float(_)) => Float(f64::from_bits(shifted_bits(x, count(0)).cast_unsigned())),
        (Integer(_), _) => Integer(scaled(0).to_bits().cast_signed()),
        (Vector(_), _) => Vector([0, 1, 2].map(scaled).into()),
        _ => Float(scaled(0)),
    }
}

/// As a cast in C on x86.
fn truncated(float: f64) -> i32 {
    if float.abs() < 2_147_483_648.0 { float as i32 } else { i32::MIN }
}

fn shifted_bits(bits: i64, count: i32) -> i64 {
    if count < 0 {
        bits.unbounded_shr(count.unsigned_abs())
    } else {
        bits.unbounded_shl(count.unsigned_abs())
    }
}

/// The tool judges by the base's highest bit whether an integer holds the result, so that one may wrap.
fn power(base: i64, exponent: i32) -> Value {
    let highest_bit = base.unsigned_abs().checked_ilog2().unwrap_or(0);
    match u32::try_from(exponent) {
        Ok(0) => Integer(1),
        Ok(exponent) if (1..63).contains(&highest_bit.saturating_mul(exponent)) => {
            Integer(base.wrapping_pow(exponent))
        }
        _ => Float((base as f64).powf(exponent.into())),
    }
}
