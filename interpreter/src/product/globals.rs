//! Global parameters. Each component has its own value, and the product remembers one for components to come.

use super::tree::{NodeId, Product};
use crate::component::{Instance, Setter, Type};
use crate::diagnostics::Result;
use crate::eval::Machine;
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

    fn all_globals(&self) -> impl Iterator<Item = Global> {
        self.subtree(self.root).into_iter().flat_map(|node| self.globals_of(node))
    }

    /// The product takes the first value that it meets.
    pub(super) fn remember_globals(&mut self, node: NodeId) {
        for Global { key, value, .. } in self.globals_of(node) {
            self.globals.entry(key).or_insert(value);
        }
    }

    /// It also takes any value on which all components agree.
    pub(super) fn gather_globals(&mut self) {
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
        Ok(true)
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
