//! `getData`, `evaluateData` and their relatives.

use super::Call;
use crate::abort::{Abort, Cause, Result};
use crate::code::Code;
use crate::erratum::Erratum;
use crate::eval::Machine;
use crate::resolve::{Resolver, Term};
use crate::span::Span;
use crate::syntax::parse_expression_prefix;
use crate::value::{Element, Members, Value};
use serde_json::Value as Json;
use std::collections::HashMap;
use std::rc::Rc;

/// What becomes of the strings in the data.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Treatment {
    AsItIs,
    Evaluated,
}

/// What a path that leads nowhere gives.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Missing {
    Reported,
    Null,
    LastArgument,
}

/// An entry is parsed, and a fault in it reported, only the first time that it is evaluated.
#[derive(Default)]
pub(crate) struct DataExpressions(HashMap<*const Json, Option<Rc<Term>>>);

pub(super) fn read(
    machine: &mut Machine,
    call: Call,
    treatment: Treatment,
    missing: Missing,
) -> Result<Value> {
    let (keys, fallback) =
        call.arguments.split_at(call.arguments.len() - usize::from(missing == Missing::LastArgument));
    let mut path = Vec::new();
    for term in keys {
        match machine.value(term)? {
            Value::Nothing => return Ok(Value::Null),
            float @ Value::Float(_) => path.push(machine.as_integer(&float, term.span)?.to_string()),
            key => path.push(Value::String(machine.as_text(key, term.span)?).to_string()),
        }
    }
    let entry = path.iter().try_fold(machine.data, |owner, key| match owner {
        Json::Array(items) => items.get(key.parse::<usize>().ok().filter(|index| index.to_string() == *key)?),
        _ => owner.get(key),
    });
    let value = match entry.filter(|_| !path.is_empty()) {
        Some(entry) => Reader { machine, treatment, span: call.span }.entry(entry)?,
        None => Value::Nothing,
    };
    if !value.is_nothing() {
        return Ok(value);
    }
    if missing == Missing::Reported {
        let path = Value::string(path.join(".")).quoted();
        machine.report.add(Code::DataNotFound, call.span, format!("the data has no usable entry {path}"));
    }
    fallback.first().map_or(Ok(Value::Null), |term| machine.value(term))
}

struct Reader<'a, 'b> {
    machine: &'a mut Machine<'b>,
    treatment: Treatment,
    span: Span,
}

impl Reader<'_, '_> {
    fn entry(&mut self, entry: &Json) -> Result<Value> {
        if let (Json::String(text), Treatment::AsItIs) = (entry, self.treatment)
            && let Some(integer) = text.parse::<i32>().ok().filter(|integer| integer.to_string() == *text)
            && !self.machine.report.follows_kernel(Erratum::DataNumericString, self.span)
        {
            return Ok(Value::Integer(integer));
        }
        self.value(entry)
    }

    /// No value stands for what the language cannot represent.
    fn value(&mut self, json: &Json) -> Result<Value> {
        Ok(match json {
            Json::Null => Value::Nothing,
            Json::Bool(value) => Value::Boolean(*value),
            Json::Number(number) => from_number(number.as_f64().unwrap_or_default()),
            Json::String(text) if self.treatment == Treatment::AsItIs => Value::string(text.as_str()),
            Json::String(text) => match self.expression(json, text)? {
                Some(term) => self.machine.value(&term)?,
                None => Value::Nothing,
            },
            Json::Array(items) => self.array(items)?,
            Json::Object(members) => {
                let mut object = Members::new();
                for (key, json) in members.iter().filter(|(_, json)| !json.is_null()) {
                    let member = self.value(json)?;
                    object.insert(
                        key.clone(),
                        if member.is_nothing() && json.is_string() { Value::Null } else { member },
                    );
                }
                self.machine.spend_on_bulk(16 * members.len(), self.span)?;
                Value::Object(Rc::new(object))
            }
        })
    }

    /// An array has the strongest type among its elements. Objects push all others out.
    fn array(&mut self, items: &[Json]) -> Result<Value> {
        if items.iter().any(Json::is_array) {
            return Ok(Value::Nothing);
        }
        self.machine.spend_on_bulk(items.len(), self.span)?;
        let of_objects = items.iter().any(Json::is_object);
        let mut values = Vec::new();
        for json in items.iter().filter(|json| !json.is_null() && json.is_object() == of_objects) {
            values.push(match (self.value(json)?, json.as_str()) {
                (Value::Nothing, Some(text)) => Value::string(text),
                (value, _) => value,
            });
        }
        if of_objects {
            return Ok(Value::array(Element::Object, values));
        }
        let types: Option<Vec<_>> = values.iter().map(Value::scalar).collect();
        let Some(element) = types.and_then(|types| types.into_iter().max()) else {
            return Ok(Value::Nothing);
        };
        let items = values.into_iter().map(|value| self.machine.as_element(element, value, self.span));
        Ok(Value::array(element, items.collect::<Result<_>>()?))
    }

    fn expression(&mut self, entry: &Json, text: &str) -> Result<Option<Rc<Term>>> {
        let Machine { slots, report, limits, data_expressions, .. } = self.machine;
        if let Some(known) = data_expressions.0.get(&std::ptr::from_ref(entry)) {
            return Ok(known.clone());
        }
        let resolved =
            parse_expression_prefix(text, limits).map_err(Abort::from).and_then(|(expression, errata)| {
                Resolver::new(slots, report, limits).data_expression(&expression, &errata, self.span)
            });
        let term = match resolved.map_err(|abort| abort.0.0) {
            Ok(term) => Some(Rc::new(term)),
            Err(cause @ Cause::Rejected { .. }) => {
                report.add(
                    Code::Uncoded,
                    self.span,
                    format!("in the data {}: {cause}", Value::string(text).quoted()),
                );
                None
            }
            Err(cause) => return Err(Abort::new(cause, self.span)),
        };
        data_expressions.0.insert(entry, term.clone());
        Ok(term)
    }
}

/// A whole number is an integer, and wraps around if it needs more than 32 bits.
fn from_number(number: f64) -> Value {
    if number.fract() == 0.0 && number.abs() < 2f64.powi(63) {
        Value::Integer(number as i64 as i32)
    } else {
        Value::Float(number as f32)
    }
}
