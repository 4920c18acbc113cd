//! Values, and the conversions between them. None of those can fail.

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
    String(String),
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
            Json::String(text) => Ok(Self::String(text)),
            other => serde_json::from_value::<[f64; 3]>(other)
                .map(|xyz| Self::Vector(xyz.into()))
                .map_err(|_| "a value is null, a number, a string or a list of three numbers".into()),
        }
    }
}

/// The number at the start of a text, or 0.
fn scan_number(text: &str) -> Value {
    let text = text.trim_start();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    if let Some(digits) = unsigned.strip_prefix("0x").or(unsigned.strip_prefix("0X")) {
        let digits = digits.chars().map_while(|digit| digit.to_digit(16));
        let size = digits.fold(0_i64, |sum, digit| sum.wrapping_mul(16).wrapping_add(digit.into()));
        return Value::Integer(if text.starts_with('-') { size.wrapping_neg() } else { size });
    }
    let after_digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let whole = after_digits(text.len() - unsigned.len());
    let fraction = if text[whole..].starts_with('.') { after_digits(whole + 1) } else { whole };
    let end = match text.as_bytes()[fraction..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
            after_digits(fraction + 2)
        }
        _ => fraction,
    };
    text[..end]
        .parse()
        .map(Value::Integer)
        .or(text[..end].parse().map(Value::Float))
        .unwrap_or(Value::Integer(0))
}

impl Value {
    pub fn size(&self) -> usize {
        if let Self::String(text) = self { text.len() } else { 0 }
    }

    pub fn is_vector(&self) -> bool {
        matches!(self, Self::Vector(_))
    }

    /// An integer or a float. A vector gives its x.
    pub fn scalar(&self) -> Self {
        match self {
            Self::Unset => Self::Integer(0),
            Self::Vector(vector) => Self::Float(vector.x),
            Self::String(text) => scan_number(text),
            number => number.clone(),
        }
    }

    /// As [`Self::scalar`], but a vector stays.
    pub fn numeric(&self) -> Self {
        if self.is_vector() { self.clone() } else { self.scalar() }
    }

    pub fn float(&self) -> f64 {
        match *self {
            Self::Integer(integer) => integer as f64,
            Self::Float(float) => float,
            _ => self.scalar().float(),
        }
    }

    pub fn integer(&self) -> i64 {
        if let Self::Integer(integer) = self.scalar() { integer } else { self.float() as i64 }
    }

    /// A scalar lies on the given axis.
    pub fn vector_along(&self, axis: DVec3) -> DVec3 {
        if let Self::Vector(vector) = self {
            *vector
        } else {
            DVec3::select(axis.cmpeq(DVec3::ONE), DVec3::splat(self.float()), DVec3::ZERO)
        }
    }

    /// The internal conversion, `v(val)`.
    pub fn vector(&self) -> DVec3 {
        self.vector_along(DVec3::X)
    }

    /// For work on each component, where a scalar stands for all three.
    pub fn components(&self) -> DVec3 {
        self.vector_along(DVec3::ONE)
    }

    pub fn is_true(&self) -> bool {
        match self {
            Self::String(text) => !text.is_empty(),
            _ => self.vector() != DVec3::ZERO,
        }
    }

    /// What `str` gives.
    pub fn text(&self) -> String {
        match self {
            Self::Unset => String::new(),
            Self::Integer(integer) => integer.to_string(),
            Self::Float(float) => float_text(*float, DIGITS),
            Self::Vector(vector) => {
                format!("v({})", joined(vector.to_array().map(|component| float_text(component, DIGITS))))
            }
            Self::String(text) => text.clone(),
        }
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Self::Unset => "$NONE",
            Self::Integer(_) => "an integer",
            Self::Float(_) => "a float",
            Self::Vector(_) => "a vector",
            Self::String(_) => "a string",
        }
    }

    pub fn answer(&self) -> Answer {
        let (type_name, value) = match self {
            Self::Unset => return Answer { type_name: "null", value: Json::Null, text: "$NONE".into() },
            Self::Integer(integer) => ("integer", json!(integer)),
            Self::Float(float) => ("float", float_json(*float)),
            Self::Vector(vector) => ("vector", floats_json(&vector.to_array())),
            Self::String(text) => ("string", json!(text)),
        };
        Answer { type_name, value, text: self.text() }
    }
}
