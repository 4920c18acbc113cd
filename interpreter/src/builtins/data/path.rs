//! The keys that lead into a component's `data`.

use crate::value::Text;
use serde_json::{Map, Value as Json};
use smallvec::SmallVec;
use std::borrow::Cow;

pub(super) type Path = SmallVec<[Key; 4]>;

/// A number and its text lead to the same place.
pub(super) enum Key {
    Index(i32),
    Text(Text),
}

impl Key {
    /// Bytes that are not UTF-8 become U+FFFD.
    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Index(index) => index.to_string().into(),
            Self::Text(text) => String::from_utf8_lossy(text),
        }
    }

    pub fn index(&self) -> Option<usize> {
        match self {
            Self::Index(index) => usize::try_from(*index).ok(),
            Self::Text(_) => {
                let text = self.text();
                text.parse().ok().filter(|index: &usize| index.to_string() == text)
            }
        }
    }

    pub fn member_of<'j>(&self, members: &'j Map<String, Json>) -> Option<(&'j String, &'j Json)> {
        // Up to here, comparing each key takes less time than hashing one.
        const FEW: usize = 16;
        match self {
            Self::Text(text) if members.len() <= FEW && text.is_ascii() => {
                members.iter().find(|(key, _)| key.as_bytes() == text.as_slice())
            }
            _ => members.get_key_value(&*self.text()),
        }
    }
}
