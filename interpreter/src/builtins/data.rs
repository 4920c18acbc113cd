//! `getData`, `evaluateData` and their relatives.

use crate::diagnostics::Trap;
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::release::Release;
use crate::release::{Rule, hash_order};
use crate::resolve::Term;
use crate::resolve::TermKind;
use crate::source::Span;
use crate::value::{Element, Value, number_from_json, text};
use serde_json::{Map, Value as Json};
use std::collections::HashMap;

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

pub(super) fn read(
    machine: &mut Machine,
    call: Call,
    treatment: Treatment,
    missing: Missing,
) -> Result<Value> {
    let Some(path) = path(machine, call, missing)? else { return without_key(machine, call, missing) };
    let value = look_up(machine, machine.frame.own.data, &path, treatment, call.span)?;
    or_missing(machine, value, &path, call, missing)
}

/// The data is the subComponent's, but the calling component evaluates it.
pub(super) fn read_sub_component(
    machine: &mut Machine,
    call: Call,
    treatment: Treatment,
    missing: Missing,
) -> Result<Value> {
    let id = machine.value(&call.arguments[0])?;
    if id.is_nothing() {
        return Ok(Value::Null);
    }
    let id = machine.as_string(id, call.arguments[0].span)?;
    let call = Call { arguments: &call.arguments[1..], ..call };
    let owner = machine.sub_component(&id, call.span);
    let is_declared = machine.has_sub_component(&id, call.span);
    if !is_declared
        && !call.arguments.iter().all(Term::is_inert)
        && machine.release.has(Rule::UnknownSubComponentPath, call.span)
    {
        return fallback(machine, call, missing);
    }
    let Some(path) = path(machine, call, missing)? else {
        return without_key(
            machine,
            call,
            if missing == Missing::Reported { Missing::Null } else { missing },
        );
    };
    let Some(owner) = owner else {
        let drops_default = is_declared
            && missing == Missing::LastArgument
            && machine.release.has(Rule::MissingSubComponentDefault, call.span);
        return if drops_default { Ok(Value::Null) } else { fallback(machine, call, missing) };
    };
    let value = look_up(machine, owner.data, &path, treatment, call.span)?;
    if value.is_nothing()
        && missing == Missing::Reported
        && machine.release.has(Rule::SubComponentDataMissing, call.span)
    {
        return Ok(Value::Null);
    }
    or_missing(machine, value, &path, call, missing)
}

fn without_key(machine: &mut Machine, call: Call, missing: Missing) -> Result<Value> {
    if missing == Missing::Null || !machine.release.has(Rule::DataKeyWithoutValue, call.span) {
        return Ok(Value::Null);
    }
    or_missing(machine, Value::Nothing, &[], call, missing)
}

fn fallback(machine: &mut Machine, call: Call, missing: Missing) -> Result<Value> {
    let term = call.arguments.last().filter(|_| missing == Missing::LastArgument);
    let value = term.map(|term| machine.value(term)).transpose()?;
    Ok(value.filter(|value| !value.is_nothing()).unwrap_or(Value::Null))
}

/// There is none if a key has no value.
fn path(machine: &mut Machine, call: Call, missing: Missing) -> Result<Option<Vec<String>>> {
    let keys =
        &call.arguments[..call.arguments.len().saturating_sub((missing == Missing::LastArgument).into())];
    let mut path = Vec::new();
    for term in keys {
        match machine.value(term)? {
            Value::Nothing => return Ok(None),
            float @ Value::Float(_) => path.push(machine.as_integer(&float, term.span)?.to_string()),
            key => path.push(machine.as_string(key, term.span)?),
        }
    }
    Ok(Some(path))
}

fn look_up(
    machine: &mut Machine,
    data: &Json,
    path: &[String],
    treatment: Treatment,
    span: Span,
) -> Result<Value> {
    let entry = path.iter().try_fold(data, |owner, key| match owner {
        Json::Array(items) => items.get(key.parse::<usize>().ok().filter(|index| index.to_string() == *key)?),
        _ => owner.get(key).filter(|member| is_kept(&mut machine.release, key, member, span)),
    });
    entry
        .filter(|_| !path.is_empty())
        .map_or(Ok(Value::Nothing), |entry| Reader { machine, treatment, span }.entry(entry))
}

