//! Writes the product as a configuration.

use super::placing::narrow;
use super::tree::{Link, NodeId, Product};
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::value::Value;
use serde_json::{Map, Value as Json, json};

impl<'a> Product<'a> {
    /// A decimal keeps two decimals, as in any text of the kernel's.
    pub(super) fn save(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<Json> {
        let [on_child, on_parent, position] = self[node]
            .link
            .or(self[node].former_link.filter(|_| node != self.root))
            .map(|link| self.save_link(link, machine))
            .transpose()?
            .unwrap_or_default();
        let children: Vec<_> = self[node]
            .children
            .clone()
            .into_iter()
            .map(|child| self.save(child, machine))
            .collect::<Result<_>>()?;
        let instance = &self[node].instance;
        let kept = instance
            .shown_parameters()
            .into_iter()
            .filter(|(_, (owner, index))| !owner.definition.parameters[*index].is_volatile);
        let parameters: Map<_, _> = kept
            .map(|(key, (owner, index))| (key.clone(), owner.parameters[index].value.to_string().into()))
            .collect();
        let mut saved = json!({
            "children": [],
            "componentId": instance.definition.exports.id,
            "dockChild": on_child,
            "dockParent": on_parent,
            "dockPosition": position,
        });
        (saved["children"], saved["parameters"]) = (children.into(), parameters.into());
        Ok(saved)
    }

    /// The dockings' positions are evaluated once more.
    fn save_link(&mut self, link: Link, machine: &mut Machine<'a>) -> Result<[String; 3]> {
        let text = |point: [f32; 3]| Value::Vector3f(point).to_string();
        let on_child = self.points_now(link.on_child, machine)?.into_iter().take(1).map(text).collect();
        let on_parent: Vec<_> = self.points_now(link.on_parent, machine)?.into_iter().map(text).collect();
        Ok([on_child, format!("[{}]", on_parent.join(",")), text(narrow(link.position()))])
    }
}
