use std::process::Command;

/// The exit status, the output and the errors.
pub fn neighbours(arguments: &[&str]) -> (i32, String, String) {
    let output = Command::new(env!("CARGO_BIN_EXE_neighbours")).args(arguments).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn with_host(contents: &[u8], expression: &str) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("host.json");
    std::fs::write(&file, contents).unwrap();
    neighbours(&["eval", "szs-parser", expression, "--host", file.to_str().unwrap()])
}

#[test]
fn eval_prints_the_value_alone() {
    for (language, expression, printed) in [
        ("lambda-formulas", "Reverse([0.5, true, \"Text\"])", "[\"Text\", true, 0.5]\n"),
        ("szs-parser", "v(1, 2.5, 3) + 1", "v(2, 3.5, 4)\n"),
        ("szs-parser", "left(\"oak\", 2)", "oa\n"),
        ("visual-components", "-( 3 - 5 )", "2\n"),
        ("visual-components", "-1", "-1\n"),
    ] {
        assert_eq!(neighbours(&["eval", language, expression]), (0, printed.into(), String::new()));
    }
}

#[test]
fn echo_prints_beside_the_value() {
    assert_eq!(neighbours(&["eval", "szs-parser", "echo(1, \"a\") + 1"]), (0, "2\n".into(), "1\na\n".into()));
}

#[test]
fn a_warning_is_printed_beside_the_value() {
    let warned = "warning: an integer is divided by zero\nwarning: `left` takes 2 arguments, not 1\n";
    assert_eq!(neighbours(&["eval", "szs-parser", "5 / 0 + left('a')"]), (0, "6\n".into(), warned.into()));
}

#[test]
fn an_error_shows_its_place() {
    let shown = "error: 1:3: `+` does not take an Integer and a String\n  1 + \"a\"\n    ^\n";
    assert_eq!(neighbours(&["eval", "visual-components", "1 + \"a\""]), (1, String::new(), shown.into()));
}

#[test]
fn an_unknown_language_lists_the_known() {
    let (status, _, errors) = neighbours(&["eval", "basic", "1"]);
    assert!(status == 2 && errors.contains("lambda-formulas, szs-parser, visual-components"), "{errors}");
}

#[test]
fn a_host_may_be_in_any_of_the_usual_encodings() {
    let text = "{\r\n\"variables\": { \"wood\": \"Föhre\" } }";
    let utf16: Vec<_> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<_> = text.chars().map(|character| character as u8).collect();
    for contents in [text.as_bytes(), format!("\u{feff}{text}").as_bytes(), &utf16, &latin] {
        assert_eq!(with_host(contents, "wood"), (0, "Föhre\n".into(), String::new()));
    }
}

#[test]
fn a_bad_host_names_the_file_and_the_cause() {
    for (contents, cause) in [
        ("{\n\"line\": }", "line 2"),
        ("{\n\n\"line\": \"4\" }", "line 3"),
        ("{ \"lines\": 1 }", "unknown field `lines`"),
        ("{ \"random\": [1] }", "`random` needs"),
    ] {
        let (status, _, errors) = with_host(contents.as_bytes(), "1");
        assert!(status == 2 && errors.contains("host.json") && errors.contains(cause), "{errors}");
    }
}
