use super::instance::Instance;
use super::parameter_type::Type;
use super::parts::Part;
use crate::value::float::widen;
use crate::value::{Value, Variable, write_float};
use serde::Serialize;
use std::collections::BTreeMap;

/// What the configurator would show of a component.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Configuration {
    /// The component's id.
    pub id: String,
    /// Its label in the host's language.
    pub label: String,
    /// Its article number.
    pub article_nr: String,
    /// What its `valid` script says.
    pub valid: bool,
    /// Its parameters by key, superseded ones included.
    pub parameters: BTreeMap<String, Parameter>,
    /// Its part list.
    pub parts: Vec<Part>,
    /// The keys among the settings that named no parameter.
    #[serde(skip)]
    pub unknown_keys: Vec<String>,
}

/// A parameter. Its value is among the outcome's variables.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Parameter {
    /// The value as the configurator passes it on.
    pub value: String,
    /// The label, or else the key.
    pub label: String,
    /// Whether it is shown.
    pub visible: bool,
    /// Whether a user can change it.
    pub enabled: bool,
    /// The listed values whose conditions hold. Where nothing at all is on offer, it is the value itself.
    pub valid_values: Vec<String>,
    /// What a script reads. It keeps the type that a script gave it for as long as the two are equal.
    #[serde(skip)]
    pub variable: Option<Variable>,
}

impl Instance<'_> {
    /// Gives the parameters among the variables their own type.
    pub(super) fn configuration(&self, variables: &mut BTreeMap<String, Variable>) -> Configuration {
        let definition = &self.definition;
        let superseding =
            definition.sub_components.iter().flat_map(|sub| &sub.supersedings).map(|entry| &entry.key);
        let mut parameters = BTreeMap::new();
        for key in definition.parameters.iter().map(|parameter| &parameter.key).chain(superseding) {
            let Some((owner, index)) = self.owner(key).filter(|_| !parameters.contains_key(key)) else {
                continue;
            };
            let (state, flags) = (&owner.parameters[index], owner.flags(index));
            let label = if state.label.is_empty() { key } else { &state.label };
            let is_decimal = owner.definition.parameters[index].value_type == Type::Decimal;
            let shown = |value: &Value| if is_decimal { decimal_text(value) } else { value.to_string() };
            let has_no_choice = state.valid_values.is_empty() && !state.has_more_values;
            let parameter = Parameter {
                value: shown(&state.value),
                label: label.clone(),
                visible: flags.visible,
                enabled: flags.enabled,
                valid_values: state
                    .valid_values
                    .iter()
                    .chain(has_no_choice.then_some(&state.value))
                    .map(shown)
                    .collect(),
                variable: variables.insert(key.clone(), Variable(state.value.clone())),
            };
            parameters.insert(key.clone(), parameter);
        }
        Configuration {
            id: definition.exports.id.into(),
            label: self.label.clone(),
            article_nr: self.article_nr.clone(),
            valid: self.valid,
            parameters,
            parts: self.parts(),
            unknown_keys: Vec::new(),
        }
    }
}

/// A decimal has two to five decimals, and a tie rounds away from zero.
fn decimal_text(value: &Value) -> String {
    let Value::Float(number) = value else { return value.to_string() };
    let mut digits = Vec::new();
    write_float(&mut digits, libm::round(widen(*number) * 1e5) / 1e5, 5);
    let zeros = digits.iter().rev().take(3).take_while(|digit| **digit == b'0').count();
    String::from_utf8_lossy(&digits[..digits.len() - zeros]).into_owned()
}
