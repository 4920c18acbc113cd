//! Operators and casts. A type has only those that the reference lists for it.

use super::Machine;
use super::value::Value::{self, Boolean, Integer, Matrix, Real, Reference, Vector};
use crate::error::Unplaced;
use crate::operators::{compare, wrapping};
use crate::syntax::Symbol;
use glam::DMat4;

pub(super) fn prefix(operator: Symbol, operand: Value) -> Unplaced<Value> {
    let result = match (operator, &operand) {
        ("!", _) => operand.truth().map(|truth| Boolean(!truth)),
        ("+", Real(_)) => Some(operand.clone()),
        ("-", Real(real)) => Some(Real(-real)),
        ("-", Vector(vector)) => Some(Vector(-*vector)),
        ("-", Matrix(matrix)) => Some(Value::matrix(inverse(matrix)?)),
        ("-", _) => operand.integer().map(i32::wrapping_neg).map(Integer),
        ("~", _) => operand.integer().map(|integer| Integer(!integer)),
        _ => operand.integer().map(Integer),
    };
    result.ok_or_else(|| format!("`{operator}` does not take {}", operand.noun()))
}

fn inverse(matrix: &DMat4) -> Unplaced<DMat4> {
    matrix.try_inverse().ok_or_else(|| "this matrix has no inverse".into())
}

fn equated(operator: &str, are_equal: bool) -> Option<Value> {
    matches!(operator, "==" | "!=").then_some(Boolean(are_equal == (operator == "==")))
}

fn of_integers(operator: &str, x: i32, y: i32) -> Unplaced<Option<Value>> {
    match operator {
        "/" | "%" if y == 0 => Err("an Integer is divided by zero".into()),
        "<<" | ">>" if !(0..32).contains(&y) => Err(format!("a shift is by 0 to 31 bits, not by {y}")),
        _ => {
            let number = wrapping(operator, x.into(), y.into()).map(|wide| Integer(wide as i32));
            Ok(number.or_else(|| compare(operator, x, y).map(Boolean)))
        }
    }
}

fn of_reals(operator: &str, x: f64, y: f64) -> Option<Value> {
    Some(Real(match operator {
        "+" => x + y,
        "-" => x - y,
        "*" => x * y,
        "/" => x / y,
        _ => return compare(operator, x, y).map(Boolean),
    }))
}

impl Machine {
    pub(super) fn operate(&mut self, operator: &str, left: &Value, right: &Value) -> Unplaced<Value> {
        let result = match (left.integer().zip(right.integer()), left.real().zip(right.real())) {
            (Some((x, y)), _) => of_integers(operator, x, y)?,
            (_, Some((x, y))) => of_reals(operator, x, y),
            _ => self.on_complex(operator, left, right)?,
        };
        result.ok_or_else(|| format!("`{operator}` does not take {} and {}", left.noun(), right.noun()))
    }

    fn on_complex(&mut self, operator: &str, left: &Value, right: &Value) -> Unplaced<Option<Value>> {
        Ok(match (operator, left, right) {
            ("+", Vector(x), Vector(y)) => Some(Vector(x + y)),
            ("-", Vector(x), Vector(y)) => Some(Vector(x - y)),
            ("*", Vector(x), Vector(y)) => Some(Real(x.truncate().dot(y.truncate()))),
            ("^", Vector(x), Vector(y)) => Some(Vector(x.truncate().cross(y.truncate()).extend(0.0))),
            ("*", Matrix(matrix), Vector(vector)) => Some(Vector(**matrix * *vector)),
            ("*", Vector(vector), factor) | ("*", factor, Vector(vector)) => {
                factor.real().map(|factor| Vector(vector * factor))
            }
            ("/", Vector(vector), divisor) => divisor.real().map(|divisor| Vector(vector / divisor)),
            ("*", Matrix(x), Matrix(y)) => Some(Value::matrix(**x * **y)),
            ("/", Matrix(x), Matrix(y)) => Some(Value::matrix(**x * inverse(y)?)),
            ("==", Matrix(x), Matrix(y)) => Some(Boolean(x == y)),
            ("+", Value::String(x), Value::String(y)) => {
                self.budget.make(x.len() + y.len()).map(|()| Some(Value::String(format!("{x}{y}"))))?
            }
            (_, Value::String(x), Value::String(y)) => compare(operator, x, y).map(Boolean),
            (_, Reference(x), Reference(y)) => equated(operator, x == y),
            (_, Reference(object), Value::String(name)) | (_, Value::String(name), Reference(object)) => {
                equated(operator, self.name_of(*object) == name)
            }
            _ => None,
        })
    }

    fn name_of(&self, object: Option<usize>) -> &str {
        object.map_or("", |index| self.objects[index].name())
    }

    pub(super) fn cast(&self, name: Symbol, value: Value) -> Unplaced<Value> {
        let result = match (name, &value) {
            ("bool", Reference(object)) => Some(Boolean(object.is_some())),
            ("string" | "rString", Reference(object)) => Some(Value::String(self.name_of(*object).into())),
            ("bool", _) => value.as_type_of(&Boolean(false)),
            ("int", Real(real)) => Some(
                value
                    .as_type_of(&Integer(0))
                    .ok_or_else(|| format!("{real:e} does not fit a 32-bit integer"))?,
            ),
            ("int", _) => value.integer().map(Integer),
            ("double", _) => value.real().map(Real),
            ("rVector", Vector(_)) | ("rMatrix", Matrix(_)) | ("object", Reference(_)) => Some(value.clone()),
            _ => None,
        };
        result.ok_or_else(|| format!("{} cannot be cast to `{name}`", value.noun()))
    }
}
