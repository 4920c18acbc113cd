//! A product that is one component, given by its definition. Its dock requests are listed, and not carried out.

use super::tree::Product;
use crate::builtins::{draw, draw_or_give_up};
use crate::component::{Configuration, Instance, Purpose};
use crate::configurator::{Effects, Pause};
use crate::diagnostics::Result;
use crate::document::Document;
use crate::eval::Machine;
use crate::release::Rule;
use crate::signatures::BuiltinId;
use crate::value::Variable;
use std::collections::BTreeMap;
use std::rc::Rc;

impl<'a> Product<'a> {
    pub fn load_alone(&mut self, document: &'a Document, machine: &mut Machine<'a>) -> Result<()> {
        self.is_lone = true;
        self.definitions.reports_only_rejection.set(true);
        let definition = self.definitions.add_root(document, self.library, machine)?;
        let opened_group = std::mem::take(&mut machine.configurator.active_group);
        let mut instance = Instance::new(&definition, 0, &self.definitions, machine)?;
        instance.parked.frame.placement =
            machine.configurator.host.dock.as_ref().map(|dock| dock.placement());
        let root = self.add_node(instance);
        let has_other_sub_components = self.definitions.has_several();
        machine.configurator.dock_queue.pause = self
            .definitions
            .is_incomplete
            .get()
            .then_some(Pause::MissingComponent { has_other_sub_components });
        self.update(root, machine)?;
        self.finish_loading(root, machine)?;
        self.measure(root, machine)?;
        machine.configurator.active_group = opened_group;
        if !opened_group.is_empty() && self.follows_group(machine) {
            machine.configurator.dock_queue.pause = Some(Pause::OpeningGroup);
            self.update(root, machine)?;
            self.settle(root, machine)?;
        }
        machine.configurator.dock_queue.pause = None;
        Ok(())
    }

    /// Whether the opening of a group is a reason for an update.
    fn follows_group(&self, machine: &mut Machine) -> bool {
        let root = &self[self.root].instance;
        let by_text = root.definition.asks_for_group || root.parked.frame.asked_for_group;
        let by_call = machine.trace.has_run(BuiltinId::ActiveGroupInView);
        if by_text != by_call && machine.release.has(Rule::GroupUpdateOnDemand, root.definition.span) {
            by_call
        } else {
            by_text
        }
    }

    /// Returns whether the root has such a parameter.
    pub fn set_alone(&mut self, key: &str, value: &str, machine: &mut Machine<'a>) -> Result<bool> {
        self.set(self.root, key, value, machine)
    }

    pub fn describe_alone(
        &mut self,
        machine: &mut Machine<'a>,
    ) -> Result<(BTreeMap<String, Variable>, Configuration, Effects)> {
        let root = self.root;
        self.measure(root, machine)?;
        self[root].instance.show(machine)?;
        let parts = self.parts(machine)?;
        let instance = &mut self[root].instance;
        let mut variables = instance.enter(machine, |_, machine| Ok(machine.variables_in("")))?;
        machine.budget.allow_showing_all(&variables, instance.definition.span)?;
        let configuration = instance.configuration(parts, &mut variables);
        let dock_requests = instance.dock_requests(&machine.configurator.dock_queue);
        Ok((
            variables,
            configuration,
            Effects { measurement_box: instance.parked.frame.measurement_box, dock_requests },
        ))
    }

    pub fn draw_alone(
        &mut self,
        is_changed: bool,
        machine: &mut Machine<'a>,
    ) -> Result<crate::geometry::Scene> {
        let (definitions, root) = (Rc::clone(&self.definitions), self.root);
        let instance = &mut self[root].instance;
        let span = instance.definition.span;
        let work = |machine: &mut Machine<'a>| instance.draw(Purpose::Showing, &definitions, machine);
        if is_changed { draw_or_give_up(machine, span, work) } else { draw(machine, span, work) }
    }
}
