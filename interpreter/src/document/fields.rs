//! Which fields of a component hold scripts. Loading, checking and formatting all go by this table.

use super::json::{Json, Node};
use crate::diagnostics::Code;
use crate::release::Rule;
use crate::resolve::Context;
use crate::signatures::Kind;
use crate::source::Origin;
use std::borrow::Cow;
use std::collections::HashSet;

/// What a field holds, and what that may do.
#[derive(Clone, Copy)]
pub(crate) struct Role {
    /// Whether it is one expression instead of a script.
    pub is_expression: bool,
    pub kind: Kind,
    /// Whether it may write to the component.
    pub writes: bool,
    /// The variable that takes its result.
    pub internal: &'static str,
    pub context: Option<Context>,
    /// An assignment to a subComponent keeps all decimals of a JSON number, and is read quietly.
    pub is_assignment: bool,
    /// The rule that brought the field, unless every release reads it.
    pub since: Option<Rule>,
}

const EXPRESSION: Role = Role { is_expression: true, ..reading("") };
const GEOMETRY: Role = Role { kind: Kind::Geometry, ..reading("") };
const LABEL: Role = reading("label");
const CONDITION: Role = reading("condition");

const fn reading(internal: &'static str) -> Role {
    Role {
        is_expression: false,
        kind: Kind::Default,
        writes: false,
        internal,
        context: None,
        is_assignment: false,
        since: None,
    }
}

pub(crate) const fn writing(kind: Kind) -> Role {
    Role { kind, writes: true, ..reading("") }
}

/// Paths with their roles. `*` stands for each item of an array, `?` for each member of an object, and
/// `|` parts alternatives.
type Table = &'static [(&'static str, Role)];

const COMPONENT_FIELDS: Table = &[
    ("onUpdate", writing(Kind::OnUpdate)),
    ("geometry|previewGeometry|geometryHD|environmentGeometry|boundingGeometry", GEOMETRY),
    ("articleNr", reading("articleNr")),
    ("label", LABEL),
    ("valid", reading("valid")),
    ("numberInPartList", Role { since: Some(Rule::OwnPartListFields), ..reading("number") }),
    ("sortInPartList", Role { since: Some(Rule::OwnPartListFields), ..reading("sort") }),
    ("parameterGroups.*.collapsed|sort", EXPRESSION),
    ("parameterGroups.*.label", LABEL),
];

const PARAMETER_FIELDS: Table = &[
    ("onUpdate", Role { context: Some(Context::Parameter), ..writing(Kind::OnUpdate) }),
    ("onValueChange", Role { context: Some(Context::Parameter), ..writing(Kind::Changeable) }),
    ("label", LABEL),
    ("group|enabled|visible|visibleAsGlobal|visibleInPartList", EXPRESSION),
    ("levelCondition", reading("level")),
];

const CHOICE_FIELDS: Table = &[("condition", CONDITION), ("label", LABEL)];
const RANGE_FIELDS: Table = &[("validRange.valueFrom|valueTo|step", EXPRESSION)];

const LAST_FIELDS: Table = &[
    ("animations.*.label", LABEL),
    ("animations.*.actions.*.label", LABEL),
    ("animations.*.enabled|visible|visibleAsGlobal", EXPRESSION),
    ("possibleChildren|packaging.*.condition", CONDITION),
    ("possibleChildren.*.default", reading("default")),
    ("possibleChildren.*.group|visible|visibleAsGlobal", EXPRESSION),
    ("addOnSpots.*.position", reading("position")),
    ("addOnSpots|dimensionings.*.visible", reading("visible")),
    ("dimensionings.*.from", reading("from")),
    ("dimensionings.*.to", reading("to")),
    ("planInteraction.intersectWithWalls", EXPRESSION),
];

const SUB_COMPONENT_FIELDS: Table = &[
    ("numberInPartList", reading("number")),
    ("sort", reading("sort")),
    ("active", reading("active")),
    ("isMain", reading("isMain")),
];

const CONNECTIONS: [&str; 2] =
    ["parentDockings|childDockings.points|ranges|lines|lineRanges.*", "siblings.*"];

const CONNECTION_FIELDS: Table = &[
    ("onUpdate", writing(Kind::Default)),
    ("assignmentScripts.onDock|onUpdate|onUnDock", writing(Kind::Default)),
    ("condition", Role { internal: "condition", ..writing(Kind::Default) }),
    ("collisionCondition", Role { kind: Kind::CollisionCondition, ..reading("collisionCondition") }),
    ("stepX", reading("stepX")),
    ("stepY", reading("stepY")),
    ("stepZ", reading("stepZ")),
    ("position|positionTo|stepEnd|rotation|rotationaxis|rotationangle|mask", EXPRESSION),
    ("maxConnections|maxChildren|persistent|priority|childDeletionLocked", EXPRESSION),
    ("assignmentsOnDock|assignmentsOnUpdate|assignmentsOnUpdateSilent|assignmentsOnUnDock.?", EXPRESSION),
    ("selfAssignments.onDock|onUpdate|onUnDock.?", EXPRESSION),
];

