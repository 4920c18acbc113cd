//! Values, and how they are shown.

use crate::answer::{Answer, float_json, float_text, floats_json, joined};
use glam::DVec3;
use serde::Deserialize;
use serde_json::{Value as Json, json};

const DIGITS: usize = 14;

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(try_from = "Json")]
pub(crate) enum Value {
    /// `$NONE`
    #[default]
    Unset,
    Integer(i64),
    Float(f64),
    Vector(DVec3),
    /// Bytes, as a cut may split a character.
    String(Vec<u8>),
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Integer(truth.into())
    }
}

impl TryFrom<Json> for Value {
    type Error = String;

    fn try_from(json: Json) -> Result<Self, String> {
        match json {
            Json::Null => Ok(Self::Unset),
            Json::Number(number) => {
                Ok(number.as_i64().map_or(Self::Float(number.as_f64().unwrap_or(f64::NAN)), Self::Integer))
            }
            Json::String(text) => Ok(Self::String(text.into())),
            other => serde_json::from_value::<[f64; 3]>(other)
                .map(|xyz| Self::Vector(xyz.into()))
                .map_err(|_| "a value is null, a number, a string or a list of three numbers".into()),
        }
    }
}

impl Value {
    pub fn size(&self) -> usize {
        if let Self::String(text) = self { text.len() } else { 0 }
    }

    pub fn is_vector(&self) -> bool {
        matches!(self, Self::Vector(_))
    }

    pub fn is_true(&self) -> bool {
        match self {
            Self::Unset => false,
            Self::Integer(integer) => *integer != 0,
            Self::Float(float) => *float != 0.0,
            Self::Vector(vector) => *vector != DVec3::ZERO,
            Self::String(text) => !text.is_empty(),
        }
    }

    pub fn answer(&self) -> Answer {
        let (type_name, value, text) = match self {
            Self::Unset => ("null", Json::Null, "$NONE".into()),
            Self::Integer(integer) => ("integer", json!(integer), integer.to_string()),
            Self::Float(float) => ("float", float_json(*float), float_text(*float, DIGITS)),
            Self::Vector(vector) => {
                let components = vector.to_array().map(|component| float_text(component, DIGITS));
                ("vector", floats_json(&vector.to_array()), format!("v({})", joined(components)))
            }
            Self::String(bytes) => {
                let text = String::from_utf8_lossy(bytes);
                ("string", json!(text), text.into())
            }
        };
        Answer { type_name, value, text }
    }
}
