//! A component's `animations`. They change nothing of the product, but their scripts run.

use super::group::Groups;
use super::reading::{fixed_flag, fixed_integer, is_true, text_of};
use super::scripts::{Label, Scripts, text_in};
use crate::diagnostics::{Code, Result};
use crate::document::Node;
use crate::eval::Machine;
use crate::release::Rule;
use crate::resolve::Script;
use crate::source::Span;

pub(crate) struct Animation {
    span: Span,
    /// Its own and those of its actions, each with its English text.
    labels: Vec<(Label, String)>,
    group: Option<Script>,
    flags: [Option<Script>; 3],
}

impl Animation {
    pub fn new(node: &Node, scripts: &mut Scripts, machine: &mut Machine) -> Result<Self> {
        let is_local = fixed_flag(node, "visibleInPlanner", machine)? & !fixed_flag(node, "global", machine)?;
        if machine.release.has(Rule::AnimationGroups, node.span) {
            for field in ["sort", "level"] {
                fixed_integer(node, field, machine)?;
            }
            if is_local {
                let message =
                    format!("`{}` is visible in the planner, but is not global", node.text_of("key"));
                machine.report.add(Code::PlannerAnimationNotGlobal, node.span, message);
            }
        }
        let labels = [node].into_iter().chain(node.list("actions")).map(|owner| {
            let english = Some(text_in(owner, "en")).filter(|text| !text.is_empty());
            (scripts.label_or_key(owner, machine), english.unwrap_or_else(|| owner.text_of("key")))
        });
        Ok(Self {
            span: node.span,
            labels: labels.collect(),
            group: scripts.take(node, "group"),
            flags: ["enabled", "visible", "visibleAsGlobal"].map(|key| scripts.take(node, key)),
        })
    }

    /// Before the first update the kernel knows no language yet, and only then does it look the group up.
    pub fn prepare(&self, groups: &Groups, machine: &mut Machine) -> Result<()> {
        if !machine.release.has(Rule::AnimationGroups, self.span) {
            return Ok(());
        }
        let language = std::mem::take(&mut machine.configurator.language);
        let group = self.evaluate(|(_, english)| english, machine)?;
        machine.configurator.language = language;
        if groups.lack(&group) {
            machine.report.add(
                Code::UnknownAnimationGroup,
                self.span,
                format!("there is no parameter group `{group}`"),
            );
        }
        Ok(())
    }

    pub fn update(&self, machine: &mut Machine) -> Result<()> {
        self.evaluate(|(label, _)| &label.text, machine).map(drop)
    }

    /// Gives the key of its group.
    fn evaluate(&self, text: fn(&(Label, String)) -> &String, machine: &mut Machine) -> Result<String> {
        let mut labels = self.labels.iter();
        let label = |label: &(Label, String), machine: &mut Machine| {
            label.0.evaluate_from(text(label), machine).map(drop)
        };
        labels.next().map_or(Ok(()), |own| label(own, machine))?;
        let group = text_of(self.group.as_ref(), machine)?;
        for flag in &self.flags {
            is_true(flag.as_ref(), machine)?;
        }
        labels.try_for_each(|action| label(action, machine))?;
        Ok(group)
    }
}
