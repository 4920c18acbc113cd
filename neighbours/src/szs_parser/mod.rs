//! The expressions of the text parser in Wiimms SZS Tools 2.42a.

mod conversions;
mod format;
mod host;
mod numbers;
mod operators;
mod rotations;
mod scan;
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
        Level::Left(&["^^"]),
        Level::Left(&["&&"]),
        Level::Left(&["|"]),
        Level::Left(&["^", "~"]),
        Level::Left(&["&"]),
        Level::Left(&["==", "!=", "<>", "===", "!=="]),
        Level::Left(&["<", "<=", ">", ">="]),
        Level::Left(&["<<", ">>"]),
        Level::Left(&["+", "-"]),
        Level::Left(&["*", "/", "%"]),
        Level::Left(&["**"]),
        Level::Prefix(&["-", "+", "!", "~", "^"]),
    ],
    postfix: &[],
    casts: &[],
    forms: &[Form::AnyCase, Form::CStrings, Form::BitLists, Form::LooseNumbers, Form::OneLine],
    name_characters: "$.",
    functions: || functions().map(|function| function.0).chain(variables::OF_NAMES).collect(),
    functions_of_names: &variables::OF_NAMES,
};

/// The name, the least and the most arguments, and what it does with their values.
struct Function(Symbol, usize, usize, fn(&mut Machine, &[Value]) -> Unplaced<Value>);

/// The most arguments that the tool takes.
const ANY: usize = 1000;

fn functions() -> impl Iterator<Item = &'static Function> {
    [
        numbers::FUNCTIONS,
        vectors::FUNCTIONS,
        rotations::FUNCTIONS,
        shapes::FUNCTIONS,
        strings::FUNCTIONS,
        host::FUNCTIONS,
    ]
    .into_iter()
    .flatten()
}

pub(crate) struct Machine {
    budget: Budget,
    /// A string that is scanned nests inside the expression that scans it.
    depth: usize,
    is_scanning: bool,
    host: Host,
    random_numbers_used: usize,
    status: i64,
    normals: [DVec3; 3],
    outcome: Outcome,
}

impl Evaluator for Machine {
    type Host = Host;

    fn new(host: Host, budget: Budget) -> Unplaced<Self> {
        let (depth, is_scanning, random_numbers_used, status, normals, outcome) = Default::default();
        Ok(Self {
            budget,
            depth,
            is_scanning,
            host: host.checked()?,
            random_numbers_used,
            status,
            normals,
            outcome,
        })
    }

    fn answer(&mut self, expression: &Expression) -> Result<Answer> {
        // As between the arguments of `wkmpt calc`.
        self.status = 0;
        self.value(expression).map(|value| value.answer())
    }

    fn finish(self) -> Unplaced<Outcome> {
        Ok(self.outcome)
    }
}

impl Machine {
    /// The tool goes on after any fault.
    fn warn(&mut self, cause: impl Into<String>) {
        const MOST: usize = 1000;
        if self.outcome.warnings.len() < MOST {
            self.outcome.warnings.push(cause.into());
        }
    }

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
            Kind::Integer { value, .. } => Ok(Value::Integer(value.cast_signed())),
            Kind::Real(value) => Ok(Value::Float(*value)),
            Kind::Text(text) => Ok(Value::String(text.clone().into())),
            Kind::Name(name) => Ok(self.read(name)),
            Kind::Bits(runs) => runs
                .iter()
                .try_fold(0, |bits, (first, last)| {
                    let first = self.value(first)?.integer();
                    let last = last.as_ref().map(|last| self.value(last)).transpose()?;
                    Ok(bits | operators::run_of_bits(first, last.map_or(first, |last| last.integer())))
                })
                .map(Value::Integer),
            Kind::Prefix(operator, operand) => self.prefix(operator, operand),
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

    fn prefix(&mut self, operator: Symbol, operand: &Expression) -> Result<Value> {
        let warnings = self.outcome.warnings.len();
        let value = self.value(operand)?;
        // An erratum: `!` sees what `$NONE` has replaced, which is 0 only after a call or a missing variable.
        let is_blank = matches!(operand.kind, Kind::Call(..)) || self.outcome.warnings.len() > warnings;
        Ok(if operator == "!" && value == Value::Unset {
            is_blank.into()
        } else {
            operators::prefix(operator, value)
        })
    }

    fn binary(&mut self, left: Value, &Link { operator, at, ref right }: &Link) -> Result<Value> {
        if matches!((operator, left.is_true()), ("&&", false) | ("||", true)) {
            return Ok(left.is_true().into());
        }
        let right = self.value(right)?;
        if matches!((operator, &left, &right), ("/" | "%", Value::Integer(_), Value::Integer(0))) {
            self.warn("an integer is divided by zero");
            return Ok(left);
        }
        let result = operators::binary(operator, left, right).at(at)?;
        self.budget.make(result.size()).at(at).map(|()| result)
    }

    fn values(&mut self, arguments: &[Expression]) -> Result<Vec<Value>> {
        arguments.iter().map(|argument| self.value(argument)).collect()
    }

    fn call(&mut self, name: Symbol, arguments: &[Expression], at: usize) -> Result<Value> {
        let Some(&Function(_, least, most, run)) = functions().find(|function| function.0 == name) else {
            return self.call_on_name(name, arguments, at);
        };
        let values = self.values(arguments)?;
        match self.miscounted(name, values.len(), least, most) {
            Some(count) => Ok(count),
            None => run(self, &values[..values.len().min(most)]).at(at),
        }
    }

    /// A call with too few arguments gives their number. One with too many leaves out the last.
    fn miscounted(&mut self, name: Symbol, given: usize, least: usize, most: usize) -> Option<Value> {
        self.warn(check_arity(name, given, least, most).err()?);
        (given < least).then_some(Value::Integer(given as i64))
    }
}
