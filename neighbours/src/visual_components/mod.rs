//! The property expressions of Visual Components.

mod host;
mod methods;
mod operators;
mod place;
mod value;

use crate::answer::{Answer, Outcome};
use crate::budget::{Budget, check_size};
use crate::error::{Place as _, Result, Unplaced, fault};
use crate::language::Evaluator;
use crate::syntax::{Expression, Form, Grammar, Kind, Level, Link, Symbol};
use host::{Host, Object};
use place::{Operand, Place};
use std::collections::BTreeMap;
use value::Value;

const ASSIGNMENTS: &[Symbol] = &["=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^="];

pub(crate) static GRAMMAR: Grammar = Grammar {
    levels: &[
        Level::Sequence,
        Level::Right(ASSIGNMENTS),
        Level::Left(&["||"]),
        Level::Left(&["&&"]),
        Level::Left(&["|"]),
        Level::Left(&["^"]),
        Level::Left(&["&"]),
        Level::Left(&["==", "!="]),
        Level::Left(&["<", "<=", ">", ">="]),
        Level::Left(&["<<", ">>"]),
        Level::Left(&["+", "-"]),
        Level::Left(&["*", "/", "%"]),
        Level::Prefix(&["-", "+", "!", "~", "++", "--"]),
    ],
    postfix: &["++", "--"],
    casts: &["bool", "int", "double", "rVector", "rMatrix", "rString", "string", "object"],
    forms: &[Form::Hexadecimal, Form::Octal, Form::Indices, Form::Methods],
    name_characters: "",
    functions: methods::function_names,
    functions_of_names: &[],
};

pub(crate) struct Machine {
    budget: Budget,
    variables: BTreeMap<String, Value>,
    /// A reference is an index here.
    objects: Vec<Object>,
}

impl Evaluator for Machine {
    type Host = Host;

    fn new(host: Host, budget: Budget) -> Unplaced<Self> {
        host.read().map(|(variables, objects)| Self { budget, variables, objects })
    }

    fn answer(&mut self, expression: &Expression) -> Result<Answer> {
        let value = self.value(expression)?;
        self.shown(&value).at(expression.at)
    }

    fn finish(mut self) -> Unplaced<Outcome> {
        let variables = std::mem::take(&mut self.variables)
            .into_iter()
            .map(|(name, value)| Ok((name, self.shown(&value)?)));
        Ok(Outcome { variables: variables.collect::<Unplaced<_>>()?, ..Outcome::default() })
    }
}

impl Machine {
    fn value(&mut self, expression: &Expression) -> Result<Value> {
        self.operand(expression)?.value().at(expression.at)
    }

    fn operand(&mut self, expression: &Expression) -> Result<Operand> {
        let operand = self.evaluate(expression)?;
        self.budget.spend(1 + operand.size()).at(expression.at).map(|()| operand)
    }

    fn evaluate(&mut self, expression: &Expression) -> Result<Operand> {
        let at = expression.at;
        let value = match &expression.kind {
            Kind::Integer { value, is_decimal } => integer((*value).into(), *is_decimal),
            Kind::Real(real) => Ok(Value::Real(*real)),
            Kind::Text(text) => Ok(Value::String(text.clone())),
            Kind::Name(name) => return Ok(Operand::variable(name, self.variables.get(name).cloned())),
            Kind::Prefix(operator @ ("++" | "--"), operand) => {
                self.step(operator, operand, at).map(|(_, new)| Ok(new))?
            }
            Kind::Postfix(operator, operand) => self.step(operator, operand, at).map(|(old, _)| Ok(old))?,
            Kind::Prefix(operator, operand) => match operand.kind {
                Kind::Integer { value, is_decimal: true } if *operator == "-" => {
                    integer(-i128::from(value), true)
                }
                _ => operators::prefix(operator, self.value(operand)?),
            },
            Kind::Cast(name, operand) => self.value(operand).map(|value| self.cast(name, value))?,
            Kind::Chain(first, links) => {
                let (first, start) = (self.operand(first)?, first.at);
                return links
                    .iter()
                    .try_fold(first, |left, link| self.binary(left, start, link).map(Operand::from));
            }
            Kind::Call(name, arguments) => methods::function(name, &self.reals(arguments)?),
            Kind::Method(owner, name, arguments) => return self.method(owner, name, arguments, at),
            Kind::Member(owner, name) => {
                return self.located(owner).and_then(|owner| self.member(owner, name).at(at));
            }
            Kind::Index(parts) => {
                return Operand::element(self.located(&parts[0])?, &self.value(&parts[1])?).at(at);
            }
            _ => return fault(at, "this language has no such expression"),
        };
        value.map(Operand::from).at(at)
    }

