//! `getPointlistFromSvg`.

use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::svg::outlines;
use crate::value::{Element, Value};

const DEFAULT_DENSITY: i32 = 8;

pub(super) fn point_list(machine: &mut Machine, call: Call) -> Result<Value> {
    let text = machine.text(&call.arguments[0])?;
    let mut integer =
        |index: usize| call.arguments.get(index).map(|term| machine.integer_or_blank(term)).transpose();
    let (index, density) = (integer(1)?.unwrap_or(0), integer(2)?.unwrap_or(DEFAULT_DENSITY));
    machine.spend_on_bulk(16 * text.len(), call.span)?;
    let (code, message) = match (usize::try_from(index), usize::try_from(density)) {
        (Err(_), _) => (Code::NegativeIndex, format!("index {index} is negative")),
        (Ok(index), Ok(density @ 2..)) => {
            let (outlines, is_understood) = outlines(&String::from_utf8_lossy(&text));
            if !is_understood {
                let message = "this SVG breaks the standard; what Roomle's kernel makes of the broken part is not modelled";
                machine.release.unpredictable(message, call.span);
            }
            // The kernel makes the points of every outline, whichever is wanted.
            let most = outlines.iter().map(|outline| outline.curves()).sum::<usize>().saturating_mul(density);
            machine.budget.allow_array(most, call.span)?;
            machine.spend_on_items(most, call.span)?;
            if let Some(outline) = outlines.get(index) {
                return Ok(Value::array(
                    Element::Vector2f,
                    outline.corners(density).into_iter().map(Value::Vector2f).collect(),
                ));
            }
            (
                Code::IndexOutOfBounds,
                format!("there is no outline {index} among the {} of this SVG", outlines.len()),
            )
        }
        _ => (Code::DensityTooLow, format!("a curve needs at least 2 points, not {density}")),
    };
    machine.report.add(code, call.span, message);
    Ok(Value::Null)
}
