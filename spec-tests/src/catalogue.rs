//! A catalogue's components and items, in folders as Roomle's docs lay them out.

use crate::files::{files_below, has_extension, read_file};
use crate::item_table::{self, Row};
use roomlescript_interpreter::unstable::unwrapped;
use roomlescript_interpreter::{Limits, decode, is_configuration};
use serde_json::{Map, Value as Json};
use std::path::Path;

pub struct Entry {
    /// That of its file.
    pub name: String,
    pub text: String,
}

#[derive(Default)]
pub struct Catalogue {
    pub components: Vec<Entry>,
    /// Each with its id.
    pub items: Vec<(String, Entry)>,
    /// Why files were left out.
    pub faults: Vec<String>,
}

impl Catalogue {
    /// Adds all below the folder. `read` gives a file's text, or a message that names the file.
    pub fn add(
        &mut self,
        folder: &Path,
        mut read: impl FnMut(&Path) -> Result<String, String>,
    ) -> Result<(), String> {
        for path in
            files_below(folder, &["json", "csv"]).map_err(|cause| format!("{}: {cause}", folder.display()))?
        {
            let is_table = has_extension(&path, &["csv"]);
            if !is_table || catalog_of_items(&path).is_some() {
                let added = read(&path).and_then(|text| {
                    if is_table { self.add_table(&path, &text) } else { self.add_json(&path, text) }
                });
                self.faults.extend(added.err());
            }
        }
        Ok(())
    }

    pub(crate) fn read_strictly(folder: &Path, largest: usize) -> Result<Self, String> {
        let mut catalogue = Self::default();
        catalogue.add(folder, |path| {
            let text = read_file(path, largest)
                .map_err(|cause| cause.to_string())
                .and_then(|bytes| decode(&bytes).map_err(|cause| cause.to_string()));
            text.map_err(|cause| format!("{}: {cause}", path.display()))
        })?;
        catalogue.faults.pop().map_or(Ok(catalogue), Err)
    }

    /// A configuration is an item if it has an id: from its envelope, or from its place in an `items` folder.
    fn add_json(&mut self, path: &Path, text: String) -> Result<(), String> {
        let entry = Entry { name: path.display().to_string(), text };
        if !entry.text.contains("componentId") || !is_configuration(&entry.text, &Limits::default()) {
            // A list of steps may lie beside a configuration.
            self.components.extend(Some(entry).filter(|entry| !entry.text.trim_start().starts_with('[')));
            return Ok(());
        }
        let envelope: Json = serde_json::from_str(&entry.text).unwrap_or_default();
        let given =
            [&envelope["item"]["id"], &envelope["id"]].into_iter().find_map(Json::as_str).map(String::from);
        let by_place = || Some(item_id(&catalog_of_items(path)?, &path.file_stem()?.to_string_lossy()));
        self.items.extend(given.or_else(by_place).map(|id| (id, entry)));
        Ok(())
    }

    fn add_table(&mut self, path: &Path, text: &str) -> Result<(), String> {
        let (name, catalog) = (path.display().to_string(), catalog_of_items(path).unwrap_or_default());
        for Row { line, item } in item_table::rows(text).map_err(|cause| format!("{name}: {cause}"))? {
            let name = format!("{name}:{line}");
            match item {
                Some((id, text)) => self.items.push((item_id(&catalog, &id), Entry { name, text })),
                None => self
                    .faults
                    .push(format!("{name}: this row has no `item_id`, or no JSON with a `componentId`")),
            }
        }
        Ok(())
    }

    /// As a request has them.
    pub fn library(&self) -> Vec<Json> {
        self.components.iter().map(|entry| unwrapped(&entry.text).into()).collect()
    }

    /// As a request has them. Of two with one id, the first counts.
    pub fn items(&self) -> Map<String, Json> {
        self.items.iter().rev().map(|(id, entry)| (id.clone(), unwrapped(&entry.text).into())).collect()
    }
}

/// The name of the folder above the `items` folder that the file lies in.
fn catalog_of_items(path: &Path) -> Option<String> {
    let path = std::path::absolute(path).ok()?;
    let items = path.ancestors().find(|folder| folder.file_name().is_some_and(|name| name == "items"))?;
    Some(items.parent()?.file_name()?.to_string_lossy().into())
}

fn item_id(catalog: &str, name: &str) -> String {
    if name.contains(':') { name.into() } else { format!("{catalog}:{name}") }
}
