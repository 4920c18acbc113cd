//! The shorter update that a component gets for a preview. It leaves out labels, flags and connections.

use super::catalogue::Definitions;
use super::instance::{Instance, Setter};
use super::update::MOST_PASSES;
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::source::Span;
use std::rc::Rc;

impl<'a> Instance<'a> {
    /// Returns whether it leaves a parameter with a change that no full update has seen.
    pub fn update_for_preview(
        &mut self,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        self.enter(machine, |instance, machine| {
            for _ in 0..MOST_PASSES {
                instance.run_value_changes(machine)?;
                instance.run_on_update(machine)?;
                let mut corrected = false;
                for (index, parameter) in definition.parameters.iter().enumerate() {
                    let state = &mut instance.parameters[index];
                    corrected |=
                        state.superseded_flags.is_none() && state.correct_for_preview(parameter, machine)?;
                    instance.run_parameter_update(index, machine)?;
                }
                instance.update_links_for_preview(definitions, machine)?;
                if !corrected {
                    break;
                }
            }
            Ok(instance.parameters.iter().any(|state| state.has_changed))
        })
    }

    /// As [`Self::adopt_variables`], but the variables keep values of another type, and nothing is reported.
    pub fn adopt_for_preview(&mut self, span: Span, machine: &mut Machine<'a>) -> Result<()> {
        let slots = self.definition.parameters.iter().map(|parameter| parameter.slot);
        let variables = slots.map(|slot| (slot, machine.variables[slot].clone())).collect();
        for state in &mut self.parameters {
            state.before_preview.get_or_insert_with(|| state.value.clone());
        }
        let reported = machine.report.len();
        self.adopt_variables(span, machine)?;
        machine.report.truncate(reported);
        machine.variables.put(variables);
        Ok(())
    }

    /// A parameter that stands in takes the value of the main component's variable.
    fn update_links_for_preview(
        &mut self,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        for link in 0..self.links.len() {
            self.update_link(link, definitions, machine)?;
            let keys: Vec<_> = self
                .stand_ins
                .iter()
                .filter(|(_, found)| found.path[0] == link)
                .map(|(key, _)| key.clone())
                .collect();
            let mut is_behind = false;
            for key in keys {
                let slot = machine.variables.named("", &key);
                let value = machine.variables[slot].clone();
                is_behind |= !value.is_nothing()
                    && self.set_within(&key, value, Setter::Script, machine, self.definition.span)?;
            }
            if is_behind {
                self.update_link(link, definitions, machine)?;
            }
        }
        Ok(())
    }
}
