//! The adapter and `diff`, on a stand-in that prints what the real tool printed for the same arguments.

use crate::command::neighbours;
use serde_json::{Value, json};
use spec_tests::Implementation;
use spec_tests::adapter::{Adapter, Launch};
use spec_tests::protocol::Request;
use std::path::{Path, PathBuf};
use std::time::Duration;

const STAND_IN: &str = r#"#!/bin/sh
case "$*" in
version) echo 'wkmpt: Wiimms KMP Tool v2.42a r8989 x86_64' ;;
'calc -- 1/0') echo '              1 =            0x1'; echo '! wkmpt: Division by 0 [Param #1 @1]' >&2 ;;
'calc -- 1 +') echo '              1 =            0x1'; echo '! wkmpt: Neither name nor number [Param #1 @1]: ' >&2 ;;
'calc -- 0.1'|'calc -- 0,1') echo '          0.100 =  1.0000000e-01' ;;
'calc -- print("%.17g",0.1)') echo '[19] 0.10000000000000001' ;;
'calc -- print("%.17g",0,1)') echo '[1] 0' ;;
'calc --const p=v(1,2,3) -- p/3') echo 'v(          0.333,          0.667,          1.000 )' ;;
'calc --const p=v(1,2,3) -- print("%.17g",p/3)') echo '[41] 0.33333333333333331,0.66666666666666663,1' ;;
'calc -- "|\n\4"') printf '%s\n' '[3] \!\n\x04' ;;
'calc -- remove(12, 0, 1)') kill -9 $$ ;;
*) echo '          $NONE' ;;
esac
"#;

fn stand_in() -> PathBuf {
    static WRITTEN: std::sync::Once = std::sync::Once::new();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("wkmpt");
    // A shell writes it, as a file that this process has open while it forks could not be run.
    WRITTEN.call_once(|| {
        let mut shell = std::process::Command::new("sh");
        shell.args(["-c", r#"printf %s "$1" > "$0" && chmod +x "$0""#]).arg(&path).arg(STAND_IN);
        assert!(shell.status().unwrap().success());
    });
    path
}

fn reply(expression: &str, host: Option<Value>) -> Value {
    let command = format!("'{}' serve --wkmpt '{}'", env!("CARGO_BIN_EXE_neighbours"), stand_in().display());
    let mut adapter = Adapter::start(Launch::shell(&command), Duration::from_secs(60)).unwrap();
    assert_eq!(adapter.handshake().version, "2.42a");
    let mut request = Request::new("");
    (request.language, request.eval) = ("szs-parser".into(), Some(expression.into()));
    request.inputs.extend(host.map(|host| ("host".into(), host)));
    json!(adapter.run(&request).unwrap())
}

#[test]
fn values_are_read_with_all_digits() {
    assert_eq!(reply("0.1", None)["value"], json!({ "type": "float", "value": 0.1 }));
    assert_eq!(
        reply("p/3", Some(json!({ "variables": { "p": [1, 2, 3] } })))["value"]["value"],
        json!([1.0 / 3.0, 2.0 / 3.0, 1.0])
    );
    assert_eq!(reply(r#""|\n\4""#, None)["value"]["value"], "|\n\u{4}");
    assert_eq!(reply("$NONE", None)["value"]["type"], "null");
}

#[test]
fn warnings_syntax_errors_and_crashes_are_told_apart() {
    let warned = reply("1/0", None);
    assert_eq!((&warned["value"]["value"], &warned["diagnostics"][0]["code"]), (&json!(1), &json!(0)));
    assert_eq!(reply("1 +", None)["status"], "rejected");
    assert_eq!(reply("remove(12, 0, 1)", None)["status"], "aborted");
}

#[test]
fn what_cannot_be_put_to_the_tool_is_unsupported() {
    let injected = json!({ "variables": { "a=1,b": 2 } });
    for (expression, host) in
        [("line()", Some(json!({ "line": 3 }))), ("random()", None), ("0,1", None), ("b", Some(injected))]
    {
        assert_eq!(reply(expression, host)["status"], "unsupported", "{expression}");
    }
}

#[test]
fn diff_prints_the_differences_as_cases_and_repeats_with_its_seed() {
    let tool = stand_in();
    let run =
        |seed| neighbours(&["diff", "--wkmpt", tool.to_str().unwrap(), "--cases", "20", "--seed", seed]);
    let (status, cases, summary) = run("5");
    assert!(status == 1 && summary.starts_with("20 compared, "), "{summary}");
    assert!(cases == run("5").1 && cases != run("6").1);
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("found.yaml"), cases).unwrap();
    let mut suite = spec_tests::Suite::default();
    suite.add_path(folder.path()).unwrap();
    assert!(summary.contains(&format!(", {} differed", suite.cases().len())), "{summary}");
}

#[test]
fn a_missing_or_a_wrong_tool_is_named() {
    for (program, cause) in
        [("no-such-program", "cannot run `no-such-program`"), ("true", "`true` is no program of Wiimms")]
    {
        let (status, _, errors) = neighbours(&["diff", "--wkmpt", program]);
        assert!(status == 2 && errors.contains(cause), "{errors}");
    }
}
