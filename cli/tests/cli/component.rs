use crate::invocation::Sandbox;
use pretty_assertions::assert_eq;
use serde_json::json;

const COMPONENTS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus/components");

fn with_sub(id: &str, sub: &str) -> String {
    json!({ "id": id, "subComponents": [{ "internalId": "S", "componentId": sub, "numberInPartList": 1 }] })
        .to_string()
}

#[test]
fn the_readme_shows_what_its_component_prints() {
    let shelf = format!("{COMPONENTS}/shelf.json");
    let finished = Sandbox::new().run(&[
        "run",
        &shelf,
        "--library",
        COMPONENTS,
        "--language",
        "en",
        "--set",
        "width=900",
    ]);
    let said: Vec<_> = finished.stderr.lines().filter(|line| line.starts_with(char::is_alphabetic)).collect();
    assert!(finished.status == 0 && matches!(said[..], [note] if note.contains("3216")), "{said:?}");
    assert!(
        finished.stdout.starts_with("demo:shelf")
            && include_str!("../../../README.md").contains(&finished.stdout),
        "{}",
        finished.stdout
    );
}

#[test]
fn a_parameter_has_its_own_type_in_json() {
    let component = r#"{"id": "t:a", "parameters": [{"key": "n", "type": "Integer", "defaultValue": 2}], "onUpdate": "n = 2"}"#;
    let outcome = Sandbox::new().file("a.json", component).run(&["run", "a.json", "--json"]).json();
    assert_eq!(outcome["variables"]["n"], json!({ "type": "integer", "value": 2, "text": "2" }));
    assert_eq!(outcome["component"]["parameters"]["n"]["visible"], true);
}

#[test]
fn every_encoding_gives_the_same_value_and_position() {
    let text = "{\r\n \"id\": \"t:a\",\r\n \"onUpdate\": \"s = 'ä\\u00f6';\\n\r\n\tx = 'ü' | 1 / 0;\"\r\n}";
    let utf16 =
        |to_bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{text}").encode_utf16().flat_map(to_bytes).collect();
    let windows = text.chars().map(|character| character as u8).collect();
    let encodings: [Vec<u8>; 5] = [
        text.into(),
        format!("\u{feff}{text}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        windows,
    ];
    for bytes in encodings {
        let outcome = Sandbox::new().file("A.JSON", bytes).run(&["run", "A.JSON", "--json"]).json();
        assert_eq!(outcome["variables"]["s"]["value"], "äö");
        let [found] = outcome["diagnostics"].as_array().unwrap().as_slice() else { panic!("{outcome}") };
        assert_eq!((&found["code"], &found["line"], &found["column"]), (&json!(1111), &json!(4), &json!(12)));
    }
}

#[test]
fn broken_json_is_shown_with_its_place() {
    let finished = Sandbox::new().file("a.json", "{\n  \"id\": \"t:a\",\n}").run(&["run", "a.json"]);
    assert_eq!(finished.status, 1);
    assert!(
        finished
            .stderr
            .starts_with("error: broken JSON: expected a key in double quotes, found `}`\n --> a.json:3:1"),
        "{finished:?}"
    );
}

#[test]
fn an_unknown_key_is_wrong_usage_and_the_known_ones_are_listed() {
    let finished = Sandbox::new().run(&["run", &format!("{COMPONENTS}/table.json"), "--set", "colour=red"]);
    assert_eq!((finished.status, finished.stdout.as_str()), (2, ""));
    assert!(
        finished.stderr.ends_with("has no parameter `colour`; it has extension, shape, size\n"),
        "{finished:?}"
    );
}

#[test]
fn each_cause_is_named() {
    let unsettled =
        r#"{"id": "t:loop", "parameters": [{"key": "w", "validValues": [1]}], "onUpdate": "w = 2"}"#;
    let sandbox = Sandbox::new()
        .file("missing.json", with_sub("t:missing", "t:nowhere"))
        .file("lib/a.json", with_sub("t:a", "t:b"))
        .file("lib/b.json", with_sub("t:b", "t:a"))
        .file("loop.json", unsettled);
    for (file, cause) in [
        ("missing.json", "the subComponent `t:nowhere` is missing"),
        ("lib/a.json", "a cycle, t:a → t:b → t:a"),
        ("loop.json", "after 10 passes, `w` still changed"),
    ] {
        let finished = sandbox.run(&["run", file, "--library", "lib"]);
        assert!(finished.status == 0 && finished.stderr.contains(cause), "{finished:?}");
    }
}

#[test]
fn a_bad_file_in_the_library_stops_nothing_and_a_fault_names_its_file() {
    let finished = Sandbox::new()
        .file("main.json", with_sub("t:main", "t:leg"))
        .file("lib/bad.json", "{")
        .file("lib/deep/leg.json", "{\"id\": \"t:leg\",\n\"articleNr\": \"1 / 0\"}")
        .run(&["run", "main.json", "--library", "lib", "--json"]);
    assert!(
        finished.stderr.starts_with("warning: left out of the library: lib/bad.json:1:2: broken JSON"),
        "{finished:?}"
    );
    let outcome = finished.json();
    assert_eq!(outcome["component"]["parts"][0]["componentId"], "t:leg");
    assert_eq!(
        (&outcome["diagnostics"][0]["file"], &outcome["diagnostics"][0]["line"]),
        (&json!("lib/deep/leg.json"), &json!(2))
    );
}

#[test]
fn a_host_file_answers_the_script() {
    let sandbox = Sandbox::new()
        .file("host.json", r#"{"materials": {"t:oak": {"grain": "fine"}}}"#)
        .file("bad.json", r#"{"colour": 1}"#);
    let script = "x = getMaterialProperty('t:oak', 'grain', '');";
    assert_eq!(sandbox.run(&["run", "-e", script, "--host", "host.json"]).stdout, "x = \"fine\" (string)\n");
    let refused = sandbox.run(&["run", "-e", script, "--host", "bad.json"]);
    assert!(
        refused.status == 2 && refused.stderr.contains("bad.json: unknown field `colour`"),
        "{refused:?}"
    );
}

#[test]
fn endless_recursion_and_deep_json_end_at_a_limit() {
    let recursive =
        json!({ "id": "t:a", "functions": [{ "key": "f", "script": "return f();" }], "onUpdate": "f()" });
    let through_data = json!({
        "id": "t:a", "data": { "k": "evaluateSubComponentData('S', 'k')" }, "onUpdate": "evaluateData('k')",
        "subComponents": [{ "internalId": "S", "componentId": "t:a" }],
    });
    for text in [recursive.to_string(), through_data.to_string(), "[".repeat(100_000)] {
        let outcome = Sandbox::new()
            .file("a.json", text)
            .run(&["run", "a.json", "--profile", "kernel", "--json"])
            .json();
        assert_eq!(outcome["cause"], "nesting-limit");
    }
}

#[test]
fn a_stray_byte_in_utf8_is_not_taken_for_another_encoding() {
    let finished = Sandbox::new().file("a.rml", b"a = '\xc3\xa4';\nb = '\xe4';").run(&["run", "a.rml"]);
    assert!(finished.status == 2 && finished.stderr.contains("line 2 is not valid UTF-8"), "{finished:?}");
}
