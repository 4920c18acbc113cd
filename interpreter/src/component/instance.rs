use super::article::Article;
use super::catalogue::{DEEPEST, Definitions, SELF_REFERENCE};
use super::choice::read_untyped;
use super::definition::Definition;
use super::parameter::ParameterState;
use super::parameter_type::Type;
use crate::configurator::{DockQueue, DockRequest};
use crate::diagnostics::Result;
use crate::eval::{Flags, Frame, Machine, Parked};
use crate::source::Span;
use crate::value::Value;
use std::collections::BTreeMap;
use std::rc::Rc;

/// One use of a component: the root, or a subComponent.
#[derive(Clone)]
pub(crate) struct Instance<'a> {
    pub definition: Rc<Definition<'a>>,
    /// Its variables and flags. While its scripts run, these are those of the component before it.
    pub parked: Parked<'a>,
    pub parameters: Vec<ParameterState>,
    pub links: Vec<Link<'a>>,
    /// By the key that they supersede. Of several with one key, the last counts.
    pub stand_ins: BTreeMap<String, StandIn>,
    pub depth: usize,
    pub is_new: bool,
    /// While it is, a variable keeps what a script writes, and is not converted to its parameter's type.
    pub is_previewed: bool,
    /// The values from its configuration, until its first pass is through.
    pub saved: BTreeMap<String, Value>,
    /// The indices of the `possibleChildren` whose conditions hold.
    pub offered: Vec<usize>,
    /// For a single piece.
    pub article: Article,
    /// From the largest to the smallest.
    pub package_sizes: Vec<f32>,
    pub sort: i32,
    pub valid: bool,
    /// Its own `numberInPartList`.
    pub number: f32,
}

/// From a component to one of its subComponents.
#[derive(Clone)]
pub(crate) struct Link<'a> {
    /// In the main component's `sub_components`.
    pub index: usize,
    pub definition: Rc<Definition<'a>>,
    /// It is made when the link is first active, and keeps its values from then on.
    pub instance: Option<Box<Instance<'a>>>,
    pub is_active: bool,
    pub number: f32,
}

/// A superseding that is in force, with the parameter that it led to when the subComponents were last updated.
#[derive(Clone)]
pub(crate) struct StandIn {
    /// Its index among the supersedings of the first link.
    pub superseding: usize,
    /// The indices of the links down to the instance that has the parameter.
    pub path: Vec<usize>,
    pub parameter: usize,
    /// How many other keys had a stand-in before its key got one.
    pub rank: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Setter {
    User,
    /// A saved configuration.
    Configuration,
    /// A script, or another parameter that supersedes the same key.
    Script,
    /// One of the main component's `assignments`. It is a change unless the value is equal before it is converted.
    Assignment,
}

impl<'a> Instance<'a> {
    pub fn new(
        definition: &Rc<Definition<'a>>,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<Self> {
        machine.spend_on_bulk(
            256 * (machine.variables.count() + definition.sub_components.len()),
            definition.span,
        )?;
        let mut frame = Frame::new(Rc::clone(&definition.exports), definitions.next_runtime_id());
        frame.is_self_reference = depth == SELF_REFERENCE;
        let mut links = Vec::new();
        for (index, sub) in definition.sub_components.iter().enumerate().filter(|_| depth != DEEPEST) {
            let found = definitions.get(&sub.component_id);
            frame
                .sub_components
                .insert(sub.internal_id.clone(), found.as_ref().map(|found| Rc::clone(&found.exports)));
            links.extend(found.filter(|_| depth < DEEPEST).map(|found| Link {
                index,
                definition: found,
                instance: None,
                is_active: false,
                number: 0.0,
            }));
        }
        let mut instance = Self {
            definition: Rc::clone(definition),
            parked: Parked { frame, cells: Vec::new() },
            parameters: Vec::new(),
            links,
            stand_ins: BTreeMap::new(),
            depth,
            is_new: true,
            is_previewed: false,
            saved: BTreeMap::new(),
            offered: Vec::new(),
            article: Article::default(),
            package_sizes: Vec::new(),
            sort: -1,
            valid: true,
            number: 1.0,
        };
        instance.enter(machine, |instance, machine| {
            instance.parameters = definition
                .parameters
                .iter()
                .map(|parameter| ParameterState::new(parameter, machine))
                .collect();
            Ok(())
        })?;
        Ok(instance)
    }

