//! Each limit at its default, or lowered where reaching that would take long, under a cap on memory.

use crate::invocation::{BINARY, Finished, Sandbox, finish};
use serde_json::json;

/// Of address space, in KiB. A process that needs more dies of a signal, which fails the test.
const CAP: usize = 1536 << 10;

fn capped(sandbox: &Sandbox, arguments: &[&str]) -> Finished {
    let script = format!("ulimit -v {CAP}; exec \"$@\"");
    finish(sandbox.program("sh").args(["-c", &script, "sh", BINARY]).args(arguments), "")
}

fn run(name: &str, text: &str, flags: &[&str]) -> serde_json::Value {
    capped(&Sandbox::new().file(name, text), &[&["run", name, "--json"], flags].concat()).json()
}

#[track_caller]
fn assert_ends_at(outcome: &serde_json::Value, cause: &str, flag: &str) {
    assert_eq!((&outcome["status"], &outcome["cause"]), (&json!("aborted"), &json!(cause)));
    let message = outcome["diagnostics"].as_array().unwrap().last().unwrap()["message"].as_str().unwrap();
    assert!(message.ends_with(&format!("`{flag}` raises the limit")), "{message}");
}

#[track_caller]
fn assert_refused(finished: &Finished, cause: &str) {
    assert!(finished.status == 2 && finished.stderr.contains(cause), "{finished:?}");
}

fn forever(statement: &str) -> String {
    format!("for (i = 0; i < 99999; i++) {{ for (j = 0; j < 99999; j++) {{ {statement} }} }}")
}

/// Leaves 4 MiB in `s`.
const LONG_STRING: &str = "s = 'x'; for (i = 0; i < 22; i++) { s = s | s; }";

#[test]
fn each_flag_lowers_and_raises_its_limit() {
    let scripts = [
        ("step-limit", "--max-steps", "for (i = 0; i < 900; i++) {}"),
        ("nesting-limit", "--max-nesting", &format!("a = {}1{};", "(".repeat(200), ")".repeat(200))),
        ("string-limit", "--max-string", "s = string(1, 900);"),
        ("array-limit", "--max-array", "a = []; for (i = 0; i < 900; i++) { pushBack(a, i); }"),
        ("diagnostic-limit", "--max-diagnostics", "for (i = 0; i < 900; i++) { a = 1 / 0; }"),
        ("object-limit", "--max-objects", "for (i = 0; i < 200; i++) { AddRectangle({1, 1}); }"),
        ("triangle-limit", "--max-triangles", "AddCylinder(1, 1, 1, 100);"),
        ("memory-limit", "--max-memory", "s = string(1, 900);"),
    ];
    for (cause, flag, script) in scripts {
        assert_ends_at(&run("a.rml", script, &["--geometry", flag, "100"]), cause, flag);
        assert_eq!(run("a.rml", script, &["--geometry", flag, "8K"])["status"], "ok", "{flag}");
    }
    for wrong in ["0", "-1", "1.5", "99999999999G", "many"] {
        assert_refused(
            &Sandbox::new().run(&["run", "-e", "1", &format!("--max-steps={wrong}")]),
            "a positive whole number",
        );
    }
}

#[test]
fn endless_work_ends_at_the_step_limit() {
    let long_sum = format!("v = {{1, 2}}; a = i{};", " + i".repeat(20_000));
    let long_chain = format!("if (false) {{}}{}", " else if (i == 'a') {}".repeat(5_000));
    let scripts = [
        forever(""),
        forever(&long_sum),
        forever(&long_chain),
        format!("s = string(1, 1000000); {}", forever("a = s + 1;")),
        format!("{LONG_STRING} a = like(s, substring(s, 0, 5000));"),
    ];
    for script in scripts {
        assert_ends_at(&run("a.rml", &script, &["--max-steps", "200K"]), "step-limit", "--max-steps");
    }
}

#[test]
fn doubling_ends_at_the_default_limits() {
    assert_ends_at(
        &run("a.rml", &format!("_.s = 'x'; {}", forever("_.s = _.s | _.s;")), &[]),
        "string-limit",
        "--max-string",
    );
    assert_ends_at(
        &run("a.rml", &format!("_.a = [1]; {}", forever("pushBack(_.a, _.a);")), &[]),
        "array-limit",
        "--max-array",
    );
    let copies = format!("{LONG_STRING} a = ['']; {}", forever("pushBack(a, s | j);"));
    assert_ends_at(&run("a.rml", &copies, &[]), "memory-limit", "--max-memory");
}

