//! Brings a subComponent up to date with the component that has it.

use super::catalogue::{Definitions, SELF_REFERENCE};
use super::definition::{Definition, SubComponent};
use super::instance::{Instance, Link, Setter};
use super::parameter::{holds, holds_from};
use crate::diagnostics::Result;
use crate::eval::{Internal, Machine};
use crate::value::Value;
use std::rc::Rc;

impl<'a> Link<'a> {
    /// A component that lists itself does so without its subComponents.
    pub fn depth_below(&self, main: &Rc<Definition<'a>>, depth: usize) -> usize {
        if Rc::ptr_eq(&self.definition, main) { SELF_REFERENCE } else { depth + 1 }
    }

    pub fn instance(
        &mut self,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<&mut Instance<'a>> {
        Ok(match &mut self.instance {
            Some(instance) => instance,
            none => none.insert(Box::new(Instance::new(&self.definition, depth, definitions, machine)?)),
        })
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
        if let Some(script) = &sub.number {
            let number = machine.run_reading(script, Internal { name: "number", initial: Value::ZERO })?;
            self.number = machine.as_float(&number, script.span)?;
        }
        let instance = self.instance(depth, definitions, machine)?;
        instance.is_counted = sub.number.is_some();
        let mut changed = Vec::new();
        for (key, script) in &sub.assignments {
            if instance.owner(key).is_some() {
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
