//! A component with its scripts resolved.

use super::animation::Animation;
use super::connection::{Connection, connections};
use super::dimensioning::Dimensionings;
use super::group::Groups;
use super::offer::{AddOnSpot, PossibleChild};
use super::packaging::Packaging;
use super::parameter_definition::ParameterDefinition;
use super::price::PriceList;
use super::scripts::{Label, Scripts};
use crate::diagnostics::{Abort, Code, Result};
use crate::document::fields::{fields, price_list, sub_component_entries};
use crate::document::functions::{declarations, signatures};
use crate::document::{Document, Node};
use crate::eval::{Exports, Machine};
use crate::release::Rule;
use crate::resolve::Script;
use crate::source::Span;
use crate::variables::Slot;
use foldhash::HashMap;
use std::collections::BTreeMap;
use std::rc::Rc;

pub(crate) struct Definition<'a> {
    pub(crate) exports: Rc<Exports<'a>>,
    pub(crate) span: Span,
    /// It rejects the component, except as a subComponent, which loses only its own subComponents.
    pub(crate) sibling_fault: Option<Abort>,
    pub(crate) asks_for_group: bool,
    pub(crate) label: Label,
    pub(crate) article_nr: Option<Script>,
    pub(crate) valid: Option<Script>,
    pub(crate) number: Option<Script>,
    pub(crate) sort: Option<Script>,
    pub(crate) on_update: Option<Script>,
    pub(crate) geometry: Option<Script>,
    pub(crate) preview_geometry: Option<Script>,
    pub(crate) bounding_geometry: Option<Script>,
    pub(crate) parameters: Vec<ParameterDefinition>,
    /// The index of each parameter by its variable.
    pub(crate) parameter_at: HashMap<Slot, usize>,
    pub(crate) parameter_named: HashMap<String, usize>,
    pub(crate) groups: Groups,
    pub(crate) animations: Vec<Animation>,
    pub(crate) connections: Vec<Connection>,
    pub(crate) possible_children: Vec<PossibleChild>,
    pub(crate) add_on_spots: Vec<AddOnSpot>,
    pub(crate) dimensionings: Dimensionings,
    pub(crate) packaging: Packaging,
    pub(crate) price_list: Option<PriceList>,
    /// The kernel updates them in the order of their internal ids.
    pub(crate) sub_components: Vec<SubComponent>,
}

pub(crate) struct SubComponent {
    pub internal_id: String,
    pub component_id: String,
    pub span: Span,
    pub active: Option<Script>,
    pub number: Option<Script>,
    pub sort: Option<Script>,
    pub is_main: Option<Script>,
    /// In the order of their keys.
    pub assignments: BTreeMap<String, Script>,
    pub supersedings: Vec<Superseding>,
}

/// A parameter of a subComponent that stands in for one of the main component.
pub(crate) struct Superseding {
    pub inner_key: String,
    pub key: String,
    pub slot: Slot,
}

impl<'a> Definition<'a> {
    pub fn new(document: &'a Document, machine: &mut Machine) -> Result<Self> {
        let root = &document.root;
        document.check_id(&mut machine.report);
        warn_of_valid_children(root, machine);
        let declarations = declarations(root, &mut machine.report, &mut machine.release);
        let signatures = signatures(&declarations);
        let functions = declarations.iter().map(|declared| {
            Ok((declared.name.clone(), Rc::new(declared.compile(machine, &signatures, false)?)))
        });
        let functions = functions.collect::<Result<_>>()?;
        let mut fields = fields(root, price_list(root, &machine.configurator.host.price_list));
        fields.retain(|field| machine.release.knows(field.role.since, field.node.span));
        let (mut scripts, mut sibling_fault) = (Scripts(Default::default()), None);
        let siblings = root.get("siblings").map(|list| list.span.range()).unwrap_or_default();
        for field in fields {
            let start = field.node.span.start;
            match field.compile(machine, &signatures, false) {
                Ok(script) => drop(scripts.0.insert(start, script)),
                Err(abort) if abort.is_rejection() && siblings.contains(&start) => {
                    sibling_fault = sibling_fault.or(Some(abort))
                }
                Err(abort) => {
                    // The kernel reads the whole component before it gives up.
                    return Self::check(document, machine).and(Err(abort));
                }
            }
        }
        Self::assemble(
            document,
            Exports { id: &document.id, data: &document.data, signatures, functions },
            scripts,
            machine,
        )
        .map(|mut definition| {
            if sibling_fault.is_some() {
                definition.sub_components.clear();
            }
            Self { sibling_fault, ..definition }
        })
    }

    /// Reports what is wrong with a component apart from its id, its functions and its scripts.
    pub fn check(document: &'a Document, machine: &mut Machine) -> Result<()> {
        let (signatures, functions, scripts) = Default::default();
        let exports = Exports { id: &document.id, data: &document.data, signatures, functions };
        warn_of_valid_children(&document.root, machine);
        Self::assemble(document, exports, Scripts(scripts), machine).map(drop)
    }

