//! Evaluates a single point or line.

use super::tree::{ConnectorId, NodeId, Product};
use crate::component::reading::{holds_from, point_of, text_of};
use crate::component::{Connection, Instance, Side};
use crate::diagnostics::{Code, Result, Trap};
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::{Context, Script};
use crate::value::stream::read_vector;
use crate::value::{Text, Value};

/// What the scripts of a connector gave.
struct Evaluated {
    position: [f32; 3],
    has_changed: bool,
    mask: String,
    capacity: Option<i32>,
    rotation: [f32; 3],
    end: Option<[f32; 3]>,
}

impl<'a> Product<'a> {
    pub(super) fn connectors_of(&self, node: NodeId, side: Side) -> Vec<ConnectorId> {
        let all = self[node].instance.definition.connections.iter().zip(&self[node].connectors);
        all.filter(|(connection, _)| connection.side == side)
            .flat_map(|(_, made)| &made.each)
            .copied()
            .collect()
    }

    /// Evaluates its condition for each partner too. A change of a variable makes the component due.
    pub(super) fn update_connector(&mut self, id: ConnectorId, machine: &mut Machine<'a>) -> Result<()> {
        let (connection, node, offset, shift) =
            (self.entry(id), self[id].node, self[id].offset, self[id].shift);
        machine.spend_on_items(16, connection.span)?;
        // In the first pass a plain docking knows neither the object nor the component's parameters.
        let is_placed =
            self[node].is_placed || connection.side == Side::Sibling || connection.raster.is_some();
        let facing = self[id].partners.last().and_then(|partner| self.facing(*partner));
        let end = connection.position_to.as_ref();
        let end_sees_context = end.is_none_or(|end| {
            !end.names(Context::Connection) || machine.release.has(Rule::LineEndContext, end.span)
        });
        let adopt = if self.is_preview { Instance::adopt_for_preview } else { Instance::adopt_variables };
        let evaluated = self.in_connection(id, facing, machine, |instance, machine| {
            let mut evaluate = |machine: &mut Machine<'a>| {
                let position = moved(shifted(connection.position.as_ref(), offset, machine)?, shift);
                let slot = machine.variables.named("connection.", "position");
                machine.variables.put([(slot, Value::Vector3f(position))]);
                let changes =
                    connection.on_update.as_ref().map(|script| machine.run_watching(script)).transpose()?;
                let has_changed = is_placed && changes == Some(true);
                if has_changed {
                    adopt(instance, connection.span, machine)?;
                }
                let (mask, capacity) =
                    (text_of(connection.mask.as_ref(), machine)?, capacity(&connection, machine)?);
                let rotation = point_of(connection.rotation.as_ref(), machine)?;
                let hidden =
                    if end_sees_context { Vec::new() } else { machine.variables.take_context("connection.") };
                let end = connection.is_line.then(|| shifted(end, offset, machine)).transpose()?;
                machine.variables.put(hidden);
                Ok(Evaluated { position, has_changed, mask, capacity, rotation, end })
            };
            if is_placed { evaluate(machine) } else { machine.unplaced(connection.span, evaluate) }
        })?;
        if !evaluated.position.iter().chain(&evaluated.rotation).all(|number| number.is_finite()) {
            let message =
                "this docking's position or rotation is not finite, so Roomle's kernel may give other places";
            machine.report.remark(connection.span, message.into());
        }
        self[node].is_due |= evaluated.has_changed && !self.is_preview;
        let end = evaluated.end.filter(|end| *end != evaluated.position);
        let has_moved = (evaluated.position, end) != (self[id].position, self[id].end);
        if has_moved {
            self[node].dockings = None;
        }
        let connector = &mut self[id];
        (connector.position, connector.end) = (evaluated.position, end);
        let has_turned = connector.rotation.map(f32::to_bits) != evaluated.rotation.map(f32::to_bits);
        connector.has_new_mask |= !connector.partners.is_empty() && connector.mask != evaluated.mask;
        (connector.mask, connector.rotation) = (evaluated.mask, evaluated.rotation);
        connector.capacity = evaluated.capacity.unwrap_or(connector.capacity);
        if connection.side == Side::Parent {
            self.carry_children(id, has_moved, has_turned, machine);
        } else if connection.side == Side::Sibling {
            let frame = self.previewed_frame(node, machine);
            self[id].locate(frame);
        }
        if connection.side != Side::Child {
            self.evict(id, usize::try_from(self[id].capacity).unwrap_or(0), machine)?;
        }
        if let Some(partner) = self[id].partners.last().copied().filter(|_| connection.side != Side::Sibling)
        {
            self[id].is_shut = !self.allows(id, partner, machine)?;
        }
        Ok(())
    }

    /// Its position, and the end of its line, by the variables as they are now.
    pub(super) fn points_now(&mut self, id: ConnectorId, machine: &mut Machine<'a>) -> Result<Vec<[f32; 3]>> {
        let (connection, offset) = (self.entry(id), self[id].offset);
        let scripts = [Some(&connection.position), connection.is_line.then_some(&connection.position_to)];
        let facing = self[id].partners.last().and_then(|partner| self.facing(*partner));
        self.in_connection(id, facing, machine, |_, machine| {
            let point = |script: &Option<Script>| match script.as_ref().filter(|_| offset == [0.0; 3]) {
                Some(script) => match machine.run_expression(script)? {
                    Value::Vector3f(point) => Ok(point),
                    other
                        if connection.side == Side::Parent
                            && !machine.release.has(Rule::SavedPositionText, script.span) =>
                    {
                        Ok(match other {
                            Value::Float(x) => [x, 0.0, 0.0],
                            Value::Vector2f([x, y]) => [x, y, 0.0],
                            _ => [0.0; 3],
                        })
                    }
                    other => {
                        machine.as_text(other, script.span).map(|text| read_point(text, script, machine))
                    }
                },
                None => shifted(script.as_ref(), offset, machine),
            };
            scripts.into_iter().flatten().map(point).collect()
        })
    }

    /// Whether its condition holds for the other side.
    pub(super) fn allows(
        &mut self,
        own: ConnectorId,
        other: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let connection = self.entry(own);
        let Some(condition) = connection.condition.as_ref().filter(|script| !script.body.is_empty()) else {
            return Ok(true);
        };
        self.in_connection(own, self.facing(other), machine, |_, machine| {
            holds_from(false, Some(condition), "condition", machine)
        })
    }

    /// Whether the masks are the same and both conditions hold.
    pub(super) fn fit(
        &mut self,
        on_parent: ConnectorId,
        on_child: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        Ok(self[on_parent].mask == self[on_child].mask
            && self.allows(on_child, on_parent, machine)?
            && self.allows(on_parent, on_child, machine)?)
    }
}

