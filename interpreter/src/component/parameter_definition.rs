use super::parameter_type::Type;
use super::scripts::{Label, Scripts};
use crate::diagnostics::{Code, Result};
use crate::document::{Json, Node};
use crate::eval::Machine;
use crate::resolve::Script;
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
use std::collections::HashSet;

pub(super) struct ParameterDefinition {
    pub key: String,
    pub slot: Slot,
    pub span: Span,
    pub value_type: Type,
    pub default: Value,
    pub label: Label,
    /// The `valueObjects`, and after them the `validValues`.
    pub choices: Vec<Choice>,
    /// Whether `validGroups` names a group of materials. Only Roomle's servers know what is in it.
    pub has_groups: bool,
    pub conditional_groups: Vec<Option<Script>>,
    /// From, to and step.
    pub range: Option<[Option<Script>; 3]>,
    pub group: Option<Script>,
    pub enabled: Option<Script>,
    pub visible: Option<Script>,
    pub visible_in_part_list: Option<Script>,
    pub visible_as_global: Option<Script>,
    pub level: Option<Script>,
    pub on_value_change: Option<Script>,
    pub on_update: Option<Script>,
}

pub(super) struct Choice {
    pub value: Value,

    pub label: Option<Label>,
    pub condition: Option<Script>,
}

impl ParameterDefinition {
    pub fn new(node: &Node, scripts: &mut Scripts, machine: &mut Machine) -> Result<Self> {
        let (key, span) = (node.text_of("key"), node.get("key").map_or(node.span, |key| key.span));
        let (type_name, default) = (node.text_of("type"), node.get("defaultValue"));
        let value_type = Type::named(&type_name).unwrap_or_else(|| {
            if !type_name.is_empty() {
                machine.report.add(
                    machine.release.code(Code::UnknownParameterType, span),
                    span,
                    format!("`{key}` has the unknown type `{type_name}`"),
                );
            }
            default.map_or(Type::Any, Type::of)
        });
        let typed = |machine: &mut Machine, node: Option<&Node>| {
            let text = Value::string(node.and_then(Node::text).unwrap_or_default());
            value_type.convert(machine, text, node.map_or(span, |node| node.span))
        };
        let mut choices = Vec::new();
        for object in node.list("valueObjects") {
            let (value, mut label) = (typed(machine, object.get("value"))?, scripts.label(object, machine));
            if label.text.is_empty() {
                label.text = value.to_string();
            }
            choices.push(Choice { value, label: Some(label), condition: scripts.take(object, "condition") });
        }
        for value in node.list("validValues") {
            choices.push(Choice { value: typed(machine, Some(value))?, label: None, condition: None });
        }
        warn(node, &key, span, machine)?;
        let range = node.get("validRange").filter(|range| matches!(range.json, Json::Object(_)));
        Ok(Self {
            slot: machine.variables.named("", &key),
            default: typed(machine, default)?,
            label: scripts.label(node, machine),
            has_groups: node
                .list("validGroups")
                .iter()
                .any(|group| group.text().is_some_and(|name| !name.is_empty())),
            conditional_groups: node
                .list("conditionalGroups")
                .iter()
                .map(|group| scripts.take(group, "condition"))
                .collect(),
            range: range
                .map(|range| ["valueFrom", "valueTo", "step"].map(|bound| scripts.take(range, bound))),
            group: scripts.take(node, "group"),
            enabled: scripts.take(node, "enabled"),
            visible: scripts.take(node, "visible"),
            visible_in_part_list: scripts.take(node, "visibleInPartList"),
            visible_as_global: scripts.take(node, "visibleAsGlobal"),
            level: scripts.take(node, "levelCondition"),
            on_value_change: scripts.take(node, "onValueChange"),
            on_update: scripts.take(node, "onUpdate"),
            key,
            span,
            value_type,
            choices,
        })
    }
}

fn warn(node: &Node, key: &str, span: Span, machine: &mut Machine) -> Result<()> {
    let mut values = HashSet::new();
    for object in node.list("valueObjects") {
        let value = object.text_of("value");
        if object.get("labels").is_some_and(|labels| labels.members().next().is_some())
            && !node.text_of("unitType").is_empty()
        {
            machine.report.add(
                Code::UnitTypeIgnored,
                object.span,
                format!("'{value}' has labels, so the `unitType` of `{key}` is ignored"),
            );
        }
        if let Some(value) = values.replace(value) {
            machine.report.add(
                Code::DuplicateValue,
                object.span,
                format!("`{key}` already has the value '{value}'"),
            );
        }
    }
    let mut is_set = |flag| machine.as_boolean(&Value::string(node.text_of(flag)), span);
    if is_set("visibleInPlanner")? & !is_set("global")? {
        machine.report.add(
            Code::PlannerParameterNotGlobal,
            span,
            format!("`{key}` is visible in the planner, but is not global"),
        );
    }
    Ok(())
}
