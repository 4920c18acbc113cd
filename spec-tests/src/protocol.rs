//! The messages of the adapter protocol, which `docs/protocol.md` describes. Both sides ignore
//! fields that they do not know, so that later releases can add some.

use crate::measure;
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Map, Value as Json};
use std::collections::BTreeMap;
use std::fmt;

/// The version that this release speaks.
pub const VERSION: u32 = 1;

/// The language of a case that names none.
pub const DEFAULT_LANGUAGE: &str = "roomlescript";

/// The feature of reporting diagnostics by code.
pub const DIAGNOSTICS: &str = "diagnostics";

/// The input that asks for the geometry, and the feature of giving it.
pub const GEOMETRY: &str = "geometry";

/// The input that asks for the packages, the prices and the order of the parts, and the feature of giving them.
pub const PRICES: &str = "prices";

/// The input that holds a saved configuration, and the feature of loading one.
pub const CONFIGURATION: &str = "configuration";

/// An adapter's answer to the first line, `{"protocol":1}`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Handshake {
    /// The version of the protocol.
    pub protocol: u32,
    /// The implementation's name in reports.
    pub name: String,
    /// The implementation's version.
    #[serde(default, deserialize_with = "or_default")]
    pub version: String,
    /// The languages that it runs.
    #[serde(default = "default_languages", deserialize_with = "languages")]
    pub languages: Vec<String>,
    /// The optional inputs that it takes, and [`DIAGNOSTICS`] if it reports codes.
    #[serde(default, deserialize_with = "or_default")]
    pub features: Vec<String>,
}

/// Many JSON libraries write null for what is absent.
fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    deserializer: D,
) -> Result<T, D::Error> {
    Option::deserialize(deserializer).map(Option::unwrap_or_default)
}

fn languages<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<String>, D::Error> {
    Ok(Option::deserialize(deserializer)?.unwrap_or_else(default_languages))
}

fn default_languages() -> Vec<String> {
    vec![default_language()]
}

pub(crate) fn default_language() -> String {
    DEFAULT_LANGUAGE.into()
}

impl Handshake {
    /// A handshake for this version of the protocol.
    pub fn new(name: &str, version: &str, languages: &[&str], features: &[&str]) -> Self {
        let owned = |names: &[&str]| names.iter().map(ToString::to_string).collect();
        Self {
            protocol: VERSION,
            name: name.into(),
            version: version.into(),
            languages: owned(languages),
            features: owned(features),
        }
    }

    /// Whether the implementation lists the feature.
    pub fn supports(&self, feature: &str) -> bool {
        self.features.iter().any(|supported| supported == feature)
    }

    /// The name and the version.
    pub fn title(&self) -> String {
        format!("{} {}", self.name, self.version).trim_end().into()
    }
}

/// One program to run. It never holds what is expected.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Request {
    /// The program's language.
    #[serde(default = "default_language")]
    pub language: String,
    /// `documented`, `kernel` or `kernel-2.111`.
    #[serde(default = "default_profile")]
    pub profile: String,
    /// The statements to run.
    #[serde(default)]
    pub script: String,
    /// An expression to evaluate after them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub eval: Option<String>,
    /// Optional inputs such as `data`. Each needs the feature of the same name.
    #[serde(flatten)]
    pub inputs: Map<String, Json>,
}

fn default_profile() -> String {
    "documented".into()
}

impl Request {
    /// A request to run a RoomleScript script in the documented profile.
    pub fn new(script: impl Into<String>) -> Self {
        Self {
            language: default_language(),
            profile: default_profile(),
            script: script.into(),
            eval: None,
            inputs: Map::new(),
        }
    }

    /// Whether it asks for the geometry.
    pub fn wants_geometry(&self) -> bool {
        self.inputs.get(GEOMETRY) == Some(&Json::Bool(true))
    }

    /// Whether it asks for the packages, the prices and the order of the parts.
    pub fn wants_prices(&self) -> bool {
        self.inputs.get(PRICES) == Some(&Json::Bool(true))
    }

