use super::instance::Instance;
use super::parameter_type::Type;
use super::parts::{Part, total_price};
use crate::diagnostics::Result;
use crate::eval::Machine;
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
    /// Its part list, in the configurator's order.
    pub parts: Vec<Part>,
    /// The sum of the parts' prices, to two decimals.
    pub price: f64,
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

impl<'a> Instance<'a> {
    /// Each key with the instance that really has the parameter, and its index there.
    pub(crate) fn shown_parameters(&self) -> BTreeMap<&String, (&Self, usize)> {
        let definition = &self.definition;
        let superseding =
            definition.sub_components.iter().flat_map(|sub| &sub.supersedings).map(|entry| &entry.key);
        let keys = definition.parameters.iter().map(|parameter| &parameter.key).chain(superseding);
        keys.filter_map(|key| Some((key, self.owner(key)?))).collect()
    }

    /// Evaluates what the kernel leaves until the configurator looks at the component.
    pub(crate) fn show(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        self.enter(machine, |instance, machine| instance.definition.dimensionings.evaluate(machine))?;
        for (owner, index) in self.shown_parameters().into_values() {
            let (definition, state) = (&owner.definition.parameters[index], &owner.parameters[index]);
            if state.has_no_choice() && owner.flags(index).visible {
                definition.unit.label(&state.value, definition.span, machine)?;
            }
        }
        Ok(())
    }

    /// As the configurator shows them, by key.
    pub(crate) fn described_parameters(&self) -> BTreeMap<String, Parameter> {
        let describe =
            |(key, (owner, index)): (&String, (&Self, usize))| (key.clone(), owner.described(key, index));
        self.shown_parameters().into_iter().map(describe).collect()
    }

    fn described(&self, key: &str, index: usize) -> Parameter {
        let (state, flags) = (&self.parameters[index], self.flags(index));
        let is_decimal = self.definition.parameters[index].value_type == Type::Decimal;
        let shown = |value: &Value| if is_decimal { decimal_text(value) } else { value.to_string() };
        Parameter {
            value: shown(&state.value),
            label: if state.label.is_empty() { key } else { &state.label }.into(),
            visible: flags.visible,
            enabled: flags.enabled,
            valid_values: state
                .valid_values
                .iter()
                .chain(state.has_no_choice().then_some(&state.value))
                .map(shown)
                .collect(),
            variable: None,
        }
    }

    /// Gives the parameters among the variables their own type.
    pub(crate) fn configuration(
        &self,
        parts: Vec<Part>,
        variables: &mut BTreeMap<String, Variable>,
    ) -> Configuration {
        let mut parameters = self.described_parameters();
        for (parameter, (key, (owner, index))) in parameters.values_mut().zip(self.shown_parameters()) {
            parameter.variable =
                variables.insert(key.clone(), Variable(owner.parameters[index].value.clone()));
        }
        Configuration {
            id: self.definition.exports.id.into(),
            label: self.article.label.clone(),
            article_nr: self.article.number.clone(),
            valid: self.valid,
            parameters,
            price: total_price(&parts),
            parts,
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
