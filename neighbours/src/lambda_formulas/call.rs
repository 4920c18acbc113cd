//! A running call, and its arguments by type.

use super::value::{Measured, Value};
use super::{Machine, functions};
use crate::error::{Place, Result, check_arity, fault};
use crate::syntax::{Expression, Kind, Symbol};
use std::rc::Rc;

/// The name, the least and the most arguments, and what it does.
pub(super) struct Function(pub Symbol, pub usize, pub usize, pub fn(&mut Call) -> Result<Value>);

pub(super) struct Call<'a> {
    pub machine: &'a mut Machine,
    name: Symbol,
    pub arguments: &'a [Expression],
    pub at: usize,
}

pub(super) type Items = Rc<Measured<Vec<Value>>>;

pub(super) struct Lambda<'a> {
    parameters: &'a [String],
    body: &'a Expression,
}

impl<'a> Call<'a> {
    pub fn run(
        machine: &'a mut Machine,
        name: Symbol,
        arguments: &'a [Expression],
        at: usize,
    ) -> Result<Value> {
        let Some(&Function(_, least, most, run)) = functions().find(|function| function.0 == name) else {
            return fault(at, format!("there is no function `{name}`"));
        };
        check_arity(name, arguments.len(), least, most).at(at)?;
        run(&mut Self { machine, name, arguments, at })
    }

    pub fn has(&self, index: usize) -> bool {
        index < self.arguments.len()
    }

    /// Refuses an argument.
    pub fn needs<T>(&self, index: usize, wanted: &str) -> Result<T> {
        fault(self.arguments[index].at, format!("`{}` needs {wanted}", self.name))
    }

    pub fn value(&mut self, index: usize) -> Result<Value> {
        self.machine.value(&self.arguments[index])
    }

    pub fn number(&mut self, index: usize) -> Result<f64> {
        match self.value(index)? {
            Value::Number(number) => Ok(number),
            other => self.needs(index, &format!("a number, not {}", other.noun())),
        }
    }

    /// The fraction is dropped, and what is negative counts as 0.
    pub fn count(&mut self, index: usize) -> Result<usize> {
        self.number(index).map(|number| number as usize)
    }

    pub fn items(&mut self, index: usize) -> Result<Items> {
        match self.value(index)? {
            Value::Array(array) => Ok(array),
            other => self.needs(index, &format!("an array, not {}", other.noun())),
        }
    }

    /// As [`Self::items`], for a function that visits them all.
    pub fn all_items(&mut self, index: usize) -> Result<Vec<Value>> {
        let items = self.items(index)?;
        self.machine.budget.spend(items.contents.len()).at(self.at).map(|()| items.contents.clone())
    }

    pub fn numbers(&mut self, index: usize) -> Result<Vec<f64>> {
        let numbers = self.all_items(index)?.into_iter().map(|item| match item {
            Value::Number(number) => Ok(number),
            other => self.needs(index, &format!("an array of numbers, not one with {}", other.noun())),
        });
        numbers.collect()
    }

    pub fn exactly<const COUNT: usize>(&mut self, index: usize) -> Result<[f64; COUNT]> {
        self.numbers(index)?
            .try_into()
            .or_else(|numbers: Vec<_>| self.needs(index, &format!("{COUNT} numbers, not {}", numbers.len())))
    }

    /// A lambda of one value may leave its parameter out, which is then `it`.
    pub fn lambda(&self, index: usize, values: usize) -> Result<Lambda<'a>> {
        match &self.arguments[index].kind {
            Kind::Lambda(parameters, body) if parameters.len().max(1) == values => {
                Ok(Lambda { parameters, body })
            }
            _ => self.needs(
                index,
                if values == 1 { "a lambda with one parameter" } else { "a lambda with two parameters" },
            ),
        }
    }

    pub fn apply<const COUNT: usize>(&mut self, lambda: &Lambda, values: [Value; COUNT]) -> Result<Value> {
        let outer = self.machine.scope.len();
        self.machine.budget.spend(lambda.parameters.iter().map(|name| name.len() / 64).sum()).at(self.at)?;
        self.machine.scope.extend(lambda.parameters.iter().cloned().chain(["it".into()]).zip(values));
        let result = self.machine.value(lambda.body);
        self.machine.scope.truncate(outer);
        result
    }

    /// Pays for so many elements before they are made.
    pub fn make(&mut self, count: usize, items: impl IntoIterator<Item = Value>) -> Result<Value> {
        self.machine
            .budget
            .make(count)
            .and_then(|()| Value::array(items.into_iter().take(count).collect()))
            .at(self.at)
    }

    pub fn array(&mut self, items: Vec<Value>) -> Result<Value> {
        self.make(items.len(), items)
    }

    pub fn vector(&mut self, numbers: &[f64]) -> Result<Value> {
        self.make(numbers.len(), numbers.iter().copied().map(Value::Number))
    }
}
