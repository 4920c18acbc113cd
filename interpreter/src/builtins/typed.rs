//! Arguments whose parameter has a type. A value of another type is converted, with an error if that goes
//! badly and a warning if not.

use super::arrays::checks::require_printable;
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::Term;
use crate::source::Span;
use crate::value::stream::read_vector;
use crate::value::{Converted, Element, Value};

pub(crate) trait Typed: Default {
    const ELEMENT: Element;

    /// What passes without a word.
    fn of(value: &Value) -> Option<Self>;

    fn convert(machine: &mut Machine, value: Value, span: Span) -> Result<Converted<Self>>;
}

/// There is none if the term gives no value.
pub(crate) fn typed<T: Typed>(machine: &mut Machine, function: &str, term: &Term) -> Result<Option<T>> {
    let value = machine.value(term)?;
    typed_value(machine, function, term, value)
}

/// As [`typed`], for a term that has been evaluated.
pub(crate) fn typed_value<T: Typed>(
    machine: &mut Machine,
    function: &str,
    term: &Term,
    value: Value,
) -> Result<Option<T>> {
    machine.spend_on_bulk(value.weight(), term.span)?;
    let fitting = T::of(&value);
    if fitting.is_some() || value.is_nothing() {
        return Ok(fitting);
    }
    require_printable(machine, term)?;
    let message = format!("`{function}` takes a {} here, not {}", T::ELEMENT.name(), value.quoted());
    let converted = T::convert(machine, value, term.span)?;
    let code = if converted.is_ok() { Code::ArgumentConverted } else { Code::WrongArgumentType };
    machine.report.add(code, term.span, message);
    Ok(Some(converted.unwrap_or_else(|substitute| substitute)))
}

impl Typed for bool {
    const ELEMENT: Element = Element::Boolean;

    fn of(value: &Value) -> Option<Self> {
        if let Value::Boolean(flag) = value { Some(*flag) } else { None }
    }

    fn convert(_: &mut Machine, value: Value, _: Span) -> Result<Converted<Self>> {
        Ok(value.to_boolean())
    }
}

impl Typed for f32 {
    const ELEMENT: Element = Element::Float;

    fn of(value: &Value) -> Option<Self> {
        value.scalar().filter(|scalar| *scalar != Element::String).and_then(|_| value.to_float().ok())
    }

    fn convert(_: &mut Machine, value: Value, _: Span) -> Result<Converted<Self>> {
        Ok(value.to_float())
    }
}

impl Typed for String {
    const ELEMENT: Element = Element::String;

    fn of(value: &Value) -> Option<Self> {
        matches!(value, Value::String(_)).then(|| value.to_string())
    }

    fn convert(machine: &mut Machine, value: Value, span: Span) -> Result<Converted<Self>> {
        machine.as_string(value, span).map(Ok)
    }
}

impl<const COUNT: usize> Typed for [f32; COUNT]
where
    Self: Default,
{
    const ELEMENT: Element = if COUNT == 2 { Element::Vector2f } else { Element::Vector3f };

    fn of(value: &Value) -> Option<Self> {
        match value {
            Value::Vector2f(vector) => vector.as_slice().try_into().ok(),
            Value::Vector3f(vector) => vector.as_slice().try_into().ok(),
            Value::Object(members) if members.entries().is_empty() => Some([0.0; COUNT]),
            _ => None,
        }
    }

    fn convert(machine: &mut Machine, value: Value, span: Span) -> Result<Converted<Self>> {
        match machine.as_text(value, span)?.as_slice() {
            [] => Err(Trap::EmptyPoint.at(span)),
            text => Ok(match read_vector(text, || !machine.release.has(Rule::StreamLetters, span)) {
                (components, 0) => Ok(components),
                (components, _) => Err(components),
            }),
        }
    }
}
