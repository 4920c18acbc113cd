//! What two connected components give each other.

use super::scripts::Facing;
use super::tree::{ConnectorId, NodeId, Product};
use crate::component::{Event, Setter, Side};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::resolve::Script;
use std::collections::{BTreeMap, BTreeSet};
use std::mem::take;

impl<'a> Product<'a> {
    /// Runs the assignments of one side, and makes due whom they change. Returns whether they changed anything.
    pub(super) fn assign(
        &mut self,
        event: Event,
        own: ConnectorId,
        other: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let (connection, node, other_node) = (self.entry(own), self[own].node, self[other].node);
        let assignments = connection.at(event);
        // Except in a preview, only a script sees the other side.
        let (mut changed, in_sight) = (false, self.facing(other).filter(|_| self.is_preview));
        if event == Event::Update
            && connection.side != Side::Sibling
            && !self.is_preview
            && !self.globals.is_empty()
        {
            self[other_node].taken_keys.extend(assignments.to_other.keys().cloned());
        }
        for list in [&assignments.silent, &assignments.to_other] {
            let mut has_changed_other = false;
            for (key, script) in list {
                has_changed_other |= self.assign_one(other_node, key, script, (own, in_sight), machine)?;
            }
            if has_changed_other
                && event == Event::Update
                && connection.side == Side::Sibling
                && !self.is_preview
            {
                self.update_side(other_node, Side::Sibling, machine)?;
                if !self[own].partners.contains(&other) {
                    return Ok(true);
                }
            }
            changed |= has_changed_other;
        }
        for (key, script) in &assignments.to_self {
            changed |= self.assign_one(node, key, script, (own, in_sight), machine)?;
        }
        Ok(self.run_assignment_script(event, own, other, machine)? | changed)
    }

    /// A key that is no parameter names a variable.
    fn assign_one(
        &mut self,
        target: NodeId,
        key: &str,
        script: &Script,
        (own, facing): (ConnectorId, Option<Facing>),
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let value = self.in_connection(own, facing, machine, |_, machine| machine.run_assigned(script))?;
        let is_preview = self.is_preview;
        let changed = self[target].instance.enter(machine, |instance, machine| {
            let slot = machine.variables.named("", key);
            if instance.owner(key).is_some() && !is_preview && !machine.frame.cut_off.contains(&slot) {
                return instance.set_within(key, value, Setter::Script, machine, script.span);
            }
            let old = machine.variables[slot].clone();
            let is_new = old.is_nothing() || !machine.equal(&old, &value, script.span)?;
            if is_new || is_preview {
                machine.store(slot, value, script.span)?;
                if is_preview {
                    instance.adopt_for_preview(script.span, machine)?;
                }
            }
            Ok(is_new)
        })?;
        self[target].is_due |= changed || self[target].is_changed_by_preview;

        Ok(changed)
    }

    pub(super) fn run_assignment_script(
        &mut self,
        event: Event,
        own: ConnectorId,
        other: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let connection = self.entry(own);
        let Some(script) = &connection.at(event).script else { return Ok(false) };
        self.run_writing(script, own, other, machine)
    }

    /// What a component does for its neighbours in each pass: for its children, its parent, and then its siblings.
    pub(super) fn assign_to_neighbours(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let links = self[node].children.iter().filter_map(|child| self[*child].link);
        let mut connectors: Vec<_> = links.map(|link| link.on_parent).collect();
        connectors.extend(self[node].link.filter(|_| self[node].wanted.is_none()).map(|link| link.on_child));
        connectors.extend(self.connectors_of(node, Side::Sibling));
        // The kernel serves all children of a point once for each of them. Once that changes nothing, it is done.
        let (mut done, mut writers) = (None, BTreeMap::new());
        for own in connectors {
            if done == Some(own) {
                continue;
            }
            let mut changed = false;
            for other in self[own].partners.clone() {
                let was_due = take(&mut self[node].is_due);
                changed |= self.assign(Event::Update, own, other, machine)?;
                changed |= self.run_assignment_script(Event::Update, other, own, machine)?;
                if self[node].is_due && writers.insert(own, other).is_some_and(|earlier| earlier != other) {
                    let message = "several components at one point or line change their neighbour in different ways; Roomle's kernel serves them in the order of their addresses in memory";
                    machine.release.unpredictable(message, self.entry(own).span);
                }
                self[node].is_due |= was_due;
            }
            done = (!changed).then_some(own);
        }
        Ok(())
    }

    /// The scripts of a new connection, first side first.
    pub(super) fn greet(
        &mut self,
        first: ConnectorId,
        second: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        for (event, own, other) in
            [(Event::Dock, first, second), (Event::Dock, second, first), (Event::Update, first, second)]
        {
            self.assign(event, own, other, machine)?;
            self.refresh([first, second], machine)?;
        }
        if self[second].partners.contains(&first) {
            self.assign(Event::Update, second, first, machine)?;
        }
        Ok(())
    }

    /// Ends a connection. The second side's scripts run first.
    pub(super) fn part(
        &mut self,
        first: ConnectorId,
        second: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        for (own, other) in [(second, first), (first, second)] {
            self.assign(Event::Undock, own, other, machine)?;
            self.refresh([first, second], machine)?;
        }
        self[first].partners.retain(|partner| *partner != second);
        self[second].partners.retain(|partner| *partner != first);
        Ok(())
    }

    /// Between the scripts of a connection, a side that has changed runs its `onUpdate`.
    fn refresh(&mut self, sides: [ConnectorId; 2], machine: &mut Machine<'a>) -> Result<()> {
        for node in sides.map(|side| self[side].node) {
            if self[node].is_due && !self.is_preview {
                self[node].instance.parked.frame.assigned = self.assigned_keys(node);
                self[node].instance.enter(machine, |instance, machine| instance.refresh(machine))?;
                self[node].has_stale_bounds = true;
            }
        }
        Ok(())
    }

    /// The keys that its parent and its children assign in every update, and not silently.
    pub(super) fn assigned_keys(&self, node: NodeId) -> Vec<String> {
        let own = [Side::Parent, Side::Child].into_iter().flat_map(|side| self.connectors_of(node, side));
        let partners = own.flat_map(|connector| &self[connector].partners).map(|partner| &self[*partner]);
        let keys = partners.flat_map(|partner| {
            &self[partner.node].instance.definition.connections[partner.connection].at(Event::Update).keys
        });
        keys.collect::<BTreeSet<_>>().into_iter().cloned().collect()
    }
}
