//! A parameter's `validRange`.

use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::resolve::Script;
use crate::source::Span;
use crate::value::Value;
use crate::value::float::settle_nan;

/// The nearest value that lies a whole number of steps from the lower bound. A step of 0 allows any.
pub(super) fn into_range(
    value: &Value,
    range: &[Option<Script>; 3],
    machine: &mut Machine,
    span: Span,
) -> Result<f32> {
    let mut numbers = [0.0, 0.0, 1.0];
    for (number, script) in numbers.iter_mut().zip(range) {
        if let Some(script) = script {
            let bound = machine.run_expression(script)?;
            if !bound.is_nothing() {
                *number = machine.as_float(&bound, script.span)?;
            }
        }
    }
    let [from, to, step] = numbers;
    let snapped = |number: f32, round: fn(f32) -> f32| {
        if step == 0.0 { number } else { from + round((number - from) / step) * step }
    };
    let to = snapped(to, libm::floorf);
    let given = machine.as_float(value, span)?;
    let nearest = match given {
        value if value <= from => from,
        value if value >= to => to,
        value => snapped(value, libm::roundf),
    };
    Ok(settle_nan(nearest, given, if from.is_nan() { from } else { step }))
}