fn capacity(connection: &Connection, machine: &mut Machine) -> Result<Option<i32>> {
    let Some(script) = &connection.capacity else { return Ok(None) };
    let capacity = machine.run_expression(script)?;
    machine.as_integer(&capacity, script.span).map(Some)
}

pub(super) fn moved(point: [f32; 3], by: [f32; 3]) -> [f32; 3] {
    std::array::from_fn(|axis| if by[axis] == 0.0 { point[axis] } else { point[axis] + by[axis] })
}

/// Each point of a range evaluates the range's position for itself, and adds its offset.
fn shifted(position: Option<&Script>, offset: [f32; 3], machine: &mut Machine) -> Result<[f32; 3]> {
    let sum = |point| moved(point, offset);
    let Some(script) = position.filter(|_| offset != [0.0; 3]) else {
        return position.map_or(Ok([0.0; 3]), |script| plain_position(script, machine)).map(sum);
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
    let text = match value? {
        Value::Vector3f(point) => return Ok(sum(point)),
        other => machine.as_text(other, script.span)?,
    };
    if text.is_empty() {
        return Err(Trap::EmptyPoint.at(script.span));
    }
    Ok(sum(read_point(text, script, machine)))
}

fn read_point(text: Text, script: &Script, machine: &mut Machine) -> [f32; 3] {
    let (point, faults) = read_vector(&text, || !machine.release.has(Rule::StreamLetters, script.span));
    if faults > 0 {
        machine.report.add(
            Code::Uncoded,
            script.span,
            format!("{} is no position", Value::String(text).quoted()),
        );
    }
    point
}

fn plain_position(script: &Script, machine: &mut Machine) -> Result<[f32; 3]> {
    if let Value::Vector3f(point) = machine.run_expression(script)? {
        return Ok(point);
    }
    let message = "this position is no Vector3f, and is taken for the origin; the saved configuration may have another place";
    machine.report.remark(script.span, message.into());
    Ok([0.0; 3])
}
