//! The update loop: it runs a component's scripts until they change nothing that they depend on.

use super::catalogue::Definitions;
use super::instance::{Instance, Setter};
use super::parameter::USER_TRIGGERED;
use super::reading::holds_from;
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::{Context, Script};
use crate::signatures::Kind;
use crate::source::Span;
use crate::value::Value;
use smallvec::SmallVec;
use std::mem::take;
use std::rc::Rc;

pub(crate) const MOST_PASSES: usize = 10;
const MOST_VALUE_CHANGES: usize = 3;

/// Until this pass, the subComponents wait for the parameters to settle, and a write by a parameter's
/// `onUpdate` is a reason for another. A subComponent does not wait longer for its parameters.
const EARLY_PASSES: usize = 6;

/// Until this pass, the change of a superseded parameter is a reason for another.
const PASSES_FOR_SUPERSEDINGS: usize = 7;

impl<'a> Instance<'a> {
    /// The update of a subComponent. One that can be docked does the same, with its connections in each pass.
    pub fn update(&mut self, definitions: &Definitions<'a>, machine: &mut Machine<'a>) -> Result<()> {
        self.enter(machine, |instance, machine| {
            instance.begin_update(machine)?;
            for pass in 1.. {
                match instance.pass(pass, definitions, machine)? {
                    Some(unsettled) if unsettled.is_empty() => break,
                    Some(unsettled) if pass >= EARLY_PASSES => {
                        let (span, message) = instance.complaint(pass, &unsettled);
                        machine.report.remark(span, message);
                        break;
                    }
                    _ => {}
                }
            }
            instance.end_update(machine)
        })
    }

    pub fn begin_update(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        if !take(&mut self.is_new) {
            return Ok(());
        }
        self.run_on_update(machine)?;
        self.update_parameters(false, machine)?;
        let definition = &self.definition;
        definition.animations.iter().try_for_each(|animation| animation.prepare(&definition.groups, machine))
    }

