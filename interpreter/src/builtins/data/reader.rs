//! Turns the JSON of `data` into values.

use super::path::Key;
use crate::diagnostics::{Result, Trap};
use crate::eval::Machine;
use crate::release::{Release, Rule, hash_order};
use crate::resolve::TermKind;
use crate::source::Span;
use crate::value::{Element, Text, Value, number_from_json, text};
use serde_json::{Map, Value as Json};
use std::collections::HashMap;

/// What becomes of the strings in the data.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::builtins) enum Treatment {
    AsItIs,
    Evaluated,
}

pub(super) struct Reader<'a, 'b> {
    pub machine: &'a mut Machine<'b>,
    pub treatment: Treatment,
    pub span: Span,
}

impl Reader<'_, '_> {
    #[inline]
    pub fn follow<'j>(&mut self, data: &'j Json, path: &[Key]) -> Option<&'j Json> {
        let entry = path.iter().try_fold(data, |owner, key| match owner {
            Json::Array(items) => items.get(key.index()?),
            Json::Object(members) => {
                let (key, member) = key.member_of(members)?;
                is_kept(&mut self.machine.release, key, member, self.span).then_some(member)
            }
            _ => None,
        });
        entry.filter(|_| !path.is_empty())
    }

    #[inline]
    pub fn entry(&mut self, entry: &Json) -> Result<Value> {
        if let Json::Number(number) = entry {
            return Ok(number_from_json(number));
        }
        if let (Json::String(text), Treatment::AsItIs) = (entry, self.treatment)
            && let Some(integer) = text.parse::<i32>().ok().filter(|integer| integer.to_string() == *text)
            && !self.machine.release.has(Rule::DataNumericString, self.span)
        {
            return Ok(Value::Integer(integer));
        }
        self.value(entry)
    }

    pub fn has(&mut self, rule: Rule) -> bool {
        self.machine.release.has(rule, self.span)
    }

    /// No value stands for what the language cannot represent.
    pub fn value(&mut self, json: &Json) -> Result<Value> {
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
    /// At a key that is empty or starts with a digit it gives up, and the result is false.
    pub fn visit_members(
        &mut self,
        members: &Map<String, Json>,
        mut visit: impl FnMut(&mut Machine, Text, Value) -> Result<()>,
    ) -> Result<bool> {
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
                    return Ok(false);
                }
                let value = self.value(json)?;
                visit(self.machine, text(key.as_str()), value)?;
            }
        }
        Ok(true)
    }

    fn object(&mut self, members: &Map<String, Json>) -> Result<Value> {
        let mut read = Vec::new();
        let keep = |_: &mut Machine, key: Text, value: Value| {
            let is_null =
                value.is_nothing() && str::from_utf8(&key).is_ok_and(|key| !is_container(&members[key]));
            read.push((key, if is_null { Value::Null } else { value }));
            Ok(())
        };
        if !self.visit_members(members, keep)? {
            return Ok(Value::Nothing);
        }
        let object = Value::object(read);
        self.machine.allow_object(&object, self.span).map(|()| object)
    }

    /// A container in an array. An array is read as an object there, which works only if it is empty.
    pub fn nested(&mut self, item: &Json) -> Result<Value> {
        match item {
            Json::Object(members) => self.object(members),
            Json::Array(items)
                if items.is_empty() || (items.iter().all(Json::is_null) && !self.has(Rule::DataNull)) =>
            {
                Ok(Value::object(Vec::new()))
            }
            _ => Ok(Value::Nothing),
        }
    }

    /// Containers push all other elements out.
    fn array_of_objects(&mut self, items: &[Json]) -> Result<Value> {
        self.machine.spend_on_items(items.len(), self.span)?;
        let objects = items.iter().filter(|item| is_container(item)).map(|item| self.nested(item));
        let objects: Vec<_> = objects.collect::<Result<_>>()?;
        Ok(if objects.iter().any(Value::is_nothing) {
            Value::Nothing
        } else {
            Value::array(Element::Object, objects)
        })
    }

    /// Each with its index.
    pub fn scalars(&mut self, items: &[Json]) -> Result<Vec<(usize, Value)>> {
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
        for (index, json) in kept {
            let value = match json.as_str().and_then(|text| by_text.get(text)) {
                Some(held) => self.machine.resume(held.clone(), self.span),
                None => self.value(json)?,
            };
            values.push((index, json.as_str().filter(|_| value.is_nothing()).map_or(value, Value::string)));
        }
        Ok(values)
    }

    /// The array has the strongest type among its elements.
    fn array_of_scalars(&mut self, items: &[Json]) -> Result<Value> {
        let values: Vec<_> = self.scalars(items)?.into_iter().map(|(_, value)| value).collect();
        let types: Option<Vec<_>> = values.iter().map(Value::scalar).collect();
        let Some(element) = types.and_then(|types| types.into_iter().max()) else {
            return Ok(Value::Nothing);
        };
        let items = values.into_iter().map(|value| self.machine.as_element(element, value, self.span));
        Ok(Value::array(element, items.collect::<Result<_>>()?))
    }
}

#[inline]
fn is_kept(release: &mut Release, key: &str, json: &Json, span: Span) -> bool {
    (!json.is_null() || release.has(Rule::DataNull, span))
        && (!key.is_empty() || is_container(json) || release.has(Rule::DataEmptyKey, span))
}

pub(super) fn is_container(json: &Json) -> bool {
    json.is_array() || json.is_object()
}