    /// The same program in the given profile.
    pub fn in_profile(&self, profile: &str) -> Self {
        Self { profile: profile.into(), ..self.clone() }
    }
}

/// What became of a request.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reply {
    /// How the program ended.
    pub status: Status,
    /// Why it was rejected, aborted or not run.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The value of `eval`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
    /// The variables at the end.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "BTreeMap::is_empty")]
    pub variables: BTreeMap<String, Value>,
    /// What the configurator would show, if the request has a `component`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub component: Option<Json>,
    /// The product after loading and after each step, if the request has a `configuration`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub states: Option<Json>,
    /// What is drawn, if the request asks for the geometry.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub objects: Option<Vec<Object>>,
    /// The diagnostics, in order. For a component or geometry: one for each code, by ascending code.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "Vec::is_empty")]
    pub diagnostics: Vec<Diagnostic>,
}

impl Reply {
    /// A reply that has only a status.
    pub fn new(status: Status) -> Self {
        Self {
            status,
            reason: None,
            value: None,
            variables: BTreeMap::new(),
            component: None,
            states: None,
            objects: None,
            diagnostics: Vec::new(),
        }
    }

    /// A reply for a program that did not run to its end.
    pub fn because(status: Status, reason: impl Into<String>) -> Self {
        Self { reason: Some(reason.into()), ..Self::new(status) }
    }

    /// Objects, and arrays of vectors or objects, keep only their text: no script can read more of
    /// them, so the protocol does not ask for more.
    #[doc(hidden)]
    pub fn portable(&self) -> Self {
        let mut reply = self.clone();
        for value in reply.variables.values_mut().chain(&mut reply.value) {
            if value.type_name == "object"
                || matches!(value.element.as_deref(), Some("object" | "vector2f" | "vector3f" | "mixed"))
            {
                value.value = None;
            }
        }
        reply
    }
}

/// How a program ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// It ran to its end.
    #[default]
    Ok,
    /// It is invalid, and none of it ran.
    Rejected,
    /// It stopped before its end.
    Aborted,
    /// The implementation cannot run it. The case is skipped.
    Unsupported,
}

impl fmt::Display for Status {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

/// A value with its type.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Value {
    /// The name of the type.
    #[serde(rename = "type")]
    pub type_name: String,
    /// The type of an array's elements.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub element: Option<String>,
    /// The contents, where the implementation can give them.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Json>,
    /// The value as the language shows it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
}

impl Value {
    /// A value of the type, with no text yet.
    pub fn new(type_name: &str, value: Json) -> Self {
        Self {
            type_name: type_name.into(),
            value: Some(value).filter(|value| !value.is_null()),
            ..Self::default()
        }
    }
}

/// All that is drawn with one material and one set of attributes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Object {
    /// The material's id, or the empty string.
    pub material: String,
    /// The attributes of the material, as text.
    #[serde(default, deserialize_with = "or_default", skip_serializing_if = "BTreeMap::is_empty")]
    pub attributes: BTreeMap<String, String>,
    /// The least and the greatest corner of the box around it.
    #[serde(with = "measure")]
    pub bounds: [[f64; 3]; 2],
    /// The sum of the signed volumes between each of its triangles and the origin.
    #[serde(with = "measure")]
    pub volume: f64,
    /// The least and the greatest of its texture coordinates, if they are known.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub uv_bounds: Option<[[f64; 2]; 2]>,
}

/// A message about the program.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The only part that is compared.
    pub code: u32,
    /// The wording, for people.
    #[serde(default, deserialize_with = "or_default")]
    pub message: String,
}

impl Diagnostic {
    /// A diagnostic with its wording.
    pub fn new(code: u32, message: impl Into<String>) -> Self {
        Self { code, message: message.into() }
    }
}

/// A request or reply as it travels.
#[derive(Serialize, Deserialize)]
pub(crate) struct Numbered<T> {
    pub id: Json,
    #[serde(flatten)]
    pub message: T,
}
