//! The adapters here are shell loops around `serve` that misbehave on a case with the word `fault`.
#![cfg(unix)]

use crate::invocation::{BINARY, Sandbox};
use pretty_assertions::assert_eq;
use serde_json::{Value, json};
use std::process::Command;
use std::time::Duration;

const HANDSHAKE: &str = r#"read -r line; echo '{"protocol":1,"name":"broken"}'"#;

/// The case in the middle expects a rejection, which no fault of an adapter may pass for.
const CASES: &str = "section: s
source: observed
cases:
  - { name: before, eval: 1 + 1, expect: { float: 2 } }
  - { name: middle, eval: fault +, expect: { status: rejected } }
  - { name: after, eval: 2 + 2, expect: { float: 4 } }
";

fn with_adapter(script: &str) -> Sandbox {
    let answer = format!("answer() {{ printf '%s\\n' \"$line\" | '{BINARY}' serve; }}");
    Sandbox::new().file("cases.yaml", CASES).file("adapter.sh", format!("{answer}\n{script}\n"))
}

fn on_fault(action: &str) -> Sandbox {
    with_adapter(&format!("while read -r line; do case $line in *fault*) {action};; *) answer;; esac; done"))
}

const CONFORM: [&str; 7] =
    ["conform", "--cases", "cases.yaml", "--adapter", "exec sh adapter.sh", "--format", "json"];

/// The exit status, and for each case its breakdown or else its result.
fn judged(sandbox: &Sandbox, more: &[&str]) -> (i32, Vec<String>, Value) {
    let finished = sandbox.run(&[&CONFORM, more].concat());
    let cases = finished.json()["runs"][0]["cases"].take();
    let word = |case: &Value| case.get("breakdown").unwrap_or(&case["result"]).as_str().unwrap().to_owned();
    (finished.status, cases.as_array().unwrap().iter().map(word).collect(), cases)
}

#[track_caller]
fn blames_the_middle(action: &str, more: &[&str], breakdown: &str, words: &str) {
    let (status, results, cases) = judged(&on_fault(action), more);
    assert_eq!((status, results), (1, vec!["passed".into(), breakdown.into(), "passed".into()]));
    assert!(cases[1]["actual"].as_str().unwrap().contains(words), "{}", cases[1]);
}

#[test]
fn an_exit_is_a_crash_with_its_last_words() {
    blames_the_middle("echo 'out of memory' >&2; exit 3", &[], "crash", "out of memory");
    blames_the_middle("exit 0", &[], "crash", "crash: the process");
    blames_the_middle("exec >&-; sleep 600", &[], "crash", "closed its output");
}

#[test]
fn a_hang_is_a_timeout() {
    blames_the_middle("sleep 600", &["--timeout", "2"], "timeout", "no reply within 2 s");
}

#[test]
fn a_line_that_drips_for_ever_is_a_timeout() {
    blames_the_middle("while printf x; do sleep 0.1; done", &["--timeout", "2"], "timeout", "no reply");
}

