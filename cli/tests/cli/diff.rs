use crate::invocation::{Finished, Sandbox, serve};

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

/// The requests that a run sends, without their ids.
fn sent(sandbox: &Sandbox, more: &[&str]) -> Vec<String> {
    let adapter = format!("tee sent.$$ | {}", serve());
    let finished = sandbox.run(&[&["diff", "--adapter", &adapter, "--cases", "200"], more].concat());
    assert_eq!(finished.status, 0, "{finished:?}");
    let logs = std::fs::read_dir(sandbox.path("")).unwrap().map(|entry| entry.unwrap().path());
    let mut requests = Vec::new();
    for log in logs.filter(|path| path.file_stem().is_some_and(|stem| stem == "sent")) {
        let text = std::fs::read_to_string(&log).unwrap();
        requests.extend(text.lines().filter_map(|line| Some(line.split_once("\"language\"")?.1.to_owned())));
        std::fs::remove_file(log).unwrap();
    }
    requests.sort();
    requests.dedup();
    requests
}

#[test]
fn the_same_seed_and_folder_give_the_same_run() {
    let (first, second) = (Sandbox::new(), Sandbox::new());
    let both = |seed| {
        [(&first, "1"), (&second, "2")]
            .map(|(sandbox, jobs)| sent(sandbox, &["--corpus", "kept", "--seed", seed, "--jobs", jobs]))
    };
    let [[early, early_again], [late, late_again]] = ["1", "2"].map(both);
    assert!(early.len() > 190 && early == early_again && late == late_again);
    assert_ne!(late, sent(&Sandbox::new(), &["--seed", "2"]));
    assert_eq!(std::fs::read_dir(first.path("kept")).unwrap().count(), 2);
}

#[test]
fn a_tenth_of_a_screened_run_is_plain() {
    let [screened, plain] =
        [&["--seed", "1"][..], &["--seed", "1", "--plain"]].map(|flags| sent(&Sandbox::new(), flags));
    assert!((18..30).contains(&screened.iter().filter(|request| plain.contains(request)).count()));
}

#[test]
fn a_broken_file_of_kept_programs_is_named_with_its_line() {
    for (text, start) in [
        ("{\"format\":1,\"subject\":\"scripts\"}\n{\n", "2: this is no request"),
        ("{\"format\":2,\"subject\":\"\"}", "1: it has the format 2"),
    ] {
        let finished = Sandbox::new().file("kept/a.jsonl", text).run(&[
            "diff",
            "--adapter",
            &serve(),
            "--corpus",
            "kept",
        ]);
        assert!(
            finished.status == 2 && finished.stderr.contains(&format!("kept/a.jsonl:{start}")),
            "{finished:?}"
        );
    }
}

fn with_known(misreading: &str, kind: &str) -> Finished {
    let sandbox = Sandbox::new()
        .file("known.yaml", format!("format: 1\nkinds:\n  - {{ name: mine, why: planted, {kind} }}\n"));
    let adapter = format!("sed -u '{misreading}' | {}", serve());
    sandbox.run(&[
        "diff",
        "--adapter",
        &adapter,
        "--plain",
        "--seed",
        "1",
        "--cases",
        "600",
        "--jobs",
        "1",
        "--known",
        "known.yaml",
    ])
}

#[test]
fn only_a_new_kind_of_difference_fails_a_run() {
    let (known, new) = ("s/fmod(/pow(/g", "s/floor(/exp(/g");
    let finished = with_known(known, "uses: [[fmod]], atMost: 20");
    assert!(finished.status == 0 && finished.stdout.contains("of the known kind mine: "), "{finished:?}");
    let finished = with_known(&format!("{known}; {new}"), "uses: [[fmod]], atMost: 20");
    assert!(finished.status == 1 && finished.stdout.contains("floor("), "{finished:?}");
    for other in ["aspects: [crash]", "subjects: [geometry]", "profiles: [kernel]", "says: [rounding]"] {
        assert_eq!(with_known(known, &format!("uses: [[fmod]], atMost: 20, {other}")).status, 1, "{other}");
    }
}

#[test]
fn a_known_kind_that_has_become_common_fails_a_run() {
    let finished = with_known("s/fmod(/pow(/g", "uses: [[fmod]], atMost: 0");
    assert!(
        finished.status == 1 && finished.stderr.contains("more than the known kind `mine`"),
        "{finished:?}"
    );
    assert!(finished.stdout.contains("DIFFERENCE"), "{finished:?}");
}

#[test]
fn a_broken_list_of_kinds_is_named_with_its_line() {
    for kind in ["atMost: 101", "atMost: 1, use: []", "atMost: 1, profiles: [kernal]"] {
        let finished = with_known("", kind);
        assert!(finished.status == 2 && finished.stderr.starts_with("error: known.yaml:3: "), "{finished:?}");
    }
}
