//! Global parameters. Each component has its own value, and the product remembers one for components to come.

use super::tree::{NodeId, Product};
use crate::component::Setter;
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::source::Span;
use crate::value::Value;
use std::collections::BTreeMap;

pub(super) struct Global {
    pub key: String,
    value: Value,
    pub is_enabled: bool,
    span: Span,
}

impl<'a> Product<'a> {
    pub(super) fn globals_of(&self, node: NodeId) -> Vec<Global> {
        let all = self[node].instance.shown_parameters().into_iter();
        let global = all.filter(|(_, (owner, index))| owner.definition.parameters[*index].is_global);
        let describe = |(key, (owner, index)): (&String, (&crate::component::Instance, usize))| Global {
            key: key.clone(),
            value: owner.parameters[index].value.clone(),
            is_enabled: owner.flags(index).enabled,
            span: owner.definition.parameters[index].span,
        };
        global.map(describe).collect()
    }

    /// The product takes the first value that it meets.
    pub(super) fn remember_globals(&mut self, node: NodeId) {
        for Global { key, value, .. } in self.globals_of(node) {
            self.globals.entry(key).or_insert(value);
        }
    }

    /// It also takes any value on which all components agree.
    pub(super) fn gather_globals(&mut self) {
        let mut found: BTreeMap<String, (Value, bool)> = BTreeMap::new();
        for Global { key, value, .. } in
            self.subtree(self.root).into_iter().flat_map(|node| self.globals_of(node))
        {
            let bytes = value.bytes();
            let (first, all_agree) = found.entry(key).or_insert((value, true));
            *all_agree &= first.bytes() == bytes;
        }
        let mut before = std::mem::take(&mut self.globals);
        for (key, (first, all_agree)) in found {
            let value = before.remove(&key).filter(|_| !all_agree).unwrap_or(first);
            self.globals.insert(key, value);
        }
    }

    /// Returns whether the product has such a parameter.
    pub(super) fn set_global(&mut self, key: &str, value: &str, machine: &mut Machine<'a>) -> Result<bool> {
        let Some(remembered) = self.globals.get_mut(key) else { return Ok(false) };
        *remembered = Value::string(value);
        self.hand_out(self.root, Some(key), Setter::User, machine).map(|()| true)
    }

    /// Gives the product's values to the enabled global parameters at and below a node, or to those with one key.
    pub(super) fn hand_out(
        &mut self,
        top: NodeId,
        only: Option<&str>,
        setter: Setter,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        for node in self.subtree(top) {
            for Global { key, is_enabled, span, .. } in self.globals_of(node) {
                if let Some(value) = self
                    .globals
                    .get(&key)
                    .filter(|_| is_enabled && only.is_none_or(|only| only == key))
                    .cloned()
                {
                    self[node].is_due |= self[node].instance.set(&key, value, setter, machine, span)?;
                }
            }
        }
        Ok(())
    }
}
