//! Lengths and volumes in JSON, which has no numbers for those that are not finite.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use serde_json::Value as Json;

/// A number, or lists of them.
pub(crate) trait Measure: Sized {
    fn to_json(&self) -> Json;
    fn from_json(json: &Json) -> Option<Self>;
}

impl Measure for f64 {
    fn to_json(&self) -> Json {
        if self.is_finite() { (*self).into() } else { self.to_string().to_lowercase().into() }
    }

    fn from_json(json: &Json) -> Option<Self> {
        match json.as_str() {
            Some(name @ ("nan" | "inf" | "-inf" | "-0")) => name.parse().ok(),
            _ => json.as_f64(),
        }
    }
}

impl<T: Measure, const COUNT: usize> Measure for [T; COUNT] {
    fn to_json(&self) -> Json {
        self.iter().map(T::to_json).collect()
    }

    fn from_json(json: &Json) -> Option<Self> {
        json.as_array()?.iter().map(T::from_json).collect::<Option<Vec<_>>>()?.try_into().ok()
    }
}

impl<T: Measure> Measure for Option<T> {
    fn to_json(&self) -> Json {
        self.as_ref().map_or(Json::Null, T::to_json)
    }

    fn from_json(json: &Json) -> Option<Self> {
        if json.is_null() { Some(None) } else { T::from_json(json).map(Some) }
    }
}

pub(crate) fn serialize<S: Serializer>(measure: &impl Measure, serializer: S) -> Result<S::Ok, S::Error> {
    measure.to_json().serialize(serializer)
}

pub(crate) fn deserialize<'de, D: Deserializer<'de>, T: Measure>(deserializer: D) -> Result<T, D::Error> {
    let json = Json::deserialize(deserializer)?;
    T::from_json(&json).ok_or_else(|| {
        D::Error::custom(format!("{json} is not a number, or not two corners, as it should be"))
    })
}
