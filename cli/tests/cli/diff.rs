use crate::invocation::{Sandbox, serve};

#[test]
fn nothing_differs_from_serve() {
    let sandbox = Sandbox::new();
    let finished =
        sandbox.run(&["diff", "--adapter", &serve(), "--seed", "3", "--cases", "600", "--jobs", "2"]);
    assert!(finished.status == 0 && finished.stdout.ends_with("\n0 findings\n"), "{finished:?}");
    assert!(!sandbox.path("findings").exists());
}

#[test]
fn comparing_nothing_fails() {
    let finished = Sandbox::new().run(&["diff", "--adapter", &serve(), "--cases", "0"]);
    assert!(finished.status == 1 && finished.stderr.contains("no program was compared"), "{finished:?}");
}

/// Runs a shell command for each request that matches the pattern, and serves the others.
fn adapter_that(pattern: &str, action: &str) -> String {
    format!(
        "while read -r line; do case $line in {pattern}) {action};; esac; printf '%s\\n' \"$line\"; done | {}",
        serve()
    )
}

#[test]
fn a_crash_and_a_hang_are_shrunk_and_replayed() {
    for adapter in [adapter_that("*Vector3f*", "exit"), adapter_that("*Vector3f*", "sleep 100")] {
        let sandbox = Sandbox::new();
        let common = ["--adapter", &adapter, "--timeout", "0.5"];
        let finished = sandbox
            .run(&[&["diff", "--seed", "1", "--jobs", "1", "--first", "--out", "out"], &common[..]].concat());
        assert!(finished.status == 1 && finished.stdout.ends_with("\n1 findings\n"), "{finished:?}");
        assert_eq!(sandbox.run(&["conform", "--cases", "out"]).status, 0);
        assert_eq!(sandbox.run(&[&["conform", "--cases", "out"], &common[..]].concat()).status, 1);
    }
}
