//! What the suite cannot state, because it compares neither wording nor positions nor notes.

use pretty_assertions::assert_eq;
use roomlescript_interpreter::{Options, Outcome, Profile, Status, decode, run};

fn documented(script: &str) -> Outcome {
    run(script, &Options::default())
}

fn last(script: &str) -> String {
    let diagnostic = documented(script).diagnostics.pop().unwrap();
    format!("{}:{} {}", diagnostic.position.line, diagnostic.position.column, diagnostic.message)
}

#[test]
fn syntax_errors_say_where_and_what_was_expected() {
    for (script, message) in [
        ("a = 1\nb = 2;", "2:1 expected `;`, found `b`"),
        ("a = 'ä' +;", "1:10 expected an expression, found `;`"),
        ("a = 1;\r\n/* b */ c = (1;", "2:15 expected `)`, found `;`"),
        ("a = 1;\rb = [1 2];", "2:8 expected `,` or `]`, found `2`"),
        ("a = pow(1 'x');", "1:11 expected `,` or `)`, found a string"),
        ("a = {1};", "1:7 expected `,`, found `}`"),
        ("a = 1 ? 2;", "1:10 expected `:`, found `;`"),
        ("if a {}", "1:4 expected `(`, found `a`"),
        ("if (a) {", "1:9 expected a statement or `}`, found the end of the script"),
        ("if (a)", "1:7 expected a statement or `{`, found the end of the script"),
        ("for (a = 0, 1", "1:11 expected `;`, found `,`"),
        ("function (a) {}", "1:10 expected the function's name, found `(`"),
        ("function f() a;", "1:14 expected `{`, found `a`"),
        ("a = Vector3f;", "1:13 expected `{` or `[`, found `;`"),
        ("a = 1; }", "1:8 expected a statement, found `}`"),
        ("a =\u{a0}1;", "1:4 expected an expression, found the character U+00A0"),
        ("a = 'b;", "1:5 this string has no closing quote"),
        ("a = 1; /* b", "1:8 this comment has no closing `*/`"),
        ("a = 1;\n  sin(1, 2);", "2:3 `sin` takes 1 argument, not 2"),
        ("max(1, 2);", "1:1 unknown function `max`"),
    ] {
        assert_eq!(last(script), message, "{script}");
    }
}

#[test]
fn javascript_habits_get_a_hint() {
    for (script, hint) in [
        ("a += 1;", "a = a + b"),
        ("a--;", "a = a - 1"),
        ("b = a[0];", "get(a, 0)"),
        ("while (a < f(1)) { }", "only loop"),
        ("while (a) a++;", "only loop"),
        ("let a = 1;", "no keyword"),
        ("a = b !== c;", "write `!=`"),
        ("a = b?c:d;", "space before"),
        ("a = [1] | b;", "cannot be an operand"),
        ("a = abs(b);", "fabs"),
    ] {
        let found = documented(script).diagnostics.pop().unwrap().hint.unwrap_or_default();
        assert!(found.contains(hint), "{script}: {found}");
    }
}

#[test]
fn run_time_diagnostics_point_at_their_cause() {
    assert_eq!(last("a = 1;\nb = a + 'x';"), "2:9 'x' is not a float");
    assert_eq!(
        last("function f(a) {\n  return get(a, 3);\n}\nf([1]);"),
        "2:10 index 3 is outside an array of length 1"
    );
    assert_eq!(
        last("a = 1 + 5 % 0;"),
        "1:9 the divisor of `%` is zero as an integer; Roomle's kernel traps here"
    );
}

#[test]
fn a_note_says_once_what_the_other_profile_does() {
    let script = "a = [1]; for (i = 0; i < 3; i++) get(a, -1);";
    let notes = |profile| {
        run(script, &Options::new(profile)).notes.into_iter().map(|note| note.message).collect::<Vec<_>>()
    };
    assert_eq!(notes(Profile::Documented), ["Roomle's kernel reports a negative index as 1113"]);
    assert_eq!(notes(Profile::Kernel), ["the reference reports a negative index as 1404"]);
    assert_eq!(documented("a = size('plain') + sqrt(4) + 1i * 2;").notes, []);
}

#[test]
fn a_dangling_operand_keeps_its_value_and_gets_a_note() {
    for (script, text) in [
        ("function f() { return 2; } _.a = [1]; pushBack(_.a, f()); b = _.a;", "[1.00,2.00]"),
        ("a = 1; function f() { a = 5; return 1; } b = a == f();", "1"),
    ] {
        let outcome = documented(script);
        assert_eq!((outcome.variables["b"].text().as_str(), outcome.notes[0].erratum), (text, None));
    }
}

#[test]
fn what_corrupts_the_kernel_is_aborted() {
    for script in
        ["a = [1, 2, 3]; removeAt(a, 2, 1);", "a = [1]; function f() { a = [2]; return 0; } get(a, f());"]
    {
        let outcome = documented(script);
        assert_eq!((outcome.status, outcome.cause), (Status::Aborted, Some("undefined")));
    }
}

#[test]
fn an_endless_script_uses_up_its_steps() {
    let mut options = Options::default();
    options.limits.steps = 10_000;
    let outcome = run("for (i = 0; true; i++) for (j = 0; j < 100; j++) ;", &options);
    assert_eq!((outcome.status, outcome.cause), (Status::Aborted, Some("step-limit")));
}

#[test]
fn files_are_decoded_as_editors_save_them() {
    let utf16 =
        |order: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    for bytes in [
        b"\xef\xbb\xbfa\xe2\x82\xac".to_vec(),
        b"a\x80".to_vec(),
        utf16(u16::to_le_bytes, "\u{feff}a€"),
        utf16(u16::to_be_bytes, "\u{feff}a€"),
        utf16(u16::to_le_bytes, "a€"),
        utf16(u16::to_be_bytes, "a€"),
    ] {
        assert_eq!(decode(&bytes).unwrap(), "a€");
    }
    assert_eq!(
        decode(b"\xef\xbb\xbfa\n\xff").unwrap_err().to_string(),
        "line 2 is not valid UTF-8; save the file as UTF-8"
    );
}
