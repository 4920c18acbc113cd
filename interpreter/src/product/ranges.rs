//! Keeps the points of a docking range in step with its scripts.

use super::raster::{diagonal, grid};
use super::tree::{ConnectorId, NodeId, Product};
use crate::component::Raster;
use crate::component::reading::point_of;
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::value::Value;
use crate::value::float::nearly_equal;
use std::collections::VecDeque;

impl<'a> Product<'a> {
    /// The points that it has are updated first. Those that are still wanted then stay, with their variables. One
    /// that has a child keeps its index if that point is free, and otherwise the child has to dock anew.
    pub(super) fn update_range(
        &mut self,
        node: NodeId,
        connection: usize,
        raster: &Raster,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let start =
            self[node].connectors[connection].start.unwrap_or_else(|| self.add_connector(node, connection));
        self[node].connectors[connection].start = Some(start);
        let (span, points) = (self.entry(start).span, self.points(start, raster, machine)?);
        let mut before = VecDeque::from(self[node].connectors[connection].each.clone());
        before.iter().try_for_each(|old| self.update_connector(*old, machine))?;
        let mut kept = Vec::with_capacity(points.len());
        for point in &points {
            let found = before
                .iter()
                .position(|old| (0..3).all(|axis| nearly_equal(self[*old].position[axis], point[axis])));
            machine.spend_on_items(found.unwrap_or(before.len()), span)?;
            kept.push(found.and_then(|found| before.remove(found)));
        }
        let mut each = Vec::with_capacity(points.len());
        for (index, (point, old)) in points.into_iter().zip(kept).enumerate() {
            let id = old.unwrap_or_else(|| self.add_connector(node, connection));
            if old.is_none() {
                self[id].offset = between(self[start].position, point);
            }
            if old.is_none() || self[id].index != index {
                self[id].index = index;
                self.update_connector(id, machine)?;
            }
            each.push(id);
        }
        let mut lost = Vec::new();
        for old in before {
            match each.get_mut(self[old].index).filter(|new| {
                self[**new].partners.is_empty() && !self[old].partners.is_empty() && self[old].end.is_none()
            }) {
                Some(new) => {
                    let unshifted = between(self[old].shift, self[old].position);
                    self[old].shift = between(unshifted, self[std::mem::replace(new, old)].position);
                    self.update_connector(old, machine)?;
                }
                None => lost.push(old),
            }
        }
        // The kernel gives up as many as it has points from the first on, and the others from the last.
        lost.get_mut(each.len()..).into_iter().for_each(<[_]>::reverse);
        self[node].connectors[connection].each = each;
        lost.into_iter().try_for_each(|lost| self.evict(lost, 0, machine))
    }

    fn points(
        &mut self,
        start: ConnectorId,
        raster: &Raster,
        machine: &mut Machine<'a>,
    ) -> Result<Vec<[f32; 3]>> {
        let connection = self.entry(start);
        let (from, step, end) = self.in_connection(start, None, machine, |_, machine| {
            let from = point_of(connection.position.as_ref(), machine)?;
            let slot = machine.variables.named("connection.", "position");
            machine.variables.put([(slot, Value::Vector3f(from))]);
            Ok((from, point_of(raster.step.as_ref(), machine)?, point_of(raster.end.as_ref(), machine)?))
        })?;
        self[start].position = from;
        let points: Box<dyn Iterator<Item = _>> = if raster.is_diagonal {
            Box::new(diagonal(from, step, end))
        } else {
            Box::new(grid(from, step, end))
        };
        points
            .enumerate()
            .map(|(index, point)| machine.budget.allow_array(index, connection.span).map(|()| point))
            .collect()
    }
}

fn between(from: [f32; 3], to: [f32; 3]) -> [f32; 3] {
    std::array::from_fn(|axis| Some(to[axis] - from[axis]).filter(|length| !length.is_nan()).unwrap_or(0.0))
}
