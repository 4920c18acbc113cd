//! Updates a component with its connections, and then the children that this has changed.

use super::placing::{narrow, turned};
use super::tree::{NodeId, Product};
use crate::component::{MOST_PASSES, Side};
use crate::diagnostics::{Cause, Code, Result};
use crate::eval::Machine;
use crate::release::Rule;
use std::mem::take;
use std::rc::Rc;

/// Until this pass, the assignments wait for the component's own docking to stand still.
const PASSES_FOR_MOVING: usize = 8;

impl<'a> Product<'a> {
    /// Updates the component alone.
    pub(super) fn update(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let definitions = Rc::clone(&self.definitions);
        self[node].instance.enter(machine, |instance, machine| instance.begin_update(machine))?;
        for pass in 1.. {
            (self[node].is_due, self[node].is_changed_by_preview) = (false, false);
            self[node].instance.parked.frame.assigned = self.assigned_keys(node);

            let passed = self[node]
                .instance
                .enter(machine, |instance, machine| instance.pass(pass, &definitions, machine))?;
            self.release_globals(node, machine)?;
            let Some(unsettled) = passed else { continue };
            self[node].is_due |= !unsettled.is_empty();
            self.update_connections(node, pass, machine)?;
            if self[node].is_left_out {
                return Ok(());
            }
            if !take(&mut self[node].is_due) {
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

    fn update_connections(&mut self, node: NodeId, pass: usize, machine: &mut Machine<'a>) -> Result<()> {
        let children = self.children_by_priority(node, machine)?;
        children.iter().for_each(|child| self[*child].is_displaced = false);
        self.update_side(node, Side::Parent, machine)?;
        let placed = self[node].link.map(|link| self[node].carried_place(Some(link)).translation);
        let own_rotation =
            self[node].link.map(|link| (link.on_child, self[link.on_child].rotation.map(f32::to_bits)));
        let (before, has_slid) = (self.hanging(node), take(&mut self[node].has_slid));
        self.update_side(node, Side::Child, machine)?;
        let has_turned_itself =
            own_rotation.is_some_and(|(own, before)| before != self[own].rotation.map(f32::to_bits));
        self[node].is_placed = true;
        self.dock_displaced(node, children, machine)?;
        // A pass that is called for already does not end with the fall.
        let (was_due, link) =
            (self[node].is_due, self[node].link.map(|link| (link.on_parent, link.on_child)));
        let goes_on = link.is_some()
            && !machine.release.has_unnoted(Rule::FallenChildUpdate)
            && take(&mut self[node].is_due);
        self.check_link(node, machine)?;
        self[node].is_due |= goes_on;
        if was_due && link.is_some() && link != self[node].link.map(|link| (link.on_parent, link.on_child)) {
            machine.release.has(Rule::FallenChildUpdate, self[node].instance.definition.span);
        }
        if self[node].is_left_out {
            return Ok(());
        }
        self.update_side(node, Side::Sibling, machine)?;
        let has_turned = placed.is_some_and(|placed| {
            placed.is_finite() && !placed.abs_diff_eq(self[node].place.translation, 1e-3)
        });
        let has_moved = self
            .hanging(node)
            .is_some_and(|now| has_slid || has_turned || before.is_some_and(|before| before != now));
        let looks_again = has_turned_itself
            && (self[node].link.is_some()
                || !machine.release.has(Rule::FallenChildUpdate, self[node].instance.definition.span));
        self[node].is_due |= looks_again && pass < PASSES_FOR_MOVING;
        if has_moved && pass < PASSES_FOR_MOVING {
            self[node].is_due = true;
        } else {
            self.assign_to_neighbours(node, machine)?;
        }
        Ok(())
    }

    /// Where its link puts it.
    fn hanging(&self, node: NodeId) -> Option<[u32; 3]> {
        let link = self[node].link?;
        Some(
            narrow(self.joined(link.on_parent, link.on_child, link.position(), turned).translation)
                .map(f32::to_bits),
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
        let children = self[node].children.clone();

        for &child in &children {
            if self[child].parent != Some(node) {
                continue;
            }
            if self[child].is_due {
                match self.update_downwards(child, machine) {
                    Err(abort) if matches!(abort.cause(), Cause::LostDocking(_)) => {
                        machine.report.add_abort(&abort, Code::Uncoded)
                    }
                    result => result?,
                }
            } else {
                self.recheck(child, machine)?;
            }
        }
        for child in children {
            // One whose last try a load has cut short goes now.
            let is_left_out = self[child].is_left_out;
            self[child].wanted.take_if(|_| is_left_out);
            self.remove_if_fallen(child, machine)?;
            self[node].is_due |= self[child].parent.is_none();
        }
        Ok(())
    }

    pub(super) fn recheck(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link else { return Ok(()) };
        let rotation = self[link.on_child].rotation.map(f32::to_bits);
        self.update_connector(link.on_child, machine)?;
        self[child].is_due |= self[link.on_child].rotation.map(f32::to_bits) != rotation;
        self.check_link(child, machine)
    }
}
