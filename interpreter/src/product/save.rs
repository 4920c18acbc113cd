//! Writes the product as a configuration.

use super::connector::moved;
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
        let [on_child, on_parent, position] =
            match self[node].wanted.as_ref().filter(|_| self[node].link.or(self[node].former_link).is_none())
            {
                Some(wanted) => texts(&[wanted.on_child], &wanted.on_parent, wanted.position),
                None => [on_child, on_parent, position],
            };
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
        let on_child = self.points_now(link.on_child, machine)?;
        let on_parent = self.points_now(link.on_parent, machine)?;
        let on_parent: Vec<_> = on_parent.into_iter().map(|point| moved(point, link.shift)).collect();
        Ok(texts(&on_child, &on_parent, narrow(link.position())))
    }
}

fn texts(on_child: &[[f32; 3]], on_parent: &[[f32; 3]], position: [f32; 3]) -> [String; 3] {
    let text = |point: &[f32; 3]| Value::Vector3f(*point).to_string();
    let on_parent: Vec<_> = on_parent.iter().map(text).collect();
    [on_child.iter().take(1).map(text).collect(), format!("[{}]", on_parent.join(",")), text(&position)]
}
