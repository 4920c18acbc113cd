//! Loads a component with all that it needs, and changes its parameters.

use super::catalogue::Definitions;
use super::configuration::Configuration;
use super::connection::Side;
use super::definition::Definition;
use super::geometry::Purpose;
use super::instance::{Instance, Setter};
use crate::builtins::{draw, draw_bounds};
use crate::configurator::{Effects, Pause};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::geometry::Scene;
use crate::release::Rule;
use crate::signatures::BuiltinId;
use crate::value::{Value, Variable};
use std::collections::BTreeMap;
use std::rc::Rc;

/// A root that has loaded, as a user has it before them.
pub(crate) struct Loaded<'a> {
    root: Instance<'a>,
    definitions: Rc<Definitions<'a>>,
    unknown_keys: Vec<String>,
}

impl<'a> Loaded<'a> {
    pub fn new(
        definition: &Rc<Definition<'a>>,
        definitions: Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<Self> {
        let opened_group = std::mem::take(&mut machine.configurator.active_group);
        let root = Instance::new(definition, 0, &definitions, machine)?;
        let pause = definitions
            .is_incomplete
            .then(|| Pause::MissingComponent { has_other_sub_components: definitions.has_several() });
        let mut loaded = Self { root, definitions: Rc::new(definitions), unknown_keys: Vec::new() };
        // The kernel updates once when it makes the component, and once when it has placed it.
        loaded.update(pause, machine)?;
        loaded.root.enter(machine, |root, machine| root.update_connections(Some(Side::Sibling), machine))?;
        machine.configurator.has_loaded = true;
        loaded.update(pause, machine)?;
        loaded.measure(machine)?;
        machine.configurator.active_group = opened_group;
        if !opened_group.is_empty() && loaded.follows_group(machine) {
            loaded.update(Some(Pause::OpeningGroup), machine)?;
        }
        Ok(loaded)
    }

    /// Runs `boundingGeometry`, of which only what it reports can be seen.
    fn measure(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        let Some(script) = &Rc::clone(&self.root.definition).bounding_geometry else { return Ok(()) };
        draw_bounds(machine, script.span, |machine| {
            self.root.draw(Purpose::Bounds, &self.definitions, machine)
        })
    }

    /// Whether the opening of a group is a reason for an update.
    fn follows_group(&self, machine: &mut Machine) -> bool {
        let definition = &self.root.definition;
        let by_text = definition.asks_for_group || self.root.parked.frame.asked_for_group;
        let by_call = machine.trace.has_run(BuiltinId::ActiveGroupInView);
        if by_text != by_call && machine.release.has(Rule::GroupUpdateOnDemand, definition.span) {
            by_call
        } else {
            by_text
        }
    }

    fn update(&mut self, pause: Option<Pause>, machine: &mut Machine<'a>) -> Result<()> {
        machine.configurator.dock_queue.pause = pause;
        self.root.update(&self.definitions, machine)?;
        machine.configurator.dock_queue.pause = None;
        Ok(())
    }

    /// Changes a parameter as a user would.
    pub fn set(&mut self, key: &str, value: &str, machine: &mut Machine<'a>) -> Result<()> {
        let parameter = self.root.owner(key);
        match parameter
            .map(|(owner, index)| (owner.flags(index).enabled, owner.definition.parameters[index].span))
        {
            None => self.unknown_keys.push(key.into()),
            Some((false, span)) => {
                machine.report.remark(span, format!("`{key}` is disabled, so a user cannot set it"))
            }
            Some((true, span))
                if !self.root.stand_ins.contains_key(key)
                    && self.root.parked.frame.cut_off.contains(&machine.variables.named("", key)) =>
            {
                machine
                    .report
                    .remark(span, format!("`{key}` has been cut off, so the user's change is ignored"))
            }
            Some((true, span)) => {
                self.root.set(key, Value::string(value), Setter::User, machine, span)?;
                return self.update(None, machine);
            }
        }
        // A change that is refused is a turn all the same.
        self.root.enter(machine, |_, machine| {
            machine.end_turn();
            Ok(())
        })
    }

    pub fn describe(
        &mut self,
        machine: &mut Machine<'a>,
    ) -> Result<(BTreeMap<String, Variable>, Configuration)> {
        self.root.enter(machine, |root, machine| root.definition.dimensionings.evaluate(machine))?;
        self.root.show(machine)?;
        // The kernel makes the list twice, and a script can count that.
        self.root.parts(machine)?;
        let parts = self.root.parts(machine)?;
        let mut variables = self.root.enter(machine, |_, machine| Ok(machine.variables_in("")))?;
        machine.budget.allow_showing_all(&variables, self.root.definition.span)?;
        let unknown_keys = self.unknown_keys.clone();
        let configuration = Configuration { unknown_keys, ..self.root.configuration(parts, &mut variables) };
        Ok((variables, configuration))
    }

    pub fn effects(&self, machine: &Machine) -> Effects {
        let dock_requests = self.root.dock_requests(&machine.configurator.dock_queue);
        Effects { measurement_box: self.root.parked.frame.measurement_box, dock_requests }
    }

    pub fn draw(mut self, machine: &mut Machine<'a>) -> Result<Scene> {
        draw(machine, self.root.definition.span, |machine| {
            self.root.draw(Purpose::Showing, &self.definitions, machine)
        })
    }
}
