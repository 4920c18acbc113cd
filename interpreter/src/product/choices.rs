//! What the configurator's interface offers to a user.

use super::placing::wide;
use super::step::Step;
use super::tree::{NodeId, Product};
use crate::component::{Instance, Side};
use crate::document::envelope::unwrapped;
use crate::value::Value;
use serde_json::{Value as Json, json};

/// Picks a number below the one that it is given, which is never 0.
pub(crate) type Pick<'p> = &'p mut dyn FnMut(usize) -> usize;

fn any<T>(mut choices: Vec<T>, pick: Pick) -> Option<T> {
    (!choices.is_empty()).then(|| choices.swap_remove(pick(choices.len())))
}

impl<'a> Product<'a> {
    /// There is none if the kind of step that was picked has nothing on offer.
    pub fn any_step(&self, pick: Pick) -> Option<Step> {
        let nodes = self.subtree(self.root);
        let node = nodes[pick(nodes.len())];
        match pick(20) {
            0..8 => self.any_change(node, pick),
            8..16 => self.any_docking(node, &nodes, pick),
            16..19 if node == self.root || self[node].is_locked => None,
            16..19 => Some(Step::Delete {
                path: self.path_of(node),
                keep_children: !self[node].children.is_empty() && pick(2) == 0,
            }),
            _ => Some(Step::Reload {}),
        }
    }

    fn any_change(&self, node: NodeId, pick: Pick) -> Option<Step> {
        let mut parameters = Vec::from_iter(self[node].instance.shown_parameters());
        parameters.retain(|(_, (owner, index))| {
            owner.flags(*index).enabled
                && (owner.flags(*index).visible || owner.definition.parameters[*index].is_global)
        });
        let (key, (owner, index)) = any(parameters, pick)?;
        let (key, value) = (key.clone(), any(other_values(owner, index, pick), pick)?);
        Some(
            if owner.definition.parameters[index].is_global && (!owner.flags(index).visible || pick(2) == 0) {
                Step::SetGlobal { key, value }
            } else {
                Step::Set { path: self.path_of(node), key, value }
            },
        )
    }

    fn any_docking(&self, parent: NodeId, nodes: &[NodeId], pick: Pick) -> Option<Step> {
        let mut free = self.connectors_of(parent, Side::Parent);
        free.retain(|connector| self[*connector].has_room());
        let connector = &self[any(free, pick)?];
        let point = wide(connector.position)
            .lerp(wide(connector.end.unwrap_or(connector.position)), pick(9) as f64 / 8.0);
        let near = super::state::hundredths(self[parent].absolute.transform_point3(point));
        let configuration = any(self.offered_children(nodes), pick)?;
        Some(Step::Dock {
            configuration,
            parent: Some(self.path_of(parent)),
            near: Some(near).filter(|near| near.iter().all(|length| length.is_finite())),
        })
    }

    /// A catalogue can also offer children by tags, which only Roomle's servers know. So if the product names none
    /// that the library has, all that can be docked are taken.
    fn offered_children(&self, nodes: &[NodeId]) -> Vec<Json> {
        let listed = nodes.iter().map(|node| &self[*node].instance).flat_map(|instance| {
            instance
                .definition
                .possible_children
                .iter()
                .enumerate()
                .map(|(index, child)| (child, instance.offered.contains(&index)))
        });
        let known: Vec<_> = listed
            .filter_map(|(child, is_offered)| {
                let configuration = match self.library.item(&child.item_id) {
                    Some(item) => serde_json::from_str(&unwrapped(item.text)).ok()?,
                    None => self
                        .library
                        .document(&child.component_id)
                        .map(|_| json!({ "componentId": child.component_id }))?,
                };
                Some((configuration, is_offered))
            })
            .collect();
        if known.is_empty() {
            return self.library.dockable().map(|id| json!({ "componentId": id })).collect();
        }
        known
            .into_iter()
            .filter(|(_, is_offered)| *is_offered)
            .map(|(configuration, _)| configuration)
            .collect()
    }
}

/// Those that are listed, the ends of a range and one value between them, or the other boolean.
fn other_values(owner: &Instance, index: usize, pick: Pick) -> Vec<String> {
    let state = &owner.parameters[index];
    let mut values = state.valid_values.clone();
    if let Some([from, to, step]) = state.range {
        let between = from + (to - from) * pick(101) as f32 / 100.0;
        let between = if step == 0.0 { between } else { from + libm::roundf((between - from) / step) * step };
        values.extend([from, to, between, between].map(Value::Float));
    }
    if let (Value::Boolean(flag), true) = (&state.value, values.is_empty()) {
        values.push(Value::Boolean(!flag));
    }
    let text = |value: &Value| match value {
        Value::Float(number) => number.to_string(),
        Value::Boolean(flag) => flag.to_string(),
        other => other.to_string(),
    };
    values.iter().map(text).filter(|value| *value != text(&state.value)).collect()
}
