//! JSON inside a case file. What YAML can say and JSON cannot is an error, and never dropped.

use serde::de::{Error, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value as Json;
use std::collections::HashSet;
use std::fmt;
use std::marker::PhantomData;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Strict(pub Json);

/// A mapping in which no key is repeated.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Entries<T>(pub Vec<(String, T)>);

impl From<Strict> for Json {
    fn from(strict: Strict) -> Self {
        strict.0
    }
}

impl From<Entries<Strict>> for Json {
    fn from(entries: Entries<Strict>) -> Self {
        entries.0.into_iter().collect()
    }
}

impl<'de> Deserialize<'de> for Strict {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor).map(Self)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Entries<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(EntriesVisitor(PhantomData))
    }
}

struct JsonVisitor;

macro_rules! scalars {
    ($($visit:ident $kind:ty),*) => {
        $(fn $visit<E: Error>(self, scalar: $kind) -> Result<Json, E> { Ok(scalar.into()) })*
    };
}

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a value that JSON has")
    }

    scalars!(visit_bool bool, visit_i64 i64, visit_u64 u64, visit_str &str);

    fn visit_f64<E: Error>(self, number: f64) -> Result<Json, E> {
        if number.is_finite() { Ok(number.into()) } else { Err(E::custom("JSON has no `.inf` or `.nan`")) }
    }

    fn visit_unit<E: Error>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Json, A::Error> {
        std::iter::from_fn(|| items.next_element::<Strict>().transpose()).collect()
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<Json, A::Error> {
        EntriesVisitor::<Strict>(PhantomData).visit_map(entries).map(Json::from)
    }
}

struct EntriesVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for EntriesVisitor<T> {
    type Value = Entries<T>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Entries<T>, A::Error> {
        let (mut entries, mut keys) = (Vec::new(), HashSet::new());
        while let Some(key) = access.next_key_seed(NewKey(&mut keys))? {
            entries.push((key, access.next_value()?));
        }
        Ok(Entries(entries))
    }
}

/// It fails while the key is read, so that the error has the key's place.
struct NewKey<'a>(&'a mut HashSet<String>);

impl<'de> serde::de::DeserializeSeed<'de> for NewKey<'_> {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<String, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for NewKey<'_> {
    type Value = String;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a key")
    }

    fn visit_str<E: Error>(self, key: &str) -> Result<String, E> {
        if self.0.insert(key.into()) {
            Ok(key.into())
        } else {
            Err(E::custom(format!("the key `{key}` is repeated")))
        }
    }
}

pub(super) fn json<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Json>, D::Error> {
    Ok(Option::<Strict>::deserialize(deserializer)?.map(Json::from))
}

pub(super) fn list<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Vec<Json>>, D::Error> {
    Ok(Option::<Vec<Strict>>::deserialize(deserializer)?
        .map(|items| items.into_iter().map(Json::from).collect()))
}

pub(super) fn map<'de, D: Deserializer<'de>, T: Deserialize<'de>, M: FromIterator<(String, T)>>(
    deserializer: D,
) -> Result<M, D::Error> {
    Ok(Entries::deserialize(deserializer)?.0.into_iter().collect())
}

pub(super) fn members<'de, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<serde_json::Map<String, Json>>, D::Error> {
    let entries = Option::<Entries<Strict>>::deserialize(deserializer)?;
    Ok(entries.map(|entries| entries.0.into_iter().map(|(key, member)| (key, member.0)).collect()))
}
