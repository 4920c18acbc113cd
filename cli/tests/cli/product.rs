//! `run` on configurations.

use crate::invocation::{Finished, Sandbox};
use pretty_assertions::assert_eq;
use serde_json::json;

const CATALOGUE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/catalogue");

pub fn text(name: &str) -> String {
    std::fs::read_to_string(format!("{CATALOGUE}/{name}")).unwrap()
}

/// The corpus's catalogue, with each first text replaced by the second.
pub fn catalogue(changes: &[(&str, &str)]) -> Sandbox {
    let names =
        ["rack.json", "steps.json", "components/rack.json", "components/tray.json", "components/crate.json"];
    let mut files = names.map(|name| (name, text(name)));
    for (old, new) in changes {
        let (_, text) = files.iter_mut().find(|(_, text)| text.contains(old)).unwrap();
        *text = text.replacen(old, new, 1);
    }
    files.into_iter().fold(Sandbox::new(), |sandbox, (name, text)| sandbox.file(name, text))
}

fn run(sandbox: &Sandbox, more: &[&str]) -> Finished {
    sandbox.run(&[&["run", "rack.json", "--library", "components", "--steps", "steps.json"], more].concat())
}

#[test]
fn there_is_a_state_for_the_load_and_for_each_step() {
    let finished = run(&catalogue(&[]), &["--json"]);
    let states = finished.json()["states"].as_array().unwrap().clone();
    let sizes: Vec<_> = states.iter().map(|state| state["components"].as_array().unwrap().len()).collect();
    assert_eq!((finished.status, sizes), (0, vec![1, 1, 2, 3, 4, 5, 6]));
}

#[test]
fn what_is_saved_loads_again_also_from_an_envelope() {
    let last = run(&catalogue(&[]), &["--json"]).json()["states"][6].clone();
    let envelope = json!({ "configuration": { "id": "demo:saved", "configuration": last["configuration"].to_string() } });
    for saved in [&last["configuration"], &envelope] {
        let sandbox = catalogue(&[]).file("rack.json", saved.to_string()).file("steps.json", "[]");
        assert_eq!(run(&sandbox, &["--json"]).json()["states"][0]["components"], last["components"]);
    }
}

#[test]
fn a_wrong_step_is_named_with_its_line() {
    for (old, new, place) in [
        (r#""key": "width", "value""#, r#""key": "depth", "value""#, "steps.json:2: step 1"),
        (r#""path": []"#, r#""path": [7]"#, "steps.json:2: step 1"),
        (r#""op": "dock""#, r#""op": "duck""#, "steps.json:3: step 2"),
    ] {
        let finished = run(&catalogue(&[(old, new)]), &[]);
        assert!(finished.status == 2 && finished.stderr.contains(place), "{finished:?}");
    }
}

#[test]
fn a_missing_component_is_named_with_its_place() {
    let finished = run(&catalogue(&[("demo:rack", "demo:wreck")]), &[]);
    assert_eq!(finished.status, 1);
    assert!(
        finished.stderr.contains("demo:wreck") && finished.stderr.contains("rack.json:1:"),
        "{finished:?}"
    );
}

#[test]
fn the_number_of_components_has_a_limit() {
    let finished = run(&catalogue(&[]), &["--max-components", "3"]);
    assert!(finished.status == 1 && finished.stderr.contains("--max-components"), "{finished:?}");
}
