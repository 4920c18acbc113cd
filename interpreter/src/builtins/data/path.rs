//! The keys that lead into a component's `data`.

use crate::limits::is_short;
use crate::resolve::Term;
use crate::value::{Text, Value, same_bytes};
use crate::variables::Variables;
use serde_json::{Map, Value as Json};
use smallvec::SmallVec;
use std::borrow::Cow;

/// Up to so many members, comparing each key takes less time than hashing one.
const FEW: usize = 24;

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
            Self::Text(text) => text.lossy(),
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
        let by_bytes = if let Self::Text(key) = self { member(members, key) } else { None };
        by_bytes.or_else(|| members.get_key_value(&*self.text()))
    }
}

/// Where keys lead that are numbers or short strings already, which is most look-ups. It knows nothing of a path
/// with another key, or with a member that some releases drop.
pub(super) fn follow_at_hand<'j>(data: &'j Json, keys: &[Term], variables: &Variables) -> Lookup<'j> {
    let mut entry = Some(data).filter(|_| !keys.is_empty());
    for key in keys {
        entry = match (entry, key.at_hand(variables)) {
            (Some(Json::Object(members)), Value::String(key)) if is_short(key) && !key.is_empty() => {
                match member(members, key) {
                    Some((_, Json::Null)) => return Lookup::Unknown,
                    Some((_, member)) => Some(member),
                    None if key.is_ascii() => None,
                    None => return Lookup::Unknown,
                }
            }
            (Some(Json::Array(items)), index) => match index.small_integer() {
                Some(index) => usize::try_from(index).ok().and_then(|index| items.get(index)),
                None => return Lookup::Unknown,
            },
            _ => return Lookup::Unknown,
        }
    }
    entry.map_or(Lookup::Missing, Lookup::Found)
}

pub(super) enum Lookup<'j> {
    Found(&'j Json),
    Missing,
    Unknown,
}

#[inline(always)]
fn member<'j>(members: &'j Map<String, Json>, key: &[u8]) -> Option<(&'j String, &'j Json)> {
    if members.len() > FEW {
        return members.get_key_value(str::from_utf8(key).ok()?);
    }
    for (found, member) in members {
        if same_bytes(found.as_bytes(), key) {
            return Some((found, member));
        }
    }
    None
}