    fn assemble(
        document: &Document,
        exports: Exports<'a>,
        mut scripts: Scripts,
        machine: &mut Machine,
    ) -> Result<Self> {
        let root = &document.root;

        let asks_for_group = scripts.0.values().any(|script| script.asks_for_group)
            || exports.functions.values().any(|function| function.asks_for_group);

        let (mut parameters, mut parameter_at) = (Vec::new(), HashMap::default());
        for node in root.list("parameters") {
            let parameter = ParameterDefinition::new(node, &mut scripts, machine)?;
            if *parameter_at.entry(parameter.slot).or_insert(parameters.len()) == parameters.len() {
                parameters.push(parameter);
            } else {
                machine.report.add(
                    Code::DuplicateParameter,
                    parameter.span,
                    format!("there already is a parameter `{}`", parameter.key),
                );
            }
        }
        let definition = Self {
            exports: Rc::new(exports),
            span: document.id_span(),
            sibling_fault: None,
            asks_for_group,
            label: scripts.label(root, machine),
            article_nr: scripts.take(root, "articleNr"),
            valid: scripts.take(root, "valid"),
            number: scripts.take_unless_empty(root, "numberInPartList"),
            sort: scripts.take(root, "sortInPartList"),
            on_update: scripts.take(root, "onUpdate"),
            geometry: scripts.take(root, "geometry"),
            preview_geometry: scripts.take(root, "previewGeometry"),
            bounding_geometry: scripts.take(root, "boundingGeometry"),
            parameter_named: parameters.iter().map(|parameter| parameter.key.clone()).zip(0..).collect(),
            parameters,
            parameter_at,
            groups: Groups::new(root, &mut scripts, machine),
            animations: each(root, "animations", |node| Animation::new(node, &mut scripts, machine))?,
            connections: connections(root, &mut scripts),
            possible_children: each(root, "possibleChildren", |node| {
                PossibleChild::new(node, &mut scripts, machine)
            })?,
            add_on_spots: each(root, "addOnSpots", |node| AddOnSpot::new(node, &mut scripts))?,
            dimensionings: Dimensionings::new(root, &mut scripts, machine)?,
            packaging: Packaging::new(root, &mut scripts, machine)?,
            price_list: price_list(root, &machine.configurator.host.price_list)
                .map(|node| PriceList::new(node, &mut scripts)),
            sub_components: sub_components(document, &mut scripts, machine),
        };
        scripts.0.values().for_each(|unused| machine.trace.list_statements(&unused.body, false));
        Ok(definition)
    }
}

fn each<T>(root: &Node, key: &str, read: impl FnMut(&Node) -> Result<T>) -> Result<Vec<T>> {
    root.list(key).iter().map(read).collect()
}

fn warn_of_valid_children(root: &Node, machine: &mut Machine) {
    if let Some(node) = root.get("validChildren").filter(|list| !list.items().is_empty()) {
        machine.report.add(
            Code::ValidChildrenDeprecated,
            node.span,
            "`possibleChildren` replaces `validChildren`",
        );
    }
}

fn sub_components(document: &Document, scripts: &mut Scripts, machine: &mut Machine) -> Vec<SubComponent> {
    let mut by_id = BTreeMap::new();
    for (node, fault) in sub_component_entries(&document.root) {
        let sub = SubComponent::new(node, scripts, machine);
        if sub.component_id == document.id
            && node.get("assignments").is_some_and(|assignments| assignments.members().next().is_some())
        {
            machine.report.add(
                Code::AssignmentToSelfReference,
                sub.span,
                "assignments to the component itself are ignored",
            );
        }
        if sub.component_id == document.id
            && fault != Some(Code::SeveralSelfReferences)
            && machine.release.has(Rule::SelfReferenceDeprecated, sub.span)
        {
            let message =
                "the component's own `numberInPartList` replaces a subComponent that is the component itself";
            machine.report.add(Code::SelfReferenceDeprecated, sub.span, message);
        }
        match fault {
            Some(code @ Code::SeveralSelfReferences) => {
                machine.report.add(code, sub.span, "the component already has itself as a subComponent")
            }
            Some(code) => machine.report.add(
                code,
                sub.span,
                format!("there already is a subComponent `{}`", sub.internal_id),
            ),
            None => drop(by_id.insert(sub.internal_id.clone(), sub)),
        }
    }
    by_id.into_values().collect()
}

impl SubComponent {
    fn new(node: &Node, scripts: &mut Scripts, machine: &mut Machine) -> Self {
        let supersedings =
            node.list("supersedings").iter().filter(|entry| entry.text_of("type") == "parameter").map(
                |entry| {
                    let inner_key = entry.text_of("key");
                    let key = entry
                        .get("overrides")
                        .map(|overrides| overrides.text_of("key"))
                        .filter(|key| !key.is_empty());
                    let key = key.unwrap_or_else(|| inner_key.clone());
                    Superseding { slot: machine.variables.named("", &key), inner_key, key }
                },
            );
        Self {
            internal_id: node.text_of("internalId"),
            component_id: node.text_of("componentId"),
            span: node.get("componentId").map_or(node.span, |id| id.span),
            assignments: scripts.members(node.get("assignments")),
            active: scripts.take(node, "active"),
            number: scripts.take_unless_empty(node, "numberInPartList"),
            sort: scripts.take_unless_empty(node, "sort"),
            is_main: scripts.take(node, "isMain"),
            supersedings: supersedings.collect(),
        }
    }
}
