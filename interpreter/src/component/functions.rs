//! A component's `functions`.

use super::fields::{Field, writing};
use super::json::Node;
use super::parameter_type::Type;
use crate::abort::Result;
use crate::code::Code;
use crate::eval::Machine;
use crate::kind::Kind;
use crate::report::Report;
use crate::resolve::{ComponentFunction, Function, Signatures};
use crate::value::Value;
use std::collections::HashSet;

pub(crate) struct Declaration<'a> {
    pub name: String,
    pub field: Field<'a>,
    arguments: &'a [Node],
}

/// The functions that count. The others are reported.
pub(crate) fn declarations<'a>(root: &'a Node, report: &mut Report) -> Vec<Declaration<'a>> {
    let mut names = HashSet::new();
    let declarations = root.list("functions").iter().filter_map(|node| {
        let (name, type_name) = (node.text_of("key"), node.text_of("type"));
        let script = node.get("script").filter(|_| !node.text_of("script").is_empty());
        let (code, message) = match script {
            _ if name.is_empty() => (Code::FunctionWithoutKey, "a function needs a `key`".into()),
            None => (Code::FunctionWithoutScript, format!("`{name}` needs a `script`")),
            Some(_) if !names.insert(name.clone()) => {
                (Code::DuplicateFunction, format!("`{name}` is already declared"))
            }
            Some(script) => {
                let kind = Kind::named(&type_name).unwrap_or_else(|| {
                    if !type_name.is_empty() {
                        report.add(
                            Code::UnknownFunctionType,
                            node.span,
                            format!("`{type_name}` is no type of function"),
                        );
                    }
                    Kind::Default
                });
                return Some(Declaration {
                    name,
                    field: Field { node: script, role: writing(kind) },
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
    fn parameters(&self) -> impl Iterator<Item = String> {
        self.arguments.iter().map(|argument| argument.text_of("key"))
    }

    pub fn compile(
        &self,
        machine: &mut Machine,
        signatures: &Signatures,
        forgiving: bool,
    ) -> Result<ComponentFunction> {
        let script = self.field.compile(machine, signatures, forgiving)?;
        let parameters =
            self.parameters().map(|name| (name.clone(), machine.slots.named("", &name))).collect();
        let defaults = self
            .arguments
            .iter()
            .map(|argument| argument.get("defaultValue").map_or(Value::Nothing, default_value));
        let function = Function {
            name: self.name.clone(),
            parameters,
            locals: script.locals,
            body: script.body,
            depth: script.depth,
        };
        Ok(ComponentFunction {
            kind: script.kind,
            function,
            defaults: defaults.collect(),
            asks_for_group: script.asks_for_group,
        })
    }
}

fn default_value(node: &Node) -> Value {
    node.text().map_or(Value::Nothing, |text| Type::of(node).convert_quietly(&Value::string(text)))
}