#[test]
fn what_is_shared_counts_in_full_where_it_is_spelled_out() {
    let many = format!("{LONG_STRING} a = [s]; for (i = 0; i < 12; i++) {{ pushBack(a, a); }}");
    let outcome = run("a.rml", &many, &[]);
    assert_ends_at(&outcome, "memory-limit", "--max-memory");
    assert_eq!(outcome["variables"], json!({}));
    assert_ends_at(&run("a.rml", &format!("{many} t = '' | a;"), &[]), "string-limit", "--max-string");
    let drawn = format!(
        "{LONG_STRING} BeginObjGroup(); for (i = 0; i < 999; i++) {{ AddRectangle({{1, 1}}); }} EndObjGroup(); SetObjSurface(s);"
    );
    assert_ends_at(&run("a.rml", &drawn, &["--geometry"]), "memory-limit", "--max-memory");
}

#[test]
fn an_object_cannot_grow_in_itself_without_end() {
    let component = |statement| {
        json!({ "id": "a:b", "data": { "o": { "k": 1, "l": 2 } }, "onUpdate": format!("o = getData('o'); {}", forever(statement)) }).to_string()
    };
    assert_ends_at(&run("a.json", &component("o.k = o;"), &[]), "nesting-limit", "--max-nesting");
    assert_ends_at(
        &run("a.json", &component("o.k = o; o.l = o;"), &["--max-memory", "8M"]),
        "memory-limit",
        "--max-memory",
    );
}

/// Each is a script with so many levels of one kind.
fn nested(levels: usize) -> [String; 8] {
    let around = |open: &str, inner: &str, close: &str| {
        format!("{}{inner}{}", open.repeat(levels), close.repeat(levels))
    };
    let calls: String =
        (1..levels / 2).map(|level| format!("function f{level}() {{ return f{}(); }}", level - 1)).collect();
    [
        format!("a = {};", around("(", "1", ")")),
        format!("a = {};", around("-", "1", "")),
        format!("a = {};", around("fabs(", "1", ")")),
        format!("a = {};", around("1 ? ", "1", " : 0")),
        format!("a = {};", around("getDataOrNull(", "1", ")")),
        around("if (true) {", "a = 1;", "}"),
        around("for (i = 0; i < 1; i++) ", "a = 1;", ""),
        format!("function f0() {{ return 1; }} {calls} a = f{}();", levels / 2 - 1),
    ]
}

#[test]
fn no_depth_overflows_the_stack() {
    for (levels, flags, status) in
        [(990, &[][..], 0), (20_000, &[], 1), (2_000, &["--max-nesting", "2100"], 0)]
    {
        for script in nested(levels) {
            let sandbox = Sandbox::new().file("a.rml", &script);
            for command in ["run", "check", "fmt"] {
                let finished = capped(&sandbox, &[&[command, "a.rml"], flags].concat());
                // Calls do not nest in the text.
                let status = if command == "fmt" && script.starts_with("function") { 0 } else { status };
                let is_named = finished.stderr.contains("`--max-nesting` raises the limit");
                assert_eq!((finished.status, is_named), (status, status == 1), "{command} {}", &script[..30]);
            }
        }
    }
}

#[test]
fn depths_of_several_kinds_add_up_without_overflow() {
    let deep = |inner: &str, levels| format!("{}{inner}{}", "fabs(".repeat(levels), ")".repeat(levels));
    let data = format!(
        "{}\"{}\"{}",
        "{\"k\":".repeat(990),
        deep("evaluateSubComponentData('S', 'k')", 990),
        "}".repeat(990)
    );
    let component = format!(
        r#"{{ "id": "a:b", "data": {data}, "subComponents": [{{ "internalId": "S", "componentId": "a:b" }}], "onUpdate": "a = {};" }}"#,
        deep("evaluateData('k')", 990)
    );
    assert_ends_at(&run("a.json", &component, &[]), "nesting-limit", "--max-nesting");
}

#[test]
fn long_chains_and_sums_are_ordinary() {
    let chain: String = (1..20_000).map(|n| format!(" else if (a == {n}) {{ b = {n}; }}")).collect();
    let script = format!(
        "a = 19999; if (a == 0) {{}}{chain} sum = 0{}; any = false{} || a;",
        " + 1".repeat(50_000),
        " || 0".repeat(5_000)
    );
    let sandbox = Sandbox::new().file("a.rml", script);
    assert_eq!(capped(&sandbox, &["fmt", "a.rml"]).status, 0);
    assert_eq!(
        capped(&sandbox, &["run", "a.rml"]).stdout,
        "a = 19999.00 (float)\nany = 1 (boolean true)\nb = 19999.00 (float)\nsum = 50000.00 (float)\n"
    );
}