    fn located(&mut self, expression: &Expression) -> Result<(Value, Option<Place>)> {
        self.operand(expression)?.located().at(expression.at)
    }

    fn reals(&mut self, arguments: &[Expression]) -> Result<Vec<f64>> {
        let real = |value: Value| {
            value.real().ok_or_else(|| format!("an argument is a number, not {}", value.noun()))
        };
        arguments.iter().map(|argument| real(self.value(argument)?).at(argument.at)).collect()
    }

    /// A method that modifies its owner gives that owner, so that calls can be chained.
    fn method(
        &mut self,
        owner: &Expression,
        name: &str,
        arguments: &[Expression],
        at: usize,
    ) -> Result<Operand> {
        let ((owner, place), arguments) = (self.located(owner)?, self.reals(arguments)?);
        match (methods::method(&owner, name, &arguments).at(at)?, place) {
            (modified @ (Value::Vector(_) | Value::Matrix(_)), Some(place)) => {
                Ok(Operand::at(self.store(&place, modified).at(at)?, place))
            }
            (result, _) => Ok(result.into()),
        }
    }

    /// `++` or `--`. Gives the old value and the new.
    fn step(&mut self, operator: Symbol, operand: &Expression, at: usize) -> Result<(Value, Value)> {
        let (old, place) = self.located(operand)?;
        match (&old, place) {
            (Value::Integer(_) | Value::Real(_), Some(place)) => {
                let new = self.operate(&operator[..1], &old, &Value::Integer(1)).at(at)?;
                Ok((old, self.store(&place, new).at(at)?))
            }
            (_, Some(_)) => fault(at, format!("`{operator}` does not take {}", old.noun())),
            (_, None) => fault(at, format!("`{operator}` needs a variable")),
        }
    }

    fn binary(
        &mut self,
        left: Operand,
        left_at: usize,
        &Link { operator, at, ref right }: &Link,
    ) -> Result<Value> {
        if ASSIGNMENTS.contains(&operator) {
            return self.assign(left, left_at, operator, right, at);
        }
        let left = left.value().at(left_at)?;
        let truth = |value: Value| {
            value.truth().ok_or_else(|| format!("`{operator}` does not take {}", value.noun())).at(at)
        };
        match operator {
            "," => self.value(right),
            "&&" => Ok(Value::Boolean(truth(left)? && truth(self.value(right)?)?)),
            "||" => Ok(Value::Boolean(truth(left)? || truth(self.value(right)?)?)),
            _ => self.value(right).and_then(|right| self.operate(operator, &left, &right).at(at)),
        }
    }

    fn assign(
        &mut self,
        target: Operand,
        target_at: usize,
        operator: Symbol,
        right: &Expression,
        at: usize,
    ) -> Result<Value> {
        let Some(place) = target.place() else {
            return fault(at, format!("`{operator}` needs a variable on its left"));
        };
        let operation = &operator[..operator.len() - 1];
        let old = (!operation.is_empty()).then(|| target.value().at(target_at)).transpose()?;
        let new = match (old, self.value(right)?) {
            (None, right) => Ok(right),
            // The reference has the matrix on the right multiply from the left.
            (Some(old @ Value::Matrix(_)), right @ Value::Matrix(_)) if operation == "*" => {
                self.operate("*", &right, &old)
            }
            (Some(old @ Value::Matrix(_)), right @ Value::Matrix(_)) if operation == "/" => {
                operators::prefix("-", right).and_then(|inverse| self.operate("*", &inverse, &old))
            }
            (Some(old), right) => match (&old, operation, &right) {
                (Value::Vector(_), "*" | "^", Value::Vector(_))
                | (Value::Matrix(_), ..)
                | (Value::Boolean(_) | Value::Integer(_) | Value::Real(_), _, Value::Vector(_)) => {
                    Err(format!("`{operator}` does not take {} and {}", old.noun(), right.noun()))
                }
                _ => self.operate(operation, &old, &right),
            },
        };
        new.and_then(|new| self.store(&place, new)).at(at)
    }

    fn shown(&mut self, value: &Value) -> Unplaced<Answer> {
        let answer = value.answer(&self.objects)?;
        check_size(answer.text.len()).and(self.budget.spend(answer.text.len())).map(|()| answer)
    }
}

/// Octal and hexadecimal digits may spell out all 32 bits.
fn integer(value: i128, is_decimal: bool) -> Unplaced<Value> {
    let bits =
        if is_decimal { i32::try_from(value).ok() } else { u32::try_from(value).ok().map(u32::cast_signed) };
    bits.map(Value::Integer).ok_or_else(|| format!("{value} does not fit a 32-bit integer"))
}
