use crate::invocation::{Finished, Sandbox};
use pretty_assertions::assert_eq;

const CASES: &str = "section: s
source: observed
cases:
  - { name: right, eval: 1 + 1, expect: { float: 2 } }
  - { name: wrong, eval: 1 + 1, expect: { float: 3 } }
  - { name: 'wrong # too ', eval: 1 + 1, expect: { float: 4 } }
";

fn conform(sandbox: &Sandbox, more: &[&str]) -> Finished {
    sandbox.run(&[&["conform", "--cases", "cases.yaml"], more].concat())
}

fn with_list(list: impl AsRef<[u8]>) -> Sandbox {
    Sandbox::new().file("cases.yaml", CASES).file("known.txt", list)
}

fn list(sandbox: &Sandbox) -> String {
    std::fs::read_to_string(sandbox.path("known.txt")).unwrap()
}

#[test]
fn a_written_list_excuses_exactly_its_failures() {
    let sandbox = Sandbox::new().file("cases.yaml", CASES);
    assert_eq!(conform(&sandbox, &["--write-known-failures", "known.txt"]).status, 0);
    assert!(list(&sandbox).ends_with("\ns::wrong\n\"s::wrong # too \"\n"), "{}", list(&sandbox));
    let finished = conform(&sandbox, &["--known-failures", "known.txt"]);
    assert_eq!(finished.status, 0);
    assert!(finished.stdout.ends_with("1 passed, 2 failed (2 known), 0 skipped\n"), "{finished:?}");

    let finished = conform(&with_list("s::wrong\n"), &["--known-failures", "known.txt"]);
    assert!(finished.status == 1 && finished.stdout.starts_with("FAIL s::wrong # too \n"), "{finished:?}");
}

#[test]
fn a_listed_case_that_passes_is_reported() {
    let finished = conform(&with_list("s::right"), &["--known-failures", "known.txt", "--case", "s::right"]);
    assert!(finished.status == 1 && finished.stdout.starts_with("FIXED s::right: "), "{finished:?}");
}

#[test]
fn rewriting_keeps_comments_line_ends_and_the_cases_that_did_not_run() {
    let sandbox = with_list("\u{feff}# ours\r\ns::right\r\n\r\n# later\r\n  other::case");
    let finished = conform(&sandbox, &["--write-known-failures", "known.txt", "--shard", "1/2"]);
    assert_eq!(list(&sandbox), "\u{feff}# ours\r\n\r\n# later\r\n  other::case\r\n\"s::wrong # too \"\r\n");
    assert_eq!(
        finished.stderr,
        "warning: known.txt:5: there is no case for `other::case`\nnote: wrote known.txt: 1 added, 1 dropped\n"
    );
}

#[test]
fn any_line_end_will_do() {
    for end in ["\n", "\r\n", "\r"] {
        let sandbox = with_list(format!("# ours{end}s::wrong{end}"));
        assert_eq!(conform(&sandbox, &["--known-failures", "known.txt", "--case", "s::wrong"]).status, 0);
    }
}

#[test]
fn a_bad_list_is_named_and_left_alone() {
    let sandbox = with_list("s::wrong\nsome notes\n");
    for (arguments, message) in [
        (&["--known-failures", "absent.txt"][..], "error: absent.txt: "),
        (&["--write-known-failures", "known.txt"], "error: known.txt:2: expected a case's `section::name`"),
        (
            &["--known-failures", "known.txt", "--both-profiles"],
            "error: a list of known failures belongs to one",
        ),
    ] {
        let finished = conform(&sandbox, arguments);
        assert!(finished.status == 2 && finished.stderr.starts_with(message), "{finished:?}");
    }
    assert_eq!(list(&sandbox), "s::wrong\nsome notes\n");
}