fn or_missing(
    machine: &mut Machine,
    value: Value,
    path: &[String],
    call: Call,
    missing: Missing,
) -> Result<Value> {
    if !value.is_nothing() {
        return Ok(value);
    }
    if missing == Missing::Reported {
        let path = Value::string(path.join(".")).quoted();
        machine.report.add(Code::DataNotFound, call.span, format!("the data has no usable entry {path}"));
    }
    fallback(machine, call, missing)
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
            && !self.machine.release.has(Rule::DataNumericString, self.span)
        {
            return Ok(Value::Integer(integer));
        }
        self.value(entry)
    }

    fn has(&mut self, rule: Rule) -> bool {
        self.machine.release.has(rule, self.span)
    }

    /// No value stands for what the language cannot represent.
    fn value(&mut self, json: &Json) -> Result<Value> {
        self.machine.spend_on_bulk(json.as_str().map_or(0, str::len), self.span)?;
        Ok(match json {
            Json::Null if self.has(Rule::DataNull) => Value::Null,
            Json::Null => Value::Nothing,
            Json::Array(items) if items.is_empty() && self.has(Rule::DataEmptyArray) => {
                Value::array(Element::Mixed, Vec::new())
            }
            Json::Bool(value) => Value::Boolean(*value),
            Json::Number(number) => number_from_json(number),
            Json::String(text) if self.treatment == Treatment::AsItIs => Value::string(text.as_str()),
            Json::String(text) if text.is_empty() => Value::Nothing,
            Json::String(text) => match self.machine.data_expression(text, self.span)? {
                Some(term) => self.machine.data_value(&term)?,
                None => Value::Nothing,
            },
            Json::Array(items) if items.iter().any(is_container) => self.array_of_objects(items)?,
            Json::Array(items) => self.array_of_scalars(items)?,
            Json::Object(members) => self.object(members)?,
        })
    }

    /// The kernel reads the scalars first and then the containers, each in the order of its hash map.
    /// At a key that is empty or starts with a digit it gives up.
    fn object(&mut self, members: &Map<String, Json>) -> Result<Value> {
        let mut object = Vec::new();
        for containers in [false, true] {
            let group: Vec<_> = members
                .iter()
                .filter(|(key, json)| {
                    is_container(json) == containers
                        && is_kept(&mut self.machine.release, key, json, self.span)
                })
                .collect();
            self.machine.spend_on_items(group.len(), self.span)?;
            for index in hash_order(group.iter().map(|(key, _)| key.as_bytes())) {
                let (key, json) = group[index];
                if key.bytes().next().is_none_or(|first| first.is_ascii_digit()) {
                    return Ok(Value::Nothing);
                }
                let value = self.value(json)?;
                object.push((
                    text(key.as_str()),
                    if value.is_nothing() && !containers { Value::Null } else { value },
                ));
            }
        }
        let object = Value::object(object);
        self.machine.allow_object(&object, self.span).map(|()| object)
    }

    /// Containers push all other elements out. A nested array is read as an object, which works only
    /// if it is empty.
    fn array_of_objects(&mut self, items: &[Json]) -> Result<Value> {
        self.machine.spend_on_items(items.len(), self.span)?;
        let objects = items.iter().filter_map(|item| match item {
            Json::Object(members) => Some(self.object(members)),
            Json::Array(items)
                if items.is_empty() || (items.iter().all(Json::is_null) && !self.has(Rule::DataNull)) =>
            {
                Some(Ok(Value::object(Vec::new())))
            }
            Json::Array(_) => Some(Ok(Value::Nothing)),
            _ => None,
        });
        let objects: Vec<_> = objects.collect::<Result<_>>()?;
        Ok(if objects.iter().any(Value::is_nothing) {
            Value::Nothing
        } else {
            Value::array(Element::Object, objects)
        })
    }

    /// The array has the strongest type among its elements.
    fn array_of_scalars(&mut self, items: &[Json]) -> Result<Value> {
        let kept: Vec<_> = items
            .iter()
            .enumerate()
            .filter(|(_, json)| !json.is_null() || self.has(Rule::DataNull))
            .collect();
        self.machine.budget.allow_array(kept.len(), self.span)?;
        self.machine.spend_on_items(items.len(), self.span)?;
        // The kernel keeps pointers to the results, so equal texts all end up with the last one.
        let mut by_text = HashMap::new();
        let keys = kept
            .iter()
            .filter(|_| self.treatment == Treatment::Evaluated)
            .map(|(index, _)| index.to_string());
        for index in hash_order(keys.collect::<Vec<_>>().iter().map(String::as_bytes)) {
            if let Some(text) = kept[index].1.as_str() {
                let value = self.value(kept[index].1)?;
                let term = self.machine.frame.data_expressions.get(text).cloned().flatten();
                let held = self.machine.hold(value, term.as_deref());
                let counts = term.is_some_and(|term| matches!(term.kind, TermKind::Increment(_)));
                if by_text.insert(text, held).is_some() && counts && self.has(Rule::RepeatedIncrement) {
                    return Err(Trap::RepeatedIncrement.at(self.span));
                }
            }
        }
        let mut values = Vec::new();
        for (_, json) in kept {
            let value = match json.as_str().and_then(|text| by_text.get(text)) {
                Some(held) => self.machine.resume(held.clone(), self.span),
                None => self.value(json)?,
            };
            values.push(json.as_str().filter(|_| value.is_nothing()).map_or(value, Value::string));
        }
        let types: Option<Vec<_>> = values.iter().map(Value::scalar).collect();
        let Some(element) = types.and_then(|types| types.into_iter().max()) else {
            return Ok(Value::Nothing);
        };
        let items = values.into_iter().map(|value| self.machine.as_element(element, value, self.span));
        Ok(Value::array(element, items.collect::<Result<_>>()?))
    }
}

fn is_kept(release: &mut Release, key: &str, json: &Json, span: Span) -> bool {
    (!json.is_null() || release.has(Rule::DataNull, span))
        && (!key.is_empty() || is_container(json) || release.has(Rule::DataEmptyKey, span))
}

fn is_container(json: &Json) -> bool {
    json.is_array() || json.is_object()
}
