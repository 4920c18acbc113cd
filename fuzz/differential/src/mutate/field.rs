//! Changes one field of a component or a configuration.

use super::script::Anatomy;
use crate::dice::Dice;
use crate::pools;
use serde_json::{Value as Json, json};

/// Keys whose texts are no scripts, though they may parse as such.
const NAMES: &[&str] = &[
    "id",
    "key",
    "type",
    "componentId",
    "itemId",
    "internalId",
    "labels",
    "data",
    "defaultValue",
    "value",
    "validValues",
    "unitType",
    "region",
    "currency",
    "name",
    "direction",
    "thumbnail",
    "override",
    "overrides",
    "dockParent",
    "dockChild",
    "dockPosition",
];

/// A value inside another.
struct Field<'a> {
    pointer: String,
    /// The keys that lead to it. Fields with the same keys hold the same kind of thing.
    keys: Vec<&'a str>,
    value: &'a Json,
}

impl<'a> Field<'a> {
    fn script(&self) -> Option<&'a str> {
        self.value.as_str().filter(|_| !self.keys.iter().any(|key| NAMES.contains(key)))
    }
}

/// All but the `id`, since another id makes another component.
fn fields(root: &Json) -> Vec<Field<'_>> {
    let (mut found, mut next) = (vec![Field { pointer: String::new(), keys: Vec::new(), value: root }], 0);
    while let Some(Field { pointer, keys, value }) = found.get(next) {
        let items = value
            .as_array()
            .into_iter()
            .flatten()
            .enumerate()
            .map(|(index, item)| (index.to_string(), None, item));
        let members = value.as_object().into_iter().flatten().filter(|(key, _)| *key != "id");
        let members = members
            .map(|(key, member)| (key.replace('~', "~0").replace('/', "~1"), Some(key.as_str()), member));
        let inner = items.chain(members).map(|(step, key, value)| Field {
            pointer: format!("{pointer}/{step}"),
            keys: keys.iter().copied().chain(key).collect(),
            value,
        });
        found.append(&mut inner.collect());
        next += 1;
    }
    found
}

/// Any of its scripts. A long one has more parts, and is the likelier.
pub(super) fn any_script<'a>(root: &'a Json, dice: &mut Dice) -> Option<(String, Anatomy<'a>)> {
    let scripts: Vec<_> =
        fields(root).into_iter().filter_map(|field| Some((field.script()?, field.pointer))).collect();
    let (script, pointer) = (0..dice.between(1, 4))
        .filter_map(|_| dice.pick_any(&scripts))
        .max_by_key(|(script, _)| script.len())?;
    Some((pointer.clone(), Anatomy::of(script)?))
}

/// The pointer to a field, and its new value. Nothing, if the change that the dice chose finds no place.
pub(super) fn change(root: &Json, donor: &Json, dice: &mut Dice) -> Option<(String, Json)> {
    let (own, foreign) = (fields(root), fields(donor));
    let is_container = |field: &&Field| field.value.is_array() || field.value.is_object();
    let wants_container = dice.one_in(2);
    // Choosing the kind of field first keeps a long list from taking nearly all changes.
    let mut kinds: Vec<_> =
        own.iter().filter(|field| is_container(field) == wants_container).map(|field| &field.keys).collect();
    kinds.sort();
    kinds.dedup();
    let keys = dice.pick_any(kinds)?;
    let is_wanted = |field: &&Field| field.keys == *keys && is_container(field) == wants_container;
    let field = dice.pick_any(own.iter().filter(is_wanted))?;
    let alike = foreign
        .iter()
        .chain(&own)
        .filter(is_wanted)
        .filter(|other| other.value.is_array() == field.value.is_array());
    let other = dice.pick_any(alike)?.value;
    let new = match field.value {
        Json::Array(items) => changed_list(items.clone(), other, dice)?,
        Json::Object(members) => {
            let mut members = members.clone();
            let is_free = |key: &&String| *key != "id";
            if dice.one_in(2) {
                let key = dice.pick_any(other.as_object()?.keys().filter(is_free))?;
                members.insert(key.clone(), other[key].clone());
            } else {
                members.shift_remove(&dice.pick_any(members.keys().filter(is_free))?.clone());
            }
            members.into()
        }
        _ if dice.one_in(2) => other.clone(),
        scalar => edge_scalar(scalar, dice),
    };
    Some((field.pointer.clone(), new))
}

fn changed_list(mut items: Vec<Json>, other: &Json, dice: &mut Dice) -> Option<Json> {
    let [first, second] = [(); 2].map(|()| dice.below(items.len()));
    match dice.below(3) {
        1 if !items.is_empty() => drop(items.remove(first)),
        2 if first != second => items.swap(first, second),
        _ => items.insert(first, dice.pick_any(other.as_array()?)?.clone()),
    }
    Some(items.into())
}

fn edge_scalar(old: &Json, dice: &mut Dice) -> Json {
    match (old, dice.below(3)) {
        (Json::Bool(boolean), 0 | 1) => json!(!boolean),
        (Json::Number(number), 0) => json!(number.to_string()),
        (_, 0) => json!(edge_text(dice)),
        _ => {
            let number = dice.pick(pools::DATA_NUMBERS);
            if number.fract() == 0.0 && number.abs() < 1e15 { json!(number as i64) } else { json!(number) }
        }
    }
}

fn edge_text(dice: &mut Dice) -> &'static str {
    let pool = dice.pick(&[pools::FLOATS, pools::NUMERIC_STRINGS, pools::WORDS]);
    dice.pick(pool)
}

/// `KEY=VALUE` for one of a component's parameters: a value that it lists, an end of its range, or an odd one.
pub(super) fn setting(component: &Json, dice: &mut Dice) -> Option<String> {
    let parameter = dice.pick_any(component["parameters"].as_array()?)?;
    let list = |key: &str| parameter[key].as_array().into_iter().flatten();
    let ends = ["valueFrom", "valueTo"].map(|key| &parameter["validRange"][key]);
    let offered = list("validValues").chain(list("valueObjects").map(|choice| &choice["value"])).chain(ends);
    let value = match dice.pick_any(offered.filter(|value| !value.is_null())).filter(|_| !dice.one_in(4)) {
        Some(Json::String(text)) => text.clone(),
        Some(other) => other.to_string(),
        None => edge_text(dice).into(),
    };
    Some(format!("{}={value}", parameter["key"].as_str()?))
}
