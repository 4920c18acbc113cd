//! A parameter's value, and the rules that keep it valid.

use super::group::Groups;
use super::parameter_definition::ParameterDefinition;
use super::parameter_type::{Type, same};
use super::range::into_range;
use super::reading::{holds, is_true};
use crate::diagnostics::{Code, Result};
use crate::eval::{Flags, Machine, RETURNED};
use crate::release::Rule;
use crate::source::Span;
use crate::value::{Text, Value};
use crate::variables::Slot;
use std::mem::discriminant;

pub(crate) const USER_TRIGGERED: &str = "userTriggeredChange";

/// A parameter has a value of its type, and beside it a variable that scripts read and write.
#[derive(Clone)]
pub(crate) struct ParameterState {
    pub value: Value,
    /// Whether `onValueChange` is due.
    pub has_changed: bool,
    pub user_changed_it: bool,
    /// Its own flags, while a parameter of a subComponent stands in for it.
    pub superseded_flags: Option<Flags>,
    /// Its `parameter.` variables.
    pub context: Vec<(Slot, Value)>,
    pub label: String,
    pub valid_values: Vec<Value>,
    /// Whether a range or a group offers values beyond those.
    pub has_more_values: bool,
    /// From, to and step, as they were last evaluated.
    pub range: Option<[f32; 3]>,
    /// Its real value, while a preview has given it another.
    pub before_preview: Option<Value>,
    pub is_in_part_list: bool,
}

impl ParameterState {
    pub fn new(definition: &ParameterDefinition, machine: &mut Machine) -> Self {
        machine.variables.assign(definition.slot, definition.default.clone());
        machine.frame.flags.insert(
            definition.key.clone(),
            Flags { visible: false, enabled: true, is_visible_forced: false, is_enabled_forced: false },
        );
        Self {
            value: definition.default.clone(),
            has_changed: true,
            user_changed_it: false,
            superseded_flags: None,
            context: vec![(machine.variables.named("parameter.", USER_TRIGGERED), Value::Boolean(false))],
            label: String::new(),
            valid_values: Vec::new(),
            has_more_values: false,
            range: None,
            before_preview: None,
            is_in_part_list: true,
        }
    }

    /// Whether the value itself is all that the configurator can offer.
    pub fn has_no_choice(&self) -> bool {
        self.valid_values.is_empty() && !self.has_more_values
    }

    /// Takes a value of any type, and gives a new one to the variable too. Returns whether it is new, which
    /// it is in any case with `counts_as_new`.
    pub fn set(
        &mut self,
        definition: &ParameterDefinition,
        machine: &mut Machine,
        value: Value,
        counts_as_new: bool,
        span: Span,
    ) -> Result<bool> {
        let value =
            if machine.release.missing_names.contains(&value) && definition.value_type != Type::Boolean {
                definition.value_type.convert_quietly(&value)
            } else {
                definition.value_type.convert(machine, value, span)?
            };
        if let Value::String(text) = &value {
            machine.show_in_configurator(text, span);
        }
        let is_new = !definition.value_type.same(&self.value, &value, machine, span)? || counts_as_new;
        if is_new || (definition.value_type == Type::Any && discriminant(&value) != discriminant(&self.value))
        {
            self.value = value.clone();
            if !definition.key.is_empty() {
                machine.store(definition.slot, value, span)?;
            }
        }
        Ok(is_new)
    }

    /// Evaluates all that depends on other values. Returns whether the update must go round again.
    /// Its group is looked up among the `groups`, which the kernel does only before the first pass.
    pub fn update(
        &mut self,
        definition: &ParameterDefinition,
        groups: Option<&Groups>,
        machine: &mut Machine,
    ) -> Result<bool> {
        if definition.label.script.is_some() || self.label.is_empty() {
            self.label = definition.label.evaluate(machine)?;
        }
        self.correct(definition, machine)?;
        let repeat = mirror(&self.value, definition, machine)?;
        if let Some(script) = &definition.group {
            let group = machine.run_expression(script)?;
            let group =
                if group.is_nothing() { Text::default() } else { machine.as_text(group, script.span)? };
            if groups.is_some_and(|groups| groups.lack(&group.lossy())) {
                machine.report.add(
                    machine.release.code(Code::UnknownParameterGroup, script.span),
                    script.span,
                    format!("there is no parameter group `{}`", group.lossy()),
                );
            }
        }
        Ok(self.update_flags(definition, machine)? | repeat)
    }

    fn correct(&mut self, definition: &ParameterDefinition, machine: &mut Machine) -> Result<()> {
        let (mut valid_values, mut value_holds) = (Vec::with_capacity(definition.choices.len()), None);
        for choice in &definition.choices {
            machine.step(definition.span)?;
            let verdict = choice.holds(definition.unit, definition.span, machine)?;
            // Every choice with the value must hold.
            let can_tell = !verdict || value_holds.is_none();
            if can_tell && definition.value_type.same(&choice.value, &self.value, machine, definition.span)? {
                value_holds = Some(verdict && value_holds != Some(false));
            }
            if verdict {
                valid_values.push(choice.value.clone());
            }
        }
        self.valid_values = valid_values;
        let mut has_groups = definition.has_groups;
        for group in &definition.conditional_groups {
            has_groups |= group.holds(definition.unit, definition.span, machine)?;
        }
        self.has_more_values = has_groups || definition.range.is_some();
        let range = definition.range.as_ref().filter(|_| definition.value_type != Type::Any);
        // A value that is not listed may be in a group.
        let is_valid = value_holds.unwrap_or(has_groups && range.is_none());
        let span = definition.span;
        match (range, self.valid_values.first()) {
            _ if is_valid => {}
            (Some(range), _) => {
                let (nearest, numbers) = into_range(&self.value, range, machine, span)?;
                let nearest = Value::Float(nearest);
                self.range = Some(numbers);
                if !machine.equal(&self.value, &nearest, span)? {
                    let nearest = definition.value_type.convert(machine, nearest, span)?;
                    self.has_changed |= !same(&self.value, &nearest);
                    self.value = nearest;
                }
            }
            (None, Some(first)) => {
                let default_will_do = self.valid_values.iter().any(|valid| same(valid, &definition.default));
                (self.value, self.has_changed) =
                    (if default_will_do { &definition.default } else { first }.clone(), true);
            }
            (None, None) => {}
        }
        Ok(())
    }

