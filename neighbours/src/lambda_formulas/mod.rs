//! Formulas over numbers, arrays and records, with lambdas.

mod arrays;
mod call;
mod lambdas;
mod numbers;
mod value;
mod vectors;

use crate::answer::Answer;
use crate::budget::Budget;
use crate::error::{Place, Result, Unplaced, fault};
use crate::language::Evaluator;
use crate::syntax::{Expression, Form, Grammar, Kind, Level, Link, Symbol};
use call::{Call, Function};
use serde::Deserialize;
use value::Value;

pub(crate) static GRAMMAR: Grammar = Grammar {
    levels: &[
        Level::Conditional,
        Level::Left(&["||"]),
        Level::Left(&["&&"]),
        Level::Left(&["==", "!="]),
        Level::Left(&["<", "<=", ">", ">="]),
        Level::Left(&["+", "-"]),
        Level::Left(&["*", "/", "%"]),
        Level::Prefix(&["-", "+", "!"]),
    ],
    postfix: &[],
    casts: &[],
    forms: &[Form::Lists, Form::Braces, Form::Indices],
    name_characters: "",
    functions: || functions().map(|function| function.0).collect(),
    functions_of_names: &[],
};

fn functions() -> impl Iterator<Item = &'static Function> {
    [numbers::FUNCTIONS, vectors::FUNCTIONS, arrays::FUNCTIONS, lambdas::FUNCTIONS].into_iter().flatten()
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Host {
    variables: serde_json::Map<String, serde_json::Value>,
}

pub(crate) struct Machine {
    budget: Budget,
    /// The host's variables, as a record.
    globals: Value,
    /// The parameters of the running lambdas, innermost last.
    scope: Vec<(String, Value)>,
}

impl Evaluator for Machine {
    type Host = Host;

    fn new(host: Host, budget: Budget) -> Unplaced<Self> {
        Ok(Self { budget, globals: Value::from_json(&host.variables.into())?, scope: Vec::new() })
    }

    fn answer(&mut self, expression: &Expression) -> Result<Answer> {
        let value = self.value(expression)?;
        self.budget.spend(value.size()).at(expression.at).map(|()| value.answer())
    }
}

impl Machine {
    fn value(&mut self, expression: &Expression) -> Result<Value> {
        let at = expression.at;
        self.budget.spend(1).at(at)?;
        match &expression.kind {
            Kind::Integer { value, .. } => Ok(Value::Number(*value as f64)),
            Kind::Real(value) => Ok(Value::Number(*value)),
            Kind::Text(text) => self.budget.make(text.len()).at(at).map(|()| Value::string(text)),
            Kind::Name(name) => self.variable(name).at(at),
            Kind::Prefix(operator, operand) => prefix(operator, self.value(operand)?).at(at),
            Kind::Chain(first, links) => {
                let first = self.value(first)?;
                links.iter().try_fold(first, |left, link| self.binary(left, link))
            }
            Kind::Conditional(parts) => {
                let chosen = if self.value(&parts[0])?.is_truthy() { 1 } else { 2 };
                self.value(&parts[chosen])
            }
            Kind::Call(name, arguments) => Call::run(self, name, arguments, at),
            Kind::Juxtaposed(parts) => Call::run(self, "Map", parts.as_slice(), at),
            Kind::Member(owner, name) => {
                let owner = self.value(owner)?;
                owner
                    .property(name)
                    .cloned()
                    .ok_or_else(|| format!("{} has no property `{name}`", owner.noun()))
                    .at(at)
            }
            Kind::Index(parts) => self.value(&parts[0])?.element(&self.value(&parts[1])?).at(at),
            Kind::List(items) => {
                Value::array(items.iter().map(|item| self.value(item)).collect::<Result<_>>()?).at(at)
            }
            Kind::Record(fields) => {
                self.budget.spend(fields.iter().map(|(key, _)| key.len()).sum()).at(at)?;
                let fields = fields.iter().map(|(key, field)| Ok((key.clone(), self.value(field)?)));
                Value::record(fields.collect::<Result<_>>()?).at(at)
            }
            _ => fault(
                at,
                "a lambda can only be the argument of a function that takes one, or follow an array",
            ),
        }
    }

    fn variable(&mut self, name: &str) -> Unplaced<Value> {
        self.budget.spend(self.scope.len() / 8 + name.len() / 64)?;
        let parameter = self.scope.iter().rev().find(|(known, _)| known == name).map(|(_, value)| value);
        match name {
            "true" | "false" => Ok(Value::Boolean(name == "true")),
            "null" => Ok(Value::Null),
            _ => parameter
                .or(self.globals.property(name))
                .cloned()
                .ok_or_else(|| format!("there is no variable `{name}`")),
        }
    }

    fn binary(&mut self, left: Value, &Link { operator, at, ref right }: &Link) -> Result<Value> {
        match operator {
            "&&" => Ok(Value::Boolean(left.is_truthy() && self.value(right)?.is_truthy())),
            "||" => Ok(Value::Boolean(left.is_truthy() || self.value(right)?.is_truthy())),
            _ => {
                let right = self.value(right)?;
                self.operate(operator, &left, &right).at(at)
            }
        }
    }

    fn equal(&mut self, left: &Value, right: &Value) -> Unplaced<bool> {
        self.budget.spend(1 + left.size().min(right.size())).map(|()| left == right)
    }

    fn operate(&mut self, operator: Symbol, left: &Value, right: &Value) -> Unplaced<Value> {
        Ok(match (operator, left, right) {
            ("==" | "!=", ..) => Value::Boolean(self.equal(left, right)? == (operator == "==")),
            ("+", Value::String(left), Value::String(right)) => {
                self.budget.make(left.len() + right.len())?;
                Value::string(&format!("{left}{right}"))
            }
            (_, &Value::Number(x), &Value::Number(y)) => match operator {
                "+" => Value::Number(x + y),
                "-" => Value::Number(x - y),
                "*" => Value::Number(x * y),
                "/" => Value::Number(x / y),
                "%" => Value::Number(libm::fmod(x, y)),
                "<" => Value::Boolean(x < y),
                "<=" => Value::Boolean(x <= y),
                ">" => Value::Boolean(x > y),
                _ => Value::Boolean(x >= y),
            },
            _ => return Err(format!("`{operator}` does not take {} and {}", left.noun(), right.noun())),
        })
    }
}

fn prefix(operator: Symbol, operand: Value) -> Unplaced<Value> {
    match (operator, &operand) {
        ("!", _) => Ok(Value::Boolean(!operand.is_truthy())),
        ("-", Value::Number(number)) => Ok(Value::Number(-number)),
        ("+", Value::Number(_)) => Ok(operand),
        _ => Err(format!("`{operator}` does not take {}", operand.noun())),
    }
}
