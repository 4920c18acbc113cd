use crate::diagnostics::Result;
use crate::document::Node;
use crate::eval::{Internal, Machine};
use crate::resolve::Script;
use crate::value::Value;

/// The resolved scripts of a component, by where they start.
pub(super) struct Scripts(pub foldhash::HashMap<usize, Script>);

impl Scripts {
    pub fn take(&mut self, owner: &Node, key: &str) -> Option<Script> {
        self.0.remove(&owner.get(key)?.span.start)
    }

    pub fn take_unless_empty(&mut self, owner: &Node, key: &str) -> Option<Script> {
        self.take(owner, key).filter(|script| !script.body.is_empty())
    }

    pub fn label(&mut self, owner: &Node, machine: &Machine) -> Label {
        let labels = owner.get("labels");
        let text = labels
            .and_then(|labels| labels.get(&machine.configurator.host.language).or(labels.get("en"))?.text());
        Label { text: text.unwrap_or_default(), script: self.take(owner, "label") }
    }
}

pub(super) struct Label {
    /// From `labels`, in the host's language or else in English.
    pub text: String,
    pub script: Option<Script>,
}

impl Label {
    pub fn evaluate(&self, machine: &mut Machine) -> Result<String> {
        let Some(script) = &self.script else { return Ok(self.text.clone()) };
        let value = machine
            .run_reading(script, Internal { name: "label", initial: Value::string(self.text.as_str()) })?;
        let text = machine.as_text(value, script.span)?;
        machine.spend_on_output(&text, script.span)?;
        Ok(machine.show_in_configurator(&text, script.span))
    }
}
