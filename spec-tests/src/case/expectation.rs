use super::object::ExpectedObject;
use super::strict::{self, Entries};
use crate::measure::Measure;
use crate::protocol::{Reply, Status, Value};
use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use std::collections::BTreeMap;

/// What a program must do.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Expectation {
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Expected>,
    /// A variable without a value here must be undeclared.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub variables: BTreeMap<String, Option<Expected>>,
    /// Whether every variable that is not listed must be undeclared too.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub complete: bool,
    /// The members that are listed, at any depth, must be in the reply's `component`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub component: Option<Json>,
    /// As `component`, for each of the reply's `states`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub states: Option<Json>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub objects: Option<Vec<ExpectedObject>>,
    pub diagnostics: Vec<u32>,
    /// How far a float may be from the expected one. Without it they compare bit for bit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tolerance: Option<f64>,
    /// By which share of its size an object may be off, beyond the `tolerance`.
    #[serde(rename = "relativeTolerance", skip_serializing_if = "Option::is_none")]
    pub relative_tolerance: Option<f64>,
}

/// The parts of a value that are compared.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Expected {
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub type_name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub element: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Json>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

impl From<&Value> for Expected {
    /// The contents say more than the text, which is compared only where they are missing.
    fn from(value: &Value) -> Self {
        Self {
            type_name: Some(value.type_name.clone()),
            element: value.element.clone(),
            value: value.value.clone(),
            text: value.text.clone().filter(|_| value.value.is_none() && value.type_name != "null"),
        }
    }
}

impl From<&Reply> for Expectation {
    /// Expects all that the reply says.
    fn from(reply: &Reply) -> Self {
        if reply.status != Status::Ok {
            return Self { status: reply.status, ..Self::default() };
        }
        Self {
            value: reply.value.as_ref().map(Expected::from),
            variables: reply
                .variables
                .iter()
                .map(|(name, value)| (name.clone(), Some(value.into())))
                .collect(),
            complete: true,
            component: reply.component.clone(),
            states: reply.states.clone(),
            objects: reply.objects.as_ref().map(|objects| objects.iter().map(ExpectedObject::from).collect()),
            diagnostics: reply.diagnostics.iter().map(|diagnostic| diagnostic.code).collect(),
            ..Self::default()
        }
    }
}

/// An expectation, or the value of a variable in one, as a case file has it.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Written {
    boolean: Option<bool>,
    integer: Option<i64>,
    float: Option<f64>,
    string: Option<String>,
    vector2f: Option<[f64; 2]>,
    vector3f: Option<[f64; 3]>,
    booleans: Option<Vec<bool>>,
    integers: Option<Vec<i64>>,
    floats: Option<Vec<f64>>,
    strings: Option<Vec<String>>,
    #[serde(rename = "type")]
    type_name: Option<String>,
    element: Option<String>,
    #[serde(default, deserialize_with = "strict::json")]
    value: Option<Json>,
    text: Option<String>,

    status: Option<Status>,
    diagnostics: Option<Vec<u32>>,
    variables: Option<Entries<Written>>,
    undeclared: Option<Vec<String>>,
    complete: Option<bool>,
    #[serde(default, deserialize_with = "strict::json")]
    component: Option<Json>,
    #[serde(default, deserialize_with = "strict::json")]
    states: Option<Json>,
    objects: Option<Vec<ExpectedObject>>,
    tolerance: Option<f64>,
    #[serde(rename = "relativeTolerance")]
    relative_tolerance: Option<f64>,
}

fn float(value: f64) -> Json {
    value.to_json()
}

fn floats(values: impl IntoIterator<Item = f64>) -> Json {
    values.into_iter().map(float).collect()
}

impl Written {
    /// Takes the keys that describe a value, and leaves the others.
    fn take_value(&mut self) -> Result<Option<Expected>, String> {
        let forms = [
            ("boolean", None, self.boolean.take().map(Json::from)),
            ("integer", None, self.integer.take().map(Json::from)),
            ("float", None, self.float.take().map(float)),
            ("string", None, self.string.take().map(Json::from)),
            ("vector2f", None, self.vector2f.take().map(floats)),
            ("vector3f", None, self.vector3f.take().map(floats)),
            ("array", Some("boolean"), self.booleans.take().map(Json::from)),
            ("array", Some("integer"), self.integers.take().map(Json::from)),
            ("array", Some("float"), self.floats.take().map(floats)),
            ("array", Some("string"), self.strings.take().map(Json::from)),
        ];
        let short =
            forms.into_iter().filter(|(.., value)| value.is_some()).map(|(type_name, element, value)| {
                Expected {
                    type_name: Some(type_name.into()),
                    element: element.map(Into::into),
                    value,
                    text: None,
                }
            });
        let long = Expected {
            type_name: self.type_name.take(),
            element: self.element.take(),
            value: self.value.take(),
            text: None,
        };
        if long.type_name.is_none() && long != Expected::default() {
            return Err("gives `value` or `element` without `type`".into());
        }
        let mut given = short.chain(long.type_name.is_some().then_some(long));
        match (given.next(), given.next(), self.text.take()) {
            (_, Some(_), _) => Err("expects more than one value".into()),
            (None, _, None) => Ok(None),
            (value, _, text) => Ok(Some(Expected { text, ..value.unwrap_or_default() })),
        }
    }
}

impl TryFrom<Written> for Expectation {
    type Error = String;

    fn try_from(mut written: Written) -> Result<Self, String> {
        let status = written.status.take().unwrap_or_default();
        if status == Status::Unsupported {
            return Err("cannot expect `unsupported`".into());
        }
        if status != Status::Ok && written != Written::default() {
            return Err(format!("expects `{status}`, so it can expect nothing else"));
        }
        if written
            .tolerance
            .into_iter()
            .chain(written.relative_tolerance)
            .any(|tolerance| !(0.0..f64::INFINITY).contains(&tolerance))
        {
            return Err("has a `tolerance` that is negative or not finite".into());
        }
        let value = written.take_value()?;
        let mut variables: BTreeMap<_, _> =
            written.undeclared.into_iter().flatten().map(|name| (name, None)).collect();
        for (name, mut variable) in written.variables.into_iter().flat_map(|entries| entries.0) {
            let value = variable.take_value()?.filter(|_| variable == Written::default());
            let value =
                value.ok_or_else(|| format!("must give the variable `{name}` a value and nothing else"))?;
            if variables.insert(name.clone(), Some(value)).is_some() {
                return Err(format!("expects `{name}` to be both declared and undeclared"));
            }
        }
        let (complete, diagnostics) =
            (written.complete.unwrap_or(false), written.diagnostics.unwrap_or_default());
        Ok(Self {
            status,
            value,
            variables,
            complete,
            component: written.component,
            states: written.states,
            diagnostics,
            objects: written.objects,
            tolerance: written.tolerance,
            relative_tolerance: written.relative_tolerance,
        })
    }
}
