use crate::invocation::{Sandbox, serve};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};

const CASES: &str = "section: s
cases:
  - name: stated
    source: documented
    eval: 1 + 1
    expect: { float: 2 }
  - name: stated with a code that the reference lacks
    source: documented
    eval: 1 / 0
    expect: { float: 0, diagnostics: [1111] }
  - name: observed and wrong
    source: observed
    eval: 7 % 4
    expect: { integer: 4 }
  - name: a trap
    source: observed
    eval: 7 % 0
    expect: { status: aborted }
  - name: changed
    source: observed
    script: a = [1, 2]; pushBack(a, '7');
    eval: length(a)
    expect: { integer: 2, diagnostics: [1103] }
    kernel-2.111: { integer: 3 }
";

fn conform(arguments: &[&str]) -> (i32, Value) {
    let sandbox = Sandbox::new().file("s.yaml", CASES);
    let finished = sandbox.run(&[&["conform", "--cases", "s.yaml", "--format", "json"], arguments].concat());
    (finished.status, finished.json())
}

#[test]
fn a_level_follows_from_the_source_and_the_outcomes() {
    for profile in ["documented", "kernel-2.80", "kernel-2.111"] {
        let (_, report) = conform(&["--profile", profile]);
        let levels: Value =
            report["runs"][0]["cases"].as_array().unwrap().iter().map(|case| case["level"].clone()).collect();
        assert_eq!(levels, json!(["core", "stable", "stable", "exact", "exact"]));
        assert_eq!(report["summary"], json!({ "passed": 4, "failed": 1, "skipped": 0 }));
        assert_eq!(
            ["core", "stable", "exact"].map(|level| &report["levels"][level]["verdict"]),
            ["passed", "failed", "failed"]
        );
    }
}

#[test]
fn a_lower_level_demands_less() {
    let (status, report) = conform(&["--level", "core"]);
    assert_eq!((status, &report["summary"]), (0, &json!({ "passed": 1, "failed": 0, "skipped": 0 })));
    let (status, report) = conform(&["--level", "stable"]);
    assert_eq!((status, &report["summary"]), (1, &json!({ "passed": 2, "failed": 1, "skipped": 0 })));
}

#[test]
fn record_adds_the_later_release_only_where_it_differs() {
    let without = CASES.replace("    kernel-2.111: { integer: 3 }\n", "").replace("integer: 4", "integer: 3");
    let sandbox = Sandbox::new().file("s.yaml", &without);
    assert_eq!(
        sandbox.run(&["record", "s.yaml", "--adapter", &serve(), "--profile", "kernel-2.111"]).status,
        0
    );
    assert_eq!(
        std::fs::read_to_string(sandbox.path("s.yaml")).unwrap(),
        without + "    kernel-2.111: { integer: 3 }\n"
    );
}

#[test]
fn run_and_check_say_what_each_release_does() {
    let sandbox =
        Sandbox::new().file("a.rml", "a = [1, 2];\nremoveAt(a, 0);\nx = get([5], 0) + removeAt(a, 0);");
    let checked = sandbox.run(&["check", "a.rml", "--json"]).json();
    let notes = checked["files"][0]["notes"].as_array().unwrap();
    assert_eq!(
        notes.iter().map(|note| json!([note["line"], note["message"]])).collect::<Value>(),
        json!([
            [
                3,
                "SDK 2.80.0 lets `get` read only from a variable, and otherwise traps when the result is used; \
                 SDK 2.111.0 has fixed this and, like the reference, lets `get` read from any array"
            ],
            [
                3,
                "SDK 2.80.0, like the reference, makes `removeAt` return the next element; \
                 SDK 2.111.0 makes `removeAt` return the element that it removed"
            ],
        ])
    );
    let run = sandbox.run(&["run", "a.rml", "--json", "--profile", "kernel-2.111"]).json();
    assert_eq!(run["variables"]["x"]["value"], 7.0);
    assert!(notes.iter().all(|note| run["notes"].as_array().unwrap().contains(note)), "{run}");
}

#[test]
fn diff_compares_two_named_sides() {
    let in_profile = |profile: &str| {
        format!(
            "while read -r line; do printf '%s\\n' \"$line\" | sed 's/\"profile\":\"[a-z]*\"/\"profile\":\"{profile}\"/'; done | {}",
            serve()
        )
    };
    let (older, later) = (in_profile("kernel"), in_profile("kernel-2.111"));
    let sandbox = Sandbox::new();
    let diff = |second: &str| {
        sandbox.run(&[
            "diff",
            "--adapter",
            &older,
            "--adapter",
            second,
            "--seed",
            "1",
            "--cases",
            "60",
            "--first",
            "--profile",
            "kernel",
        ])
    };
    assert_eq!(diff(&older).status, 0);
    let found = diff(&later);
    assert!(found.status == 1 && found.stdout.starts_with("DIFFERENCE"), "{found:?}");
    // The finding expects what the first side did.
    let replay = |adapter: &str| {
        sandbox.run(&["conform", "--cases", "findings", "--profile", "kernel", "--adapter", adapter]).status
    };
    assert_eq!((replay(&older), replay(&later)), (0, 1));
}
