use super::types::{Element, Value};
use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value as Json, json};

/// The value of a variable at the end of a run.
#[derive(Clone, Debug)]
pub struct Variable(pub(crate) Value);

impl Variable {
    /// `null`, `boolean`, `integer`, `float`, `string`, `vector2f`, `vector3f`, `object` or `array`.
    pub fn type_name(&self) -> &'static str {
        match &self.0 {
            Value::Array(_) => "array",
            value => value.element().map_or("null", Element::name),
        }
    }

    /// The type of an array's elements.
    pub fn element_type_name(&self) -> Option<&'static str> {
        self.0.as_array().map(|array| array.element.name())
    }

    /// What `'' | x` gives. Bytes that are not UTF-8 become U+FFFD.
    pub fn text(&self) -> String {
        self.0.to_string()
    }

    /// The value as JSON. Floats that JSON lacks are the strings `nan`, `inf` and `-inf`.
    pub fn value(&self) -> Json {
        to_json(&self.0)
    }
}

fn to_json(value: &Value) -> Json {
    match value {
        Value::Nothing | Value::Null => Json::Null,
        Value::Boolean(value) => json!(value),
        Value::Integer(value) => json!(value),
        Value::Float(value) => float_to_json(*value),
        Value::String(_) => json!(value.to_string()),
        Value::Vector2f(components) => components.iter().copied().map(float_to_json).collect(),
        Value::Vector3f(components) => components.iter().copied().map(float_to_json).collect(),
        Value::Array(array) => array.items.iter().map(to_json).collect(),
        Value::Object(members) => members
            .entries()
            .iter()
            .map(|(key, member)| (String::from_utf8_lossy(key), to_json(member)))
            .collect(),
    }
}

/// The shortest decimal that gives the same 32 bits again, even when it is read as a double first.
fn float_to_json(value: f32) -> Json {
    if !value.is_finite() {
        return json!(value.to_string().to_lowercase());
    }
    let shortest = value.to_string().parse::<f64>().ok().filter(|double| *double as f32 == value);
    json!(shortest.unwrap_or(value.into()))
}

impl Serialize for Variable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("type", self.type_name())?;
        if let Some(element) = self.element_type_name() {
            map.serialize_entry("element", element)?;
        }
        map.serialize_entry("value", &self.value())?;
        map.serialize_entry("text", &self.text())?;
        map.end()
    }
}
