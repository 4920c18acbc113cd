use crate::invocation::{Sandbox, finish};
use pretty_assertions::assert_eq;
use serde_json::json;

const NEGATIVE_INDEX: &str = "a = [1]; x = get(a, -1);";

#[test]
fn variables_go_to_standard_output_and_messages_to_standard_error() {
    let finished = Sandbox::new().run(&["run", "-e", NEGATIVE_INDEX]);
    assert_eq!(
        (finished.status, finished.stdout.as_str()),
        (0, "a = [1.00] (float array)\nx = 0.00 (float)\n")
    );
    assert_eq!(
        finished.stderr,
        "warning[1404]: index -1 is outside an array of length 1
 --> <script>:1:14
  |
1 | a = [1]; x = get(a, -1);
  |              ^^^^^^^^^^
note: Roomle's kernel reports a negative index as 1113
 --> <script>:1:14
  |
1 | a = [1]; x = get(a, -1);
  |              ^^^^^^^^^^ erratum negative-index
"
    );
}

#[test]
fn json_holds_the_whole_outcome() {
    let outcome = Sandbox::new().run(&["run", "--json", "--profile", "kernel", "-e", NEGATIVE_INDEX]).json();
    assert_eq!(outcome["status"], "ok");
    assert_eq!(
        outcome["variables"],
        json!({
            "a": { "type": "array", "element": "float", "value": [1.0], "text": "[1.00]" },
            "x": { "type": "float", "value": 0.0, "text": "0.00" },
        })
    );
    assert_eq!(
        outcome["diagnostics"],
        json!([{ "code": 1113, "severity": "warning", "message": "index -1 is negative", "line": 1, "column": 14 }])
    );
    assert_eq!(outcome["notes"][0]["erratum"], "negative-index");
}

#[test]
fn a_syntax_error_shows_the_line_and_a_hint() {
    let finished = Sandbox::new().file("a.rml", "a = 1;\r\na += 2;\r\n").run(&["run", "a.rml"]);
    assert_eq!((finished.status, finished.stdout.as_str()), (1, ""));
    assert_eq!(
        finished.stderr,
        "error: expected an expression, found `=`
 --> a.rml:2:4
  |
2 | a += 2;
  |    ^
  |
  = help: there is no compound assignment; write `a = a + b`
"
    );
}

#[test]
fn a_trap_is_aborted_and_names_its_cause() {
    let finished = finish(&mut Sandbox::new().command(&["run", "--json", "-"]), "a = 5 % 0;");
    assert_eq!(
        (finished.status, &finished.json()["status"], &finished.json()["cause"]),
        (1, &json!("aborted"), &json!("remainder-by-zero"))
    );
}

#[test]
fn wrong_usage_and_unreadable_files_exit_with_two() {
    for arguments in
        [&["run"][..], &["run", "missing.rml"], &["run", "."], &["run", "-e", "1", "--profile", "other"]]
    {
        let finished = Sandbox::new().run(arguments);
        assert!(finished.status == 2 && finished.stderr.starts_with("error: "), "{finished:?}");
    }
}

#[test]
fn serve_answers_every_line() {
    let input = "{\"protocol\":1}\nnonsense\n{\"id\":\"a\",\"profile\":\"kernel\",\"eval\":\"1i + 1i\"}\n{\"id\":2,\"language\":\"lua\"}\n";
    let finished = finish(&mut Sandbox::new().command(&["serve"]), input);
    let replies: Vec<serde_json::Value> =
        finished.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(replies[0]["protocol"], 1);
    assert!(replies[1]["error"].as_str().unwrap().starts_with("line 2: "));
    assert_eq!(
        replies[2],
        json!({ "id": "a", "status": "ok", "value": { "type": "float", "value": 2.0, "text": "2.00" } })
    );
    assert_eq!(replies[3]["status"], "unsupported");
}
