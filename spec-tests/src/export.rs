//! The cases as plain JSON, for harnesses of other people. `docs/cases.md` describes the layout.

use crate::case::{Case, PROFILES};
use crate::files::write_atomically;
use crate::protocol::VERSION;
use crate::schemas::self_contained;
use crate::suite::SuiteError;

use serde_json::{Value as Json, json};
use std::collections::HashSet;
use std::path::Path;

const FORMAT: u32 = 1;

/// Writes a file for each case file, the schemas, and at last the index. Returns the number of case files.
pub fn export(cases: &[&Case], folder: &Path) -> Result<usize, SuiteError> {
    let write = |name: &str, contents: &[u8]| {
        let path = folder.join(name);
        write_atomically(&path, contents).map_err(|cause| SuiteError::new(path.display(), cause))
    };
    let (mut names, mut taken) = (Vec::new(), HashSet::new());
    for group in cases.chunk_by(|first, second| first.file == second.file) {
        let name = free_name(&group[0].file, &mut taken);
        let file =
            json!({ "format": FORMAT, "cases": group.iter().map(|case| exported(case)).collect::<Json>() });
        write(&name, format!("{file:#}\n").as_bytes())?;
        names.push(name);
    }
    for (name, schema) in self_contained().map_err(|cause| SuiteError::new("schemas", cause))? {
        write(&format!("schemas/{name}"), format!("{schema:#}\n").as_bytes())?;
    }
    let index = json!({ "format": FORMAT, "protocol": VERSION, "version": env!("CARGO_PKG_VERSION"), "files": names });
    write("index.json", format!("{index:#}\n").as_bytes())?;
    Ok(names.len())
}

/// Names that differ only in case count as one, as they do on most desktops.
fn free_name(file: &str, taken: &mut HashSet<String>) -> String {
    let folder = if file.starts_with("corpus/") { "corpus" } else { "cases" };
    let stem = Path::new(file).file_stem().unwrap_or_default().to_string_lossy();
    let mut name = format!("{folder}/{stem}.json");
    for copy in 2.. {
        if taken.insert(name.to_lowercase()) {
            break;
        }
        name = format!("{folder}/{stem}-{copy}.json");
    }
    name
}

fn exported(case: &Case) -> Json {
    let mut request = json!(case.request);
    request.as_object_mut().map(|fields| fields.shift_remove("profile"));
    let profiles = || PROFILES.into_iter().filter(|profile| case.applies_to(profile));
    let mut exported = json!({
        "id": case.id(),
        "section": case.section,
        "name": case.name,
        "source": case.source,
        "request": request,
        "expect": profiles().map(|profile| (profile, json!(case.expectation(profile)))).collect::<Json>(),
        "level": profiles().map(|profile| (profile, json!(case.level(profile)))).collect::<Json>(),
    });
    for (key, text) in [("erratum", &case.erratum), ("misprint", &case.misprint)] {
        if let Some(text) = text {
            exported[key] = json!(text);
        }
    }
    exported
}
