//! A component's `functions`.

use super::fields::{Field, Role, writing};
use super::json::Node;
use crate::diagnostics::{Code, Report};
use crate::release::{Release, Rule};
use crate::resolve::Signatures;
use crate::signatures::Kind;
use std::collections::HashSet;

pub(crate) struct Declaration<'a> {
    pub name: String,
    pub field: Field<'a>,
    pub arguments: &'a [Node],
}

/// The functions that count. The others are reported.
pub(crate) fn declarations<'a>(
    root: &'a Node,
    report: &mut Report,
    release: &mut Release,
) -> Vec<Declaration<'a>> {
    let mut names = HashSet::new();
    let declarations = root.list("functions").iter().filter_map(|node| {
        let (name, type_name) = (node.text_of("key"), node.text_of("type"));
        let script = node.get("script").filter(|_| !node.text_of("script").is_empty());
        let kind = Kind::named(&type_name)
            .filter(|kind| *kind != Kind::Export || release.has(Rule::ExportFunctions, node.span));
        let kind = kind.unwrap_or_else(|| {
            if !type_name.is_empty() {
                report.add(
                    Code::UnknownFunctionType,
                    node.span,
                    format!("`{type_name}` is no type of function"),
                );
            }
            Kind::Default
        });
        let (code, message) = match script {
            _ if name.is_empty() => (Code::FunctionWithoutKey, "a function needs a `key`".into()),
            None => (Code::FunctionWithoutScript, format!("`{name}` needs a `script`")),
            Some(_) if !names.insert(name.clone()) => {
                (Code::DuplicateFunction, format!("`{name}` is already declared"))
            }
            Some(script) => {
                return Some(Declaration {
                    name,
                    field: Field {
                        node: script,
                        role: Role { other_sides: Some(&["parent", "child", "sibling"]), ..writing(kind) },
                    },
                    arguments: node.list("arguments"),
                });
            }
        };
        report.add(code, node.span, message);
        None
    });
    declarations.collect()
}

pub(crate) fn signatures(declarations: &[Declaration]) -> Signatures {
    declarations
        .iter()
        .map(|declaration| (declaration.name.clone(), declaration.parameters().collect()))
        .collect()
}

impl Declaration<'_> {
    pub fn parameters(&self) -> impl Iterator<Item = String> {
        self.arguments.iter().map(|argument| argument.text_of("key"))
    }
}
