use super::choice::{Choice, Unit, written_value};
use super::parameter_type::Type;
use super::range::Range;
use super::reading::{fixed_flag, fixed_integer};
use super::scripts::{Label, Scripts};
use crate::diagnostics::{Code, Result};
use crate::document::{Json, Node};
use crate::eval::Machine;
use crate::resolve::Script;
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
use foldhash::HashSet;

pub(crate) struct ParameterDefinition {
    pub key: String,
    pub slot: Slot,
    pub span: Span,
    pub value_type: Type,
    /// Whether its `type` says so. A default that is a number, a text or a Boolean gives it that type all the same.
    pub is_object: bool,
    pub unit: Unit,
    pub is_global: bool,
    /// Whether saving leaves it out.
    pub is_volatile: bool,
    pub default: Value,
    pub label: Label,
    /// The `valueObjects`, and after them the `validValues`.
    pub choices: Vec<Choice>,
    /// Whether `validGroups` names a group of materials. Only Roomle's servers know what is in it.
    pub has_groups: bool,
    pub conditional_groups: Vec<Choice>,
    pub range: Option<Range>,
    pub group: Option<Script>,
    pub enabled: Option<Script>,
    pub visible: Option<Script>,
    pub visible_in_part_list: Option<Script>,
    pub visible_as_global: Option<Script>,
    pub level: Option<Script>,
    pub on_value_change: Option<Script>,
    pub on_update: Option<Script>,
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
        let is_object = value_type == Type::Object;
        let value_type =
            default.map(Type::of).filter(|found| is_object && *found != Type::Any).unwrap_or(value_type);
        let typed = |machine: &mut Machine, node: Option<&Node>| {
            let text = Value::string(node.and_then(Node::text).unwrap_or_default());
            let value_type = node.filter(|_| value_type == Type::Object).map_or(value_type, Type::of);
            value_type.convert(machine, text, node.map_or(span, |node| node.span))
        };
        let unit = Unit::named(&node.text_of("unitType")).unwrap_or_else(|| {
            let message = format!("`{key}` has the unknown `unitType` `{}`", node.text_of("unitType"));
            machine.report.add(machine.release.code(Code::UnknownParameterType, span), span, message);
            Unit::Plain
        });
        let (mut choices, mut conditional_groups, mut values) = (Vec::new(), Vec::new(), HashSet::default());
        for object in node.list("valueObjects") {
            let written = written_value(object, machine);
            warn_of_choice(node, object, &written, !values.insert(written.bytes()), machine);
            let value =
                value_type.convert(machine, written, object.get("value").map_or(span, |value| value.span))?;
            choices.push(Choice::new(object, value, scripts, machine));
        }
        for value in node.list("validValues") {
            choices.push(Choice::plain(typed(machine, Some(value))?));
        }
        for group in node.list("conditionalGroups") {
            let written = written_value(group, machine);
            conditional_groups.push(Choice::new(group, written, scripts, machine));
        }
        check_fixed_fields(node, &key, span, machine)?;
        let range = node.get("validRange").filter(|range| matches!(range.json, Json::Object(_)));
        Ok(Self {
            slot: machine.variables.named("", &key),
            default: typed(machine, default)?,
            label: scripts.label(node, machine),
            has_groups: !node.list("validGroups").is_empty(),
            conditional_groups,
            range: range.map(|range| Range::new(range, scripts)),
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
            is_object,
            unit,
            is_global: fixed_flag(node, "global", machine)?,
            is_volatile: fixed_flag(node, "volatile", machine)?,
            choices,
        })
    }
}

fn warn_of_choice(parameter: &Node, object: &Node, value: &Value, is_repeated: bool, machine: &mut Machine) {
    let key = parameter.text_of("key");
    if object.get("labels").is_some_and(|labels| labels.members().next().is_some())
        && Some(parameter.text_of("unitType"))
            .is_some_and(|name| !name.is_empty() && Unit::named(&name).is_some())
    {
        let message = format!("'{value}' has labels, so the `unitType` of `{key}` is ignored");
        machine.report.add(Code::UnitTypeIgnored, object.span, message);
    }
    if is_repeated {
        machine.report.add(
            Code::DuplicateValue,
            object.span,
            format!("`{key}` already has the value '{value}'"),
        );
    }
}

fn check_fixed_fields(node: &Node, key: &str, span: Span, machine: &mut Machine) -> Result<()> {
    for field in ["sort", "level"] {
        fixed_integer(node, field, machine)?;
    }
    fixed_flag(node, "highlighted", machine)?;
    if fixed_flag(node, "visibleInPlanner", machine)? & !fixed_flag(node, "global", machine)? {
        machine.report.add(
            Code::PlannerParameterNotGlobal,
            span,
            format!("`{key}` is visible in the planner, but is not global"),
        );
    }
    Ok(())
}
