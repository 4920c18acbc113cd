//! The values that a parameter lists, and their labels.

use super::reading::holds;
use super::scripts::{Label, Scripts};
use crate::diagnostics::{Code, Result};
use crate::document::Node;
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::Script;
use crate::source::Span;
use crate::value::float::widen;
use crate::value::stream::{read_floats, read_vector};
use crate::value::{Element, Value, write_float};

pub(crate) struct Choice {
    pub value: Value,
    /// One of the `validValues` has none.
    label: Option<Label>,
    condition: Option<Script>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Unit {
    Length,
    Area,
    Plain,
}

impl Unit {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "length" => Self::Length,
            "area" => Self::Area,
            "" | "count" | "angle" => Self::Plain,
            _ => return None,
        })
    }

    pub fn label(self, value: &Value, span: Span, machine: &mut Machine) -> Result<String> {
        let (divisor, decimals, sign) = match self {
            Self::Length if matches!(value, Value::Integer(whole) if whole.unsigned_abs() >= 100) => {
                (1e1, 0, "cm")
            }
            Self::Length => (1e1, 1, "cm"),
            Self::Area => (1e6, 2, "m²"),
            Self::Plain => return Ok(value.to_string()),
        };
        let (number, scale) =
            (widen(machine.as_float(value, span)?) / divisor, libm::pow(10.0, decimals as f64));
        let mut digits = Vec::new();
        write_float(&mut digits, libm::round(number * scale) / scale, decimals);
        let digits = String::from_utf8_lossy(&digits);
        let digits =
            if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
        Ok(format!("{digits} {sign}"))
    }
}

impl Choice {
    pub fn plain(value: Value) -> Self {
        Self { value, label: None, condition: None }
    }

    /// An entry of `valueObjects` or `conditionalGroups`.
    pub fn new(node: &Node, value: Value, scripts: &mut Scripts, machine: &Machine) -> Self {
        Self { value, label: Some(scripts.label(node, machine)), condition: scripts.take(node, "condition") }
    }

    /// Its label is evaluated first. Without `labels`, that starts as the value in the unit.
    #[inline(always)]
    pub fn holds(&self, unit: Unit, span: Span, machine: &mut Machine) -> Result<bool> {
        if let Some(label) = self.label.as_ref().filter(|label| label.script.is_some()) {
            self.run_label(label, unit, span, machine)?;
        } else if unit != Unit::Plain {
            machine.as_float(&self.value, span)?;
        }
        self.condition_holds(machine)
    }

    fn run_label(&self, label: &Label, unit: Unit, span: Span, machine: &mut Machine) -> Result<()> {
        let in_unit = unit.label(&self.value, span, machine)?;
        label.evaluate_from(if label.text.is_empty() { &in_unit } else { &label.text }, machine).map(drop)
    }

    #[inline(always)]
    pub fn condition_holds(&self, machine: &mut Machine) -> Result<bool> {
        holds(self.condition.as_ref(), "condition", machine)
    }
}

/// The `value` of an object.
pub(crate) fn written_value(object: &Node, machine: &mut Machine) -> Value {
    let span = object.get("value").map_or(object.span, |value| value.span);
    read_untyped(&object.text_of("value"), span, machine)
}

/// A text that looks like a list or a vector is read as one.
pub(super) fn read_untyped(text: &str, span: Span, machine: &mut Machine) -> Value {
    let (bytes, commas) = (text.as_bytes(), text.matches(',').count());
    let takes_words = || !machine.release.has(Rule::StreamLetters, span);
    let (value, faults) = match bytes {
        [b'[', inside @ .., _] => match read_floats(inside, takes_words) {
            Some(floats) => (Value::array(Element::Float, floats.into_iter().map(Value::Float).collect()), 0),
            None => {
                machine.report.add(
                    Code::NotFloats,
                    span,
                    format!("'{text}' starts like a list, but is no list of numbers"),
                );
                (Value::string(bytes), 0)
            }
        },
        [b'{', ..] if commas == 1 => {
            let (vector, faults) = read_vector(bytes, takes_words);
            (Value::Vector2f(vector), faults)
        }
        [b'{', ..] if commas == 2 => {
            let (vector, faults) = read_vector(bytes, takes_words);
            (Value::Vector3f(vector), faults)
        }
        _ => (Value::string(bytes), 0),
    };
    if faults > 0 {
        machine.report.add(Code::Uncoded, span, format!("'{text}' starts like a vector, but is none"));
    }
    value
}
