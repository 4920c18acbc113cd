use super::definition::{Definition, Superseding};
use super::link::Link;
use super::loader::Definitions;
use super::parameter::ParameterState;
use super::parameter_type::same;
use crate::abort::Result;
use crate::eval::{Flags, Frame, Machine, Parked};
use crate::host::DockRequest;
use crate::span::Span;
use crate::value::Value;
use std::rc::Rc;

/// The kernel ignores the subComponents of a component that lies this deep.
pub(super) const DEEPEST: usize = 10;

/// One use of a component: the root, or a subComponent.
pub(super) struct Instance<'a> {
    pub definition: Rc<Definition<'a>>,
    /// Its variables and flags. While its scripts run, these are those of the component before it.
    pub parked: Parked<'a>,
    pub parameters: Vec<ParameterState>,
    pub links: Vec<Link<'a>>,
    pub depth: usize,
    pub is_new: bool,
    pub label: String,
    pub article_nr: String,
    pub valid: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Setter {
    User,
    /// A script of the main component, which writes to a superseded parameter.
    Script,
    /// One of the main component's `assignments`. A value that is equal to the old one changes nothing.
    Assignment,
}

/// Where the parameter of a key is.
#[derive(Clone, Copy)]
pub(super) enum Holder {
    Own(usize),
    /// By the index of the link and of its superseding.
    Link(usize, usize),
}

impl<'a> Instance<'a> {
    pub fn new(
        definition: &Rc<Definition<'a>>,
        depth: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<Self> {
        machine.spend_on_bulk(
            256 * (machine.slots.count() + definition.sub_components.len()),
            definition.span,
        )?;
        let mut frame = Frame::new(Rc::clone(&definition.exports), definitions.next_runtime_id());
        let mut links = Vec::new();
        for (index, sub) in definition.sub_components.iter().enumerate().filter(|_| depth < DEEPEST) {
            let found = definitions.get(&sub.component_id);
            frame
                .sub_components
                .insert(sub.internal_id.clone(), found.map(|found| Rc::clone(&found.exports)));
            links.extend(found.map(|found| Link::new(index, Rc::clone(found))));
        }
        let mut instance = Self {
            definition: Rc::clone(definition),
            parked: Parked { frame, cells: Vec::new() },
            parameters: Vec::new(),
            links,
            depth,
            is_new: true,
            label: String::new(),
            article_nr: String::new(),
            valid: true,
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

    /// Of several supersedings with one key, the last counts.
    pub fn holder(&self, key: &str) -> Option<Holder> {
        let superseding = self.links.iter().enumerate().rev().find_map(|(index, link)| {
            let supersedings = &self.definition.sub_components[link.index].supersedings;
            link.superseding
                .iter()
                .rfind(|found| supersedings[**found].key == key)
                .map(|found| Holder::Link(index, *found))
        });
        superseding.or_else(|| {
            self.definition.parameters.iter().position(|parameter| parameter.key == key).map(Holder::Own)
        })
    }

    /// The instance that really has the parameter, and its index there.
    pub fn owner(&self, key: &str) -> Option<(&Self, usize)> {
        match self.holder(key)? {
            Holder::Own(index) => Some((self, index)),
            Holder::Link(link, superseding) => {
                let link = &self.links[link];
                link.instance
                    .as_ref()?
                    .owner(&self.definition.sub_components[link.index].supersedings[superseding].inner_key)
            }
        }
    }

    /// Those of its subComponents too.
    pub fn dock_requests(&self) -> Vec<DockRequest> {
        let below = self
            .links
            .iter()
            .filter_map(|link| link.instance.as_ref())
            .flat_map(|inner| inner.dock_requests());
        self.parked.frame.effects.dock_requests.iter().cloned().chain(below).collect()
    }

    /// The flags of one of its own parameters, while it is parked.
    pub fn flags(&self, index: usize) -> Flags {
        self.parked.frame.flags[&self.definition.parameters[index].key]
    }

    /// Gives a parameter a value from outside.
    pub fn set(
        &mut self,
        key: &str,
        value: Value,
        setter: Setter,
        machine: &mut Machine<'a>,
        span: Span,
    ) -> Result<()> {
        self.enter(machine, |instance, machine| {
            let Some(Holder::Own(index)) = instance.holder(key) else {
                return instance.forward(key, &value, setter, machine, span);
            };
            let state = &mut instance.parameters[index];
            if setter != Setter::Assignment || !machine.equal(&state.value, &value, span)? {
                state.set(&instance.definition.parameters[index], machine, value, span)?;
                state.user_changed_it |= setter == Setter::User && state.has_changed;
            }
            Ok(())
        })
    }

    /// Sets a superseded parameter in each subComponent that has it.
    pub fn forward(
        &mut self,
        key: &str,
        value: &Value,
        setter: Setter,
        machine: &mut Machine<'a>,
        span: Span,
    ) -> Result<()> {
        for Link { index, instance, superseding, .. } in &mut self.links {
            let Some(inner) = instance else { continue };
            let supersedings =
                superseding.iter().map(|found| &self.definition.sub_components[*index].supersedings[*found]);
            for Superseding { inner_key, .. } in supersedings.filter(|found| found.key == key) {
                let state = |inner: &Self| {
                    inner.owner(inner_key).map(|(owner, index)| {
                        (owner.definition.parameters[index].slot, owner.parameters[index].value.clone())
                    })
                };
                let before = state(inner);
                inner.set(inner_key, value.clone(), setter, machine, span)?;
                // The kernel writes to the variable of the subComponent's own key, whatever the key is here.
                if let Some(((_, before), (slot, now))) = before.zip(state(inner))
                    && !same(&before, &now)
                {
                    machine.store(slot, now, span)?;
                }
            }
        }
        Ok(())
    }
}
