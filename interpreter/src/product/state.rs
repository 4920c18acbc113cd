//! What a user sees of a product after a step.

use super::placing::{angles, angles_y_first};
use super::tree::{NodeId, Product};
use crate::builtins::draw_bounds;
use crate::component::{Parameter, Part, Purpose, Tally, pack, total_price};
use crate::diagnostics::{Diagnostic, Result};
use crate::eval::Machine;
use crate::geometry::Scene;
use crate::release::Rule;
use glam::DVec3;
use serde::Serialize;
use std::rc::Rc;

/// How a step ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum StepStatus {
    /// It was done.
    #[default]
    Ok,
    /// There is no place to dock at, or no component at the path.
    Refused,
    /// A configuration or one of its components is missing or invalid.
    Rejected,
    /// A script made the kernel trap, or passed a limit. No step follows.
    Aborted,
}

/// A product after loading, or after a step.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct State {
    /// How the step ended.
    pub status: StepStatus,
    /// Why it was aborted, as in an [`Outcome`](crate::Outcome).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<&'static str>,
    /// What is wrong with the step itself: its path or its key.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub mistake: Option<String>,
    /// Parents come before their children. There are none if there is no product.
    pub components: Vec<Docked>,
    /// The part list of the whole.
    pub parts: Vec<Part>,
    /// The sum of the parts' prices, to two decimals.
    pub price: f64,
    /// After `preview` and `dock`, the places at which the component could dock.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub previews: Option<Vec<Preview>>,
    /// What saving gives.
    pub configuration: serde_json::Value,
    /// Those of this step.
    pub diagnostics: Vec<Diagnostic>,
}

/// One component of a product.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Docked {
    /// The indices into the lists of children that lead to it.
    pub path: Vec<usize>,
    /// Its id.
    pub component_id: String,
    /// In its parent's coordinates, to two decimals.
    pub position: [f64; 3],
    /// In degrees above -180 and up to 180.
    pub rotation: [f64; 3],
    /// Its label.
    pub label: String,
    /// The visible ones, by key.
    pub parameters: Vec<ShownParameter>,
}

/// A visible [`Parameter`] with its key.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ShownParameter {
    /// Its key.
    pub key: String,
    /// As in [`Parameter`].
    pub value: String,
    /// As in [`Parameter`].
    pub label: String,
    /// As in [`Parameter`].
    pub enabled: bool,
    /// As in [`Parameter`].
    pub valid_values: Vec<String>,
}

/// A place at which a component could dock. Its coordinates are the root's.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Preview {
    /// The path of the parent.
    pub parent: Vec<usize>,
    /// Of the new component. On a line it sits at the middle.
    pub position: [f64; 3],
    /// As in [`Docked`].
    pub rotation: [f64; 3],
    /// The ends of a docking line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<[[f64; 3]; 2]>,
}

impl Preview {
    /// As JavaScript writes it, up to what decides its order among others.
    pub(super) fn text(&self) -> String {
        let written = |number: &f64| if number.is_finite() { number.to_string() } else { "null".into() };
        let list = |numbers: &[f64]| numbers.iter().map(written).collect::<Vec<_>>().join(",");
        let parent: Vec<_> = self.parent.iter().map(|index| *index as f64).collect();
        let line = self.line.map_or("}".into(), |[from, to]| format!(",{}]{}]", list(&from), list(&to)));
        format!("{}]{}]{}]{line}", list(&parent), list(&self.position), list(&self.rotation))
    }
}

pub(super) fn hundredths(point: DVec3) -> [f64; 3] {
    point.to_array().map(|length| libm::floor(f64::from(length as f32) * 100.0 + 0.5) / 100.0 + 0.0)
}

pub(super) fn degrees(angles: [f64; 3]) -> [f64; 3] {
    hundredths(angles.into()).map(|angle| if angle == -180.0 { 180.0 } else { angle })
}

impl<'a> Product<'a> {
    pub(super) fn parts(&mut self, machine: &mut Machine<'a>) -> Result<Vec<Part>> {
        let mut parts = Vec::new();
        // The kernel makes the list twice, and a script can count that.
        for _ in 0..2 {
            let mut tally = Tally::new();
            self.subtree(self.root)
                .into_iter()
                .for_each(|node| self[node].instance.count_into(&mut tally, node.0, &mut machine.release));
            parts = pack(tally, &mut self.nodes, machine)?;
        }
        Ok(parts)
    }

    /// Runs `boundingGeometry`, of which only what it reports can be seen.
    pub(super) fn measure(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (definitions, instance) = (Rc::clone(&self.definitions), &mut self[node].instance);
        let Some(span) = instance.definition.bounding_geometry.as_ref().map(|script| script.span) else {
            return Ok(());
        };
        draw_bounds(machine, span, |machine| instance.draw(Purpose::Bounds, &definitions, machine))
    }

    pub(super) fn describe(&mut self, machine: &mut Machine<'a>) -> Result<State> {
        let mut components = Vec::new();
        for (node, path) in self.paths(self.root) {
            self[node].instance.show(machine)?;
            components.push(self.docked(node, path, machine));
        }
        let parts = self.parts(machine)?;
        Ok(State {
            components,
            price: total_price(&parts),
            parts,
            configuration: self.save(self.root, machine)?,
            ..State::default()
        })
    }

    fn docked(&self, node: NodeId, path: Vec<usize>, machine: &mut Machine) -> Docked {
        let (instance, place) = (&self[node].instance, self[node].place);
        let [later, older] = [angles_y_first, angles].map(|angles| degrees(angles(place.matrix3)));
        let is_later = later == older || machine.release.has(Rule::RotationOrder, instance.definition.span);
        let shift = self[node]
            .link
            .or(self[node].former_link.filter(|_| self[node].is_displaced))
            .map(|link| link.position() - self[node].last_placed.at);
        let shift = shift.filter(|shift| {
            shift.length() > 1e-4
                && !machine.release.has(Rule::PositionAfterPreview, instance.definition.span)
        });
        let visible = instance.described_parameters().into_iter().filter(|(_, parameter)| parameter.visible);
        let shown = |(key, Parameter { value, label, enabled, valid_values, .. })| ShownParameter {
            key,
            value,
            label,
            enabled,
            valid_values,
        };
        Docked {
            path,
            component_id: instance.definition.exports.id.into(),
            position: hundredths(place.translation + shift.unwrap_or_default()),
            rotation: if is_later { later } else { older },
            label: instance.article.label.clone(),
            parameters: visible.map(shown).collect(),
        }
    }

    /// The geometry of the whole, in the root's coordinates.
    pub fn scene(&mut self, machine: &mut Machine<'a>) -> Result<Scene> {
        let mut scene = Scene::default();
        for node in self.subtree(self.root) {
            scene.add(self.draw(node, machine)?, self[node].absolute);
            let (limits, span) = (machine.budget.limits, self[node].instance.definition.span);
            if scene.objects.len() > limits.objects {
                return Err(crate::limits::Limit::Objects(limits.objects).at(span));
            }
        }
        Ok(scene)
    }
}
