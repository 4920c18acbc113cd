//! How much memory and stack it would take to spell a value out.

use super::types::{Array, Element, Value};

impl Value {
    /// The bytes that it would take if it shared nothing.
    pub fn weight(&self) -> usize {
        match self {
            Self::String(text) => text.len(),
            Self::Array(array) => array.weight(),
            Self::Object(members) => members.weight,
            _ => 0,
        }
    }

    /// How many objects and mixed arrays lie inside each other in it.
    pub fn depth(&self) -> usize {
        match self {
            Self::Array(array) if array.element == Element::Object => {
                array.items.iter().map(Self::depth).max().unwrap_or(0)
            }
            Self::Array(array) if array.element == Element::Mixed => {
                1 + array.items.iter().map(Self::depth).max().unwrap_or(0)
            }
            Self::Object(members) => members.depth,
            _ => 0,
        }
    }
}

impl Array {
    pub fn weight(&self) -> usize {
        let contents = if matches!(self.element, Element::String | Element::Object | Element::Mixed) {
            self.items.as_slice()
        } else {
            &[]
        };
        contents.iter().map(Value::weight).fold(size_of_val(self.items.as_slice()), usize::saturating_add)
    }
}
