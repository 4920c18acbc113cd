//! `findData` and its relatives: the entries of an array or an object that a function accepts.

use super::get::{Missing, or_missing, path, without_key};
use super::reader::{Reader, Treatment, is_container};
use crate::diagnostics::Result;
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::resolve::Term;
use crate::value::{Element, Value, text};
use serde_json::Value as Json;
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::builtins) enum Wanted {
    /// Objects with a `key` and a `value`.
    Entries(Treatment),
    Keys,
}

pub(in crate::builtins) fn find(
    machine: &mut Machine,
    call: Call,
    wanted: Wanted,
    in_sub_component: bool,
) -> Result<Value> {
    let (mut owner, mut call) = (Some(Rc::clone(&machine.frame.own)), call);
    let mut is_declared = true;
    if let [id, rest @ ..] = call.arguments
        && in_sub_component
        && !rest.is_empty()
    {
        let value = machine.value(id)?;
        if value.is_nothing() {
            return Ok(Value::Null);
        }
        let id = machine.as_string(value, id.span)?;
        (owner, call.arguments) = (machine.sub_component(&id, call.span), rest);
        is_declared = machine.has_sub_component(&id, call.span);
    }
    let keys = call.arguments.split_last().map_or(&[][..], |(_, keys)| keys);
    if !is_declared {
        if !keys.iter().all(Term::is_inert) && !machine.release.has(Rule::UnknownSubComponentPath, call.span)
        {
            path(machine, call, Missing::LastArgument)?;
        }
        return Ok(Value::Null);
    }
    let Some(filter) = call.arguments.last() else {
        return or_missing(machine, Value::Nothing, &[], call, Missing::Reported);
    };
    let Some(path) = path(machine, call, Missing::LastArgument)? else {
        return without_key(machine, call, Missing::Reported);
    };
    let treatment = if let Wanted::Entries(treatment) = wanted { treatment } else { Treatment::AsItIs };
    let mut reader = Reader { machine, treatment, span: call.span };
    if owner.is_none() && reader.has(Rule::SearchInMissingSubComponent) {
        return Ok(Value::Null);
    }
    let found = match owner.and_then(|owner| reader.follow(owner.data, &path)) {
        Some(entry) => search(&mut reader, entry, filter, wanted)?,
        None => Value::Nothing,
    };
    or_missing(machine, found, &path, call, Missing::Reported)
}

fn search(reader: &mut Reader, entry: &Json, filter: &Term, wanted: Wanted) -> Result<Value> {
    let (entries, key_type) = match entry {
        Json::Array(items) if !items.is_empty() || !reader.has(Rule::DataEmptyArray) => {
            (elements(reader, items)?, Element::Integer)
        }
        Json::Object(members) => (self::members(reader, members)?, Element::String),
        _ => return reader.entry(entry),
    };
    let Some(entries) = entries else { return Ok(Value::Nothing) };
    let mut accepted = Vec::new();
    for entry in entries {
        if reader.machine.accepts(filter, entry.clone())? {
            accepted.push(entry);
        }
    }
    if key_type == Element::String {
        accepted.sort_by_key(|[key, _]| key.bytes());
    }
    if wanted == Wanted::Keys {
        return Ok(Value::array(key_type, accepted.into_iter().map(|[key, _]| key).collect()));
    }
    let pair = |[key, value]: [Value; 2]| Value::object(vec![(text("key"), key), (text("value"), value)]);
    let found = Value::array(Element::Object, accepted.into_iter().map(pair).collect());
    reader.machine.allow_object(&found, reader.span).map(|()| found)
}

/// Keys with their values, unless the language cannot represent one.
type Entries = Option<Vec<[Value; 2]>>;

/// Unlike those of `getData`, the elements keep their types and their indices.
fn elements(reader: &mut Reader, items: &[Json]) -> Result<Entries> {
    let indexed = if items.iter().any(is_container) {
        let containers = items.iter().enumerate().filter(|(_, item)| is_container(item));
        containers.map(|(index, item)| Ok((index, reader.nested(item)?))).collect::<Result<_>>()?
    } else {
        reader.scalars(items)?
    };
    let entry = |(index, value): (usize, Value)| (!value.is_nothing()).then(|| [Value::count(index), value]);
    Ok(indexed.into_iter().map(entry).collect())
}

/// In the order of the kernel's hash table.
fn members(reader: &mut Reader, members: &serde_json::Map<String, Json>) -> Result<Entries> {
    let entry = |(key, value)| [Value::String(key), value];
    Ok(reader.members(members)?.map(|members| members.into_iter().map(entry).collect()))
}
