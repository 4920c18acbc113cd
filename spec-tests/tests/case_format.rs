use pretty_assertions::assert_eq;
use serde_json::json;
use spec_tests::case::{Expectation, write_case, write_header};
use spec_tests::protocol::{Reply, Request};
use spec_tests::{Reference, Suite, Verdict, judge};

fn load(text: &[u8]) -> Result<Suite, String> {
    let mut suite = Suite::default();
    suite.add_file("my.yaml", text).map_err(|error| error.to_string())?;
    Ok(suite)
}

fn file(case: &str) -> String {
    format!(
        "section: s\nsource: observed\ncases:\n  - name: fine\n    eval: '1'\n    expect: {{ float: 1 }}\n  - name: second\n    {}\n",
        case.replace('\n', "\n    ")
    )
}

fn error(case: &str) -> String {
    load(file(case).as_bytes()).unwrap_err()
}

fn passes(case: &str) -> bool {
    let suite = load(file(case).as_bytes()).unwrap();
    matches!(judge(&suite.cases()[1], "kernel", &mut Reference::default()), Verdict::Passed)
}

#[test]
fn faults_name_the_file_and_the_line() {
    for (case, message) in [
        ("eval: '1'", "has no expectation: add `expect`, or let `record` fill it in"),
        ("eval: '1'\nexpect: {}", "has an empty expectation"),
        ("expect: { float: 1 }", "has neither `script` nor `eval`, nor a `component`"),
        ("eval: '1'\nexpect: { diagnostics: [] }", "has an `eval` but expects no value"),
        ("script: a = 1\nexpect: { float: 1 }", "expects a value but has no `eval`"),
        ("eval: '1'\nexpect: { float: 1, integer: 1 }", "expects more than one value"),
        (
            "eval: '1'\nexpect: { float: 1, status: rejected }",
            "expects `rejected`, so it can expect nothing else",
        ),
        ("eval: '1'\nexpect: { status: unsupported }", "cannot expect `unsupported`"),
        (
            "eval: '1'\nexpect: { float: 1, tolerance: -1 }",
            "has a `tolerance` that is negative or not finite",
        ),
        ("eval: '1'\nexpect: { float: 1 }\nerratum: x", "needs both `erratum` and `kernel`, or neither"),
        (
            "script: a\nexpect: { variables: { a: {} } }",
            "must give the variable `a` a value and nothing else",
        ),
    ] {
        assert_eq!(error(case), format!("my.yaml:7: the case `second` {message}"));
    }
}

#[test]
fn an_unknown_key_is_an_error() {
    assert!(error("eval: '1'\nexpected: 1").starts_with("my.yaml:9:5: cases[1]: unknown field `expected`"));
    assert!(
        error("eval: '1'\nexpect: { flaot: 1 }")
            .starts_with("my.yaml:9:15: cases[1].expect: unknown field `flaot`")
    );
}

#[test]
fn malformed_yaml_is_an_error() {
    assert!(error("eval: '1'\nexpect: { float: 1").starts_with("my.yaml:10:1: "));
    assert_eq!(load(b"section: s\ncases: []").unwrap_err(), "my.yaml: the file has no cases");
}

#[test]
fn a_duplicate_name_names_both_places() {
    let text = file("eval: '2'\nexpect: { float: 2 }").replace("second", "fine");
    assert_eq!(
        load(text.as_bytes()).unwrap_err(),
        "my.yaml:7: duplicate name `s::fine`, first used at my.yaml:4"
    );
}

#[test]
fn files_from_windows_are_read() {
    let text = file("eval: \"'ä'\"\nexpect: { string: ä }").replace('\n', "\r\n");
    let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows_1252: Vec<u8> = text.chars().map(|character| character as u8).collect();
    for bytes in [utf16, windows_1252, format!("\u{feff}{text}").into_bytes()] {
        let suite = load(&bytes).unwrap();
        assert_eq!((suite.cases()[1].request.eval.as_deref(), suite.cases()[1].line), (Some("'ä'"), 7));
    }
}

