//! A component's `dimensionings`. Their scripts run when the configurator looks at the component.

use super::reading::{fixed_integer, float_from, holds, point_of};
use super::scripts::{Label, Scripts};
use crate::diagnostics::{Code, Result};
use crate::document::{Json, Node};
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::Script;
use crate::source::Span;
use std::collections::HashSet;

pub(crate) struct Dimensionings {
    lines: Vec<Dimensioning>,
    axes: Vec<Axis>,
}

struct Axis {
    key: String,
    span: Span,
    vectors: [Option<Script>; 3],
}

struct Dimensioning {
    span: Span,
    axis: String,
    visible: Option<Script>,
    from: Option<Script>,
    to: Option<Script>,
    label: Label,
}

impl Dimensionings {
    pub fn new(root: &Node, scripts: &mut Scripts, machine: &mut Machine) -> Result<Self> {
        let mut lines = Vec::new();
        for node in root.list("dimensionings") {
            if matches!(node.get("level").map(|level| &level.json), Some(Json::String(..))) {
                fixed_integer(node, "level", machine)?;
            }
            let axis = Some(node.text_of("type")).filter(|axis| !axis.is_empty());
            lines.push(Dimensioning {
                span: node.span,
                axis: axis.unwrap_or_else(|| node.text_of("axis")),
                visible: scripts.take(node, "visible"),
                from: scripts.take(node, "from"),
                to: scripts.take(node, "to"),
                label: scripts.label(node, machine),
            });
        }
        let axis = |node: &Node| Axis {
            key: node.text_of("key"),
            span: node.span,
            vectors: ["origin", "direction", "labelDirection"].map(|key| scripts.take(node, key)),
        };
        let axes = root.list("dimensioningAxes").iter().map(axis).collect();
        Ok(Self { lines, axes })
    }

    pub fn evaluate(&self, machine: &mut Machine) -> Result<()> {
        let mut keys = HashSet::new();
        for Axis { key, span, .. } in &self.axes {
            if !keys.insert(key) && machine.release.has(Rule::DimensioningAxes, *span) {
                machine.report.add(Code::Uncoded, *span, format!("there already is an axis `{key}`"));
            }
        }
        for Dimensioning { span, axis, visible, from, to, label } in &self.lines {
            let is_visible = holds(visible.as_ref(), "visible", machine)?;
            float_from(0.0, from.as_ref(), "from", machine)?;
            float_from(0.0, to.as_ref(), "to", machine)?;
            label.evaluate(machine)?;
            let is_known = ["", "x", "y", "z"].iter().any(|known| known.eq_ignore_ascii_case(axis))
                || keys.contains(axis);
            if is_visible && !is_known && machine.release.has(Rule::DimensioningAxes, *span) {
                machine.report.add(Code::Uncoded, *span, format!("there is no axis `{axis}`"));
            }
        }
        self.axes
            .iter()
            .flat_map(|axis| &axis.vectors)
            .try_for_each(|vector| point_of(vector.as_ref(), machine).map(drop))
    }
}
