use crate::diagnostics::Result;
use crate::document::{Json, Node};
use crate::eval::{Internal, Machine};
use crate::resolve::Script;
use crate::value::Value;
use std::collections::BTreeMap;

/// The resolved scripts of a component, by where they start.
pub(crate) struct Scripts(pub foldhash::HashMap<usize, Script>);

impl Scripts {
    pub fn take(&mut self, owner: &Node, key: &str) -> Option<Script> {
        self.0.remove(&owner.get(key)?.span.start)
    }

    /// The scripts of an object, by their keys.
    pub fn members(&mut self, object: Option<&Node>) -> BTreeMap<String, Script> {
        let members = object.into_iter().flat_map(Node::members);
        members.filter_map(|(key, node)| Some((key.clone(), self.0.remove(&node.span.start)?))).collect()
    }

    pub fn take_unless_empty(&mut self, owner: &Node, key: &str) -> Option<Script> {
        self.take(owner, key).filter(|script| !script.body.is_empty())
    }

    pub fn label(&mut self, owner: &Node, machine: &Machine) -> Label {
        Label { text: text_in(owner, &machine.configurator.host.language), script: self.take(owner, "label") }
    }

    /// For something whose key is its label unless it has `labels`.
    pub fn label_or_key(&mut self, owner: &Node, machine: &Machine) -> Label {
        let label = self.label(owner, machine);
        if label.text.is_empty() { Label { text: owner.text_of("key"), ..label } } else { label }
    }
}

pub(crate) fn text_in(owner: &Node, language: &str) -> String {
    let labels = owner.get("labels");
    let label = labels.and_then(|labels| labels.get(language).or(labels.get("en")));
    match label.map(|label| &label.json) {
        Some(Json::Number(number)) => format!("{:.6}", number.as_f64().unwrap_or_default() as f32),
        _ => label.and_then(Node::text).unwrap_or_default(),
    }
}

pub(crate) struct Label {
    /// From `labels`, in the host's language or else in English.
    pub text: String,
    pub script: Option<Script>,
}

impl Label {
    pub fn evaluate(&self, machine: &mut Machine) -> Result<String> {
        self.evaluate_from(&self.text, machine)
    }

    pub fn evaluate_from(&self, text: &str, machine: &mut Machine) -> Result<String> {
        let Some(script) = &self.script else { return Ok(text.into()) };
        let value = machine.run_reading(script, Internal { name: "label", initial: Value::string(text) })?;
        let text = machine.as_text(value, script.span)?;
        machine.spend_on_output(&text, script.span)?;
        Ok(machine.show_in_configurator(&text, script.span))
    }
}
