//! The link from a component to one of its subComponents.

use super::definition::{Definition, SubComponent};
use super::instance::{DEEPEST, Instance, Setter};
use super::loader::Definitions;
use super::parameter::holds;
use crate::abort::Result;
use crate::eval::{Internal, Machine};
use crate::value::Value;
use std::collections::HashSet;
use std::rc::Rc;

pub(super) struct Link<'a> {
    /// In the main component's `sub_components`.
    pub index: usize,
    pub definition: Rc<Definition<'a>>,
    /// It is made when the link is first active, and keeps its values from then on.
    pub instance: Option<Box<Instance<'a>>>,
    pub is_active: bool,
    pub number: f32,
    /// The indices of the supersedings that are in force.
    pub superseding: Vec<usize>,
}

impl<'a> Link<'a> {
    pub fn new(index: usize, definition: Rc<Definition<'a>>) -> Self {
        Self { index, definition, instance: None, is_active: false, number: 0.0, superseding: Vec::new() }
    }

    fn update(
        &mut self,
        sub: &SubComponent,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        machine.step(sub.span)?;
        self.superseding.clear();
        self.is_active = holds(sub.active.as_ref(), "active", machine)?;
        if !self.is_active {
            return Ok(());
        }
        if let Some(script) = &sub.number {
            let number = machine.run_reading(script, Internal { name: "number", initial: Value::ZERO })?;
            self.number = machine.as_float(&number, script.span)?;
        }
        let instance = match &mut self.instance {
            Some(instance) => instance,
            none => none.insert(Box::new(Instance::new(&self.definition, depth, definitions, machine)?)),
        };
        for (key, script) in &sub.assignments {
            if instance.holder(key).is_some() {
                let value = machine.run_expression(script)?;
                instance.set(key, value, Setter::Assignment, machine, script.span)?;
            }
        }
        instance.update(definitions, machine)?;
        if let Some(script) = &sub.is_main {
            let is_main =
                machine.run_reading(script, Internal { name: "isMain", initial: Value::Boolean(false) })?;
            machine.as_boolean(&is_main, script.span)?;
        }
        self.superseding = (0..sub.supersedings.len())
            .filter(|index| instance.holder(&sub.supersedings[*index].inner_key).is_some())
            .collect();
        Ok(())
    }
}

impl<'a> Instance<'a> {
    /// Returns whether a superseded parameter changed.
    pub fn update_links(&mut self, definitions: &Definitions<'a>, machine: &mut Machine<'a>) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        let in_force = |links: &[Link]| -> Vec<_> {
            let supersedings = links.iter().flat_map(|link| {
                link.superseding
                    .iter()
                    .map(|index| &definition.sub_components[link.index].supersedings[*index])
            });
            supersedings.collect()
        };
        let before = in_force(&self.links);
        for link in &mut self.links {
            // A component that lists itself does so without its subComponents.
            let depth = if Rc::ptr_eq(&link.definition, &definition) { DEEPEST } else { self.depth + 1 };
            link.update(&definition.sub_components[link.index], depth, definitions, machine)?;
        }
        let slots: HashSet<_> = in_force(&self.links).iter().map(|superseding| superseding.slot).collect();
        let mut changed = false;
        for ended in before.iter().filter(|superseding| !slots.contains(&superseding.slot)) {
            let own =
                definition.parameter_at.get(&ended.slot).map(|index| self.parameters[*index].value.clone());
            if own.is_none() {
                machine.frame.flags.remove(&ended.key);
            }
            machine.slots.assign(ended.slot, own.unwrap_or_default());
            changed = true;
        }
        for (state, parameter) in self.parameters.iter_mut().zip(&definition.parameters) {
            state.is_superseded = slots.contains(&parameter.slot);
        }
        for (link, superseding) in
            self.links.iter().flat_map(|link| link.superseding.iter().map(move |index| (link, *index)))
        {
            let superseding = &definition.sub_components[link.index].supersedings[superseding];
            if let Some((owner, index)) =
                link.instance.as_ref().and_then(|inner| inner.owner(&superseding.inner_key))
            {
                machine.frame.flags.insert(superseding.key.clone(), owner.flags(index));
                let value = &owner.parameters[index].value;
                let old = machine.slots.assign(superseding.slot, value.clone());
                changed |= old.is_nothing() || !machine.equal(&old, value, definition.span)?;
            }
        }
        Ok(changed)
    }
}
