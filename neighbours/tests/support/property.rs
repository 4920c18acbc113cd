//! What must hold for any text in each language. The fuzz target checks the same.

use neighbours::{Error, Language, Outcome, Program, Stage};
use serde_json::json;
use std::sync::LazyLock;

/// In the order of [`Language::ALL`], with the names that the cases use.
static HOSTS: LazyLock<[String; 3]> = LazyLock::new(|| {
    let reference = |id: &str| json!({ "reference": id });
    [
        json!({ "variables": { "Connectors": [{ "IsConnected": true }, {}], "PartA": { "Name": "A" } } }),
        json!({
            "variables": { "count": 3, "ratio": 0.5, "point": [1, 2, 3], "title": "scanExpr(title)", "unset": null },
            "fileKind": "kmp", "loops": [4, 7], "params": [1, "b"], "macros": ["banner"], "functions": ["helper"],
        }),
        json!({
            "variables": {
                "vec": { "vector": [2, 3, 6, 0] }, "point": { "vector": [1, 2, 3, 1] },
                "frame": { "matrix": [0, -1, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3, 0, 0, 0, 1] },
                "ref_comp": reference("robot"), "steel": reference("steel"), "none": null,
                "myList": [reference("robot"), null], "sizes": [10, 20],
            },
            "objects": {
                "robot": { "type": "Component", "properties": { "Name": "Robot", "MyProp": [{ "vector": [1, 2, 3, 1] }] } },
                "steel": { "type": "Material" },
            },
        }),
    ].map(|host| host.to_string())
});

fn run(language: Language, host: &str, script: &str, expression: &str) -> Result<Outcome, Error> {
    let mut program = Program::default();
    (program.script, program.expression, program.host, program.steps) =
        (script, Some(expression), host, 20_000);
    language.run(&program)
}

/// The last line is the expression, and the others are the script. Gives the number of languages with a value.
pub fn check(text: &str) -> usize {
    let (script, expression) = text.rsplit_once('\n').unwrap_or(("", text));
    let has_value = |(&language, host): (&Language, &String)| {
        let result = run(language, host, script, expression);
        assert_eq!(result, run(language, host, script, expression), "a run is deterministic");
        match &result {
            Ok(_) => match run(language, host, script, &format!(" ( {expression} ) ")) {
                Err(error) if error.cause.contains("nests deeper") => {}
                bracketed => assert_eq!(result, bracketed, "brackets change nothing"),
            },
            Err(error) => {
                assert!(error.stage != Stage::Host && !error.cause.is_empty(), "{error:?}");
                let line = script.lines().chain([expression]).nth(error.line - 1);
                assert!(
                    line.is_some_and(|line| error.column <= line.chars().count() + 1),
                    "{error:?} points into the text"
                );
            }
        }
        result.is_ok()
    };
    Language::ALL.iter().zip(HOSTS.iter()).map(has_value).filter(|has_value| *has_value).count()
}
