//! Files as catalogues have them, and what `run` shows of a product.

use crate::invocation::Sandbox;
use pretty_assertions::assert_eq;
use serde_json::json;

const FAULTY: &str = "{\n  \"id\": \"t:a\",\n  \"articleNr\": \"x = 'ä\\u00f6';\\nreturn 1 / 0;\"\n}";

fn envelopes(definition: &str) -> [String; 2] {
    let inner = json!({ "id": "t:a", "catalog": "t", "configuration": definition });
    [format!("{:#}", json!({ "component": inner })), format!("{inner:#}")]
}

#[test]
fn a_position_in_an_envelope_points_into_the_file() {
    for text in envelopes(FAULTY) {
        let outcome = Sandbox::new().file("a.json", text.clone()).run(&["run", "a.json", "--json"]).json();
        assert_eq!(outcome["component"]["articleNr"], "0.00");
        let [line, column] =
            ["line", "column"].map(|key| outcome["diagnostics"][0][key].as_u64().unwrap() as usize);
        let rest: String = text.lines().nth(line - 1).unwrap().chars().skip(column - 1).collect();
        assert!(rest.starts_with("1 / 0;") || rest.starts_with("0;"), "{rest}");
    }
}

#[test]
fn broken_json_in_an_envelope_is_found_in_the_file() {
    let text = r#"{"configuration": "{\"id\": \"t:a\" \"label\": 1}"}"#;
    let finished = Sandbox::new().file("a.json", text).run(&["check", "a.json"]);
    assert_eq!(finished.status, 1);
    assert!(
        finished.stderr.contains(&format!("a.json:1:{}", text.find(r#"\"label"#).unwrap() + 1)),
        "{}",
        finished.stderr
    );
}

#[test]
fn a_library_may_hold_envelopes() {
    let main = json!({ "id": "t:m", "subComponents": [{ "internalId": "S", "componentId": "t:a", "numberInPartList": 2 }] });
    let [sub, _] = envelopes(r#"{"id": "t:a", "articleNr": "'R'"}"#);
    let sandbox = Sandbox::new().file("m.json", main.to_string()).file("a.json", sub);
    assert!(sandbox.run(&["run", "m.json", "--library", "."]).stdout.contains("part: 2 × t:a \"R\""));
}

#[test]
fn fmt_keeps_the_envelope() {
    let [before, after] =
        ["a=1;", "a = 1;"].map(|script| envelopes(&format!(r#"{{"id": "t:a", "onUpdate": "{script}"}}"#)));
    let sandbox = Sandbox::new().file("a.json", before[0].clone());
    assert_eq!(sandbox.run(&["fmt", "a.json"]).status, 0);
    assert_eq!(std::fs::read_to_string(sandbox.path("a.json")).unwrap(), after[0]);
}

#[test]
fn rs_files_are_scripts_except_in_a_rust_project() {
    let sandbox = Sandbox::new()
        .file("shop/a.rs", "a = 1;")
        .file("tool/Cargo.toml", "")
        .file("tool/src/main.rs", "fn main() {}");
    let report = sandbox.run(&["check", ".", "--json"]).json();
    assert_eq!((&report["summary"]["files"], &report["summary"]["errors"]), (&json!(1), &json!(0)));
    assert_eq!(sandbox.run(&["check", "tool/src/main.rs"]).status, 1);
}

#[test]
fn a_lone_script_can_be_of_any_kind() {
    let run = |kind, script| Sandbox::new().run(&["run", "--kind", kind, "-e", script]);
    assert_eq!(run("articleNr", "return 'A' | 2;").stdout, "articleNr = \"A2.00\" (string)\n");
    assert_eq!(run("numberInPartList", "'3'").stdout, "number = 3.00 (float)\n");
    assert_eq!(run("expression", "1i").stdout, "value = 1 (integer)\n");
    assert_eq!(run("onValueChange", "a = parameter.userTriggeredChange;").stdout, "a = 0 (boolean false)\n");
    assert_eq!(run("assignmentScript", "other.a = 1i;").stdout, "other.a = 1 (integer)\n");
    assert!(run("geometry", "AddPlainCube({1, 1, 1});").stdout.starts_with("geometry: 1 object"));
    assert_eq!(run("collisionCondition", "size = getBoxSize();").status, 0);
    assert_eq!((run("label", "setVisible('a', true);").status, run("lable", "1").status), (1, 2));
    let check =
        |kind| Sandbox::new().file("a.rs", "self.a = 1;").run(&["check", "--kind", kind, "a.rs"]).status;
    assert_eq!((check("onUpdate"), check("price")), (0, 1));
}

#[test]
fn an_older_encoding_is_guessed_and_named() {
    let texts = [
        ("windows-1251", "Полка из дуба, ширина"),
        ("GBK", "橡木书架的宽度和高度"),
        ("windows-1252", "Größe der Tür"),
    ];
    for (name, text) in texts {
        let encoding: roomlescript_interpreter::Encoding = name.parse().unwrap();
        let sandbox = Sandbox::new().file("a.rml", encoding.encode_like(b"", &format!("a='{text}';")));
        let finished = sandbox.run(&["run", "a.rml"]);
        assert_eq!(finished.stdout, format!("a = \"{text}\" (string)\n"));
        assert!(finished.stderr.contains(&format!("is read as {name}")), "{}", finished.stderr);
        assert_eq!(sandbox.run(&["fmt", "a.rml"]).status, 0);
        assert_eq!(sandbox.run(&["run", "a.rml", "--encoding", name]).stdout, finished.stdout);
    }
}

#[test]
fn a_named_encoding_needs_no_note() {
    let finished =
        Sandbox::new().file("a.rml", b"a = '\xe4';").run(&["run", "a.rml", "--encoding", "windows-1251"]);
    assert_eq!((finished.stdout.as_str(), finished.stderr.as_str()), ("a = \"д\" (string)\n", ""));
}

#[test]
fn a_component_is_shown_in_brief_with_its_prices() {
    let component = json!({
        "id": "t:a",
        "parameters": [{ "key": "shown", "defaultValue": 1 }, { "key": "hidden", "defaultValue": 2, "visible": false }],
        "onUpdate": "helper = 1 / 0; helper = 2 / 0;",
        "packageSizes": [4],
        "pricing": [
            { "region": "default", "currency": "EUR", "price": "packageSize * 2" },
            { "region": "uk", "currency": "GBP", "price": 7, "retailPrice": 5 },
        ],
    });
    let sandbox = Sandbox::new().file("a.json", component.to_string());
    let brief = sandbox.run(&["run", "a.json"]);
    assert_eq!(
        brief.stdout,
        "t:a: label \"\", article number \"\"\npart: 1 × t:a \"\" \"\", package of 4, 8.00 EUR each\nprice: 8.00 EUR\nshown = 1 (integer), parameter\n"
    );
    let whole = sandbox.run(&["run", "a.json", "--all", "--price-list", "uk"]);
    assert!(
        ["7.00 GBP each, retail 5.00 GBP", "helper = ", "hidden = "]
            .iter()
            .all(|part| whole.stdout.contains(part))
    );
    assert_eq!([brief.stderr, whole.stderr].map(|text| text.matches("[1111]").count()), [1, 2]);
}
