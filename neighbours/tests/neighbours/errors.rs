use neighbours::Language::{self, LambdaFormulas, SzsParser, VisualComponents};
use neighbours::{Program, Stage};

fn error(language: Language, expression: &str) -> String {
    language.evaluate(expression).expect_err("it has no value").to_string()
}

#[test]
fn a_syntax_error_names_the_place_and_the_cause() {
    assert_eq!(error(LambdaFormulas, "Sum([1, 2)"), "1:10: expected `,` or `]`, found `)`");
    assert_eq!(error(LambdaFormulas, "1 +\n  abs(2)"), "2:3: there is no function `abs`, but there is `Abs`");
    assert_eq!(error(SzsParser, "\"ä\" + # 1"), "1:7: this language has no `#`");
    assert_eq!(error(VisualComponents, "1 + \"a"), "1:5: this string has no closing quote");
    assert_eq!(error(LambdaFormulas, "'a'"), "1:1: a string is written in double quotes");
    for &language in Language::ALL {
        assert_eq!(error(language, ""), "1:1: expected a value, found the end");
    }
}

#[test]
fn a_type_error_names_the_place_and_the_cause() {
    assert_eq!(error(LambdaFormulas, "Pow(2, [1])"), "1:8: `Pow` needs a number, not an array");

    assert_eq!(error(VisualComponents, "Tx(1).Length()"), "1:7: a Matrix has no method `Length`");
}

#[test]
fn what_is_not_modelled_of_the_szs_tools_is_an_error() {
    assert_eq!(error(SzsParser, "1 + print('%y', 1)"), "1:5: `y` in a format is not modelled");
    assert_eq!(
        error(SzsParser, "scanExpr('1 +')"),
        "1:1: in the scanned string: expected a value, found the end"
    );
    assert_eq!(error(SzsParser, "kcl$fall(1, 2)"), "1:1: there is no function `kcl$fall`");
    assert_eq!(error(SzsParser, "1\n+ 2"), "1:2: this language has no `\\n`");
}

#[test]
fn an_error_in_a_script_names_its_line() {
    let mut program = Program::default();
    (program.script, program.expression) = ("a = 1\r\n\r\na = b\r\n", Some("a"));
    let error = VisualComponents.run(&program).unwrap_err();
    assert_eq!((error.stage, error.to_string().as_str()), (Stage::Running, "3:5: there is no variable `b`"));
}

#[test]
fn nesting_has_a_limit_below_which_the_stack_suffices() {
    let shapes = [
        (LambdaFormulas, "[", "1", "]"),
        (LambdaFormulas, "Map([1], {", "it", "})"),
        (LambdaFormulas, "", "[1]", "{ it }"),
        (LambdaFormulas, "0 ? 0 : ", "1", ""),
        (SzsParser, "abs(", "1", ")"),
        (SzsParser, "<(", "1", ")>"),
        (SzsParser, "(", "1", ")"),
        (VisualComponents, "!", "1", ""),
        (VisualComponents, "(int)", "1", ""),
        (VisualComponents, "a = ", "1", ""),
        (VisualComponents, "", "Tx(1)", ".Tx(1)"),
    ];
    for (language, before, middle, after) in shapes {
        let nested = |depth| format!("{}{middle}{}", before.repeat(depth), after.repeat(depth));
        let (depth, error) =
            (1..).find_map(|depth| Some((depth, language.evaluate(&nested(depth)).err()?))).unwrap();
        assert!(depth > 60 && error.cause.contains("limit of 128 levels"), "{}: {error}", nested(1));
        assert!(language.evaluate(&nested(50_000)).unwrap_err().cause.contains("limit of 128 levels"));
    }
}

#[test]
fn values_and_scanned_strings_cannot_nest_without_end() {
    assert!(
        error(LambdaFormulas, "Reduce(Range(1, 1000), [], { a, x => [a] })").contains("limit of 128 levels")
    );
    let host = r#"{ "variables": { "again": "scanExpr(again)" } }"#;
    let mut program = Program::default();
    (program.expression, program.host) = (Some("scanExpr(again)"), host);
    assert!(SzsParser.run(&program).unwrap_err().cause.contains("limit of 128 levels"));
}

#[test]
fn a_long_sum_does_not_nest() {
    for &language in Language::ALL {
        assert_eq!(language.evaluate(&format!("1{}", " + 1".repeat(49_999))).unwrap().text, "50000");
    }
}

#[test]
fn results_have_a_limit() {
    let padded = format!("print('{}')", "%100d".repeat(20_000));
    let doubled = format!("s = \"ab\"{}", ", s += s".repeat(40));
    for (language, expression) in [
        (LambdaFormulas, "Range(1, 1e18)"),
        (LambdaFormulas, "Repeat([1, 2], 1e300)"),
        (LambdaFormulas, "RepeatValue(RepeatValue(1, 2000), 2000)"),
        (LambdaFormulas, "Reduce(Range(1, 99), [], { a, x => [a, a] })"),
        (LambdaFormulas, "Reduce(Range(1, 99), \"a\", { a, x => a + a })"),
        (SzsParser, &padded),
        (VisualComponents, &doubled),
    ] {
        assert!(error(language, expression).contains("limit of 1000000 elements or bytes"), "{expression}");
    }
}

#[test]
fn steps_and_the_program_have_a_limit() {
    let mut program = Program::default();
    (program.expression, program.steps) = (Some("Range(1, 100){ Sum(Range(1, 100)) }"), 10_000);
    assert!(LambdaFormulas.run(&program).unwrap_err().cause.contains("limit of 10000 steps"));
    assert!(error(SzsParser, &" ".repeat(2 << 20)).contains("limit of 1048576 bytes"));
}