#[test]
fn a_syntax_error_in_a_long_script_has_its_place() {
    let lines = "a = 'ä';\n".repeat(5_000);
    for (fault, rest) in
        [("b = 2 2;", lines.clone()), ("b = 2 );", lines.clone()), ("b = 2 2;", "a ".repeat(8_000_000))]
    {
        let outcome = run("a.rml", &format!("{lines}{fault}\n{rest}"), &[]);
        assert_eq!(
            (&outcome["diagnostics"][0]["line"], &outcome["diagnostics"][0]["column"]),
            (&json!(5_001), &json!(7))
        );
    }
}

#[test]
fn like_does_not_backtrack() {
    let script = format!("a = like('{}', '{}b');", "a".repeat(2_000), "%a".repeat(200));
    assert_eq!(run("a.rml", &script, &[])["variables"]["a"]["value"], false);
}

#[test]
fn a_tree_that_would_not_fit_is_not_built() {
    let list = "0,".repeat(2_000_000);
    assert_ends_at(&run("a.rml", &format!("a = [{list}0];"), &[]), "memory-limit", "--max-memory");
    assert_ends_at(
        &run("a.json", &format!(r#"{{"id": "a:b", "data": [{list}0]}}"#), &[]),
        "memory-limit",
        "--max-memory",
    );
}

#[test]
fn an_endless_file_is_refused() {
    for command in
        [&["run"][..], &["check"], &["fmt"], &["conform", "--cases"], &["run", "-e", "1", "--host"]]
    {
        let finished = capped(&Sandbox::new(), &[command, &["/dev/zero"]].concat());
        assert_refused(
            &finished,
            "/dev/zero: it has more than 67108864 bytes; `--max-file-size` raises the limit",
        );
    }
    let sandbox = Sandbox::new().file("a.rml", " ".repeat(2_000));
    assert_refused(&sandbox.run(&["run", "a.rml", "--max-file-size", "1K"]), "more than 1024 bytes");
    assert_eq!(sandbox.run(&["run", "a.rml", "--max-file-size", "2K"]).status, 0);
}

#[test]
fn a_case_file_cannot_stand_for_a_huge_one() {
    let conform = |text: String| {
        capped(
            &Sandbox::new().file("a.yaml", format!("section: s\nsource: observed\n{text}")),
            &["conform", "--cases", "a.yaml"],
        )
    };
    let cases = |count, fields: &str| {
        (0..count)
            .map(|n| format!("  - {{ name: c{n}, {fields}, expect: {{ float: 1 }} }}\n"))
            .collect::<String>()
    };
    let long = "x".repeat(1 << 20);
    let laughs: String = (1..40).map(|n| format!("  l{n}: &l{n} [*l{0}, *l{0}, *l{0}]\n", n - 1)).collect();
    assert_refused(
        &conform(format!("data:\n  l0: &l0 [1]\n{laughs}cases:\n{}", cases(1, "eval: '1'"))),
        "its aliases",
    );
    assert_refused(
        &conform(format!("data: {{ k: &long {long} }}\ncases:\n{}", cases(5_000, "eval: *long"))),
        "with its aliases spelled out",
    );
    assert_refused(
        &conform(format!("setup: {long}\ncases:\n{}", cases(5_000, "eval: '1'"))),
        "with what its cases share spelled out",
    );
    assert_refused(&conform(format!("data: {}", "[".repeat(500_000))), "a.yaml:3: more than 2000 brackets");
    assert_eq!(conform(format!("data: {{ k: &one '1' }}\ncases:\n{}", cases(3, "eval: *one"))).status, 0);
}

#[test]
fn replies_and_requests_are_bounded() {
    let case = "section: s\nsource: observed\ncases:\n  - { name: long, eval: 'string(1, 900) == 1', script: 's = string(1, 900);', expect: { boolean: true } }\n";
    let sandbox = Sandbox::new().file("a.yaml", case);
    let conform = |limit| {
        capped(
            &sandbox,
            &["conform", "--cases", "a.yaml", "--adapter", &crate::invocation::serve(), "--max-reply", limit],
        )
    };
    let refused = conform("1K");
    assert!(refused.stdout.contains("longer than 1024 bytes; `--max-reply` raises the limit"), "{refused:?}");
    assert!(refused.stdout.contains("--max-reply 1K"), "the command that runs it alone: {refused:?}");
    assert_eq!(conform("4K").status, 0);

    let requests =
        format!("{}\n{}\n", json!({ "id": 1, "script": " ".repeat(2_000) }), json!({ "id": 2, "eval": "1" }));
    let served = finish(&mut sandbox.command(&["serve", "--max-file-size", "1K"]), &requests).stdout;
    let replies: Vec<serde_json::Value> = served.lines().map(|line| line.parse().unwrap()).collect();
    assert_eq!(
        replies[0]["error"],
        "line 1: it has more than 1024 bytes; `--max-file-size` raises the limit"
    );
    assert_eq!((&replies[1]["id"], &replies[1]["status"]), (&json!(2), &json!("ok")));
}
