//! The expressions of the text parser in Wiimms SZS Tools.

mod format;
mod host;
mod numbers;
mod operators;
mod shapes;
mod strings;
mod value;
mod variables;
mod vectors;

use crate::answer::{Answer, Outcome};
use crate::budget::{Budget, check_depth};
use crate::error::{Place, Result, Unplaced, check_arity, fault};
use crate::language::Evaluator;
use crate::syntax::{Expression, Form, Grammar, Kind, Level, Link, Symbol};
use glam::DVec3;
use host::Host;
use value::Value;

pub(crate) static GRAMMAR: Grammar = Grammar {
    levels: &[
        Level::Conditional,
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
        Level::Prefix(&["-", "+", "!", "~"]),
        Level::Right(&["**"]),
    ],
    postfix: &[],
    casts: &[],
    forms: &[Form::Hexadecimal, Form::AnyCase],
    name_characters: "$",
    functions: || functions().map(|function| function.0).chain(variables::OF_NAMES).collect(),
};

/// The name, the least and the most arguments, and what it does with their values.
struct Function(Symbol, usize, usize, fn(&mut Machine, &[Value]) -> Unplaced<Value>);

const ANY: usize = usize::MAX;

fn functions() -> impl Iterator<Item = &'static Function> {
    [numbers::FUNCTIONS, vectors::FUNCTIONS, shapes::FUNCTIONS, strings::FUNCTIONS, host::FUNCTIONS]
        .into_iter()
        .flatten()
}

pub(crate) struct Machine {
    budget: Budget,
    /// A string that is scanned nests inside the expression that scans it.
    depth: usize,
    host: Host,
    random_numbers_used: usize,
    status: i64,
    normals: Option<[DVec3; 3]>,
    log: Vec<String>,
}

impl Evaluator for Machine {
    type Host = Host;

    fn new(host: Host, budget: Budget) -> Unplaced<Self> {
        let host = host.checked()?;
        Ok(Self { budget, depth: 0, host, random_numbers_used: 0, status: 0, normals: None, log: Vec::new() })
    }

    fn answer(&mut self, expression: &Expression) -> Result<Answer> {
        self.value(expression).map(|value| value.answer())
    }

    fn finish(self) -> Unplaced<Outcome> {
        Ok(Outcome { log: self.log, ..Outcome::default() })
    }
}

impl Machine {
    fn value(&mut self, expression: &Expression) -> Result<Value> {
        self.depth += 1;
        check_depth(self.depth).at(expression.at)?;
        let value = self.evaluate(expression)?;
        self.depth -= 1;
        self.budget.make(value.size().max(1)).at(expression.at).map(|()| value)
    }

    fn evaluate(&mut self, expression: &Expression) -> Result<Value> {
        let at = expression.at;
        match &expression.kind {
            Kind::Integer { value, is_decimal: true } => {
                Ok(i64::try_from(*value).map_or(Value::Float(*value as f64), Value::Integer))
            }
            Kind::Integer { value, .. } => Ok(Value::Integer(value.cast_signed())),
            Kind::Real(value) => Ok(Value::Float(*value)),
            Kind::Text(text) => Ok(Value::String(text.clone())),
            Kind::Name(name) => {
                self.variable(name).ok_or_else(|| format!("the variable `{name}` is not defined")).at(at)
            }
            Kind::Member(owner, name) => match (self.value(owner)?, variables::axis(name)) {
                (Value::Vector(vector), Some(axis)) => Ok(Value::Float(vector[axis])),
                (other, _) => fault(at, format!("{} has no component `{name}`", other.noun())),
            },
            Kind::Prefix(operator, operand) => operators::prefix(operator, self.value(operand)?).at(at),
            Kind::Chain(first, links) => {
                let first = self.value(first)?;
                links.iter().try_fold(first, |left, link| self.binary(left, link))
            }
            Kind::Conditional(parts) => {
                let chosen = if self.value(&parts[0])?.is_true() { 1 } else { 2 };
                self.value(&parts[chosen])
            }
            Kind::Call(name, arguments) => self.call(name, arguments, at),
            _ => fault(at, "this language has no such expression"),
        }
    }

    fn binary(&mut self, left: Value, &Link { operator, at, ref right }: &Link) -> Result<Value> {
        let result = match operator {
            "&&" => (left.is_true() && self.value(right)?.is_true()).into(),
            "||" => (left.is_true() || self.value(right)?.is_true()).into(),
            _ => operators::binary(operator, left, self.value(right)?).at(at)?,
        };
        self.budget.make(result.size()).at(at).map(|()| result)
    }

    fn call(&mut self, name: Symbol, arguments: &[Expression], at: usize) -> Result<Value> {
        let Some(&Function(_, least, most, run)) = functions().find(|function| function.0 == name) else {
            return self.call_on_name(name, arguments, at);
        };
        check_arity(name, arguments.len(), least, most).at(at)?;
        let values = arguments.iter().map(|argument| self.value(argument)).collect::<Result<Vec<_>>>()?;
        run(self, &values).at(at)
    }
}
