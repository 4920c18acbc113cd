//! The part that dockings and sibling points have in a component's update.

use super::connection::{Connection, Raster, Side};
use super::connector::{Connector, Connectors, declare};
use super::instance::Instance;
use super::raster::{diagonal, grid};
use super::reading::{point_of, text_of};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::Context;
use crate::value::Value;
use crate::value::float::nearly_equal;
use std::collections::VecDeque;
use std::mem::take;
use std::rc::Rc;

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
        self.is_placed = true;
        Ok(changed)
    }

    /// In the first pass such a docking knows neither the object nor the component's parameters.
    fn update_single(
        &mut self,
        connection: &Connection,
        connectors: &mut Connectors,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        connectors.each.resize_with(1, Connector::default);
        let connector = &mut connectors.each[0];
        if self.is_placed || connection.side == Side::Sibling {
            return self.update_connector(connection, connector, true, machine);
        }
        machine
            .unplaced(connection.span, |machine| self.update_connector(connection, connector, false, machine))
    }

    /// The points that it has are updated first. Those that are still wanted then stay, with their variables.
    fn update_range(
        &mut self,
        connection: &Connection,
        raster: &Raster,
        connectors: &mut Connectors,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let (from, step, end) = connectors.start.in_context(machine, |start, machine| {
            start.move_to(point_of(connection.position.as_ref(), machine)?, machine);
            Ok((
                start.position,
                point_of(raster.step.as_ref(), machine)?,
                point_of(raster.end.as_ref(), machine)?,
            ))
        })?;
        let (mut before, mut changed) = (VecDeque::from(take(&mut connectors.each)), false);
        for connector in &mut before {
            changed |= self.update_connector(connection, connector, true, machine)?;
        }
        let points: Box<dyn Iterator<Item = _>> = if raster.is_diagonal {
            Box::new(diagonal(from, step, end))
        } else {
            Box::new(grid(from, step, end))
        };
        for (index, position) in points.enumerate() {
            machine.budget.allow_array(index, connection.span)?;
            let found = before
                .iter()
                .position(|old| (0..3).all(|axis| nearly_equal(old.position[axis], position[axis])));
            machine.spend_on_items(found.unwrap_or(before.len()), connection.span)?;
            let old = found.and_then(|found| before.remove(found));
            let is_current = old.as_ref().is_some_and(|old| old.index == index);
            let offset =
                std::array::from_fn(|axis| if step[axis] == 0.0 { 0.0 } else { position[axis] - from[axis] });
            let mut connector =
                Connector { index, ..old.unwrap_or(Connector { offset, ..Connector::default() }) };
            if !is_current {
                changed |= self.update_connector(connection, &mut connector, true, machine)?;
            }
            connectors.each.push(connector);
        }
        Ok(changed)
    }

    /// The parameters follow their variables only if an assignment has changed one.
    fn update_connector(
        &mut self,
        connection: &Connection,
        connector: &mut Connector,
        is_placed: bool,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        machine.spend_on_items(16, connection.span)?;
        let end = connection.position_to.as_ref();
        let sees_context = end.is_some_and(|end| {
            end.names(Context::Connection) && machine.release.has(Rule::LineEndContext, end.span)
        });
        let changed = connector.in_context(machine, |connector, machine| {
            declare("index", Value::count(connector.index), machine);
            connector.move_to(connector.shifted(connection.position.as_ref(), machine)?, machine);
            let wrote =
                connection.on_update.as_ref().map(|script| machine.run_watching(script)).transpose()?;
            let changed = wrote == Some(true) && is_placed;
            if changed {
                self.adopt_variables(connection.span, machine)?;
            }
            text_of(connection.mask.as_ref(), machine)?;
            if let Some(script) = &connection.capacity {
                let capacity = machine.run_expression(script)?;
                machine.as_integer(&capacity, script.span)?;
            }
            point_of(connection.rotation.as_ref(), machine)?;
            if let Some(end) = end.filter(|_| sees_context) {
                connector.shifted(Some(end), machine)?;
            }
            Ok(changed)
        })?;
        if let Some(end) = end.filter(|_| !sees_context) {
            connector.shifted(Some(end), machine)?;
        }
        Ok(changed)
    }
}