#[test]
fn garbage_is_a_protocol_error() {
    blames_the_middle("echo 'Segmentation fault'", &[], "protocol", "got: Segmentation fault");
    blames_the_middle(r"printf '\377\376\n'", &[], "protocol", "expected a reply");
    blames_the_middle("yes ''", &[], "protocol", "expected a reply");
    blames_the_middle(r#"answer | sed 's/"rejected"/"fine"/'"#, &[], "protocol", "unknown variant `fine`");
}

#[test]
fn an_echoed_request_is_no_reply() {
    blames_the_middle(r#"printf '%s\n' "$line""#, &[], "protocol", "missing field `status`");
}

#[test]
fn a_wrong_id_is_a_protocol_error() {
    blames_the_middle(r#"echo '{"id":77,"status":"rejected"}'"#, &[], "protocol", "with the id 77");
}

#[test]
fn an_endless_line_is_cut_off() {
    blames_the_middle(
        "cat /dev/zero",
        &["--timeout", "60"],
        "protocol",
        "longer than 16777216 bytes; `--max-reply`",
    );
}

#[test]
fn a_fault_after_the_reply_is_blamed_on_that_case() {
    blames_the_middle("answer; exit 3", &[], "crash", "after its reply");
    blames_the_middle("answer; answer", &[], "protocol", "after its reply");
    let (status, results, _) = judged(&on_fault("answer; exit 3"), &["--case", "s::middle"]);
    assert_eq!((status, results), (1, vec!["crash".into()]));
}

#[test]
fn a_crash_that_does_not_come_again_still_fails_its_case() {
    blames_the_middle("if [ -e once ]; then answer; else touch once; exit 3; fi", &[], "crash", "crash");
}

#[test]
fn a_flood_on_standard_error_does_no_harm() {
    let (status, results, _) =
        judged(&on_fault("head -c 20000000 /dev/zero >&2; answer"), &["--timeout", "60"]);
    assert_eq!((status, results), (0, vec!["passed".to_owned(); 3]));
}

#[test]
fn a_huge_value_does_not_fill_the_report() {
    let reply = r#"printf '{"id":2,"status":"ok","value":{"type":"string","value":"'; head -c 900000 /dev/zero | tr '\0' x; echo '"}}'"#;
    let (_, results, cases) = judged(&on_fault(reply), &[]);
    assert_eq!(results[1], "failed");
    assert!(cases.to_string().len() < 30_000);
}

#[test]
fn an_adapter_that_never_answers_properly_is_given_up() {
    for (rest, breakdown) in [("sleep 600", "timeout"), ("cat", "protocol"), ("exit 1", "crash")] {
        let sandbox = with_adapter(&format!("{HANDSHAKE}; {rest}"));
        let (status, results, _) =
            judged(&sandbox, &["--timeout", "1", "--write-known-failures", "known.txt"]);
        assert_eq!((status, results), (1, vec![breakdown.into(), "not-run".into(), "not-run".into()]));
        assert!(!sandbox.path("known.txt").exists());
    }
}

#[test]
fn an_adapter_without_a_proper_handshake_does_not_start() {
    for (script, cause) in
        [("cat", "missing field `name`"), (r#"echo '{"protocol":9,"name":"n"}'; cat"#, "version 9")]
    {
        let finished = with_adapter(script).run(&CONFORM);
        assert!(finished.status == 2 && finished.stderr.contains(cause), "{finished:?}");
    }
}

#[test]
fn skipping_everything_does_not_pass() {
    let skip = r#"answer | sed 's/"status":"[a-z]*"/"status":"unsupported"/'"#;
    let sandbox = with_adapter(&format!("while read -r line; do {skip}; done"));
    let finished = sandbox.run(&CONFORM);
    assert_eq!(
        (finished.status, finished.json()["summary"].take()),
        (1, json!({ "passed": 0, "failed": 0, "skipped": 3 }))
    );

    assert_eq!(judged(&on_fault(skip), &[]).0, 0);
    let (status, results, _) = judged(&on_fault(skip), &["--deny-skips"]);
    assert_eq!((status, results[1].as_str()), (1, "failed"));
}

const SPAWN: &str = "sleep 600 >/dev/null 2>&1 & echo $! $$ >pids.tmp; mv pids.tmp pids";

fn eventually(mut holds: impl FnMut() -> bool) -> bool {
    (0..3000).any(|_| {
        holds() || {
            std::thread::sleep(Duration::from_millis(10));
            false
        }
    })
}

/// A process that has ended and only waits to be reaped counts as gone.
fn all_are_gone(sandbox: &Sandbox) -> bool {
    let ids = std::fs::read_to_string(sandbox.path("pids")).unwrap();
    ids.split_whitespace().all(|id| {
        eventually(|| {
            let state = Command::new("ps").args(["-o", "stat=", "-p", id]).output().unwrap().stdout;
            matches!(state.trim_ascii(), [] | [b'Z', ..])
        })
    })
}

#[test]
fn nothing_that_an_adapter_started_outlives_the_run() {
    let sandbox = on_fault(&format!("{SPAWN}; answer"));
    assert_eq!(judged(&sandbox, &[]).0, 0);
    assert!(all_are_gone(&sandbox));
}

#[test]
fn nothing_outlives_an_interrupt() {
    for signal in ["INT", "TERM"] {
        let sandbox = on_fault(&format!("trap '' INT TERM; {SPAWN}; wait"));
        let mut runner = sandbox.command(&[&CONFORM[..], &["--timeout", "600"]].concat()).spawn().unwrap();
        assert!(eventually(|| sandbox.path("pids").exists()));
        Command::new("sh").args(["-c", &format!("kill -{signal} {}", runner.id())]).status().unwrap();
        assert_eq!(runner.wait().unwrap().code(), Some(130));
        assert!(all_are_gone(&sandbox));
    }
}
