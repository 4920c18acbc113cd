//! Global parameters. Each component has its own value, and the product remembers one for components to come.

use super::tree::{Node, NodeId, Product};
use crate::component::{Instance, Setter, Type};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::release::Rule;
use crate::source::Span;
use crate::value::Value;
use std::collections::BTreeMap;

pub(super) struct Global {
    pub key: String,
    value: Value,
    pub is_enabled: bool,
    value_type: Type,
    range: Option<[f32; 3]>,
    span: Span,
}

impl<'a> Product<'a> {
    pub(super) fn globals_of(&self, node: NodeId) -> Vec<Global> {
        if !self[node].instance.has_global() {
            return Vec::new();
        }
        let all = self[node].instance.shown_parameters().into_iter().filter(|_| !self[node].is_estranged);
        let global = all.filter(|(_, (owner, index))| owner.definition.parameters[*index].is_global);
        let describe = |(key, (owner, index)): (&String, (&Instance, usize))| Global {
            key: key.clone(),
            value: owner.parameters[index].value.clone(),
            is_enabled: owner.flags(index).enabled,
            value_type: owner.definition.parameters[index].value_type,
            range: owner.parameters[index].range,
            span: owner.definition.parameters[index].span,
        };
        global.map(describe).collect()
    }

    /// Not if it has fallen off and waits for a docking.
    fn takes_globals(&self, node: NodeId) -> bool {
        self[node].wanted.is_none() || self[node].former_link.is_none()
    }

    fn all_globals(&self) -> impl Iterator<Item = Global> {
        self.subtree(self.root)
            .into_iter()
            .filter(|node| self.takes_globals(*node))
            .flat_map(|node| self.globals_of(node))
    }

    /// The product takes the first value that it meets.
    pub(super) fn remember_globals(&mut self, node: NodeId) {
        for Global { key, value, .. } in self.globals_of(node) {
            self.globals.entry(key).or_insert(value);
        }
    }

    /// As [`Self::gather_globals`], for the parameters of a component that is in the tree of `top`, or about to join it.
    pub(super) fn follow_agreement(&mut self, node: NodeId, top: NodeId) {
        self.follow_agreement_among(node, |product| [top, node].map(|top| product.subtree(top)).concat());
    }

    /// What is docked to a child that docks anew has no say.
    pub(super) fn follow_agreement_above(&mut self, child: NodeId, top: NodeId) {
        self.follow_agreement_among(child, |product| {
            let (below, mut rest) = (product.subtree(child), product.subtree(top));
            rest.retain(|node| !below.contains(node));
            rest
        });
    }

    fn follow_agreement_among(&mut self, node: NodeId, voters: impl Fn(&Self) -> Vec<NodeId>) {
        for Global { key, value, .. } in self.globals_of(node) {
            let differs = |other: &Value| other.bytes() != value.bytes();
            let dissents = |node| {
                self.takes_globals(node)
                    && self.globals_of(node).iter().any(|other| other.key == key && differs(&other.value))
            };
            if self.globals.get(&key).is_some_and(differs) && !voters(self).into_iter().any(dissents) {
                self.globals.insert(key, value);
            }
        }
    }

    /// After a step that went through, it also takes any value on which all components agree.
    pub(super) fn gather_globals(&mut self) {
        if self.is_interrupted || self.has_failed_to_dock {
            return;
        }
        let mut found: BTreeMap<String, Vec<Global>> = BTreeMap::new();
        for global in self.all_globals() {
            found.entry(global.key.clone()).or_default().push(global);
        }
        let mut before = std::mem::take(&mut self.globals);
        for (key, all) in found {
            let bytes = all[0].value.bytes();
            let value = match before.remove(&key) {
                Some(value) if all.iter().any(|global| global.value.bytes() != bytes) => value,
                _ => all[0].value.clone(),
            };
            self.globals.insert(key, value);
        }
    }

    /// Returns whether the product has such a parameter.
    pub(super) fn set_global(&mut self, key: &str, value: &str, machine: &mut Machine<'a>) -> Result<bool> {
        let all: Vec<_> = self.all_globals().filter(|global| global.key == key).collect();
        if all.is_empty() {
            return Ok(false);
        }
        self.globals.insert(key.into(), Value::string(value));
        self.hand_out(self.root, Some(key), Setter::User, machine)?;
        self.globals.insert(key.into(), fitted(Value::string(value), &all));
        self.update_each_due(self.root, machine)?;
        self.propagate(self.root, machine)?;
        self.stop_updating(self.root);
        self.globals.insert(key.into(), fitted(Value::string(value), &all));
        self.recentre(machine).map(|_| true)
    }

    /// For a child that docks anew.
    pub(super) fn take_globals_again(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        if self.globals.is_empty()
            || machine.release.has(Rule::GlobalsKept, self[child].instance.definition.span)
        {
            return Ok(());
        }

        let top = if self.centre.is_some() { self.root } else { self.top_of(child) };
        self.follow_agreement_above(child, top);
        self.subtree(child)
            .into_iter()
            .try_for_each(|node| self.hand_out_to(node, None, Setter::Script, machine))
    }

    /// A global parameter that a neighbour no longer assigns takes the product's value again.
    pub(super) fn release_globals(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        if self[node].has_fallen() {
            return Ok(());
        }
        let Node { instance, taken_keys, .. } = &mut self[node];
        let released: Vec<_> =
            taken_keys.extract_if(.., |key| !instance.parked.frame.assigned.contains(key)).collect();
        for key in released {
            let Some(span) =
                self.globals_of(node).iter().find(|global| global.key == key).map(|global| global.span)
            else {
                continue;
            };
            if machine.release.has(Rule::GlobalsReleased, span) {
                self.hand_out_to(node, Some(&key), Setter::Script, machine)?;
            }
        }
        Ok(())
    }

    /// Gives the product's values to the enabled global parameters at and below a node, or to those with one key.
    pub(super) fn hand_out(
        &mut self,
        top: NodeId,
        only: Option<&str>,
        setter: Setter,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let mut nodes = self.subtree(top);
        nodes.retain(|node| self.takes_globals(*node));
        nodes.into_iter().try_for_each(|node| self.hand_out_to(node, only, setter, machine))
    }

    fn hand_out_to(
        &mut self,
        node: NodeId,
        only: Option<&str>,
        setter: Setter,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        for Global { key, is_enabled, span, .. } in self.globals_of(node) {
            if let Some(value) =
                self.globals.get(&key).filter(|_| is_enabled && only.is_none_or(|only| only == key)).cloned()
            {
                self[node].is_due |= self[node].instance.set(&key, value, setter, machine, span)?;
            }
        }
        Ok(())
    }
}

/// The product's own value has the type of the first parameter. If that has a range, it lies in all ranges, and a whole
/// number from their start.
fn fitted(value: Value, all: &[Global]) -> Value {
    let value_type = all[0].value_type;
    let (Some(first), Ok(number) | Err(number)) =
        (all[0].range, value_type.convert_quietly(&value).to_float())
    else {
        return value_type.convert_quietly(&value);
    };
    let [from, to, _] = all
        .iter()
        .filter_map(|global| global.range)
        .fold(first, |[from, to, step], next| [from.max(next[0]), to.min(next[1]), step]);
    value_type.convert_quietly(&Value::Float(
        from + libm::roundf(number - from).min(libm::floorf(to - from)).max(0.0),
    ))
}
