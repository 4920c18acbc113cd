use crate::answer::{Answer, float_json, float_text, joined};
use crate::budget::{check_depth, check_size};
use crate::error::Unplaced;
use serde_json::{Value as Json, json};
use std::collections::BTreeMap;
use std::rc::Rc;

/// So few that `Fraction(12.45)` shows as the reference's 0.45.
const DIGITS: usize = 14;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Null,
    Boolean(bool),
    Number(f64),
    String(Rc<String>),
    Array(Rc<Measured<Vec<Value>>>),
    Record(Rc<Measured<BTreeMap<String, Value>>>),
}

/// Values share their parts, so a walk through one could take exponential time.
#[derive(Debug, PartialEq)]
pub(super) struct Measured<T> {
    size: usize,
    depth: usize,
    pub contents: T,
}

fn measure<'a>(values: impl Iterator<Item = &'a Value>, keys: usize) -> Unplaced<(usize, usize)> {
    let (size, depth) = values
        .fold((keys, 1), |(size, depth), value| (size + 1 + value.size(), depth.max(1 + value.depth())));
    check_size(size).and(check_depth(depth)).map(|()| (size, depth))
}

impl Value {
    pub fn string(text: &str) -> Self {
        Self::String(Rc::new(text.into()))
    }

    pub fn array(contents: Vec<Self>) -> Unplaced<Self> {
        measure(contents.iter(), 0)
            .map(|(size, depth)| Self::Array(Rc::new(Measured { size, depth, contents })))
    }

    pub fn record(contents: BTreeMap<String, Self>) -> Unplaced<Self> {
        let (size, depth) = measure(contents.values(), contents.keys().map(String::len).sum())?;
        Ok(Self::Record(Rc::new(Measured { size, depth, contents })))
    }

    pub fn from_json(json: &Json) -> Unplaced<Self> {
        match json {
            Json::Null => Ok(Self::Null),
            Json::Bool(boolean) => Ok(Self::Boolean(*boolean)),
            Json::Number(number) => Ok(Self::Number(number.as_f64().unwrap_or(f64::NAN))),
            Json::String(text) => Ok(Self::string(text)),
            Json::Array(items) => Self::array(items.iter().map(Self::from_json).collect::<Unplaced<_>>()?),
            Json::Object(members) => Self::record(
                members
                    .iter()
                    .map(|(key, member)| Ok((key.clone(), Self::from_json(member)?)))
                    .collect::<Unplaced<_>>()?,
            ),
        }
    }

    pub fn size(&self) -> usize {
        match self {
            Self::String(text) => text.len(),
            Self::Array(array) => array.size,
            Self::Record(record) => record.size,
            _ => 0,
        }
    }

    fn depth(&self) -> usize {
        match self {
            Self::Array(array) => array.depth,
            Self::Record(record) => record.depth,
            _ => 0,
        }
    }

    pub fn is_truthy(&self) -> bool {
        match self {
            Self::Null => false,
            Self::Boolean(boolean) => *boolean,
            Self::Number(number) => *number != 0.0 && !number.is_nan(),
            Self::String(text) => !text.is_empty(),
            Self::Array(_) | Self::Record(_) => true,
        }
    }

    pub fn property(&self, name: &str) -> Option<&Self> {
        if let Self::Record(record) = self { record.contents.get(name) } else { None }
    }

    pub fn element(&self, index: &Self) -> Unplaced<Self> {
        let (Self::Array(array), &Self::Number(index)) = (self, index) else {
            return Err(format!("`[]` does not take {} and {}", self.noun(), index.noun()));
        };
        let item = array.contents.get(index as usize).filter(|_| index >= 0.0 && index.fract() == 0.0);
        item.cloned().ok_or_else(|| {
            format!("an array of {} has no index {}", array.contents.len(), float_text(index, DIGITS))
        })
    }

    pub fn noun(&self) -> &'static str {
        self.names().1
    }

    fn names(&self) -> (&'static str, &'static str) {
        match self {
            Self::Null => ("null", "null"),
            Self::Boolean(_) => ("boolean", "a boolean"),
            Self::Number(_) => ("float", "a number"),
            Self::String(_) => ("string", "a string"),
            Self::Array(_) => ("array", "an array"),
            Self::Record(_) => ("object", "a record"),
        }
    }

    pub fn answer(&self) -> Answer {
        let text = if let Self::String(text) = self { text.to_string() } else { self.literal() };
        Answer { type_name: self.names().0, value: self.json(), text }
    }

    fn json(&self) -> Json {
        match self {
            Self::Null => Json::Null,
            Self::Boolean(boolean) => json!(boolean),
            Self::Number(number) => float_json(*number),
            Self::String(text) => json!(**text),
            Self::Array(array) => array.contents.iter().map(Self::json).collect(),
            Self::Record(record) => {
                record.contents.iter().map(|(key, field)| (key.clone(), field.json())).collect()
            }
        }
    }

    fn literal(&self) -> String {
        match self {
            Self::Number(number) => float_text(*number, DIGITS),
            Self::Array(array) => format!("[{}]", joined(array.contents.iter().map(Self::literal))),
            Self::Record(record) => format!(
                "{{{}}}",
                joined(record.contents.iter().map(|(key, field)| format!(
                    "{}: {}",
                    json!(key),
                    field.literal()
                )))
            ),
            _ => self.json().to_string(),
        }
    }
}
