//! Runs the scripts of a connection, with the variables of its connector and of the other side.

use super::tree::{ConnectorId, Counterparts, NodeId, Product};
use crate::component::Instance;
use crate::diagnostics::Result;
use crate::eval::{Machine, RETURNED};
use crate::resolve::{Context, Script};
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
use std::mem::{discriminant, take};
use std::rc::Rc;

const CONNECTION: &str = "connection.";

/// The other side of a script. That of a collision has no connector.
#[derive(Clone, Copy)]
pub(super) struct Facing(pub NodeId, pub Option<ConnectorId>);

type Variables = Vec<(Slot, Value)>;

impl<'a> Product<'a> {
    pub(super) fn facing(&self, other: ConnectorId) -> Option<Facing> {
        Some(Facing(self[other].node, Some(other)))
    }

    /// Makes the connector's component the one in which scripts run.
    pub(super) fn in_connection<T>(
        &mut self,
        own: ConnectorId,
        facing: Option<Facing>,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Instance<'a>, &mut Machine<'a>) -> Result<T>,
    ) -> Result<T> {
        let (node, span) = (self[own].node, self.entry(own).span);
        let lent = facing.map(|facing| self.lend(facing, machine)).unwrap_or_default();
        let mut variables = self.variables_of(own, machine);
        let context = if facing.is_some() { Context::OtherSide } else { Context::Connection };
        let mut returned = Vec::new();
        let run = |instance: &mut Instance<'a>, machine: &mut Machine<'a>| {
            machine.variables.put(take(&mut variables));
            machine.variables.put(lent.clone());
            let result = machine.in_context(Some(context), |machine| work(instance, machine));
            variables = machine.variables.take_context(CONNECTION);
            returned = lent.iter().map(|(slot, _)| machine.variables.erase(*slot)).collect();
            result
        };
        let result =
            self.in_own_object(node, machine, |product, machine| product[node].instance.enter(machine, run))?;
        self[own].variables = variables;
        if let Some(facing) = facing {
            self.give_back(facing, lent.into_iter().map(|(_, before)| before).zip(returned), span, machine)?;
        }
        Ok(result)
    }

    /// With those that the kernel sets anew for each script.
    fn variables_of(&self, connector: ConnectorId, machine: &mut Machine) -> Variables {
        let own = &self[connector];
        let is_start = self[own.node].connectors[own.connection].start == Some(connector);
        let facts = [
            ("position", Value::Vector3f(own.position)),
            ("isPreview", Value::Boolean(self.is_preview)),
            ("index", if is_start { Value::Nothing } else { Value::count(own.index) }),
        ];
        let facts = facts.map(|(name, value)| (machine.variables.named(CONNECTION, name), value));
        own.variables.iter().cloned().chain(facts).collect()
    }

    /// The values of the other side, under the names that scripts have for them.
    fn lend(&mut self, Facing(node, connector): Facing, machine: &mut Machine) -> Variables {
        if self.counterparts.known != machine.variables.count() {
            let of_component = machine.variables.counterparts("other.", "").into();
            let of_connector = machine.variables.counterparts("other_connection.", CONNECTION).into();
            self.counterparts = Counterparts { known: machine.variables.count(), of_component, of_connector };
        }
        let Counterparts { of_component, of_connector, .. } = &self.counterparts;
        let cells = &self[node].instance.parked.cells;
        let mut lent: Variables =
            of_component.iter().map(|(name, slot)| (*name, slot.among(cells))).collect();
        let connector = connector.filter(|_| !of_connector.is_empty());
        let theirs = connector.map(|connector| self.variables_of(connector, machine)).unwrap_or_default();
        let value_of =
            |slot: Slot| theirs.iter().rfind(|(found, _)| *found == slot).map(|(_, value)| value.clone());
        lent.extend(of_connector.iter().map(|(name, slot)| (*name, value_of(*slot).unwrap_or_default())));
        lent
    }

    /// `values` has each that was lent, before and after the script.
    fn give_back(
        &mut self,
        Facing(node, connector): Facing,
        values: impl Iterator<Item = (Value, Value)>,
        span: Span,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let (of_component, of_connector) =
            (Rc::clone(&self.counterparts.of_component), Rc::clone(&self.counterparts.of_connector));
        let mut written = Vec::new();
        for (index, ((before, after), (_, slot))) in
            values.zip(of_component.iter().chain(&*of_connector)).enumerate()
        {
            match connector {
                _ if is_untouched(&before, &after) => {}
                _ if index < of_component.len() => written.push((*slot, after)),
                Some(connector) => {
                    self[connector].variables.retain(|(found, _)| found != slot);
                    self[connector].variables.push((*slot, after));
                }
                None => {}
            }
        }
        let is_preview = self.is_preview;
        if written.is_empty() {
            return Ok(());
        }
        self[node].instance.enter(machine, |instance, machine| {
            let erased = written.iter().filter(|(slot, value)| {
                value.is_nothing() && !is_preview && instance.definition.parameter_at.contains_key(slot)
            });
            erased.for_each(|(slot, _)| machine.cut_off(*slot, "`setnull`", span));
            machine.variables.put(written);
            machine.step(span)
        })
    }

    /// Runs an assignment script, and makes due whom it changes. Returns whether it has changed either side.
    pub(super) fn run_writing(
        &mut self,
        script: &Script,
        own: ConnectorId,
        other: ConnectorId,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let slots =
            self.in_connection(own, self.facing(other), machine, |_, machine| machine.run_comparing(script))?;
        let names: Vec<_> = slots
            .into_iter()
            .map(|slot| (machine.variables.is_of_component(slot), machine.variables.name(slot).clone()))
            .collect();
        let own_keys: Vec<_> = names
            .iter()
            .filter(|(is_own, name)| *is_own || **name == *RETURNED)
            .map(|(_, name)| &**name)
            .collect();
        let other_keys: Vec<_> = names.iter().filter_map(|(_, name)| name.strip_prefix("other.")).collect();

        Ok(self.adopt_changes(self[own].node, &own_keys, script.span, machine)?
            | self.adopt_changes(self[other].node, &other_keys, script.span, machine)?)
    }

    /// Its parameters follow their variables, but those that stand in only if the script has changed some variable.
    fn adopt_changes(
        &mut self,
        node: NodeId,
        keys: &[&str],
        span: Span,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let adopt = match (self.is_preview, keys) {
            (true, []) => return Ok(false),
            (true, _) => Instance::adopt_for_preview,
            (false, []) => Instance::adopt_unsuperseded_variables,
            (false, _) => Instance::adopt_all_variables,
        };
        self[node].has_stale_bounds |= !keys.is_empty();
        let instance = &mut self[node].instance;
        let changed = instance.enter(machine, |instance, machine| adopt(instance, span, machine))?
            || keys.iter().any(|key| instance.owner(key).is_none());
        self[node].is_due |= changed || self[node].is_changed_by_preview;
        Ok(changed)
    }
}

fn is_untouched(before: &Value, after: &Value) -> bool {
    match (before, after) {
        (Value::Float(before), Value::Float(after)) => before.to_bits() == after.to_bits(),
        (Value::Vector2f(before), Value::Vector2f(after)) => before == after,
        (Value::Vector3f(before), Value::Vector3f(after)) => before == after,
        (Value::Array(before), Value::Array(after)) => Rc::ptr_eq(before, after),
        (Value::Object(before), Value::Object(after)) => Rc::ptr_eq(before, after),
        (Value::String(before), Value::String(after)) => before == after,
        _ => discriminant(before) == discriminant(after) && before.bytes() == after.bytes(),
    }
}
