use crate::invocation::Sandbox;
use pretty_assertions::assert_eq;
use roomlescript_interpreter::unstable::Code;
use serde_json::{Value, json};

const FAULTY: &str = r#"{
    "id": "t:a",
    "functions": [
        { "key": "Again", "script": "return Again();" },
        { "key": "Hide", "type": "changeable", "script": "if (w) { return; } setVisible('w', false);" }
    ],
    "onUpdate": "
        nothing(); AddCube({1, 1, 1});
        x = other.width;
        Hide();
    ",
    "label": "self.w = 1; w = 2; _.fine = 3; label = sqrt(-1);",
    "geometry": "AddCube({1, 1, 1}", "colour": 1,
    "parentDockings": { "points": [{ "assignmentScripts": { "onDock": "other.w = connection.index;" } }] }
}"#;

fn places(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|found| json!([found[key], found["line"], found["column"]])).collect()
}

#[test]
fn every_script_of_a_component_is_checked() {
    let finished = Sandbox::new().file("a.json", FAULTY).run(&[
        "check",
        "a.json",
        "--json",
        "--allow",
        "unknown-name,unused-local",
    ]);
    assert_eq!(finished.status, 1);
    let file = &finished.json()["files"][0];
    let expected = json!([
        [1333, 4, 45],
        [6302, 8, 9],
        [6302, 8, 20],
        [6201, 9, 13],
        [6305, 10, 9],
        [6201, 12, 15],
        [6203, 12, 27],
        [6301, 13, 35],
        [6104, 13, 39]
    ]);
    assert_eq!(places(&file["diagnostics"], "code"), expected);
    assert_eq!(
        places(&file["notes"], "erratum"),
        json!([["recursion", 4, 45], ["function-return", 5, 68], ["sqrt-of-negative", 12, 54]])
    );
    for code in Code::OF_CHECK_ALONE {
        assert!(expected.as_array().unwrap().iter().any(|found| found[0] == code as u32), "{code:?}");
    }
}

#[test]
fn the_profile_decides_whether_an_erratum_is_an_error() {
    let sandbox = Sandbox::new().file("a.rml", "x = 1 === 1;");
    assert_eq!(sandbox.run(&["check", "a.rml"]).stdout, "1 file checked: 0 errors, 0 warnings, 1 note\n");
    assert_eq!(sandbox.run(&["check", "a.rml", "--profile", "kernel"]).status, 1);
}

#[test]
fn a_bad_file_does_not_stop_a_folder() {
    let sandbox = Sandbox::new()
        .file("f/a.json", "{")
        .file("f/b.rml", b"\xff\xfe\x00\xd8")
        .file("f/deep/c.RML", "x = ;")
        .file("f/d.rml", "x = 1;")
        .file("f/notes.txt", "(");
    let finished = sandbox.run(&["check", "f", "--json"]);
    assert_eq!(finished.status, 2);
    assert_eq!(
        finished.json()["summary"],
        json!({ "files": 3, "unreadable": 1, "errors": 2, "warnings": 0, "notes": 0 })
    );
    assert!(finished.stderr.contains("b.rml: line 1 is not valid UTF-16LE"), "{finished:?}");
}

#[test]
fn a_folder_without_scripts_is_an_error() {
    assert_eq!(Sandbox::new().file("f/notes.txt", "").run(&["check", "f"]).status, 2);
}

#[test]
fn the_components_of_the_corpus_are_clean_and_formatted() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/components");
    assert_eq!(
        Sandbox::new().run(&["check", folder]).stdout,
        "4 files checked: 0 errors, 0 warnings, 2 notes\n"
    );
    assert_eq!(Sandbox::new().run(&["fmt", "--check", folder]).status, 0);
}
