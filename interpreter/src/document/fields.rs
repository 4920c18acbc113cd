//! Which fields of a component hold scripts. Loading, checking and formatting all go by this table.

use super::json::{Json, Node};
use crate::diagnostics::{Code, Result};
use crate::release::Rule;
use crate::resolve::{Context, Resolver, Script};
use crate::signatures::{Kind, Reading};
use crate::source::Origin;
use foldhash::HashSet;
use std::borrow::Cow;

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
    /// The prefixes that mean `other.`, where its place decides that.
    pub other_sides: Option<&'static [&'static str]>,
    /// Of a field that is one expression.
    pub reading: Reading,
    /// An assignment keeps all decimals of a JSON number.
    pub is_assignment: bool,
    /// Whether it is a part of a vector's text, so that nothing may follow its expression.
    pub is_component: bool,
    /// Whether it may call the component's functions.
    pub knows_functions: bool,
    /// The rule that brought the field, unless every release reads it.
    pub since: Option<Rule>,
}

pub(crate) const EXPRESSION: Role = Role { is_expression: true, ..reading("") };
const ASSIGNMENT: Role = Role { is_assignment: true, ..EXPRESSION };
const QUIET: Role = Role { reading: Reading::Quiet, ..EXPRESSION };
const OF_RANGE: Role = Role { knows_functions: false, ..EXPRESSION };
pub(crate) const GEOMETRY: Role = Role { kind: Kind::Geometry, ..reading("") };
const LABEL: Role = reading("label");
const CONDITION: Role = reading("condition");

pub(crate) const fn reading(internal: &'static str) -> Role {
    Role {
        is_expression: false,
        kind: Kind::Default,
        writes: false,
        internal,
        context: None,
        other_sides: None,
        reading: Reading::Checked,
        is_assignment: false,
        is_component: false,
        knows_functions: true,
        since: None,
    }
}

pub(crate) const fn writing(kind: Kind) -> Role {
    Role { kind, writes: true, ..reading("") }
}

impl Role {
    pub fn resolve(self, resolver: Resolver, text: &str) -> Result<Script> {
        let resolver = match self.other_sides {
            Some(sides) => resolver.facing(sides),
            None => resolver,
        };
        match self {
            Self { is_component: true, .. } => resolver.component(text),
            Self { is_expression: true, .. } => resolver.field(text, self.reading),
            _ => resolver.script(text),
        }
    }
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
    ("levelCondition", reading("")),
];

const CHOICE_FIELDS: Table = &[("condition", CONDITION), ("label", LABEL)];
const RANGE_FIELDS: Table = &[("validRange.valueFrom|valueTo|step|unitRelativeStep", EXPRESSION)];

const LAST_FIELDS: Table = &[
    ("animations.*.label", LABEL),
    ("animations.*.group", Role { since: Some(Rule::AnimationGroups), ..EXPRESSION }),
    ("animations.*.actions.*.label", LABEL),
    ("animations.*.enabled|visible|visibleAsGlobal", EXPRESSION),
    ("possibleChildren|packaging.*.condition", CONDITION),
    ("possibleChildren.*.default", reading("default")),
    ("possibleChildren.*.group|visible|visibleAsGlobal", EXPRESSION),
    ("addOnSpots.*.position", EXPRESSION),
    ("addOnSpots|dimensionings.*.visible", reading("visible")),
    ("dimensionings.*.from", reading("from")),
    ("dimensionings.*.to", reading("to")),
    ("dimensionings.*.label", Role { since: Some(Rule::DimensioningAxes), ..LABEL }),
    (
        "dimensioningAxes.*.origin|direction|labelDirection",
        Role { since: Some(Rule::DimensioningAxes), ..EXPRESSION },
    ),
    ("planInteraction.intersectWithWalls", EXPRESSION),
    ("planInteraction.fixedSnapLevels", Role { since: Some(Rule::SnapLevels), ..EXPRESSION }),
    (
        "planInteraction.snapLevels.*.level|default|enabled",
        Role { since: Some(Rule::SnapLevels), ..EXPRESSION },
    ),
];

const SUB_COMPONENT_FIELDS: Table = &[
    ("numberInPartList", reading("number")),
    ("sort", reading("sort")),
    ("active", reading("active")),
    ("isMain", reading("isMain")),
];

/// Lists of connections, with the fields that their entries have beyond those of all.
type Lists = &'static [(&'static str, &'static [Table])];

const DOCKINGS: Lists = &[
    (".points", &[DOCKING_FIELDS]),
    (".ranges", &[DOCKING_FIELDS, STEP_FIELDS, &[("positionTo", OF_RANGE)]]),
    (".lines", &[DOCKING_FIELDS, LINE_FIELDS]),
    (".lineRanges", &[DOCKING_FIELDS, LINE_FIELDS, STEP_FIELDS]),
];

/// Each with the prefix that means `other.` in its scripts.
const CONNECTIONS: &[(&str, &[&str], Lists)] = &[
    ("parentDockings", &["child"], DOCKINGS),
    ("childDockings", &["parent"], DOCKINGS),
    ("siblings", &["sibling"], &[("", &[])]),
];

