//! Writes the product as a configuration.

use super::placing::narrow;
use super::tree::{NodeId, Product};
use crate::value::Value;
use serde_json::{Map, Value as Json, json};

impl Product<'_> {
    /// A decimal keeps two decimals, as in any text of the kernel's.
    pub(super) fn save(&self, node: NodeId) -> Json {
        let own = &self[node];
        let kept = own
            .instance
            .shown_parameters()
            .into_iter()
            .filter(|(_, (owner, index))| !owner.definition.parameters[*index].is_volatile);
        let parameters: Map<_, _> = kept
            .map(|(key, (owner, index))| (key.clone(), owner.parameters[index].value.to_string().into()))
            .collect();
        let text = |point: [f32; 3]| Value::Vector3f(point).to_string();
        let [on_child, on_parent, position] = own.link.map_or_else(Default::default, |link| {
            let on_parent = &self[link.on_parent];
            let points: Vec<_> =
                [Some(on_parent.evaluated), on_parent.end].into_iter().flatten().map(text).collect();
            [
                text(self[link.on_child].position),
                format!("[{}]", points.join(",")),
                text(narrow(self.dock_position(link))),
            ]
        });
        json!({
            "children": own.children.iter().map(|child| self.save(*child)).collect::<Vec<_>>(),
            "componentId": own.instance.definition.exports.id,
            "dockChild": on_child,
            "dockParent": on_parent,
            "dockPosition": position,
            "parameters": parameters,
        })
    }
}
