use crate::invocation::{Sandbox, finish, serve};
use pretty_assertions::assert_eq;
use serde_json::json;

const WRONG: &str = "section: sum
source: observed
cases:
  - name: right
    eval: 1 + 1
    expect: { float: 2 }
  - name: wrong
    script: a = 1;
    eval: a + 1
    expect: { float: 3 }
";

#[test]
fn the_interpreter_and_serve_give_the_same_verdict() {
    let sandbox = Sandbox::new();
    let direct = sandbox.run(&["conform", "--filter", "like::", "--format", "json"]);
    let served = sandbox.run(&["conform", "--filter", "like::", "--format", "json", "--adapter", &serve()]);
    assert_eq!((direct.status, served.status), (0, 0));
    assert!(direct.json()["summary"]["passed"].as_u64().unwrap() > 20);
    assert_eq!(direct.json()["summary"], served.json()["summary"]);
}

#[test]
fn a_failure_shows_the_place_the_script_and_a_diff() {
    let finished = Sandbox::new().file("cases/sum.YAML", WRONG).run(&["conform", "--cases", "cases"]);
    assert_eq!(finished.status, 1);
    let expected = "FAIL sum::wrong
  at cases/sum.YAML:7
    a = 1;
    ==> a + 1
    Diff < expected / actual > :
    <float: 3
    >float: 2
";
    assert!(finished.stdout.starts_with(expected), "{}", finished.stdout);
    assert!(finished.stdout.ends_with("documented profile: 1 passed, 1 failed, 0 skipped\n"));
}

#[test]
fn the_json_report_has_a_summary() {
    let report = Sandbox::new()
        .file("sum.yaml", WRONG)
        .run(&["conform", "--cases", "sum.yaml", "--format", "json"])
        .json();
    assert_eq!(report["summary"], json!({ "passed": 1, "failed": 1, "skipped": 0 }));
}

#[test]
fn bad_input_exits_with_two_and_names_the_cause() {
    let sandbox = Sandbox::new()
        .file("bad/a.yaml", WRONG.replace("    expect: { float: 3 }\n", ""))
        .file("empty/notes.txt", "")
        .file("two/a/ConfiguratorKernel.js", "")
        .file("two/a/ConfiguratorKernel.wasm", "one")
        .file("two/b/ConfiguratorKernel.js", "")
        .file("two/b/ConfiguratorKernel.wasm", "another");
    for (arguments, message) in [
        (&["--cases", "bad"][..], "error: bad/a.yaml:7: the case `wrong` has no expectation"),
        (&["--cases", "empty"], "error: empty: the folder holds no .yaml files"),
        (&["--cases", "absent"], "error: absent: "),
        (&["--filter", "no such case"], "error: the filter `no such case` matches none"),
        (&["--kernel", "latest"], "error: `latest` is neither a folder nor a version"),
        (&["--kernel", "empty"], "error: empty: there is no kernel in this folder"),
        (&["--kernel", "two"], "error: two: it has several kernels"),
        (&["--adapter", "exit 3"], "error: the adapter `exit 3` did not start"),
    ] {
        let finished = sandbox.run(&[&["conform"], arguments].concat());
        assert!(finished.status == 2 && finished.stderr.starts_with(message), "{finished:?}");
    }
}

#[test]
fn the_kernel_explains_that_it_needs_node() {
    let sandbox = Sandbox::new();
    let finished =
        finish(sandbox.command(&["conform", "--kernel", "2.80.0"]).env("PATH", sandbox.path("nothing")), "");
    assert!(finished.status == 2 && finished.stderr.contains("Install Node.js"), "{finished:?}");
}
