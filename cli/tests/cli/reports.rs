use crate::invocation::{Sandbox, finish, serve};
use pretty_assertions::assert_eq;
use serde_json::Value;

const CASES: &str = r#"section: s
source: observed
cases:
  - { name: right, source: documented, eval: 1 + 1, expect: { float: 2 } }
  - { name: "it's $(wrong) # SKIP", eval: "'</script>]]>\e[31m&'", expect: { float: 3 } }
  - { name: known, eval: 1 + 1, expect: { float: 3 } }
"#;

fn sandbox() -> Sandbox {
    let other = "section: t\nsource: generated\nlanguage: other\ncases:\n  - { name: foreign, eval: '1', expect: { float: 1 } }";
    Sandbox::new().file("my cases/s.yaml", CASES).file("my cases/t.yaml", other).file("known.txt", "s::known")
}

fn report(more: &[&str]) -> String {
    sandbox()
        .run(&[&["conform", "--cases", "my cases", "--known-failures", "known.txt"], more].concat())
        .stdout
}

fn ids(more: &[&str]) -> Vec<String> {
    let report: Value = serde_json::from_str(&report(&[&["--format", "json"], more].concat())).unwrap();
    report["runs"][0]["cases"]
        .as_array()
        .unwrap()
        .iter()
        .map(|case| case["id"].as_str().unwrap().into())
        .collect()
}

#[test]
fn filters_narrow_each_other_and_repeats_widen() {
    assert_eq!(ids(&["--section", "t"]), ["t::foreign"]);
    assert_eq!(ids(&["--source", "documented,generated"]), ["s::right", "t::foreign"]);
    assert_eq!(ids(&["--filter", "ig", "--filter", "kn", "--section", "s"]), ["s::right", "s::known"]);
}

#[test]
fn shards_share_out_all_cases_and_jobs_keep_their_order() {
    let all = ids(&[]);
    let shards = ["1/3", "2/3", "3/3"].map(|shard| ids(&["--shard", shard]));
    assert_eq!(shards, [vec![all[0].clone(), all[3].clone()], vec![all[1].clone()], vec![all[2].clone()]]);
    assert_eq!(ids(&["--jobs", "3", "--adapter", &serve()]), all);
    for shard in ["0/2", "3/2", "1/0", "half", "9/9"] {
        assert_eq!(sandbox().run(&["conform", "--cases", "my cases", "--shard", shard]).status, 2, "{shard}");
    }
}

#[test]
#[cfg(unix)]
fn the_printed_command_runs_the_failure_alone() {
    let sandbox = sandbox();
    let first = sandbox.run(&["conform", "--cases", "my cases", "--adapter", &serve()]);
    let command = first.stdout.lines().find_map(|line| line.strip_prefix("  run alone: ")).unwrap();
    let again = finish(sandbox.program("sh").args(["-c", command]), "");
    assert!(again.stdout.starts_with("FAIL s::it's $(wrong) # SKIP\n"), "{again:?}");
    assert!(again.stdout.ends_with("0 passed, 1 failed, 0 skipped\n"));
}

#[test]
fn tap_escapes_what_would_be_a_directive() {
    let tap = report(&["--format", "tap"]);
    let points: Vec<_> = tap.lines().filter(|line| !line.starts_with("  ")).collect();
    assert_eq!(
        points,
        [
            "TAP version 13",
            "1..4",
            "ok 1 - s::right",
            r"not ok 2 - s::it's $(wrong) \# SKIP",
            "not ok 3 - s::known # TODO known failure",
            "ok 4 - t::foreign # SKIP the implementation does not list the language `other`",
            "# level core: passed (1 passed, 0 failed, 0 skipped)",
            "# level stable: failed (1 passed, 2 failed, 1 skipped)",
            "# level exact: failed (1 passed, 2 failed, 1 skipped)",
        ]
    );
}

#[test]
fn junit_counts_and_escapes() {
    let xml = report(&["--format", "junit"]);
    assert!(xml.contains(r#"tests="4" disabled="2" errors="0" failures="1""#), "{xml}");
    assert!(xml.contains("&lt;/script&gt;]]&gt;") && !xml.contains('\u{1b}'), "{xml}");
}

#[test]
fn no_report_passes_a_run_that_skipped_everything() {
    assert!(report(&["--section", "t", "--format", "tap"]).contains("\nnot ok 2 - every case was skipped"));
    assert!(report(&["--section", "t", "--format", "junit"]).contains(r#"failures="1""#));
    assert!(report(&["--section", "t", "--format", "json"]).contains(r#""success": false"#));
}

#[test]
fn the_page_holds_each_column_and_no_markup_of_a_case() {
    let sandbox = sandbox();
    let arguments = [
        "conform",
        "--cases",
        "my cases",
        "--interpreter",
        "--adapter",
        &serve(),
        "--both-profiles",
        "--html",
        "out/page.html",
    ];
    assert_eq!(sandbox.run(&arguments).status, 1);
    let page = std::fs::read_to_string(sandbox.path("out/page.html")).unwrap();
    let data = page.split(r#"type="application/json">"#).nth(1).unwrap().split("</script>").next().unwrap();
    let data: Value = serde_json::from_str(data).unwrap();
    assert_eq!(data["columns"].as_array().unwrap().len(), 4);
    assert_eq!(data["cases"][1]["script"], "==> '</script>]]>\u{1b}[31m&'");
}

#[test]
fn export_writes_each_case_with_both_expectations() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run(&["export", "out", "--section", "get", "--section", "finding"]).status, 0);
    let read = |name: &str| {
        serde_json::from_slice::<Value>(&std::fs::read(sandbox.path("out").join(name)).unwrap()).unwrap()
    };
    assert_eq!(
        read("index.json")["files"],
        serde_json::json!([
            "cases/get.json",
            "corpus/configurations.json",
            "corpus/findings.json",
            "corpus/gaps.json"
        ])
    );
    let file = read("cases/get.json");
    let case =
        file["cases"].as_array().unwrap().iter().find(|case| case["erratum"] == "negative-index").unwrap();
    let code = |profile: &str| case["expect"][profile]["diagnostics"][0].as_u64();
    assert_eq!((code("documented"), code("kernel")), (Some(1404), Some(1113)));
    assert!(read("schemas/protocol.schema.json")["$defs"]["reply"].is_object());
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish"] {
        assert!(
            Sandbox::new().run(&["completions", shell]).stdout.contains("write-known-failures"),
            "{shell}"
        );
    }
}
