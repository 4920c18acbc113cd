use super::host::{Object, ObjectType};
use crate::answer::{Answer, float_json, float_text, floats_json, joined};
use crate::budget::check_size;
use crate::error::Unplaced;
use glam::{DMat4, DVec4};
use serde_json::{Value as Json, json};
use std::rc::Rc;

/// As many as the reference shows of `10.0 / 3`.
const DIGITS: usize = 16;

#[derive(Clone, Debug)]
pub(super) enum Value {
    Boolean(bool),
    Integer(i32),
    Real(f64),
    Vector(DVec4),
    /// It transforms column vectors.
    Matrix(Box<DMat4>),
    String(String),
    /// The index of an object, or Null.
    Reference(Option<usize>),
    List(Rc<List>),
}

#[derive(Clone, Debug)]
pub(super) struct List {
    pub items: Vec<Value>,
    /// For a list of references, unless all are Null.
    pub object_type: Option<ObjectType>,
}

impl Value {
    pub fn matrix(matrix: DMat4) -> Self {
        Self::Matrix(Box::new(matrix))
    }

    pub fn integer(&self) -> Option<i32> {
        match *self {
            Self::Boolean(boolean) => Some(boolean.into()),
            Self::Integer(integer) => Some(integer),
            _ => None,
        }
    }

    pub fn real(&self) -> Option<f64> {
        if let Self::Real(real) = self { Some(*real) } else { self.integer().map(f64::from) }
    }

    pub fn truth(&self) -> Option<bool> {
        self.real().map(|real| real != 0.0)
    }

    /// This value in the type of another, if the two types are compatible.
    pub fn as_type_of(&self, other: &Self) -> Option<Self> {
        match other {
            Self::Boolean(_) => self.truth().map(Self::Boolean),
            Self::Integer(_) => self
                .real()
                .map(libm::trunc)
                .filter(|whole| f64::from(*whole as i32) == *whole)
                .map(|whole| Self::Integer(whole as i32)),
            Self::Real(_) => self.real().map(Self::Real),
            _ => (self.noun() == other.noun()).then(|| self.clone()),
        }
    }

    pub fn noun(&self) -> &'static str {
        match self {
            Self::Boolean(_) => "a Boolean",
            Self::Integer(_) => "an Integer",
            Self::Real(_) => "a Real",
            Self::Vector(_) => "a Vector",
            Self::Matrix(_) => "a Matrix",
            Self::String(_) => "a String",
            Self::Reference(_) => "a Reference",
            Self::List(_) => "a List",
        }
    }

    pub fn answer(&self, objects: &[Object]) -> Unplaced<Answer> {
        let listed = |reals: &[f64]| joined(reals.iter().map(|real| float_text(*real, DIGITS)));
        let (type_name, value, text) = match self {
            Self::Boolean(boolean) => ("boolean", json!(boolean), boolean.to_string()),
            Self::Integer(integer) => ("integer", json!(integer), integer.to_string()),
            Self::Real(real) => ("float", float_json(*real), float_text(*real, DIGITS)),
            Self::Vector(vector) => {
                ("vector", floats_json(&vector.to_array()), format!("Vector({})", listed(&vector.to_array())))
            }
            Self::Matrix(matrix) => {
                let rows = matrix.transpose().to_cols_array();
                ("matrix", floats_json(&rows), format!("Set({})", listed(&rows)))
            }
            Self::String(text) => ("string", json!(text), text.clone()),
            Self::Reference(None) => ("null", Json::Null, "Null".into()),
            Self::Reference(Some(index)) => {
                ("reference", json!(objects[*index].name()), objects[*index].name().into())
            }
            Self::List(list) => {
                let (mut items, mut size) = (Vec::new(), 0);
                for item in &list.items {
                    let answer = item.answer(objects)?;
                    size += answer.text.len();
                    check_size(size)?;
                    items.push(answer);
                }
                let text = joined(items.iter().map(|item| {
                    if item.type_name == "string" { item.value.to_string() } else { item.text.clone() }
                }));
                ("array", items.into_iter().map(|item| item.value).collect(), format!("[{text}]"))
            }
        };
        Ok(Answer { type_name, value, text })
    }
}
