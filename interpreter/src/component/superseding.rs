//! Parameters of subComponents that stand in for those of the main component.

use super::catalogue::Definitions;
use super::definition::{Definition, Superseding};
use super::instance::{Instance, Link, Setter, StandIn};
use crate::diagnostics::{Result, Trap};
use crate::eval::Machine;
use crate::release::{Rule, hash_order};
use crate::value::Value;
use foldhash::HashMap;
use std::collections::BTreeMap;
use std::rc::Rc;

/// When several supersedings end at once, the scripts of one key can see that another has not ended yet.
fn in_kernel_order(stand_ins: &BTreeMap<String, StandIn>) -> impl Iterator<Item = (&String, &StandIn)> {
    let mut ranked: Vec<_> = stand_ins.iter().collect();
    ranked.sort_by_key(|(_, stand_in)| stand_in.rank);
    hash_order(ranked.iter().map(|(key, _)| key.as_bytes())).into_iter().map(move |index| ranked[index])
}

impl<'a> Instance<'a> {
    fn superseding<'d>(&self, stand_in: &StandIn, definition: &'d Definition) -> &'d Superseding {
        &definition.sub_components[self.links[stand_in.path[0]].index].supersedings[stand_in.superseding]
    }

    /// The instance that has the parameter, and its index there.
    pub fn owner_behind(&self, stand_in: &StandIn) -> Option<(&Self, usize)> {
        let owner =
            stand_in.path.iter().try_fold(self, |main, link| main.links[*link].instance.as_deref())?;
        Some((owner, stand_in.parameter))
    }

    /// Updates the subComponents. Returns whether a superseded parameter changed.
    pub fn update_links(&mut self, definitions: &Definitions<'a>, machine: &mut Machine<'a>) -> Result<bool> {
        if self.links.is_empty() {
            return Ok(false);
        }
        for link in 0..self.links.len() {
            self.update_link(link, definitions, machine)?;
        }
        let definition = Rc::clone(&self.definition);
        let before = std::mem::take(&mut self.stand_ins);
        let values: HashMap<_, _> =
            before.iter().map(|(key, stand_in)| (key.as_str(), self.value_behind(stand_in))).collect();
        let mut changed = false;
        for link in 0..self.links.len() {
            changed |= self.supersede(link, &values, definitions, machine)?;
        }
        if before.keys().all(|key| self.stand_ins.contains_key(key)) {
            return Ok(changed);
        }
        for (key, stand_in) in in_kernel_order(&before) {
            if !self.stand_ins.contains_key(key) {
                changed |= self.end_superseding(self.superseding(stand_in, &definition), machine)?;
            }
        }
        Ok(changed)
    }

    /// Whatever supersedes a key takes the value that the key has had, and is updated again if that is
    /// new to it. Returns whether the update must go round again.
    fn supersede(
        &mut self,
        link: usize,
        values: &HashMap<&str, Value>,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let (definition, stand_ins) = (Rc::clone(&self.definition), self.stand_ins_of(link));
        let (mut changed, mut is_behind) = (false, false);
        for stand_in in &stand_ins {
            let Superseding { key, inner_key, .. } = self.superseding(stand_in, &definition);
            if let Some((value, inner)) = values.get(key.as_str()).zip(self.links[link].instance.as_mut()) {
                is_behind |= inner.set(inner_key, value.clone(), Setter::Script, machine, definition.span)?;
            }
            if !values.contains_key(key.as_str()) {
                is_behind |= self.begin_global_superseding(stand_in, machine)?;
            }
            changed |= self.take_over(stand_in, machine)?;
        }
        if is_behind {
            self.update_link(link, definitions, machine)?;
            // If that has made it inactive, its supersedings still last for this pass.
            let stand_ins = if self.links[link].is_active { self.stand_ins_of(link) } else { stand_ins };
            for stand_in in &stand_ins {
                changed |= self.take_over(stand_in, machine)?;
            }
        }
        Ok(changed)
    }

    /// A global parameter that stands in for one of the component's own converts that one's value, and then forgets
    /// it. Returns whether it has taken another value.
    fn begin_global_superseding(&mut self, stand_in: &StandIn, machine: &mut Machine<'a>) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        let Superseding { slot, inner_key, .. } = self.superseding(stand_in, &definition);
        let global = self
            .owner_behind(stand_in)
            .map(|(owner, index)| (&owner.definition.parameters[index], &owner.parameters[index].value));
        let Some(((global, global_value), own)) =
            global.filter(|(found, _)| found.is_global).zip(definition.parameter_at.get(slot))
        else {
            return Ok(false);
        };
        let span = definition.parameters[*own].span;
        let own_value = global.value_type.convert(machine, self.parameters[*own].value.clone(), span)?;
        let reaches_between =
            stand_in.path.len() > 1 && !machine.equal_quietly(&own_value, global_value, span)?;
        match &mut self.links[stand_in.path[0]].instance {
            Some(inner) if reaches_between && machine.release.has(Rule::NestedGlobal, span) => {
                let index = inner
                    .definition
                    .parameter_named
                    .get(inner_key)
                    .ok_or_else(|| Trap::NestedGlobal.at(span))?;
                inner.set(inner_key, inner.parameters[*index].value.clone(), Setter::Script, machine, span)
            }
            _ => Ok(false),
        }
    }

    pub(super) fn update_link(
        &mut self,
        link: usize,
        definitions: &Definitions<'a>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let link = &mut self.links[link];
        let depth = link.depth_below(&self.definition, self.depth);
        link.update(&self.definition.sub_components[link.index], depth, definitions, machine)
    }

    fn stand_ins_of(&self, link: usize) -> Vec<StandIn> {
        let Link { index, instance: Some(inner), is_active: true, .. } = &self.links[link] else {
            return Vec::new();
        };
        let supersedings = self.definition.sub_components[*index].supersedings.iter().enumerate();
        let is_lost =
            |index: &usize| inner.parked.frame.cut_off.contains(&inner.definition.parameters[*index].slot);
        let stand_ins = supersedings.filter_map(|(superseding, Superseding { inner_key, .. })| {
            let (below, parameter) = match inner.stand_ins.get(inner_key) {
                Some(further) => (further.path.as_slice(), further.parameter),
                None => (
                    &[][..],
                    *inner.definition.parameter_named.get(inner_key).filter(|index| !is_lost(index))?,
                ),
            };
            Some(StandIn { superseding, path: [&[link], below].concat(), parameter, rank: 0 })
        });
        stand_ins.collect()
    }

    fn value_behind(&self, stand_in: &StandIn) -> Value {
        self.owner_behind(stand_in)
            .map(|(owner, index)| owner.parameters[index].value.clone())
            .unwrap_or_default()
    }

    /// Returns whether the update must go round again.
    fn end_superseding(&mut self, ended: &Superseding, machine: &mut Machine) -> Result<bool> {
        machine.frame.flags.remove(&ended.key);
        let Some(index) = self.definition.parameter_at.get(&ended.slot) else {
            machine.variables.assign(ended.slot, Value::Nothing);
            return Ok(true);
        };
        let own = &mut self.parameters[*index];
        machine.frame.flags.extend(own.superseded_flags.take().map(|flags| (ended.key.clone(), flags)));
        own.update(&self.definition.parameters[*index], None, machine)
    }

    /// Gives the key the flags and the value of its stand-in. Returns whether the value is another.
    fn take_over(&mut self, stand_in: &StandIn, machine: &mut Machine) -> Result<bool> {
        let definition = Rc::clone(&self.definition);
        let Superseding { key, slot, .. } = self.superseding(stand_in, &definition);
        let Some((owner, index)) = self.owner_behind(stand_in) else { return Ok(false) };
        let (flags, value) = (owner.flags(index), owner.parameters[index].value.clone());
        let rank = self.stand_ins.get(key).map_or(self.stand_ins.len(), |earlier| earlier.rank);
        self.stand_ins.insert(key.clone(), StandIn { rank, ..stand_in.clone() });
        machine.frame.cut_off.remove(slot);
        let replaced = machine.frame.flags.insert(key.clone(), flags);
        if let Some(own) = definition.parameter_at.get(slot).map(|index| &mut self.parameters[*index]) {
            own.superseded_flags = own.superseded_flags.or(replaced);
        }
        let old = machine.variables.assign(*slot, value.clone());
        Ok(old.is_nothing() || !machine.equal(&old, &value, definition.span)?)
    }

    /// `setVisible` and `setEnabled` reach the parameter that stands in.
    pub fn pass_flags_down(&mut self, machine: &Machine) {
        let forced = |key: &String| {
            let flags = machine.frame.flags.get(key)?;
            (flags.is_visible_forced || flags.is_enabled_forced).then(|| (key.clone(), *flags))
        };
        for (key, flags) in Vec::from_iter(self.stand_ins.keys().filter_map(forced)) {
            if let Some((owner, index)) = self.owner_mut(&key) {
                owner.parked.frame.flags.insert(owner.definition.parameters[index].key.clone(), flags);
            }
        }
    }
}
