//! The link from a component to one of its subComponents.

use super::definition::{Definition, SubComponent, Superseding};
use super::instance::{DEEPEST, Instance, Setter};
use super::loader::Definitions;
use super::parameter::{holds, holds_from, mirror};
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
        holds_from(false, sub.is_main.as_ref(), "isMain", machine)?;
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
        let before = in_force(&self.links, &definition);
        for link in &mut self.links {
            // A component that lists itself does so without its subComponents.
            let depth = if Rc::ptr_eq(&link.definition, &definition) { DEEPEST } else { self.depth + 1 };
            link.update(&definition.sub_components[link.index], depth, definitions, machine)?;
        }
        let now = in_force(&self.links, &definition);
        let slots: HashSet<_> = now.iter().map(|(_, superseding)| superseding.slot).collect();
        let mut changed = false;
        for (_, ended) in before.iter().filter(|(_, superseding)| !slots.contains(&superseding.slot)) {
            if let Some(index) = definition.parameter_at.get(&ended.slot) {
                mirror(&self.parameters[*index].value, ended.slot, machine, definition.span)?;
            } else {
                machine.frame.flags.remove(&ended.key);
                machine.slots.assign(ended.slot, Value::Nothing);
            }

            changed = true;
        }
        for (state, parameter) in self.parameters.iter_mut().zip(&definition.parameters) {
            state.is_superseded = slots.contains(&parameter.slot);
        }
        for (link, superseding) in &now {
            // One that joins others under their key takes their value.
            if !before.iter().any(|(_, known)| std::ptr::eq(*known, *superseding))
                && before.iter().any(|(_, known)| known.slot == superseding.slot)
            {
                self.pass_down(*link, superseding, machine)?;
            }
            let inner = self.links[*link].instance.as_ref();
            let Some((owner, index)) = inner.and_then(|inner| inner.owner(&superseding.inner_key)) else {
                continue;
            };
            machine.frame.flags.insert(superseding.key.clone(), owner.flags(index));
            let value = &owner.parameters[index].value;
            let old = machine.slots.assign(superseding.slot, value.clone());
            changed |= old.is_nothing() || !machine.equal(&old, value, definition.span)?;
        }
        // Of those that come at once, the last gives the value.
        if now.len() > slots.len() && now.len() != before.len() {
            for (link, superseding) in &now {
                self.pass_down(*link, superseding, machine)?;
            }
        }
        Ok(changed)
    }

    /// Gives a subComponent's parameter the value of the variable that it supersedes.
    fn pass_down(&mut self, link: usize, superseding: &Superseding, machine: &mut Machine<'a>) -> Result<()> {
        let value = machine.slots[superseding.slot].clone();
        match &mut self.links[link].instance {
            Some(inner) if !value.is_nothing() => {
                inner.set(&superseding.inner_key, value, Setter::Script, machine, self.definition.span)
            }
            _ => Ok(()),
        }
    }
}

/// Each superseding that is in force, with the index of its link.
fn in_force<'a>(links: &[Link], main: &'a Definition) -> Vec<(usize, &'a Superseding)> {
    let by_link = links.iter().enumerate().map(|(position, link)| {
        link.superseding
            .iter()
            .map(move |index| (position, &main.sub_components[link.index].supersedings[*index]))
    });
    by_link.flatten().collect()
}
