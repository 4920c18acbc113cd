//! The points and lines at which a component can be connected, and their part in its update.

use super::connection::{Connection, Raster, Side};
use super::instance::Instance;
use super::raster::{diagonal, grid};
use super::reading::{point_of, text_of};
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::{Context, Script};
use crate::value::Value;
use crate::variables::Slot;
use std::mem::take;
use std::rc::Rc;

const PREFIX: &str = "connection.";

/// One point or line.
#[derive(Default)]
pub(crate) struct Connector {
    position: [f32; 3],
    /// Its `connection.` variables.
    variables: Vec<(Slot, Value)>,
}

/// All that one entry of the definition makes.
#[derive(Default)]
pub(crate) struct Connectors {
    each: Vec<Connector>,
    /// Where a range starts.
    start: Connector,
}

impl Connector {
    fn in_context<'a, T>(
        &mut self,
        index: Option<usize>,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Self, &mut Machine<'a>) -> Result<T>,
    ) -> Result<T> {
        machine.variables.put(take(&mut self.variables));
        self.show_position(machine);
        if let Some(index) = index {
            declare("index", Value::count(index), machine);
        }
        declare("isPreview", Value::Boolean(false), machine);
        let result = machine.in_context(Some(Context::Connection), |machine| work(self, machine));
        self.variables = machine.variables.take_context(PREFIX);
        result
    }

    fn show_position(&self, machine: &mut Machine) {
        declare("position", Value::Vector3f(self.position), machine);
    }

    fn move_to(&mut self, script: Option<&Script>, machine: &mut Machine) -> Result<()> {
        self.position = point_of(script, machine)?;
        self.show_position(machine);
        Ok(())
    }
}

/// The later points of a range evaluate its position again, to add their offset to it.
fn shifted(position: Option<&Script>, index: usize, machine: &mut Machine) -> Result<[f32; 3]> {
    let Some(script) = position.filter(|_| index > 0) else { return point_of(position, machine) };
    if !script.is_vector_literal() && !machine.release.has(Rule::RangeFromExpression, script.span) {
        return Err(Trap::RangeFromExpression.at(script.span));
    }
    match machine.run_expression(script)? {
        Value::Vector3f(point) => Ok(point),
        other => {
            machine.report.add(Code::Uncoded, script.span, format!("{} is no position", other.quoted()));
            Ok([0.0; 3])
        }
    }
}

fn declare(name: &str, value: Value, machine: &mut Machine) {
    let slot = machine.variables.named(PREFIX, name);
    machine.variables.put(vec![(slot, value)]);
}

impl<'a> Instance<'a> {
    /// Returns whether a script changed a variable of the component.
    pub fn update_connections(&mut self, side: Option<Side>, machine: &mut Machine<'a>) -> Result<bool> {
        let (definition, mut changed) = (Rc::clone(&self.definition), false);
        self.connectors.resize_with(definition.connections.len(), Connectors::default);
        for (index, connection) in definition.connections.iter().enumerate() {
            if side.is_none_or(|side| side == connection.side) {
                let mut connectors = take(&mut self.connectors[index]);
                changed |= match &connection.raster {
                    Some(raster) => self.update_range(connection, raster, &mut connectors, machine)?,
                    None => self.update_single(connection, &mut connectors, machine)?,
                };
                self.connectors[index] = connectors;
            }
        }
        Ok(changed)
    }

    /// Until the component is placed, such a docking knows neither the object nor the component's parameters.
    fn update_single(
        &mut self,
        connection: &Connection,
        connectors: &mut Connectors,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        connectors.each.resize_with(1, Connector::default);
        let is_attached = self.is_placed || connection.side == Side::Sibling;
        let mut update = |machine: &mut Machine<'a>| {
            connectors.each[0].in_context(Some(0), machine, |connector, machine| {
                connector.move_to(connection.position.as_ref(), machine)?;
                self.update_connector(connection, 0, is_attached, machine)
            })
        };
        if is_attached { update(machine) } else { machine.unplaced(connection.span, update) }
    }

    fn update_range(
        &mut self,
        connection: &Connection,
        raster: &Raster,
        connectors: &mut Connectors,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let (from, step, end) = connectors.start.in_context(None, machine, |start, machine| {
            start.move_to(connection.position.as_ref(), machine)?;
            Ok((
                start.position,
                point_of(raster.step.as_ref(), machine)?,
                point_of(raster.end.as_ref(), machine)?,
            ))
        })?;
        let points: Box<dyn Iterator<Item = _>> = if raster.is_diagonal {
            Box::new(diagonal(from, step, end))
        } else {
            Box::new(grid(from, step, end))
        };
        let (mut before, mut changed) = (take(&mut connectors.each).into_iter(), false);
        for (index, position) in points.enumerate() {
            machine.budget.allow_array(index, connection.span)?;
            let mut connector = Connector { position, ..before.next().unwrap_or_default() };
            changed |= connector.in_context(Some(index), machine, |_, machine| {
                shifted(connection.position.as_ref(), index, machine)?;
                self.update_connector(connection, index, true, machine)
            })?;
            connectors.each.push(connector);
        }
        Ok(changed)
    }

    fn update_connector(
        &mut self,
        connection: &Connection,
        index: usize,
        is_attached: bool,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        machine.spend_on_items(16, connection.span)?;
        let changed = match &connection.on_update {
            Some(script) if is_attached => self.run_in_connection(script, machine)?,
            Some(script) => machine.run_writing(script, false).map(|_| false)?,
            None => false,
        };
        text_of(connection.mask.as_ref(), machine)?;
        if let Some(script) = &connection.capacity {
            let capacity = machine.run_expression(script)?;
            machine.as_integer(&capacity, script.span)?;
        }
        point_of(connection.rotation.as_ref(), machine)?;
        shifted(connection.position_to.as_ref(), index, machine)?;
        Ok(changed)
    }
}
