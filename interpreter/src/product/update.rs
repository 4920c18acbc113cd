//! Updates a component with its connections, and then all that this has changed.

use super::tree::{Link, NodeId, Product};
use crate::component::{MOST_PASSES, Side};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use std::mem::take;
use std::rc::Rc;

/// Of the sweeps through the tree, and of the rounds of such sweeps.
const MOST_SWEEPS: usize = 10;

impl<'a> Product<'a> {
    /// Updates the component alone.
    pub(super) fn update(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let definitions = Rc::clone(&self.definitions);
        self[node].instance.enter(machine, |instance, machine| instance.begin_update(machine))?;
        for pass in 1.. {
            self[node].is_due = false;
            self[node].instance.parked.frame.assigned = self.assigned_keys(node);
            let passed = self[node]
                .instance
                .enter(machine, |instance, machine| instance.pass(pass, &definitions, machine))?;
            let Some(unsettled) = passed else { continue };
            self.update_connections(node, machine)?;
            if self[node].is_left_out {
                return Ok(());
            }
            if !take(&mut self[node].is_due) && unsettled.is_empty() {
                break;
            }
            if pass >= MOST_PASSES {
                let (span, message) = self[node].instance.complaint(pass, &unsettled);
                machine.report.add(Code::UpdateLoop, span, message);
                break;
            }
        }
        self[node].bounds = None;
        self[node].instance.enter(machine, |instance, machine| instance.end_update(machine))
    }

    fn update_connections(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self[node]
            .children
            .clone()
            .into_iter()
            .try_for_each(|child| self.priority(child, machine).map(drop))?;
        self.update_side(node, Side::Parent, machine)?;
        let (before, has_slid) = (self.hanging(node), take(&mut self[node].has_slid));
        self.update_side(node, Side::Child, machine)?;
        self[node].is_placed = true;
        self.dock_displaced(node, machine)?;
        self.check_link(node, machine)?;
        if self[node].is_left_out {
            return Ok(());
        }
        self.update_side(node, Side::Sibling, machine)?;
        if (has_slid && self[node].link.is_some())
            || before.zip(self.hanging(node)).is_some_and(|(before, now)| before != now)
        {
            self[node].is_due = true;
        } else {
            self.assign_to_neighbours(node, machine)?;
        }
        Ok(())
    }

    /// The position and rotation of the docking by which it hangs on its parent, and where on that it is.
    fn hanging(&self, node: NodeId) -> Option<[[u32; 3]; 3]> {
        let Link { on_child, anchor, .. } = self[node].link?;
        Some(
            [self[on_child].position, self[on_child].rotation, anchor].map(|vector| vector.map(f32::to_bits)),
        )
    }

    pub(super) fn update_side(&mut self, node: NodeId, side: Side, machine: &mut Machine<'a>) -> Result<()> {
        let definition = Rc::clone(&self[node].instance.definition);
        self[node].dockings.take_if(|_| side == Side::Parent);
        for (index, connection) in
            definition.connections.iter().enumerate().filter(|(_, found)| found.side == side)
        {
            match &connection.raster {
                Some(raster) => self.update_range(node, index, raster, machine)?,
                None => {
                    let made = self[node].connectors[index].each.first().copied();
                    let connector = made.unwrap_or_else(|| self.add_connector(node, index));
                    self[node].connectors[index].each = vec![connector];
                    self.update_connector(connector, machine)?;
                }
            }
        }
        Ok(())
    }

    /// Updates the component, and then each child that this changes or moves. The others only check their docking.
    pub(super) fn update_downwards(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.update(node, machine)?;
        if self[node].is_left_out {
            return Ok(());
        }
        for child in self[node].children.clone() {
            if self[child].parent != Some(node) {
                continue;
            }
            if self[child].is_due {
                self.update_downwards(child, machine)?;
            } else {
                self.recheck(child, machine)?;
            }
            self.remove_if_fallen(child, machine)?;
            self[node].is_due |= self[child].parent.is_none();
        }
        Ok(())
    }

    pub(super) fn recheck(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link else { return Ok(()) };
        self.update_connector(link.on_child, machine)?;
        self.check_link(child, machine)
    }

    /// Updates whatever is due, and connects sibling points, until nothing changes.
    pub(super) fn settle(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        for _ in 0..=MOST_SWEEPS {
            self.sweep(top, machine)?;
            self.match_siblings(top, machine)?;
            if self.due_below(top).is_none() {
                break;
            }
        }
        self.give_up(top, machine);
        self.stop_updating(top);
        Ok(())
    }

    /// As [`Self::settle`], but it ends with the first sweep that leaves something due.
    pub(super) fn settle_or_give_up(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        for _ in 0..=MOST_SWEEPS {
            self.sweep(top, machine)?;
            if self.due_below(top).is_some() {
                break;
            }
            self.match_siblings(top, machine)?;
            if self.due_below(top).is_none() {
                break;
            }
        }
        Ok(())
    }

    pub(super) fn stop_updating(&mut self, top: NodeId) {
        self.subtree(top).into_iter().for_each(|node| self[node].is_due = false);
    }

    pub(super) fn sweep(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        for _ in 0..MOST_SWEEPS {
            if self.due_below(top).is_none() {
                return Ok(());
            }
            for node in self.subtree(top) {
                if self[node].is_due && self.top_of(node) == top {
                    self.update_downwards(node, machine)?;
                    if self[node].is_left_out {
                        self.stop_updating(top);
                    }
                }
            }
        }
        self.give_up(top, machine);
        Ok(())
    }

    fn due_below(&self, top: NodeId) -> Option<NodeId> {
        self.subtree(top).into_iter().find(|node| self[*node].is_due)
    }

    fn give_up(&self, top: NodeId, machine: &mut Machine) {
        if let Some(node) = self.due_below(top) {
            let definition = &self[node].instance.definition;
            let message = format!(
                "the update loop does not settle: `{}` and its neighbours keep changing each other",
                definition.exports.id
            );
            machine.report.add(Code::UpdateLoop, definition.span, message);
        }
    }
}
