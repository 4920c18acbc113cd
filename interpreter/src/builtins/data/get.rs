//! `getData`, `evaluateData` and their relatives.

use super::path::{Key, Lookup, Path, follow_at_hand};
use super::reader::{Reader, Treatment};
use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Exports, Machine};
use crate::release::Rule;
use crate::resolve::Term;
use crate::source::Span;
use crate::value::{Value, number_from_json};
use serde_json::Value as Json;
use std::rc::Rc;

/// What a path that leads nowhere gives.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::builtins) enum Missing {
    Reported,
    Null,
    LastArgument,
}

#[inline(always)]
pub(in crate::builtins) fn read(
    machine: &mut Machine,
    call: Call,
    treatment: Treatment,
    missing: Missing,
) -> Result<Value> {
    match follow_at_hand(machine.frame.own.data, keys(call, missing), &machine.variables) {
        Lookup::Found(Json::Number(number)) => Ok(number_from_json(number)),
        Lookup::Found(entry @ Json::String(_)) if treatment == Treatment::AsItIs => {
            Reader { machine, treatment, span: call.span }.entry(entry)
        }
        Lookup::Missing if missing != Missing::Reported => fallback(machine, call, missing),
        _ => read_by_path(machine, call, treatment, missing),
    }
}

#[inline(never)]
fn read_by_path(machine: &mut Machine, call: Call, treatment: Treatment, missing: Missing) -> Result<Value> {
    let mut path = Path::new();
    if !read_path(machine, call, missing, &mut path)? {
        return without_key(machine, call, missing);
    }
    let value = look_up(machine, machine.frame.own.data, &path, treatment, call.span)?;
    or_missing(machine, value, &path, call, missing)
}

#[inline]
fn keys<'c>(call: Call<'c>, missing: Missing) -> &'c [Term] {
    &call.arguments[..call.arguments.len().saturating_sub((missing == Missing::LastArgument).into())]
}

/// The data is the subComponent's, but the calling component evaluates it.
pub(in crate::builtins) fn read_sub_component(
    machine: &mut Machine,
    call: Call,
    treatment: Treatment,
    missing: Missing,
) -> Result<Value> {
    let (owner, is_declared) = sub_component(machine, &call.arguments[0], call.span)?;
    let call = Call { arguments: &call.arguments[1..], ..call };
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

/// The one that a term names, if it has loaded, and whether it is declared. No value names the component itself.
pub(super) fn sub_component<'a>(
    machine: &mut Machine<'a>,
    id: &Term,
    span: Span,
) -> Result<(Option<Rc<Exports<'a>>>, bool)> {
    let value = machine.value(id)?;
    if value.is_nothing() {
        return Ok((Some(Rc::clone(&machine.frame.own)), true));
    }
    let id = machine.as_string(value, id.span)?;
    Ok((machine.sub_component(&id, span), machine.has_sub_component(&id, span)))
}

pub(super) fn without_key(machine: &mut Machine, call: Call, missing: Missing) -> Result<Value> {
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
pub(super) fn path(machine: &mut Machine, call: Call, missing: Missing) -> Result<Option<Path>> {
    let mut path = Path::new();
    Ok(read_path(machine, call, missing, &mut path)?.then_some(path))
}

#[inline(always)]
fn read_path(machine: &mut Machine, call: Call, missing: Missing, path: &mut Path) -> Result<bool> {
    for term in keys(call, missing) {
        match machine.value(term)? {
            Value::Nothing => return Ok(false),
            float @ Value::Float(_) => path.push(Key::Index(machine.as_integer(&float, term.span)?)),
            Value::Integer(index) => path.push(Key::Index(index)),
            key => path.push(Key::Text(machine.as_text(key, term.span)?)),
        }
    }
    Ok(true)
}

#[inline]
fn look_up(
    machine: &mut Machine,
    data: &Json,
    path: &[Key],
    treatment: Treatment,
    span: Span,
) -> Result<Value> {
    let mut reader = Reader { machine, treatment, span };
    reader.follow(data, path).map_or(Ok(Value::Nothing), |entry| reader.entry(entry))
}

#[inline]
pub(super) fn or_missing(
    machine: &mut Machine,
    value: Value,
    path: &[Key],
    call: Call,
    missing: Missing,
) -> Result<Value> {
    if !value.is_nothing() {
        return Ok(value);
    }
    if missing == Missing::Reported {
        report_missing(machine, path, call.span);
    }
    fallback(machine, call, missing)
}

#[cold]
fn report_missing(machine: &mut Machine, path: &[Key], span: Span) {
    let path = Value::string(Vec::from_iter(path.iter().map(Key::text)).join(".")).quoted();
    machine.report.add(Code::DataNotFound, span, format!("the data has no usable entry {path}"));
}