#[test]
fn comparison_is_strict() {
    assert!(passes("eval: '0.1'\nexpect: { float: 0.1 }"));
    assert!(passes("eval: asin(2)\nexpect: { float: .nan }"));
    assert!(passes("eval: '1.04'\nexpect: { float: 1, tolerance: 0.05 }"));
    for case in [
        "eval: '1.06'\nexpect: { float: 1, tolerance: 0.05 }",
        "eval: '1.0000001'\nexpect: { float: 1 }",
        "eval: '-0'\nexpect: { float: 0 }",
        "eval: 1i\nexpect: { float: 1 }",
        "eval: 16777217i\nexpect: { integer: 16777216 }",
        "eval: '[1i]'\nexpect: { floats: [1] }",
        "eval: '[1, 2]'\nexpect: { floats: [1] }",
        "eval: \"'nan'\"\nexpect: { float: .nan }",
        "eval: '1'\nexpect: { text: '1' }",
        "eval: 1 / 0\nexpect: { float: 0 }",
        "eval: 1 / 0\nexpect: { float: 0, diagnostics: [1111, 1111] }",
        "eval: 5 % 0\nexpect: { status: rejected }",
        "script: a = 1\nexpect: { undeclared: [a] }",
        "script: a = 1\nexpect: { complete: true }",
        "script: a = 1\nexpect: { variables: { b: { float: 1 } } }",
    ] {
        assert!(!passes(case), "{case}");
    }
}

#[test]
fn a_written_case_reads_back_the_same() {
    let reply: Reply = serde_json::from_value(json!({ "status": "ok", "diagnostics": [{ "code": 0 }], "variables": {
        "null": { "type": "null" },
        "y": { "type": "string", "value": "\"\\\u{85}\u{feff}\r\n\u{7f}😀" },
        "a:b": { "type": "array", "element": "float", "value": ["nan", "-inf", "-0", 1e20, 7.038531e-26, 3.4028235e38] },
    }}))
    .unwrap();
    for script in ["a;\n", " a;\n", "a;\n\n# b \n", "\t\r", "", "- ? : #\n"] {
        let mut request = Request::new(script);
        request.inputs.insert("data".into(), json!({ "1": 2.0, "": [], "no": {} }));
        let text = write_header("s", "roomlescript")
            + &write_case("true", &request, None, &Expectation::from(&reply));
        let suite = load(text.as_bytes()).unwrap();
        assert_eq!(suite.cases()[0].request, request);
        assert_eq!(suite.cases()[0].expectation("kernel").unwrap().unmet_by(&reply), None);
    }
}

#[test]
fn geometry_is_held_to_its_tolerances() {
    let cube = |expectation: &str| {
        passes(&format!(
            "geometry: true\nscript: AddPlainCube({{100, 100, 100}}); SetObjSurface('t:oak');\nexpect: {{ {expectation} }}"
        ))
    };
    let object =
        |rest: &str| format!("objects: [{{ material: 't:oak', bounds: [[0, 0, 0], [100, 100, {rest} }}]");
    assert!(cube(&object("100.14]]")));
    assert!(!cube(&object("100.16]]")));
    assert!(cube(&(object("102]]") + ", relativeTolerance: 0.02")));
    assert!(cube(&(object("101]]") + ", tolerance: 1")));
    assert!(cube(&object("100]], volume: 1001000")));
    assert!(!cube(&object("100]], volume: 1010000")));
    assert!(!cube(&object("100]]").replace("oak", "ash")));
    assert!(!cube("objects: []"));
}

#[test]
fn what_json_cannot_say_is_an_error() {
    for (input, line, cause) in [
        ("host:\n  language: en\n  langauge: de", 12, "unknown field `langauge`"),
        ("host:\n  dock:\n    indx: 1", 12, "unknown field `indx`"),
        ("data:\n  a: 1\n  a: 2", 12, "the key `a` is repeated"),
        ("data:\n  a:\n    - { b: 1, b: 1 }", 12, "the key `b` is repeated"),
        ("data:\n  a: .inf", 11, "JSON has no `.inf` or `.nan`"),
        ("data:\n  a: [1, -.inf]", 11, "JSON has no `.inf` or `.nan`"),
        ("data: { a: .nan }", 10, "JSON has no `.inf` or `.nan`"),
    ] {
        let message = error(&format!("eval: '1'\nexpect: {{ float: 1 }}\n{input}"));
        assert!(message.starts_with(&format!("my.yaml:{line}:")) && message.contains(cause), "{message}");
    }
    let repeated = error("script: a = 1\nexpect: { variables: { a: { float: 2 }, a: { float: 1 } } }");
    assert!(repeated.starts_with("my.yaml:9:") && repeated.contains("the key `a` is repeated"), "{repeated}");
}
