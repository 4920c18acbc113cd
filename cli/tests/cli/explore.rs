//! `explore` on a catalogue with planted faults.

use crate::invocation::{Finished, Sandbox};
use crate::product::catalogue;
use pretty_assertions::assert_eq;

/// Takes out the one fault that the catalogue has.
const REPAIR: (&str, &str) = ("[4410, 4420]", "[4410, 4420, 4430]");

fn explore(sandbox: &Sandbox) -> Finished {
    sandbox.run(&[
        "explore",
        "rack.json",
        "--library",
        "components",
        "--seed",
        "1",
        "--rounds",
        "60",
        "--json",
    ])
}

/// The steps of the finding must also play.
fn assert_finds(changes: &[(&str, &str)], kind: &str, words: &str, most_steps: usize) {
    let sandbox = catalogue(changes);
    let finished = explore(&sandbox);
    let findings = finished.json()["findings"].as_array().unwrap().clone();
    let found = findings
        .iter()
        .find(|found| found["kind"] == kind && found["message"].as_str().unwrap().contains(words));
    let found = found.unwrap_or_else(|| panic!("{finished:?}"));
    let steps = found["steps"].as_array().unwrap().len();
    assert!(finished.status == 1 && steps <= most_steps, "{found}");
    let file = found["file"].as_str().unwrap();
    let replayed =
        sandbox.run(&["run", "rack.json", "--library", "components", "--steps", file, "--json"]).json();
    assert_eq!(replayed["states"].as_array().unwrap().len(), steps + 1);
}

#[test]
fn a_sound_catalogue_has_no_findings() {
    let finished = explore(&catalogue(&[REPAIR]));
    assert_eq!((finished.status, finished.json()["findings"].to_string()), (0, "[]".into()));
}

#[test]
fn an_index_that_one_width_takes_too_far() {
    assert_finds(&[], "diagnostic", "[1404]", 2);
}

#[test]
fn a_division_by_zero_two_levels_down() {
    assert_finds(&[REPAIR, ("height = 240;", "height = 240 / (tall - 1);")], "diagnostic", "zero", 3);
}

#[test]
fn an_abort() {
    assert_finds(&[REPAIR, ("height = 240;", "rest = 1 % 0;")], "abort", "", 3);
}

#[test]
fn an_update_that_does_not_settle() {
    let seesaw = r#""assignmentScripts": { "onUpdate": "if (self.height == 900) { other.width = other.width + 1; }" }"#;
    assert_finds(&[REPAIR, (r#""assignmentsOnUpdate": { "width": "width" }"#, seesaw)], "loop", "", 2);
}

#[test]
fn a_variable_that_a_reload_loses() {
    let remembering = "if (tall) { wasTall = true; } if (ifnull(wasTall, false)) {";
    assert_finds(&[REPAIR, ("if (tall) {", remembering)], "reload", "demo:crate", 5);
}

#[test]
fn a_line_that_no_step_reaches_is_listed() {
    let sandbox = catalogue(&[REPAIR, ("if (tall) {", "if (tall && !tall) {")]);
    let never = explore(&sandbox).json()["coverage"]["linesNeverReached"].clone();
    assert_eq!((never.as_array().unwrap().len(), never[0]["line"].as_u64()), (1, Some(7)));
    assert!(std::fs::read_to_string(sandbox.path("findings/lcov.info")).unwrap().contains("DA:7,0\n"));
}
