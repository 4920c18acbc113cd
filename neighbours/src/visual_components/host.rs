//! The variables and objects that the surrounding model would supply.

use super::value::{List, Value};
use crate::error::Unplaced;
use glam::DMat4;
use serde::Deserialize;
use serde_json::Value as Json;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Host {
    variables: BTreeMap<String, Json>,
    /// By an id that only the host knows.
    objects: BTreeMap<String, WrittenObject>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenObject {
    #[serde(rename = "type")]
    object_type: ObjectType,
    #[serde(default)]
    properties: BTreeMap<String, Json>,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum WrittenComplex {
    Vector([f64; 4]),
    /// Row by row.
    Matrix([f64; 16]),
    /// An id that no object has is that of a deleted one.
    Reference(Option<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
pub(super) enum ObjectType {
    Component,
    Node,
    Feature,
    Behaviour,
    Material,
    Parameter,
}

pub(super) struct Object {
    pub object_type: ObjectType,
    pub properties: BTreeMap<String, Value>,
}

impl Object {
    pub fn name(&self) -> &str {
        if let Some(Value::String(name)) = self.properties.get("Name") { name } else { "" }
    }
}

/// The id and the type of each object, in the order of the ids.
struct Directory<'a>(Vec<(&'a String, ObjectType)>);

impl Host {
    pub(super) fn read(&self) -> Unplaced<(BTreeMap<String, Value>, Vec<Object>)> {
        let directory = Directory(self.objects.iter().map(|(id, object)| (id, object.object_type)).collect());
        let objects = self.objects.values().map(|object| {
            Ok(Object { object_type: object.object_type, properties: directory.values(&object.properties)? })
        });
        Ok((directory.values(&self.variables)?, objects.collect::<Unplaced<_>>()?))
    }
}

impl Directory<'_> {
    fn values(&self, written: &BTreeMap<String, Json>) -> Unplaced<BTreeMap<String, Value>> {
        written
            .iter()
            .map(|(name, json)| {
                Ok((name.clone(), self.value(json).map_err(|cause| format!("`{name}`: {cause}"))?))
            })
            .collect()
    }

    fn value(&self, json: &Json) -> Unplaced<Value> {
        Ok(match json {
            Json::Null => Value::Reference(None),
            Json::Bool(boolean) => Value::Boolean(*boolean),
            Json::Number(number) if number.is_f64() => Value::Real(number.as_f64().unwrap_or(f64::NAN)),
            Json::Number(_) => Value::Integer(i32::deserialize(json).map_err(|cause| cause.to_string())?),
            Json::String(text) => Value::String(text.clone()),
            Json::Array(items) => self.list(items)?,
            Json::Object(_) => match WrittenComplex::deserialize(json).map_err(|cause| cause.to_string())? {
                WrittenComplex::Vector(xyzw) => Value::Vector(xyzw.into()),
                WrittenComplex::Matrix(rows) => Value::matrix(DMat4::from_cols_array(&rows).transpose()),
                WrittenComplex::Reference(id) => Value::Reference(
                    id.and_then(|id| self.0.binary_search_by_key(&&id, |(known, _)| known).ok()),
                ),
            },
        })
    }

    fn list(&self, items: &[Json]) -> Unplaced<Value> {
        let items: Vec<_> = items.iter().map(|item| self.value(item)).collect::<Unplaced<_>>()?;
        let mut types = items.iter().filter_map(|item| {
            if let Value::Reference(Some(index)) = item { Some(self.0[*index].1) } else { None }
        });
        let object_type = types.next();
        if types.any(|other| Some(other) != object_type)
            || items.iter().any(|item| item.noun() != items[0].noun() || matches!(item, Value::List(_)))
        {
            return Err("a List holds values of one type, and no Lists".into());
        }
        Ok(Value::List(Rc::new(List { items, object_type })))
    }
}
