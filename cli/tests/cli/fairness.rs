//! The adapters here are `serve` behind `sed`. They differ from it in what the protocol allows, or in what it does not.
#![cfg(unix)]

use crate::invocation::{Finished, Sandbox, serve};

fn edited(script: &str) -> String {
    format!("{} | sed -uE '{script}'", serve())
}

fn diff(adapter: &str, subject: &str, more: &[&str]) -> Finished {
    let words =
        ["diff", "--adapter", adapter, "--generate", subject, "--seed", "1", "--cases", "60", "--jobs", "1"];
    Sandbox::new().run(&[&words, &["--plain", "--shrinks", "0", "--timeout", "60"][..], more].concat())
}

fn conform(adapter: &str, case: &str) -> Finished {
    let sandbox = Sandbox::new()
        .file("s.yaml", format!("section: s\nsource: observed\ncases:\n  - {{ name: c, {case} }}\n"));
    sandbox.run(&["conform", "--cases", "s.yaml", "--adapter", adapter])
}

#[test]
fn unknown_fields_are_no_difference() {
    let adapter = edited(
        r#"s/"(status|label|articleNr|type|material)":/"mine":[1],&/g; s/"mine":\[1\],("[a-zA-Z]+":\{)/\1/g"#,
    );
    for subject in ["scripts", "components", "geometry", "configurations"] {
        let finished = diff(&adapter, subject, &[]);
        assert_eq!(finished.status, 0, "{finished:?}");
    }
    assert_eq!(diff(&edited(r#"s/"label":"/&x/g"#), "components", &[]).status, 1);
}

#[test]
fn codes_count_only_if_the_feature_is_listed() {
    let wrong_codes = r#"s/"code":/&9/g; s/"diagnostics":\[([0-9])/"diagnostics":[9\1/g"#;
    for subject in ["scripts", "configurations"] {
        assert_eq!(diff(&edited(wrong_codes), subject, &[]).status, 1);
        let finished = diff(&edited(&format!(r#"s/"diagnostics",//; {wrong_codes}"#)), subject, &[]);
        assert_eq!(finished.status, 0, "{finished:?}");
    }
}

#[test]
fn an_adapter_that_skips_most_programs_fails() {
    let adapter = edited(r#"/"id":[0-9]*0,/! s/"status":"[a-z]+"/"status":"unsupported"/"#);
    let finished = diff(&adapter, "scripts", &[]);
    assert!(finished.status == 1 && finished.stderr.contains("`--max-skipped`"), "{finished:?}");
    assert_eq!(diff(&adapter, "scripts", &["--max-skipped", "95"]).status, 0);
}

#[test]
fn null_stands_for_what_is_absent() {
    let adapter =
        edited(r#"s/"status":/"variables":null,"diagnostics":null,"objects":null,"reason":null,&/"#);
    let finished = conform(&adapter, "eval: '1', expect: { float: 1 }");
    assert!(finished.status == 0 && finished.stdout.contains("1 passed"), "{finished:?}");
}

#[test]
fn texture_coordinates_may_be_left_out_but_not_be_wrong() {
    let case = "geometry: true, script: 'AddRectangle({2, 2});', expect: { objects: \
                [{ material: '', bounds: [[-1, -1, 0], [1, 1, 0]], uvBounds: [[0, 0], [2, 2]] }], diagnostics: [3102] }";
    let (without, wrong) =
        (edited(r#"s/"uvBounds"/"other"/"#), edited(r#"s/"uvBounds":\[\[[^,]*/"uvBounds":[[7/"#));
    assert_eq!([serve(), without, wrong].map(|adapter| conform(&adapter, case).status), [0, 0, 1]);
}
