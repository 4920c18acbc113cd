//! The points and lines at which a component can be connected.

use super::reading::point_of;
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::{Context, Script};
use crate::value::Value;
use crate::value::stream::read_vector;
use crate::variables::Slot;
use std::mem::take;

const PREFIX: &str = "connection.";

/// One point or line.
#[derive(Default)]
pub(crate) struct Connector {
    /// In its range.
    pub index: usize,
    /// From the start of its range.
    pub offset: [f32; 3],
    pub position: [f32; 3],
    /// Its `connection.` variables.
    pub variables: Vec<(Slot, Value)>,
}

/// All that one entry of the definition makes.
#[derive(Default)]
pub(crate) struct Connectors {
    pub each: Vec<Connector>,
    /// Where a range starts.
    pub start: Connector,
}

impl Connector {
    pub fn in_context<'a, T>(
        &mut self,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Self, &mut Machine<'a>) -> Result<T>,
    ) -> Result<T> {
        machine.variables.put(take(&mut self.variables));
        self.move_to(self.position, machine);
        declare("isPreview", Value::Boolean(false), machine);
        let result = machine.in_context(Some(Context::Connection), |machine| work(self, machine));
        self.variables = machine.variables.take_context(PREFIX);
        result
    }

    pub fn move_to(&mut self, position: [f32; 3], machine: &mut Machine) {
        self.position = position;
        declare("position", Value::Vector3f(position), machine);
    }

    /// Each point of a range evaluates the range's position for itself, and adds its offset.
    pub fn shifted(&self, position: Option<&Script>, machine: &mut Machine) -> Result<[f32; 3]> {
        let Some(script) = position.filter(|_| self.offset != [0.0; 3]) else {
            return point_of(position, machine).map(|point| sum(point, self.offset));
        };
        let reported = machine.report.len();
        let value = if machine.release.has_unnoted(Rule::RangeFromExpression) {
            machine.run_expression(script)
        } else {
            machine.run_as_operands(script)
        };
        if machine.report.len() > reported
            || !script.is_vector_literal()
            || !matches!(value, Ok(Value::Vector3f(_)))
        {
            machine.release.has(Rule::RangeFromExpression, script.span);
        }
        if let Value::Vector3f(point) = value? {
            return Ok(sum(point, self.offset));
        }
        let again = machine.run_expression(script)?;
        let text = machine.as_text(again, script.span)?;
        if text.is_empty() {
            return Err(Trap::EmptyPoint.at(script.span));
        }
        let (point, faults) = read_vector(&text, || !machine.release.has(Rule::StreamLetters, script.span));
        if faults > 0 {
            machine.report.add(
                Code::Uncoded,
                script.span,
                format!("{} is no position", Value::String(text).quoted()),
            );
        }
        Ok(sum(point, self.offset))
    }
}

fn sum(left: [f32; 3], right: [f32; 3]) -> [f32; 3] {
    std::array::from_fn(|axis| if right[axis] == 0.0 { left[axis] } else { left[axis] + right[axis] })
}

pub(super) fn declare(name: &str, value: Value, machine: &mut Machine) {
    let slot = machine.variables.named(PREFIX, name);
    machine.variables.put(vec![(slot, value)]);
}
