//! The JSON Schemas. Nothing can be fetched by their ids, so an exported one has all that it refers to.

use include_dir::{Dir, include_dir};
use serde_json::{Map, Value as Json};

static SCHEMAS: Dir = include_dir!("$CARGO_MANIFEST_DIR/schemas");

/// Each with the name of its file.
pub(crate) fn self_contained() -> serde_json::Result<Vec<(String, Json)>> {
    let read = |file: &include_dir::File| {
        Ok((file.path().display().to_string(), serde_json::from_slice(file.contents())?))
    };
    let all: Vec<(String, Json)> = SCHEMAS.files().map(read).collect::<serde_json::Result<_>>()?;
    let bundle = |(name, schema): &(String, Json)| {
        let (mut schema, mut borrowed) = (schema.clone(), Map::new());
        borrow(&mut schema, None, &all, &mut borrowed);
        schema["$defs"].as_object_mut().into_iter().for_each(|own| own.append(&mut borrowed));
        (name.clone(), schema)
    };
    Ok(all.iter().map(bundle).collect())
}

/// Copies the definitions that a part refers to, and points it at the copies. `origin` is the id of a borrowed part's schema.
fn borrow(part: &mut Json, origin: Option<&str>, all: &[(String, Json)], borrowed: &mut Map<String, Json>) {
    if let Some((id, key)) = part["$ref"].as_str().and_then(|target| target.split_once("#/$defs/"))
        && let Some(id) = Some(id).filter(|id| !id.is_empty()).or(origin)
        && let Some((file, schema)) = all.iter().find(|(_, schema)| schema["$id"] == id)
    {
        let (name, mut copy) = (file.replace("schema.json", key), schema["$defs"][key].clone());
        if !borrowed.contains_key(&name) {
            // A definition may refer to itself.
            borrowed.insert(name.clone(), Json::Null);
            borrow(&mut copy, schema["$id"].as_str(), all, borrowed);
            borrowed.insert(name.clone(), copy);
        }
        part["$ref"] = format!("#/$defs/{name}").into();
    }
    match part {
        Json::Array(items) => items.iter_mut().for_each(|item| borrow(item, origin, all, borrowed)),
        Json::Object(members) => {
            members.values_mut().for_each(|member| borrow(member, origin, all, borrowed))
        }
        _ => {}
    }
}
