//! The reference names only `**`. The others are C's.

use super::value::Value::{self, Float, Integer, Vector};
use crate::error::Unplaced;
use crate::operators::{compare, wrapping};
use crate::syntax::Symbol;

pub(super) fn prefix(operator: Symbol, operand: Value) -> Unplaced<Value> {
    Ok(match (operator, &operand) {
        ("!", _) => (!operand.is_true()).into(),
        ("~", Integer(integer)) => Integer(!integer),
        ("-", Integer(integer)) => Integer(integer.wrapping_neg()),
        ("-", Float(float)) => Float(-float),
        ("-", Vector(vector)) => Vector(-*vector),
        ("+", Integer(_) | Float(_) | Vector(_)) => operand,
        _ => return Err(format!("`{operator}` does not take {}", operand.noun())),
    })
}

pub(super) fn binary(operator: Symbol, left: Value, right: Value) -> Unplaced<Value> {
    let result = match (&left, &right) {
        (&Integer(x), &Integer(y)) => of_integers(operator, x, y)?,
        (Integer(_) | Float(_), Integer(_) | Float(_)) => of_floats(operator, left.float(), right.float()),
        (Value::String(x), Value::String(y)) if operator == "+" => Some(Value::String(format!("{x}{y}"))),
        (Value::String(x), Value::String(y)) => compare(operator, x, y).map(Value::from),
        (Integer(_) | Float(_) | Vector(_), Integer(_) | Float(_) | Vector(_)) => {
            of_vectors(operator, &left, &right)
        }
        _ => matches!(operator, "==" | "!=").then(|| ((left == right) == (operator == "==")).into()),
    };
    result.ok_or_else(|| format!("`{operator}` does not take {} and {}", left.noun(), right.noun()))
}

fn of_integers(operator: Symbol, x: i64, y: i64) -> Unplaced<Option<Value>> {
    match operator {
        "/" | "%" if y == 0 => Err("an integer is divided by zero".into()),
        "<<" | ">>" if !(0..64).contains(&y) => Err(format!("a shift is by 0 to 63 bits, not by {y}")),
        "**" => {
            let exact = u32::try_from(y).ok().and_then(|exponent| x.checked_pow(exponent));
            Ok(Some(exact.map_or_else(|| Float(libm::pow(x as f64, y as f64)), Integer)))
        }
        _ => Ok(wrapping(operator, x, y).map(Integer).or_else(|| compare(operator, x, y).map(Value::from))),
    }
}

fn of_floats(operator: Symbol, x: f64, y: f64) -> Option<Value> {
    Some(Float(match operator {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => x / y,
        "%" => libm::fmod(x, y),
        "**" => libm::pow(x, y),
        _ => return compare(operator, x, y).map(Value::from),
    }))
}

fn of_vectors(operator: Symbol, left: &Value, right: &Value) -> Option<Value> {
    Some(Vector(match operator {
        "+" => left.vector() + right.vector(),
        "-" => left.vector() - right.vector(),
        "*" => left.components() * right.components(),
        "/" => left.components() / right.components(),
        "**" if !right.is_vector() => left.vector().map(|base| libm::pow(base, right.float())),
        "==" | "!=" => return Some(((left.vector() == right.vector()) == (operator == "==")).into()),
        _ => return None,
    }))
}
