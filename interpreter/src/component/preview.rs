//! The shorter update that a component gets for a preview. It leaves out labels, flags and connections.

use super::catalogue::Definitions;
use super::instance::Instance;
use super::parameter::ParameterState;
use super::parameter_type::same;
use super::update::MOST_PASSES;
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::source::Span;
use std::rc::Rc;

impl<'a> Instance<'a> {
    pub fn begin_preview(&mut self) {
        self.parameters.iter_mut().for_each(|state| state.before_preview = Some(state.value.clone()));
    }

    /// Gives the parameters the values that they had before a preview's update. Their variables stay as they have
    /// become. Returns whether any differed.
    pub fn take_back_preview(&mut self, before: Vec<ParameterState>) -> bool {
        let differs = self
            .parameters
            .iter()
            .zip(&before)
            .any(|(now, before)| now.superseded_flags.is_none() && !same(&now.value, &before.value));
        self.parameters = before;
        differs
    }

    pub fn update_for_preview(
        &mut self,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let definition = Rc::clone(&self.definition);
        self.enter(machine, |instance, machine| {
            instance.is_previewed = true;
            instance.adopt_for_preview(definition.span, machine)?;
            instance.run_value_changes_once(machine)?;
            for _ in 0..MOST_PASSES {
                instance.run_on_update(machine)?;
                let mut corrected = false;
                for (index, parameter) in definition.parameters.iter().enumerate() {
                    let state = &mut instance.parameters[index];
                    corrected |=
                        state.superseded_flags.is_none() && state.correct_for_preview(parameter, machine)?;
                    instance.run_parameter_update(index, machine)?;
                }
                corrected |= instance.update_links_for_preview(definitions, machine)?;
                if !corrected {
                    break;
                }
            }
            instance.is_previewed = false;
            Ok(())
        })
    }

    /// As [`Self::adopt_variables`], but the variables keep values of another type, and nothing is reported.
    pub fn adopt_for_preview(&mut self, span: Span, machine: &mut Machine<'a>) -> Result<bool> {
        let slots = self.definition.parameters.iter().map(|parameter| parameter.slot);
        let variables: Vec<_> = slots.map(|slot| (slot, machine.variables[slot].clone())).collect();
        let reported = machine.report.len();
        let changed = self.adopt_variables(span, machine)?;
        machine.report.truncate(reported);
        machine.variables.put(variables);
        Ok(changed)
    }

    /// A parameter that stands in takes the value of the main component's variable. Returns whether one has refused it.
    fn update_links_for_preview(
        &mut self,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let (span, mut corrected) = (self.definition.span, false);
        for link in 0..self.links.len() {
            self.update_link(link, definitions, machine)?;
            let stand_ins = self.stand_ins.iter().filter(|(_, found)| found.path[0] == link);
            let keys: Vec<_> =
                stand_ins.map(|(key, _)| (key.clone(), machine.variables.named("", key))).collect();
            let mut is_behind = false;
            for (key, _) in &keys {
                is_behind |= self.adopt_stand_in(key, span, machine)?;
            }
            if !is_behind {
                continue;
            }
            self.update_link(link, definitions, machine)?;
            for (key, slot) in keys {
                let value = self
                    .owner(&key)
                    .map(|(owner, index)| owner.parameters[index].value.clone())
                    .unwrap_or_default();
                let old = machine.variables.assign(slot, value.clone());
                corrected |= !old.is_nothing() && !machine.equal_quietly(&old, &value, span)?;
            }
        }
        Ok(corrected)
    }
}
