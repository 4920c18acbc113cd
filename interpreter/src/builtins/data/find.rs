//! `findData` and its relatives: the entries of an array or an object that a function accepts.

use super::get::{Missing, or_missing, path, sub_component, without_key};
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
        ((owner, is_declared), call.arguments) = (sub_component(machine, id, call.span)?, rest);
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
    let mut accepted = Vec::new();
    // Each entry is filtered as soon as it is read.
    let mut offer = |machine: &mut Machine, entry: [Value; 2]| {
        if !entry[1].is_nothing() && machine.accepts(filter, entry.clone())? {
            accepted.push(entry);
        }
        Ok(())
    };
    let (is_readable, key_type) = match entry {
        Json::Array(items) if !items.is_empty() || !reader.has(Rule::DataEmptyArray) => {
            (visit_elements(reader, items, offer)?, Element::Integer)
        }
        Json::Object(members) => {
            let visit = |machine: &mut Machine, key, value| offer(machine, [Value::String(key), value]);
            (reader.visit_members(members, visit)?, Element::String)
        }
        _ => return reader.entry(entry),
    };
    if !is_readable {
        return Ok(Value::Nothing);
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

/// Unlike those of `getData`, the elements keep their types and their indices. The result is false at one that the
/// language cannot represent.
fn visit_elements(
    reader: &mut Reader,
    items: &[Json],
    mut visit: impl FnMut(&mut Machine, [Value; 2]) -> Result<()>,
) -> Result<bool> {
    if !items.iter().any(is_container) {
        let scalars = reader.scalars(items)?;
        return scalars
            .into_iter()
            .try_for_each(|(index, value)| visit(reader.machine, [Value::count(index), value]))
            .map(|()| true);
    }
    for (index, item) in items.iter().enumerate().filter(|(_, item)| is_container(item)) {
        match reader.nested(item)? {
            Value::Nothing => return Ok(false),
            object => visit(reader.machine, [Value::count(index), object])?,
        }
    }
    Ok(true)
}