    /// Gives the parameters that have not settled, or nothing if the next pass follows at once. Passes count from 1.
    pub fn pass(
        &mut self,
        pass: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Vec<usize>>> {
        self.run_value_changes(machine)?;
        self.run_on_update(machine)?;
        let (unsettled, scripts_wrote) = self.update_parameters(true, machine)?;
        self.definition.groups.update(machine)?;
        let is_cut_short = (pass < EARLY_PASSES && (scripts_wrote || !unsettled.is_empty()))
            || (self.update_links(definitions, machine)? && pass < PASSES_FOR_SUPERSEDINGS)
            || self.restore_saved(machine)?;
        Ok((!is_cut_short).then_some(unsettled))
    }

    /// Where and why the passes have not settled.
    pub fn complaint(&self, passes: usize, unsettled: &[usize]) -> (Span, String) {
        let parameters = &self.definition.parameters;
        let mut keys: Vec<_> =
            unsettled.iter().map(|index| format!("`{}`", parameters[*index].key)).collect();
        if keys.is_empty() {
            keys.push("a variable that a connection writes".into());
        }
        let span = unsettled.first().map_or(self.definition.span, |index| parameters[*index].span);
        (
            span,
            format!(
                "the update loop does not settle: after {passes} passes, {} still changed",
                keys.join(", ")
            ),
        )
    }

    /// Runs the main `onUpdate` or a script of a parameter, and gives the parameters what it
    /// wrote to their variables. Returns whether it wrote to a parameter or changed a variable.
    fn run_writing(&mut self, script: &Script, is_main: bool, machine: &mut Machine<'a>) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        let mut wrote = false;
        for (slot, before) in machine.run_writing(script, is_main)? {
            let value = machine.variables[slot].clone();
            let own = definition.parameter_at.get(&slot).copied();
            wrote = wrote
                || match &value {
                    // A call takes away what its function has returned.
                    Value::Nothing => !machine.variables.is_of_component(slot),
                    _ => {
                        own.is_some()
                            || before.is_nothing()
                            || !machine.equal_quietly(&before, &value, script.span)?
                    }
                };
            // Only the `onUpdate` of a parameter reaches keys that the component does not have itself.
            if !value.is_nothing() && (own.is_some() || (!is_main && script.kind == Kind::OnUpdate)) {
                let key = Rc::clone(machine.variables.name(slot));
                let kept = own.filter(|_| self.is_previewed).map(|_| (slot, value.clone()));
                wrote |= self.set_within(&key, value, Setter::Script, machine, script.span)?;
                machine.variables.put(kept);
            }
        }
        self.pass_flags_down(machine);
        Ok(wrote)
    }

    pub fn run_on_update(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        machine.frame.measurement_box = None;
        for flags in machine.frame.flags.values_mut() {
            (flags.is_visible_forced, flags.is_enabled_forced) = (false, false);
        }
        Rc::clone(&self.definition)
            .on_update
            .as_ref()
            .map_or(Ok(false), |script| self.run_writing(script, true, machine))
            .map(drop)
    }

    /// Runs `onUpdate` outside a pass. Of the rest of one, only the disabling of assigned parameters happens.
    pub fn refresh(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        self.run_on_update(machine)?;
        for key in &machine.frame.assigned {
            if let Some(flags) = machine.frame.flags.get_mut(key).filter(|flags| !flags.is_enabled_forced) {
                flags.enabled = false;
            }
        }
        Ok(())
    }

    /// Each `onValueChange` that is due, once.
    pub(super) fn run_value_changes_once(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        for index in 0..self.parameters.len() {
            if self.parameters[index].has_changed {
                self.run_value_change(index, machine)?;
            }
        }
        Ok(())
    }

    fn run_value_changes(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        let definition = Rc::clone(&self.definition);
        let mut runs = SmallVec::<[usize; 32]>::from_elem(0, self.parameters.len());
        let mut is_due = true;
        while take(&mut is_due) {
            for (index, parameter) in definition.parameters.iter().enumerate() {
                let state = &mut self.parameters[index];
                if !state.has_changed || runs[index] > MOST_VALUE_CHANGES {
                    continue;
                }
                runs[index] += 1;
                if runs[index] > MOST_VALUE_CHANGES {
                    let message = format!(
                        "`onValueChange` does not settle: `{}` changed more than twice",
                        parameter.key
                    );
                    machine.report.add(Code::ValueChangeLoop, parameter.span, message);
                    continue;
                }
                is_due |= self.run_value_change(index, machine)?;
            }
        }
        Ok(())
    }

    /// Returns whether the parameter has an `onValueChange`.
    fn run_value_change(&mut self, index: usize, machine: &mut Machine<'a>) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        let state = &mut self.parameters[index];
        let by_user = take(&mut state.user_changed_it);
        state.has_changed = false;
        let Some(script) = &definition.parameters[index].on_value_change else { return Ok(false) };
        if script.names_object_context
            || (machine.variables.has_names_in("object.") && script.reaches_into_component())
        {
            machine.release.has(Rule::ObjectInValueChange, script.span);
        }
        let sees_object = machine.release.has_unnoted(Rule::ObjectInValueChange);
        let object = if sees_object { Vec::new() } else { machine.variables.take_context("object.") };
        self.run_in_context(index, script, by_user, machine)?;
        machine.variables.put(object);
        Ok(true)
    }

    /// Parameters that assignments have changed have a turn before the update, except in a new instance.
    pub fn react_to_assignments(&mut self, keys: &[&str], machine: &mut Machine<'a>) -> Result<()> {
        if self.is_new {
            return Ok(());
        }
        for key in keys {
            if let Some((owner, index)) = self.owner_mut(key) {
                owner.enter(machine, |owner, machine| owner.run_value_change(index, machine))?;
            }
        }
        Ok(())
    }

    /// Runs a script with the `parameter.` variables of its parameter.
    fn run_in_context(
        &mut self,
        index: usize,
        script: &Script,
        by_user: bool,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let flag = machine.variables.named("parameter.", USER_TRIGGERED);
        let mut context = take(&mut self.parameters[index].context);
        context.extend(by_user.then_some((flag, Value::Boolean(true))));
        machine.variables.put(context);
        let wrote = machine
            .in_context(Some(Context::Parameter), |machine| self.run_writing(script, false, machine))?;
        if !matches!(machine.variables[flag], Value::Nothing | Value::Boolean(_)) {
            machine.release.unreliable(
                "`parameter.userTriggeredChange` is left with a value that is no boolean",
                script.span,
            );
        }
        let context = &mut self.parameters[index].context;
        *context = machine.variables.take_context("parameter.");
        context.extend(by_user.then_some((flag, Value::Boolean(false))));
        Ok(wrote)
    }

    /// Returns the parameters that changed, and whether the `onUpdate` of one wrote anything.
    fn update_parameters(
        &mut self,
        with_scripts: bool,
        machine: &mut Machine<'a>,
    ) -> Result<(Vec<usize>, bool)> {
        let definition = Rc::clone(&self.definition);
        let (mut changed, mut wrote) = (Vec::new(), false);
        for (index, parameter) in definition.parameters.iter().enumerate() {
            machine.step(parameter.span)?;
            let state = &mut self.parameters[index];
            if state.superseded_flags.is_none()
                && state.update(parameter, (!with_scripts).then_some(&definition.groups), machine)?
            {
                changed.push(index);
            }
            wrote |=
                with_scripts && parameter.on_update.is_some() && self.run_parameter_update(index, machine)?;
        }
        Ok((changed, wrote))
    }

    /// Runs the `onUpdate` of a parameter. Returns whether it wrote anything.
    pub(super) fn run_parameter_update(&mut self, index: usize, machine: &mut Machine<'a>) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        let Some(script) = &definition.parameters[index].on_update else { return Ok(false) };
        if script.names_parameter_context && !machine.release.has(Rule::ParameterContext, script.span) {
            self.run_in_context(index, script, false, machine)
        } else {
            self.run_writing(script, false, machine)
        }
    }

    pub fn end_update(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        machine.end_turn();
        let definition = Rc::clone(&self.definition);
        definition.animations.iter().try_for_each(|animation| animation.update(machine))?;
        self.package_sizes = definition.packaging.sizes(machine)?;
        self.article = definition.piece(machine)?;
        self.valid = holds_from(self.valid, definition.valid.as_ref(), "valid", machine)?;
        if self.depth == 0 {
            self.sort_itself(machine)?;
            self.count_itself(machine)?;
            self.offered.clear();
            for (index, child) in definition.possible_children.iter().enumerate() {
                self.offered.extend(child.update(machine)?.then_some(index));
            }
            definition.add_on_spots.iter().try_for_each(|spot| spot.update(machine))?;
        }
        Ok(())
    }
}
