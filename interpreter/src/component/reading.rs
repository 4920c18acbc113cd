//! The results of scripts that may only read, in the type that their field has. A missing script gives the default.

use crate::diagnostics::Result;
use crate::document::Node;
use crate::eval::{Internal, Machine};
use crate::resolve::Script;
use crate::value::Value;

/// A missing condition holds.
#[inline(always)]
pub(crate) fn holds(script: Option<&Script>, internal: &'static str, machine: &mut Machine) -> Result<bool> {
    holds_from(true, script, internal, machine)
}

#[inline(always)]
pub(crate) fn holds_from(
    initial: bool,
    script: Option<&Script>,
    internal: &'static str,
    machine: &mut Machine,
) -> Result<bool> {
    script.map_or(Ok(initial), |script| script_holds(initial, script, internal, machine))
}

#[inline(never)]
fn script_holds(
    initial: bool,
    script: &Script,
    internal: &'static str,
    machine: &mut Machine,
) -> Result<bool> {
    let value = machine.run_reading(script, Internal { name: internal, initial: Value::Boolean(initial) })?;
    if value.is_nothing() && internal.is_empty() {
        return Ok(initial);
    }
    machine.as_boolean(&value, script.span)
}

#[inline(always)]
pub(crate) fn is_true(expression: Option<&Script>, machine: &mut Machine) -> Result<bool> {
    holds(expression, "", machine)
}

pub(crate) fn float_from(
    initial: f32,
    script: Option<&Script>,
    internal: &'static str,
    machine: &mut Machine,
) -> Result<f32> {
    let Some(script) = script else { return Ok(initial) };
    let number = machine.run_reading(script, Internal { name: internal, initial: Value::Float(initial) })?;
    machine.as_float(&number, script.span)
}

pub(crate) fn sort_from(script: &Script, machine: &mut Machine) -> Result<i32> {
    let sort = machine.run_reading(script, Internal { name: "sort", initial: Value::Integer(-1) })?;
    machine.as_integer(&sort, script.span)
}

pub(crate) fn text_of(expression: Option<&Script>, machine: &mut Machine) -> Result<String> {
    let Some(script) = expression else { return Ok(String::new()) };
    let value = machine.run_expression(script)?;
    if value.is_nothing() { Ok(String::new()) } else { machine.as_string(value, script.span) }
}

/// Anything but a Vector3f is the origin.
pub(crate) fn point_of(expression: Option<&Script>, machine: &mut Machine) -> Result<[f32; 3]> {
    Ok(match expression.map(|script| machine.run_expression(script)).transpose()? {
        Some(Value::Vector3f(point)) => point,
        _ => [0.0; 3],
    })
}

/// A member that is no script. Its text is converted when the component is read.
pub(crate) fn fixed_flag(owner: &Node, key: &str, machine: &mut Machine) -> Result<bool> {
    owner.get(key).map_or(Ok(false), |node| machine.as_boolean(&Value::string(owner.text_of(key)), node.span))
}

/// As [`fixed_flag`].
pub(crate) fn fixed_integer(owner: &Node, key: &str, machine: &mut Machine) -> Result<i32> {
    let node = owner.get(key).filter(|_| !owner.text_of(key).is_empty());
    node.map_or(Ok(0), |node| machine.as_integer(&Value::string(owner.text_of(key)), node.span))
}