    /// Makes it the component in which scripts run.
    pub fn enter<T>(
        &mut self,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Self, &mut Machine<'a>) -> Result<T>,
    ) -> Result<T> {
        machine.swap(&mut self.parked);
        let result = work(self, machine);
        machine.swap(&mut self.parked);
        result
    }

    /// The instance that really has the parameter, and its index there.
    pub fn owner(&self, key: &str) -> Option<(&Self, usize)> {
        match self.stand_ins.get(key) {
            Some(stand_in) => self.owner_behind(stand_in),
            None => Some((self, *self.definition.parameter_named.get(key)?)),
        }
    }

    /// Whether one of its parameters is global, or of those that stand in.
    pub fn has_global(&self) -> bool {
        let mut standing_in = self.stand_ins.values().filter_map(|stand_in| self.owner_behind(stand_in));
        self.definition.parameters.iter().any(|parameter| parameter.is_global)
            || standing_in.any(|(owner, index)| owner.definition.parameters[index].is_global)
    }

    /// Whether it has one with this key that has not been cut off, while it is parked.
    pub fn has_parameter(&self, key: &str, machine: &mut Machine) -> bool {
        self.stand_ins.contains_key(key)
            || (self.owner(key).is_some()
                && !self.parked.frame.cut_off.contains(&machine.variables.named("", key)))
    }

    pub fn owner_mut(&mut self, key: &str) -> Option<(&mut Self, usize)> {
        let Some(StandIn { path, parameter, .. }) = self.stand_ins.get(key).cloned() else {
            let index = *self.definition.parameter_named.get(key)?;
            return Some((self, index));
        };
        Some((
            path.into_iter().try_fold(self, |main, link| main.links[link].instance.as_deref_mut())?,
            parameter,
        ))
    }

    /// Those of its subComponents too.
    pub fn dock_requests(&self, queue: &DockQueue) -> Vec<DockRequest> {
        let below = self
            .links
            .iter()
            .filter_map(|link| link.instance.as_ref())
            .flat_map(|inner| inner.dock_requests(queue));
        queue.requests(self.parked.frame.runtime_id).cloned().chain(below).collect()
    }

    /// The flags of one of its own parameters, while it is parked.
    pub fn flags(&self, index: usize) -> Flags {
        self.parked.frame.flags[&self.definition.parameters[index].key]
    }

    /// Gives a parameter a value from outside. Returns whether that changed it.
    pub fn set(
        &mut self,
        key: &str,
        value: Value,
        setter: Setter,
        machine: &mut Machine<'a>,
        span: Span,
    ) -> Result<bool> {
        self.enter(machine, |instance, machine| instance.set_within(key, value, setter, machine, span))
    }

    /// As [`Self::set`], while its scripts run.
    pub fn set_within(
        &mut self,
        key: &str,
        value: Value,
        setter: Setter,
        machine: &mut Machine<'a>,
        span: Span,
    ) -> Result<bool> {
        let is_superseded = self.stand_ins.contains_key(key);
        let may_be_lost = !machine.frame.cut_off.is_empty()
            && (!is_superseded || matches!(setter, Setter::Script | Setter::Configuration));
        if may_be_lost && machine.frame.cut_off.contains(&machine.variables.named("", key)) {
            return Ok(false);
        }
        let Some((owner, index)) = self.owner_mut(key) else { return Ok(false) };
        if !is_superseded {
            return owner.set_own(index, value, setter, machine, span);
        }
        let changed =
            owner.enter(machine, |owner, machine| owner.set_own(index, value, setter, machine, span))?;
        if changed {
            // The kernel writes to the variable of the subComponent's own key, whatever the key is here.
            machine.store(
                owner.definition.parameters[index].slot,
                owner.parameters[index].value.clone(),
                span,
            )?;
        }
        Ok(changed)
    }

