//! What other files of a catalogue need to know of a component.

use super::file::Outline;
use super::mention::{Prefix, Usage};
use crate::document::Node;
use crate::source::Span;
use std::collections::BTreeSet;

/// The paths of the masks of each side, what such a point is called, and the index of the side that it meets.
pub(crate) const SIDES: [(&str, &str, usize); 3] = [
    ("parentDockings.?.*.mask", "parent docking", 1),
    ("childDockings.?.*.mask", "child docking", 0),
    ("siblings.*.mask", "sibling point", 2),
];

#[derive(Default)]
pub struct Interface {
    pub id: String,
    pub(crate) parameters: BTreeSet<String>,
    /// Its parameters too.
    pub(crate) variables: BTreeSet<String>,
    /// What it writes to its neighbours, to the product and to connections.
    pub(crate) shared: Vec<(Prefix, String)>,
    /// The values that its parameters list.
    pub(crate) values: BTreeSet<String>,
    /// The ids of its subComponents.
    pub(crate) parts: BTreeSet<String>,
    /// For each of the [`SIDES`].
    pub(crate) masks: [Vec<Mask>; 3],
}

pub(crate) enum Mask {
    Fixed(String, Span),
    /// With the texts that it is made from.
    Computed(Vec<String>),
}

impl Outline {
    pub fn interface(&self) -> Interface {
        let parameters: BTreeSet<_> =
            self.parameters.iter().map(|parameter| parameter.name.clone()).collect();
        let (mut variables, mut shared) = (parameters.clone(), Vec::new());
        for (prefix, name, _) in self.writes() {
            match prefix {
                Prefix::Own if !variables.contains(name) => drop(variables.insert(name.into())),
                Prefix::Other | Prefix::Object | Prefix::Connection => shared.push((prefix, name.into())),
                _ => {}
            }
        }
        let texts =
            |paths: &[&str]| paths.iter().flat_map(|path| self.select(path)).filter_map(Node::text).collect();
        Interface {
            id: self.id().into(),
            values: texts(&[
                "parameters.*.defaultValue",
                "parameters.*.validValues.*",
                "parameters.*.valueObjects.*.value",
            ]),
            parts: texts(&["subComponents.*.componentId"]),
            masks: SIDES.map(|(path, ..)| {
                self.select(path).into_iter().filter_map(|node| self.mask(node, &variables)).collect()
            }),
            parameters,
            variables,
            shared,
        }
    }

    fn mask(&self, node: &Node, variables: &BTreeSet<String>) -> Option<Mask> {
        let (written, mentions) =
            (node.text().filter(|text| !text.is_empty())?, &self.script_at(node.span.start)?.mentions);
        let texts = mentions.iter().filter(|mention| match mention.usage {
            Usage::Read => !mention.text.contains('.') && !variables.contains(&mention.text),
            usage => usage == Usage::Quoted,
        });
        let texts: Vec<_> = texts.map(|mention| mention.text.clone()).collect();
        Some(match &texts[..] {
            [text] if written.trim().trim_matches(['\'', '"']) == text => {
                Mask::Fixed(text.clone(), node.span)
            }
            _ => Mask::Computed(texts),
        })
    }
}
