//! Holds the imports to the layers of `docs/architecture.md`, whose order `lib.rs` gives.

use pretty_assertions::assert_eq;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

type Module = Vec<String>;

/// The text of each module.
type Sources = BTreeMap<Module, String>;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn read_folder(folder: &Path, module: &[String], sources: &mut Sources) {
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let inner = if name == "mod" || name == "lib" { module.to_vec() } else { [module, &[name]].concat() };
        if path.is_dir() {
            read_folder(&path, &inner, sources);
        } else {
            sources.insert(inner, fs::read_to_string(path).unwrap());
        }
    }
}

fn sources() -> Sources {
    let mut sources = Sources::new();
    read_folder(&root(), &[], &mut sources);
    sources
}

/// The paths that start with `crate` or `super`, in `use` or anywhere else, with one level of braces spelled out.
fn paths(text: &str) -> Vec<String> {
    let code =
        text.split("#[cfg(test)]").next().unwrap().lines().filter(|line| !line.trim().starts_with("//"));
    let code = code.collect::<String>().replace("pub(in crate", "");
    let is_in_path = |character: char| character.is_alphanumeric() || "_:".contains(character);
    let starts = code.match_indices("crate::").chain(code.match_indices("super::")).map(|(start, _)| start);
    let spelled_out = starts.filter(|start| !code[..*start].ends_with(is_in_path)).flat_map(|start| {
        let rest = code[start..].trim_start_matches(is_in_path);
        let items = rest.strip_prefix('{').map_or("", |list| list.split('}').next().unwrap());
        let stem = &code[start..code.len() - rest.len()];
        items
            .split(',')
            .map(str::trim)
            .filter(move |item| items.is_empty() || !item.is_empty())
            .map(move |item| format!("{stem}{item}"))
    });
    spelled_out.collect()
}

/// The innermost module that the path names.
fn target(from: &Module, path: &str, sources: &Sources) -> Module {
    let mut module = from.clone();
    for segment in path.split("::") {
        match segment {
            "crate" => module.clear(),
            "super" => drop(module.pop()),
            name if sources.contains_key(&[&module[..], &[name.into()]].concat()) => module.push(name.into()),
            _ => break,
        }
    }
    module
}

fn faults(sources: &Sources) -> Vec<String> {
    let layers: Vec<_> = sources[&Module::new()]
        .lines()
        .filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'))
        .collect();
    let height = |module: &Module| layers.iter().position(|layer| *layer == module[0]);
    let (mut faults, mut imports) = (Vec::new(), BTreeMap::<_, BTreeSet<_>>::new());
    for (module, text) in sources.iter().filter(|(module, _)| !module.is_empty()) {
        for path in paths(text) {
            let target = target(module, &path, sources);
            let shared = module.iter().zip(&target).take_while(|(ours, theirs)| ours == theirs).count();
            if shared == target.len() {
                faults.push(format!("{} imports {path} through a folder around it", module.join("/")));
            } else if height(&target) > height(module) {
                faults.push(format!("{} imports {path} from above", module.join("/")));
            } else if shared < module.len() {
                imports.entry(module[..=shared].join("/")).or_default().insert(target[..=shared].join("/"));
            }
        }
    }
    // Whatever imports nothing that is left, or is imported by nothing that is left, lies on no circle.
    while let Some(free) = imports.iter().find_map(|(module, targets)| {
        let is_free = targets.iter().all(|target| !imports.contains_key(target))
            || imports.values().all(|others| !others.contains(module));
        is_free.then(|| module.clone())
    }) {
        imports.remove(&free);
    }
    faults.extend(imports.into_keys().map(|module| format!("{module} lies on a circle")));
    faults
}

#[test]
fn imports_go_only_downwards() {
    assert_eq!(faults(&sources()), [""; 0]);
}

#[test]
fn a_wrong_import_is_found() {
    let with = |module: &str, line: &str| {
        let mut sources = sources();
        sources
            .get_mut(&module.split('/').map(String::from).collect::<Module>())
            .unwrap()
            .insert_str(0, line);
        faults(&sources)
    };
    assert_eq!(
        with("value/float", "fn f(_: crate::eval::Machine) {}\n"),
        ["value/float imports crate::eval::Machine from above"]
    );
    assert_eq!(
        with("value/float", "use crate::Options;\n"),
        ["value/float imports crate::Options through a folder around it"]
    );
    assert_eq!(
        with("source/span", "use super::{origin::Origin};\n"),
        ["source/origin lies on a circle", "source/span lies on a circle"]
    );
}

#[test]
fn every_layer_is_a_folder() {
    let entries = fs::read_dir(root()).unwrap().map(|entry| entry.unwrap());
    let files: Vec<_> =
        entries.filter(|entry| entry.path().is_file()).map(|entry| entry.file_name()).collect();
    assert_eq!(files, ["lib.rs"]);
}

#[test]
fn only_the_release_layer_tells_profiles_apart() {
    let names_one =
        |text: &str| text.lines().any(|line| !line.trim().starts_with("//") && line.contains("Profile::"));
    let sources = sources();
    let outside = sources
        .iter()
        .filter(|(module, text)| module.first().is_none_or(|layer| layer != "release") && names_one(text));
    assert_eq!(outside.map(|(module, _)| module.join("/")).collect::<Vec<_>>(), [""; 0]);
}
