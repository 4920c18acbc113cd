use crate::invocation::{Finished, Sandbox, serve};
use pretty_assertions::assert_eq;

const HEAD: &str = "# mine\nsection: s\nsource: observed\ncases:\n";

fn record(cases: &str, more: &[&str]) -> (Finished, String) {
    let sandbox = Sandbox::new().file("s.yaml", format!("{HEAD}{cases}"));
    let finished = sandbox.run(&[&["record", "s.yaml", "--adapter", &serve()], more].concat());
    let text = std::fs::read_to_string(sandbox.path("s.yaml")).unwrap();
    (finished, text.strip_prefix(HEAD).unwrap().into())
}

#[test]
fn it_fills_in_corrects_and_leaves_the_rest() {
    let before = "  - name: new
    eval: 1 / 0

  # passes, in its own words
  - name: passing
    eval: 1 + 1
    expect:
      text:   '2.00'
  - name: failing
    expect:  # was right once
      variables:
        # only this one
        a: { float: 7 }
    script: |
      a = 1; b = 2;
      expect: 3;
  -
    name: whole
    script: a = 'x';";
    let after = "  - name: new
    eval: 1 / 0
    expect: { float: 0, diagnostics: [1111] }

  # passes, in its own words
  - name: passing
    eval: 1 + 1
    expect:
      text:   '2.00'
  - name: failing
    expect: { variables: { a: { float: 1 } } } # was right once
        # only this one
    script: |
      a = 1; b = 2;
      expect: 3;
  -
    name: whole
    script: a = 'x';
    expect: { variables: { a: { string: \"x\" } }, complete: true }
";
    let [before, after] = [before, after].map(|text| text.replace("expect: 3;", "expect:c = 3;"));
    let (finished, text) = record(&before, &[]);
    assert_eq!((finished.status, &text), (0, &after));
    assert!(finished.stdout.ends_with("3 recorded, 1 already passed, 0 without a reply\n"), "{finished:?}");
    assert_eq!(record(&after, &[]).1, after);
}

#[test]
fn the_kernel_side_of_an_erratum_has_its_own_key() {
    let case =
        "  - name: e\n    eval: sqrt(-1)\n    expect: { float: .nan }\n    erratum: sqrt-of-negative\n";
    let (_, text) = record(case, &["--profile", "kernel"]);
    assert_eq!(text, format!("{case}    kernel: {{ float: 0, diagnostics: [1112] }}\n"));
}

#[test]
fn the_encoding_and_the_line_ends_stay() {
    let utf16 = |text: &str| {
        format!("\u{feff}{HEAD}{text}")
            .replace('\n', "\r\n")
            .encode_utf16()
            .flat_map(u16::to_le_bytes)
            .collect::<Vec<_>>()
    };
    let case = "  - name: ä\n    eval: \"'ö'\"\n";
    let sandbox = Sandbox::new().file("s.yaml", utf16(case));
    assert_eq!(sandbox.run(&["record", ".", "--adapter", &serve()]).status, 0);
    assert_eq!(
        std::fs::read(sandbox.path("s.yaml")).unwrap(),
        utf16(&format!("{case}    expect: {{ string: \"ö\" }}\n"))
    );
}

#[test]
fn a_case_without_a_reply_stays_as_it_is() {
    let case = "  - name: odd\n    eval: '1'\nlanguage: other\n";
    let (finished, text) = record(case, &[]);
    assert_eq!((finished.status, text.as_str()), (1, case));
    assert!(finished.stdout.starts_with("MISSED s::odd: the implementation does not list"), "{finished:?}");
}

#[test]
fn a_file_that_cannot_be_changed_safely_is_left_whole() {
    for cases in [
        "  - name: anchor\n    eval: '2'\n    expect: &two { float: 2 }\n  - name: alias\n    eval: '2'\n    expect: *two\n    setup: &gone a = 1;\n  - name: third\n    eval: '3'\n    expect: { string: &word a }\n  - name: fourth\n    eval: *word\n",
        "  - name: anchor\n    eval: '1'\n    expect: &two { float: 2 }\n  - name: alias\n    eval: '2'\n    expect: *two\n",
    ] {
        let (finished, text) = record(cases, &[]);
        assert_eq!((finished.status, text.as_str()), (2, cases));
        assert!(
            finished.stderr.starts_with("error: s.yaml:") && finished.stderr.contains("unchanged"),
            "{finished:?}"
        );
    }
}

#[test]
fn cases_in_flow_style_are_recorded() {
    let before = "  - { name: new, eval: '1' } # why\n  - { name: wrong, expect: { float: 7 }, eval: '2' }\n";
    let after = "  - { name: new, eval: '1', expect: { float: 1 } } # why\n  - { name: wrong, expect: { float: 2 }, eval: '2' }\n";
    let (finished, text) = record(before, &[]);
    assert_eq!((finished.status, text.as_str()), (0, after));
}

#[test]
fn every_comment_inside_a_replaced_expectation_stays() {
    let before = "  - name: c
    script: a = '#';
    expect: # one
      # two
      variables: # three
        a: { string: '# no comment' } # four
        # five
        b: { float: 1 }
";
    let (finished, text) = record(before, &[]);
    let comments: Vec<_> =
        text.lines().skip(2).filter_map(|line| line.rsplit_once("# ")).map(|parts| parts.1).collect();
    assert_eq!((finished.status, comments), (0, vec!["one", "two", "three", "four", "five"]));
}
