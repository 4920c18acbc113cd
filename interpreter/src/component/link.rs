//! Brings a subComponent up to date with the component that has it.

use super::catalogue::{Definitions, SELF_REFERENCE};
use super::definition::{Definition, SubComponent};
use super::instance::{Instance, Link, Setter};
use super::reading::{float_from, holds, holds_from, sort_from};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::release::Rule;
use std::rc::Rc;

impl<'a> Link<'a> {
    /// A component that lists itself does so without its subComponents.
    pub fn depth_below(&self, main: &Rc<Definition<'a>>, depth: usize) -> usize {
        if Rc::ptr_eq(&self.definition, main) { SELF_REFERENCE } else { depth + 1 }
    }

    /// Asked while the main component runs, whose place it shares.
    pub fn instance(
        &mut self,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<&mut Instance<'a>> {
        let instance = match &mut self.instance {
            Some(instance) => instance,
            none => none.insert(Box::new(Instance::new(&self.definition, depth, definitions, machine)?)),
        };
        instance.parked.frame.placement = machine.frame.placement;
        Ok(instance)
    }

    fn sort(
        &mut self,
        sub: &SubComponent,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        match &sub.sort {
            Some(script) => {
                let sort = sort_from(script, machine)?;
                self.instance(depth, definitions, machine)?.sort = sort;
                Ok(())
            }
            None => self.instance(depth, definitions, machine)?.before_update(machine, Instance::sort_itself),
        }
    }

    pub fn update(
        &mut self,
        sub: &SubComponent,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        machine.step(sub.span)?;

        self.is_active = holds(sub.active.as_ref(), "active", machine)?;
        if !self.is_active {
            return Ok(());
        }
        let has_both = sub.sort.is_some() && sub.number.is_some();
        let sorts_first = !has_both || machine.release.has(Rule::SortBeforeNumber, sub.span);
        if sorts_first {
            self.sort(sub, depth, definitions, machine)?;
        }
        if let Some(script) = &sub.number {
            self.number = float_from(0.0, Some(script), "number", machine)?;
            self.instance(depth, definitions, machine)?.before_update(machine, Instance::count_itself)?;
        }
        if !sorts_first {
            self.sort(sub, depth, definitions, machine)?;
        }
        let instance = self.instance(depth, definitions, machine)?;
        let mut changed = Vec::new();
        for (key, script) in &sub.assignments {
            if instance.has_parameter(key, machine) {
                let value = machine.run_expression(script)?;
                if instance.set(key, value, Setter::Assignment, machine, script.span)? {
                    changed.push(key.as_str());
                }
            }
        }
        instance.react_to_assignments(&changed, machine)?;
        instance.update(definitions, machine)?;
        holds_from(false, sub.is_main.as_ref(), "isMain", machine)?;
        Ok(())
    }
}

impl<'a> Instance<'a> {
    /// Runs a script for the main component.
    fn before_update(
        &mut self,
        machine: &mut Machine<'a>,
        work: fn(&mut Self, &mut Machine<'a>) -> Result<()>,
    ) -> Result<()> {
        if self.definition.number.is_none() && self.definition.sort.is_none() {
            return Ok(());
        }
        self.enter(machine, |instance, machine| {

            let scripts = [&instance.definition.number, &instance.definition.sort].into_iter().flatten();
            for script in scripts.filter(|script| instance.is_new && script.reaches_into_component()) {
                let message = "this script runs before the subComponent's first update, when Roomle's kernel may take data and functions from another component";
                machine.release.unpredictable(message, script.span);
            }
            work(instance, machine)
        })
    }
}
