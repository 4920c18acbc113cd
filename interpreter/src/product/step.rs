//! The steps that a user can take.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value as Json;

/// One step of a user. In JSON, `op` names its kind. A path holds indices into the lists of children.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "op", rename_all = "camelCase", rename_all_fields = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub enum Step {
    /// Changes a parameter of one component.
    #[non_exhaustive]
    Set {
        /// That of the root is empty.
        #[serde(default)]
        path: Vec<usize>,
        /// The parameter's key.
        key: String,
        /// In JSON it may be a number or a boolean too.
        #[serde(deserialize_with = "scalar_text")]
        value: String,
    },
    /// Changes a global parameter of all components.
    #[non_exhaustive]
    SetGlobal {
        /// The parameter's key.
        key: String,
        /// As in [`Self::Set`].
        #[serde(deserialize_with = "scalar_text")]
        value: String,
    },
    /// Lists where a configuration could dock.
    #[non_exhaustive]
    Preview {
        /// An object, or the text of one.
        configuration: Json,
    },
    /// Docks a configuration at the nearest preview.
    #[non_exhaustive]
    Dock {
        /// An object, or the text of one.
        configuration: Json,
        /// The path of the only component whose previews count.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        parent: Option<Vec<usize>>,
        /// A point in the root's coordinates. Without it, the first preview is taken.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        near: Option<[f64; 3]>,
    },
    /// Deletes a component.
    #[non_exhaustive]
    Delete {
        /// The root can be deleted only if a child takes its place.
        #[serde(default)]
        path: Vec<usize>,
        /// Whether its children try to dock to its parent.
        #[serde(default, skip_serializing_if = "std::ops::Not::not")]
        keep_children: bool,
    },
    /// Saves, and loads what was saved.
    #[non_exhaustive]
    Reload {},
}

fn scalar_text<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    match Json::deserialize(deserializer)? {
        Json::String(text) => Ok(text),
        scalar @ (Json::Number(_) | Json::Bool(_)) => Ok(scalar.to_string()),
        _ => Err(serde::de::Error::custom("a `value` is a string, a number or a boolean")),
    }
}
