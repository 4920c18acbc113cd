//! A parameter's `validRange`.

use super::reading::holds_from;
use super::scripts::Scripts;
use crate::diagnostics::Result;
use crate::document::Node;
use crate::eval::Machine;
use crate::resolve::Script;
use crate::source::Span;
use crate::value::Value;
use crate::value::float::settle_nan;

/// A step that is relative to the unit counts in centimetres, and widens the range to whole ones.
const UNIT: f32 = 10.0;

pub(crate) struct Range {
    /// From, to and step.
    numbers: [Option<Script>; 3],
    is_unit_relative: Option<Script>,
}

impl Range {
    pub fn new(node: &Node, scripts: &mut Scripts) -> Self {
        let numbers = ["valueFrom", "valueTo", "step"].map(|key| scripts.take(node, key));
        Self { numbers, is_unit_relative: scripts.take(node, "unitRelativeStep") }
    }
}

/// The nearest value that lies a whole number of steps from the lower bound. A step of 0 allows any.
/// With it come the bounds and the step.
pub(crate) fn into_range(
    value: &Value,
    range: &Range,
    machine: &mut Machine,
    span: Span,
) -> Result<(f32, [f32; 3])> {
    let mut numbers = [0.0, 0.0, 1.0];
    for (number, script) in numbers.iter_mut().zip(&range.numbers) {
        if let Some(script) = script {
            let bound = machine.run_expression(script)?;
            if !bound.is_nothing() {
                *number = machine.as_float(&bound, script.span)?;
            }
        }
    }
    let [mut from, mut to, mut step] = numbers;
    let is_unit_relative = holds_from(false, range.is_unit_relative.as_ref(), "", machine)?;
    if is_unit_relative {
        step = if step == 0.0 { UNIT } else { step * UNIT };
        (from, to) = (libm::floorf(from / UNIT) * UNIT, libm::ceilf(to / UNIT) * UNIT);
    }
    let snapped = |number: f32, round: fn(f32) -> f32| {
        if step == 0.0 { number } else { from + round((number - from) / step) * step }
    };
    let to = if is_unit_relative { to } else { snapped(to, libm::floorf) };
    let given = machine.as_float(value, span)?;
    let nearest = match given {
        value if value <= from => from,
        value if value >= to => to,
        value => snapped(value, libm::roundf),
    };
    Ok((settle_nan(nearest, given, if from.is_nan() { from } else { step }), [from, to, step]))
}
