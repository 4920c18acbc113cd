//! A component's `parameterGroups`. They only arrange the interface, but their scripts run in every pass.

use super::reading::is_true;
use super::scripts::{Label, Scripts};
use crate::diagnostics::Result;
use crate::document::Node;
use crate::eval::Machine;
use crate::resolve::Script;
use std::collections::BTreeMap;

/// By key. Of two with one key, the last counts.
pub(crate) struct Groups(BTreeMap<String, Group>);

struct Group {
    collapsed: Option<Script>,
    sort: Option<Script>,
    label: Label,
}

impl Groups {
    pub fn new(root: &Node, scripts: &mut Scripts, machine: &Machine) -> Self {
        let group = |node: &Node| {
            let (collapsed, sort) = (scripts.take(node, "collapsed"), scripts.take(node, "sort"));
            (node.text_of("key"), Group { collapsed, sort, label: scripts.label_or_key(node, machine) })
        };
        Self(root.list("parameterGroups").iter().map(group).filter(|(key, _)| !key.is_empty()).collect())
    }

    /// Whether a key is given, and names no group.
    pub fn lack(&self, key: &str) -> bool {
        !key.is_empty() && !self.0.contains_key(key)
    }

    pub fn update(&self, machine: &mut Machine) -> Result<()> {
        for group in self.0.values() {
            is_true(group.collapsed.as_ref(), machine)?;
            if let Some(script) = &group.sort {
                let sort = machine.run_expression(script)?;
                if !sort.is_nothing() {
                    machine.as_integer(&sort, script.span)?;
                }
            }
            if group.label.script.is_some() {
                group.label.evaluate(machine)?;
            }
        }
        Ok(())
    }
}