/// The kernel reads these only when it is asked for a price, so they cannot reject a component.
const PRICE_FIELDS: Table =
    &[("pricing.*.price", reading("price")), ("pricing.*.retailerPrice", reading("retailerPrice"))];

/// As [`fields`], and the prices too.
pub(crate) fn all_fields(root: &Node) -> Vec<Field<'_>> {
    let prices = fields_in(root, PRICE_FIELDS);
    fields(root).into_iter().chain(prices.filter(|field| !field.source().0.is_empty())).collect()
}

pub(crate) struct Field<'a> {
    pub node: &'a Node,
    pub role: Role,
}

/// The fields that hold a script, in the order in which the kernel reads them. Component functions are not among them.
pub(crate) fn fields(root: &Node) -> Vec<Field<'_>> {
    let mut fields: Vec<_> = fields_in(root, COMPONENT_FIELDS).collect();
    for parameter in root.list("parameters") {
        fields.extend(fields_in(parameter, PARAMETER_FIELDS));
        for choice in select(parameter, "conditionalGroups|valueObjects.*") {
            fields.extend(fields_in(choice, CHOICE_FIELDS));
        }
        fields.extend(fields_in(parameter, RANGE_FIELDS));
    }
    for connection in CONNECTIONS.iter().flat_map(|path| select(root, path)) {
        fields.extend(fields_in(connection, CONNECTION_FIELDS).map(|Field { node, role }| Field {
            node,
            role: Role { context: Some(Context::Connection), ..role },
        }));
    }
    for sub in sub_components(root) {
        // The kernel does not even read the assignments of a component to itself.
        if sub.text_of("componentId") != root.text_of("id") {
            let mut assignments: Vec<_> =
                sub.get("assignments").into_iter().flat_map(Node::members).collect();
            assignments.sort_by_key(|(key, _)| key);
            let role = Role { is_assignment: true, ..EXPRESSION };
            fields.extend(assignments.into_iter().map(|(_, node)| Field { node, role }));
        }
        fields.extend(fields_in(sub, SUB_COMPONENT_FIELDS));
    }
    fields.extend(fields_in(root, LAST_FIELDS));
    fields.retain(|field| !field.source().0.is_empty());
    fields
}

fn fields_in(owner: &Node, table: Table) -> impl Iterator<Item = Field<'_>> {
    table
        .iter()
        .flat_map(|(path, role)| select(owner, path).into_iter().map(|node| Field { node, role: *role }))
}

/// Each entry that names a component, with the reason why it is ignored, if there is one.
pub(crate) fn sub_component_entries(root: &Node) -> impl Iterator<Item = (&Node, Option<Code>)> {
    let (id, mut has_itself, mut internal_ids) = (root.text_of("id"), false, HashSet::new());
    root.list("subComponents").iter().filter(|sub| !sub.text_of("componentId").is_empty()).map(move |sub| {
        if sub.text_of("componentId") == id && std::mem::replace(&mut has_itself, true) {
            return (sub, Some(Code::SeveralSelfReferences));
        }
        (sub, (!internal_ids.insert(sub.text_of("internalId"))).then_some(Code::DuplicateSubComponent))
    })
}

/// Those whose scripts the kernel reads.
fn sub_components(root: &Node) -> impl Iterator<Item = &Node> {
    sub_component_entries(root)
        .filter(|(_, fault)| *fault != Some(Code::SeveralSelfReferences))
        .map(|(sub, _)| sub)
}

fn select<'a>(root: &'a Node, path: &str) -> Vec<&'a Node> {
    let mut found = Vec::new();
    select_into(root, path.as_bytes(), &mut found);
    found
}

fn select_into<'a>(node: &'a Node, path: &[u8], found: &mut Vec<&'a Node>) {
    let mut steps = path.splitn(2, |byte| *byte == b'.');
    let (step, rest) = (steps.next().unwrap_or_default(), steps.next());
    let visit = |next: &'a Node| match rest {
        Some(rest) => select_into(next, rest, found),
        None => found.push(next),
    };
    match step {
        b"*" => node.items().iter().for_each(visit),
        b"?" => node.members().map(|(_, member)| member).for_each(visit),
        keys => keys.split(|byte| *byte == b'|').filter_map(|key| node.get(key)).for_each(visit),
    }
}

impl Field<'_> {
    /// A number or a boolean is a script too.
    pub fn source(&self) -> (Cow<'_, str>, Cow<'_, Origin>) {
        match &self.node.json {
            Json::String(text, origin) => (text.into(), Cow::Borrowed(origin)),
            Json::Number(number) if self.role.is_assignment => {
                (number.to_string().into(), Cow::Owned(Origin::all_at(self.node.span)))
            }
            _ => (self.node.text().unwrap_or_default().into(), Cow::Owned(Origin::all_at(self.node.span))),
        }
    }
}