    /// Gives it a value from a configuration, before its first update.
    pub fn restore(&mut self, key: &str, value: Value, machine: &mut Machine<'a>, span: Span) -> Result<()> {
        self.saved.insert(key.into(), value.clone());
        self.set(key, value, Setter::Configuration, machine, span).map(drop)
    }

    /// Gives it those values once more, now that supersedings are in force. Returns whether that changed one.
    pub(super) fn restore_saved(&mut self, machine: &mut Machine<'a>) -> Result<bool> {
        let mut changed = false;
        for (key, value) in std::mem::take(&mut self.saved) {
            changed |= self.set_within(&key, value, Setter::Configuration, machine, self.definition.span)?;
        }
        Ok(changed)
    }

    /// Gives each of its own parameters the value of its variable. Returns whether that changed one.
    pub fn adopt_variables(&mut self, span: Span, machine: &mut Machine) -> Result<bool> {
        self.adopt_variables_if(|_| true, span, machine)
    }

    pub fn adopt_unsuperseded_variables(&mut self, span: Span, machine: &mut Machine<'a>) -> Result<bool> {
        self.adopt_variables_if(|state| state.superseded_flags.is_none(), span, machine)
    }

    fn adopt_variables_if(
        &mut self,
        is_meant: fn(&ParameterState) -> bool,
        span: Span,
        machine: &mut Machine,
    ) -> Result<bool> {
        let mut changed = false;
        for index in 0..self.parameters.len() {
            let slot = self.definition.parameters[index].slot;
            let value = machine.variables[slot].clone();
            if is_meant(&self.parameters[index])
                && !value.is_nothing()
                && !machine.frame.cut_off.contains(&slot)
            {
                changed |= self.set_own(index, value, Setter::Script, machine, span)?;
            }
        }
        Ok(changed)
    }

    /// As [`Self::adopt_variables`], and for the parameters that stand in too.
    pub fn adopt_all_variables(&mut self, span: Span, machine: &mut Machine<'a>) -> Result<bool> {
        let mut changed = false;
        for key in Vec::from_iter(self.stand_ins.keys().cloned()) {
            changed |= self.adopt_stand_in(&key, span, machine)?;
        }
        Ok(self.adopt_unsuperseded_variables(span, machine)? || changed)
    }

    /// Gives a parameter that stands in the value of the main component's variable. Returns whether that changed it.
    pub(super) fn adopt_stand_in(
        &mut self,
        key: &str,
        span: Span,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let slot = machine.variables.named("", key);
        let value = machine.variables[slot].clone();
        Ok(!value.is_nothing() && self.set_within(key, value, Setter::Script, machine, span)?)
    }

    fn set_own(
        &mut self,
        index: usize,
        value: Value,
        setter: Setter,
        machine: &mut Machine,
        span: Span,
    ) -> Result<bool> {
        let is_untyped = matches!(self.definition.parameters[index].value_type, Type::Any | Type::Object);
        let value = match (&value, setter) {
            (Value::String(text), Setter::User | Setter::Configuration) if is_untyped => {
                read_untyped(&String::from_utf8_lossy(text), span, machine)
            }
            _ => value,
        };
        let state = &mut self.parameters[index];
        let is_assignment = setter == Setter::Assignment;
        if is_assignment && machine.equal(&state.value, &value, span)? {
            return Ok(false);
        }
        let changed = state.set(&self.definition.parameters[index], machine, value, is_assignment, span)?;
        state.has_changed |= changed;
        state.user_changed_it |= setter == Setter::User;
        Ok(changed)
    }
}
