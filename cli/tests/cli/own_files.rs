//! `diff --files`.
#![cfg(unix)]

use crate::invocation::{Finished, Sandbox, serve};

const SHELF: &str = r#"{ "id": "my:shelf",
  "parameters": [{ "key": "width", "type": "Decimal", "defaultValue": 600, "validValues": [600, 900] }],
  "onUpdate": "depth = width / 2;
               rest = fmod(width, 7);",
  "geometry": "AddPlainCube({width, depth, 20});",
  "subComponents": [{ "internalId": "S", "componentId": "my:screw", "numberInPartList": 4 }],
  "possibleChildren": [{ "componentId": "my:screw" }],
  "parentDockings": { "points": [{ "mask": "m", "position": "{0, 0, 20}" }] } }"#;
const SCREW: &str = r#"{ "id": "my:screw", "articleNr": "'SCREW'", "childDockings": { "points": [{ "mask": "m", "position": "{0, 0, 0}" }] } }"#;

fn catalogue() -> Sandbox {
    Sandbox::new()
        .file("my/shelf.json", SHELF)
        .file("my/parts/screw.json", SCREW)
        .file("my/saved.json", r#"{ "componentId": "my:shelf", "parameters": { "width": "900" } }"#)
        .file("my/steps.json", "[]")
        .file("my/sum.rml", "a = 1 + 2;")
}

/// Its adapter reads each request through `sed`.
fn diff(sandbox: &Sandbox, misreading: &str, more: &[&str]) -> Finished {
    let adapter = format!("sed -u '{misreading}' | {}", serve());
    sandbox.run(
        &[&["diff", "--files", "my", "--adapter", &adapter, "--jobs", "1", "--seed", "1"], more].concat(),
    )
}

#[test]
fn every_file_is_compared_as_what_it_is() {
    let finished = diff(&catalogue(), "", &[]);
    // The shelf is loaded, drawn, and made a product.
    assert!(
        finished.status == 0 && finished.stdout.contains("as they are: 6 ran to the end (100.0 %)"),
        "{finished:?}"
    );
}

#[test]
fn a_finding_names_its_file_and_is_shrunk() {
    let sandbox = catalogue();
    let finished = diff(&sandbox, "s/fmod/pow/", &["--first"]);
    let input = finished.stdout.lines().find(|line| line.contains("component: {\"id\"")).unwrap();
    assert!(finished.status == 1 && finished.stdout.contains("from: my/shelf.json"), "{finished:?}");
    assert!(input.contains("fmod") && !input.contains("subComponents"), "{input}");
    assert_eq!(sandbox.run(&["conform", "--cases", "findings"]).status, 0);
}

#[test]
fn the_folder_is_the_library() {
    assert_eq!(diff(&catalogue(), "/\"component\":.*my:shelf/ s/SCREW/NAIL/", &["--first"]).status, 1);
}

#[test]
fn mutants_find_what_the_files_do_not_show_and_leave_them_alone() {
    let (sandbox, mutate) = (catalogue(), ["--mutate", "--cases", "300", "--first"]);
    for misreading in
        ["s/width=900/width=600/", "/\"op\":\"dock\"/ s/0, 20}/0, 21}/", "s/(-\\([0-9]\\)/(\\1/"]
    {
        assert_eq!(diff(&sandbox, misreading, &[]).status, 0);
        assert_eq!(diff(&sandbox, misreading, &mutate).status, 1, "{misreading}");
    }
    assert_eq!(std::fs::read_to_string(sandbox.path("my/shelf.json")).unwrap(), SHELF);
    assert_eq!(std::fs::read_dir(sandbox.path("my")).unwrap().count(), 5);
}

#[test]
fn a_file_that_is_not_compared_is_named() {
    let sandbox = catalogue()
        .file("my/endless.rml", "for (i = 0; true; i = 0) { s = s | 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'; }");
    assert!(diff(&sandbox, "", &[]).stdout.contains("not compared: my/endless.rml"));
}

#[test]
fn runtime_ids_are_no_difference() {
    let sandbox = Sandbox::new().file("my/id.rml", "id = getUniqueRuntimeId(); name = 'n' | id; other = 5;");
    assert_eq!(diff(&sandbox, "s/getUniqueRuntimeId()/58i/", &[]).status, 0);
    assert_eq!(diff(&sandbox, "s/other = 5/other = 6/", &[]).status, 1);
}

#[test]
fn a_folder_without_files_is_an_error() {
    let finished = diff(&Sandbox::new().file("my/notes.txt", ""), "", &[]);
    assert!(finished.status == 2 && finished.stderr.contains("my: there is no .json"), "{finished:?}");
}