const CONNECTION_FIELDS: Table = &[
    ("onUpdate", writing(Kind::Default)),
    ("assignmentScripts.onDock|onUpdate|onUnDock", writing(Kind::Default)),
    ("condition", Role { internal: "condition", ..writing(Kind::Default) }),
    ("collisionCondition", Role { kind: Kind::CollisionCondition, ..reading("collisionCondition") }),
    ("position|mask|persistent|priority|childDeletionLocked", EXPRESSION),
    ("maxConnections", QUIET),
    ("assignmentsOnDock|assignmentsOnUpdate|assignmentsOnUpdateSilent|assignmentsOnUnDock.?", ASSIGNMENT),
    ("selfAssignments.onDock|onUpdate|onUnDock.?", ASSIGNMENT),
];

const DOCKING_FIELDS: Table = &[("rotation|rotationaxis|rotationangle", EXPRESSION)];
const LINE_FIELDS: Table = &[("positionTo", EXPRESSION), ("maxChildren", QUIET)];
const STEP_FIELDS: Table =
    &[("stepX|stepY|stepZ", Role { is_component: true, ..OF_RANGE }), ("step|stepEnd", OF_RANGE)];

const PRICE_FIELDS: Table = &[("price", reading("price")), ("retailPrice", reading("retailPrice"))];

/// The entry of `pricing` that counts. The kernel reads no other.
pub(crate) fn price_list<'a>(root: &'a Node, region: &str) -> Option<&'a Node> {
    let regions = [region, "RML_DEFAULT", "default"].into_iter().filter(|region| !region.is_empty());
    regions
        .flat_map(|region| root.list("pricing").iter().find(|list| list.text_of("region") == region))
        .next()
}

/// As [`fields`], with the prices of every region.
pub(crate) fn all_fields(root: &Node) -> Vec<Field<'_>> {
    fields(root, root.list("pricing"))
}

pub(crate) struct Field<'a> {
    pub node: &'a Node,
    pub role: Role,
}

/// The fields that hold a script, in the order in which the kernel reads them. Component functions are not among them.
pub(crate) fn fields<'a>(root: &'a Node, price_lists: impl IntoIterator<Item = &'a Node>) -> Vec<Field<'a>> {
    let mut fields: Vec<_> = fields_in(root, COMPONENT_FIELDS).collect();
    for parameter in root.list("parameters") {
        fields.extend(fields_in(parameter, PARAMETER_FIELDS));
        for choice in select(parameter, "conditionalGroups|valueObjects.*") {
            fields.extend(fields_in(choice, CHOICE_FIELDS));
        }
        fields.extend(fields_in(parameter, RANGE_FIELDS));
    }
    for (owner, other_sides, lists) in CONNECTIONS {
        let entries = lists.iter().flat_map(|(list, tables)| {
            select(root, &format!("{owner}{list}.*")).into_iter().map(move |entry| (entry, tables))
        });
        for (connection, tables) in entries {
            let own =
                [CONNECTION_FIELDS].iter().chain(*tables).flat_map(|table| fields_in(connection, table));
            fields.extend(own.filter(|field| !is_replaced(field.node, connection)).map(
                |Field { node, role }| Field {
                    node,
                    role: Role { context: Some(Context::OtherSide), other_sides: Some(other_sides), ..role },
                },
            ));
        }
    }
    for sub in sub_components(root) {
        // The kernel does not even read the assignments of a component to itself.
        if sub.text_of("componentId") != root.text_of("id") {
            let mut assignments: Vec<_> =
                sub.get("assignments").into_iter().flat_map(Node::members).collect();
            assignments.sort_by_key(|(key, _)| key);
            let role = Role { is_assignment: true, ..QUIET };
            fields.extend(assignments.into_iter().map(|(_, node)| Field { node, role }));
        }
        fields.extend(fields_in(sub, SUB_COMPONENT_FIELDS));
    }
    fields.extend(fields_in(root, LAST_FIELDS));
    fields.extend(price_lists.into_iter().flat_map(|list| fields_in(list, PRICE_FIELDS)));
    fields.retain(|field| !field.source().0.is_empty());
    fields
}

/// The kernel does not even read a field of a connection if the one that it prefers is there.
fn is_replaced(field: &Node, connection: &Node) -> bool {
    let replaced = [("step", "stepX|stepY|stepZ"), ("maxConnections", "maxChildren")];
    replaced.into_iter().any(|(key, preferred)| {
        connection.get(key).is_some_and(|node| std::ptr::eq(node, field))
            && select(connection, preferred)
                .iter()
                .any(|node| node.text().is_some_and(|text| !text.is_empty()))
    })
}

fn fields_in(owner: &Node, table: Table) -> impl Iterator<Item = Field<'_>> {
    table
        .iter()
        .flat_map(|(path, role)| select(owner, path).into_iter().map(|node| Field { node, role: *role }))
}

/// Each entry that names a component, with the reason why it is ignored, if there is one.
pub(crate) fn sub_component_entries(root: &Node) -> impl Iterator<Item = (&Node, Option<Code>)> {
    let (id, mut has_itself, mut internal_ids) = (root.text_of("id"), false, HashSet::default());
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

pub(crate) fn select<'a>(root: &'a Node, path: &str) -> Vec<&'a Node> {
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
            Json::Number(number)
                if self.role.is_assignment
                    && number.as_f64().is_some_and(|size| (size as f32).is_finite()) =>
            {
                (number.to_string().into(), Cow::Owned(Origin::all_at(self.node.span)))
            }
            _ => (self.node.text().unwrap_or_default().into(), Cow::Owned(Origin::all_at(self.node.span))),
        }
    }
}
