//! Resolves the scripts in a component's fields and functions.

use super::parameter_type::Type;
use crate::diagnostics::Result;
use crate::document::Node;
use crate::document::fields::Field;
use crate::document::functions::Declaration;
use crate::eval::Machine;
use crate::resolve::{ComponentFunction, Function, Scope, Script, Signatures};
use crate::syntax::token::code_tokens;
use crate::value::Value;

impl Field<'_> {
    pub fn compile(&self, machine: &mut Machine, signatures: &Signatures, forgiving: bool) -> Result<Script> {
        let (text, origin) = self.source();
        if !self.role.knows_functions {
            let words = code_tokens(&text).map(|token| token.text);
            machine.release.unpredictable(machine.release.hazards.foreign_function(words), self.node.span);
        }
        let none = Signatures::default();
        let signatures = if self.role.knows_functions { signatures } else { &none };
        let scope = Scope { kind: self.role.kind, signatures, origin: &origin, forgiving };
        let script = self.role.resolve(machine.resolver(scope), &text)?;
        // The parts of a step run as one expression.
        machine.trace.list_statements(&script.body, !self.role.is_component);
        Ok(script)
    }
}

impl Declaration<'_> {
    pub fn compile(
        &self,
        machine: &mut Machine,
        signatures: &Signatures,
        forgiving: bool,
    ) -> Result<ComponentFunction> {
        let script = self.field.compile(machine, signatures, forgiving)?;
        let parameters =
            self.parameters().map(|name| (name.clone(), machine.variables.named("", &name))).collect();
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
            is_inout: self
                .arguments
                .iter()
                .map(|argument| argument.text_of("direction") == "inout")
                .collect(),
            asks_for_group: script.asks_for_group,
        })
    }
}

fn default_value(node: &Node) -> Value {
    node.text().map_or(Value::Nothing, |text| Type::of(node).convert_quietly(&Value::string(text)))
}