    /// An invalid value gives way to the first valid one, even if the default is valid. Returns whether it has.
    pub fn correct_for_preview(
        &mut self,
        definition: &ParameterDefinition,
        machine: &mut Machine,
    ) -> Result<bool> {
        let (span, mut is_valid) = (definition.span, None);
        let variable = machine.variables[definition.slot].clone();
        let is_fraction = matches!((&self.value, &variable), (Value::Integer(_), Value::Float(number)) if number.fract() != 0.0);
        for choice in &definition.choices {
            if is_valid != Some(false) && machine.equal(&choice.value, &variable, span)? {
                is_valid = Some(choice.condition_holds(machine)?);
            }
        }
        let range = definition.range.as_ref().filter(|_| definition.value_type != Type::Any);
        if is_valid.unwrap_or(self.has_more_values && range.is_none()) {
            return Ok(false);
        }
        if let Some(range) = range.filter(|_| !machine.variables[definition.slot].is_nothing()) {
            let nearest = Value::Float(into_range(&variable, range, machine, span)?.0);
            if let Some(real) = self.before_preview.clone().filter(|real| !same(real, &self.value))
                && !machine.release.has(Rule::RangeInPreview, span)
            {
                return self.change(definition, real, machine);
            }
            return self.change(definition, nearest, machine);
        }
        for choice in &definition.choices {
            if choice.condition_holds(machine)? {
                machine.variables.assign(definition.slot, choice.value.clone());
                let is_cut_off = machine.frame.cut_off.contains(&definition.slot);
                return Ok(is_cut_off
                    || self.change(definition, choice.value.clone(), machine)?
                    || is_fraction);
            }
        }
        Ok(false)
    }

    fn change(
        &mut self,
        definition: &ParameterDefinition,
        value: Value,
        machine: &mut Machine,
    ) -> Result<bool> {
        let changed = self.set(definition, machine, value, false, definition.span)?;
        self.has_changed |= changed;
        Ok(changed)
    }

    fn update_flags(&mut self, definition: &ParameterDefinition, machine: &mut Machine) -> Result<bool> {
        let key = &definition.key;
        let before = machine.frame.flags[key];
        let mut flags = before;
        let is_assigned =
            machine.frame.assigned.contains(key) && !machine.frame.cut_off.contains(&definition.slot);
        if !flags.is_enabled_forced {
            flags.enabled = is_true(definition.enabled.as_ref(), machine)? && !is_assigned;
        }
        if !flags.is_visible_forced {
            flags.visible = is_true(definition.visible.as_ref(), machine)?;
        }
        if flags.visible && definition.is_object {
            machine.report.add(
                machine.release.code(Code::ObjectParameterVisible, definition.span),
                definition.span,
                format!("`{key}` is an object, which the configurator cannot show"),
            );
        }
        if flags != before
            && let Some(stored) = machine.frame.flags.get_mut(key)
        {
            *stored = flags;
        }
        self.is_in_part_list = is_true(definition.visible_in_part_list.as_ref(), machine)?;
        is_true(definition.visible_as_global.as_ref(), machine)?;
        if let Some(script) = &definition.level {
            machine
                .with_input("level", Value::Integer(0), |machine| holds(Some(script), RETURNED, machine))?;
        }
        let is_assigned = !flags.is_enabled_forced && is_assigned;
        Ok(flags != Flags { enabled: before.enabled && !is_assigned, ..before })
    }
}

/// Gives a parameter's variable the value, unless it has an equal one. Returns whether the update must
/// go round again, which it need not if the variable converts to the same integer.
fn mirror(value: &Value, definition: &ParameterDefinition, machine: &mut Machine) -> Result<bool> {
    let ParameterDefinition { ref key, slot, span, .. } = *definition;
    let variable = machine.variables[slot].clone();
    if !variable.is_nothing() && machine.equal(&variable, value, span)? {
        return Ok(false);
    }
    // Such a key reads as a member of nothing, so the variable never follows.
    if key.is_empty() || key.contains('.') {
        if key.find('.').is_some_and(|dot| dot > 0) {
            machine.report.add(
                Code::CannotAssign,
                span,
                format!("`{key}` is no name, so it cannot take a corrected value"),
            );
        }
        return Ok(true);
    }
    machine.variables.assign(slot, value.clone());
    Ok(match value {
        Value::Integer(whole) if !variable.is_nothing() => machine.as_integer(&variable, span)? != *whole,
        _ => true,
    })
}
