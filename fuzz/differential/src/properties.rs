//! What must hold for every program. The fuzz targets and the seeded tests share these functions,
//! which panic when a property fails.

use crate::Program;
use crate::compare::fuzzing_limits;
use crate::walk::{Part, children, walk};
use arbitrary::{Arbitrary, Unstructured};
use roomlescript_interpreter::unstable::ast::{Expression, ExpressionKind, Statement, StatementKind};
use roomlescript_interpreter::unstable::token::{TokenKind, code_tokens, tokens};
use roomlescript_interpreter::unstable::{BUILTINS, CONSTANTS, print, rounds_run_ahead};
use roomlescript_interpreter::{Outcome, decode, format, unstable};
use serde_json::{Value as Json, json};
use spec_tests::Reference;
use spec_tests::case::PROFILES;
use spec_tests::protocol::Request;
use std::collections::BTreeSet;

/// The input as a script if it is one, and otherwise the program that it generates as entropy.
pub fn program_from(input: &[u8]) -> Request {
    match std::str::from_utf8(input).ok().filter(|script| tree(script).is_some()) {
        Some(script) => Request::new(script),
        None => Program::arbitrary(&mut Unstructured::new(input))
            .map_or_else(|_| Request::new(""), |program| program.request),
    }
}

fn tree(script: &str) -> Option<Vec<Statement>> {
    unstable::parse(script, &fuzzing_limits()).ok().map(|parsed| parsed.statements)
}

fn run(request: &Request, script: &str) -> Outcome {
    let mut request = request.clone();
    request.script = script.into();
    Reference::outcome(&request, fuzzing_limits()).expect("the interpreter supports its own language")
}

fn hit_limit(outcome: &Outcome) -> bool {
    outcome.cause.is_some_and(|cause| cause.ends_with("-limit"))
}

/// An outcome without its positions and wording.
fn behaviour(outcome: &Outcome) -> String {
    let codes: Vec<_> = outcome.diagnostics.iter().map(|diagnostic| diagnostic.code).collect();
    json!([outcome.status, outcome.cause, outcome.variables, codes]).to_string()
}

fn assert_same(original: &Outcome, changed: &Outcome, change: &str, script: &str) {
    if !hit_limit(original) && !hit_limit(changed) {
        assert_eq!(behaviour(original), behaviour(changed), "{change} changed the behaviour:\n{script}");
    }
}

/// Any bytes give a tree or an error that points into the text, and the scanner reads every text
/// that the grammar accepts.
pub fn parse(input: &[u8]) {
    let Ok(text) = decode(input) else { return };
    match unstable::parse(&text, &fuzzing_limits()) {
        Ok(_) => {
            let is_bad = |kind| {
                matches!(kind, TokenKind::Invalid | TokenKind::UnclosedString | TokenKind::UnclosedComment)
            };
            assert!(
                !tokens(&text).any(|token| is_bad(token.kind)),
                "the grammar accepts a bad token in {text:?}"
            );
        }
        Err(error) => {
            assert!(text.get(error.span.range()).is_some(), "{error:?} lies outside {text:?}");
            assert!(!error.to_string().starts_with("internal"), "{error} in {text:?}");
        }
    }
}

pub fn roundtrip(request: &Request) {
    let Some(first) = tree(&request.script) else { return };
    formatting_keeps_all(&request.script);
    let printed = print(&first);
    let second = tree(&printed).unwrap_or_else(|| panic!("the printed script does not parse:\n{printed}"));
    assert_eq!(first, second, "printing changed the tree of:\n{}", request.script);
    assert_eq!(printed, print(&second), "printing is not idempotent");
}

/// Formatting keeps each token and comment, and a second time it changes nothing.
fn formatting_keeps_all(script: &str) {
    let formatted = format(script, &fuzzing_limits())
        .unwrap_or_else(|refusal| panic!("{} in:\n{script}", refusal.message));
    let texts = |text| tokens(text).map(|token| token.text).collect::<Vec<_>>();
    assert_eq!(texts(script), texts(&formatted));
    assert_eq!(
        format(&formatted, &fuzzing_limits()).as_ref(),
        Ok(&formatted),
        "formatting is not idempotent for:\n{script}"
    );
}

pub fn eval(request: &Request) {
    let Some(mut statements) = tree(&request.script) else { return };
    let printed = print(&statements);
    for profile in PROFILES {
        let request = request.in_profile(profile);
        let outcome = run(&request, &request.script);
        assert_eq!(json!(outcome), json!(run(&request, &request.script)), "two runs differ:\n{printed}");
        assert_same(&outcome, &run(&request, &printed), "printing", &printed);
        keeps_to_budget(&request, &outcome);
        shortcuts_change_nothing(&request);
        locals_are_gone(&mut statements, &outcome);
        for (name, variable) in &outcome.variables {
            if let (Some(element), Json::Array(items)) = (variable.element_type_name(), variable.value()) {
                assert!(items.iter().all(|item| fits(element, item)), "`{name}` mixes types:\n{printed}");
                copies_are_independent(&request, &printed, name, &outcome);
            }
        }
    }
}

/// The input as entropy for a script of long loops.
pub fn loops(input: &[u8]) {
    let request = Program::loops(&mut Unstructured::new(input)).request;
    for profile in PROFILES {
        shortcuts_change_nothing(&request.in_profile(profile));
    }
}

/// The outcome is the same however early a loop is translated, down to where a small budget ends it.
/// Returns whether any shortcut was taken.
pub fn shortcuts_change_nothing(request: &Request) -> bool {
    // Appending to a string in place costs fewer steps.
    let has_same_steps = !json!(request).to_string().replace("||", "").contains('|');
    let mut limits = fuzzing_limits();
    let mut was_taken = false;
    for steps in [limits.steps, 60 + request.script.len() as u64 % 200] {
        let [plain, eager, usual] = [u64::MAX, 0, fuzzing_limits().loop_patience].map(|patience| {
            (limits.steps, limits.loop_patience) = (steps, patience);
            Reference::outcome(request, limits).expect("the interpreter supports its own language")
        });
        was_taken |= rounds_run_ahead(&eager) > 0;
        for quick in [eager, usual].iter().filter(|_| has_same_steps || !hit_limit(&plain)) {
            assert_eq!(json!(plain), json!(quick), "a shortcut shows with {steps} steps in {request:?}");
        }
    }
    was_taken
}

/// A smaller budget either stops the script or changes nothing.
fn keeps_to_budget(request: &Request, outcome: &Outcome) {
    let mut limits = fuzzing_limits();
    limits.steps = 8;
    let short = Reference::outcome(request, limits).expect("the interpreter supports its own language");
    assert!(
        short.cause == Some("step-limit") || behaviour(&short) == behaviour(outcome),
        "the budget changed:\n{}",
        request.script
    );
    let codes = |outcome: &Outcome| {
        outcome.diagnostics.iter().map(|diagnostic| diagnostic.code).filter(|code| *code != 0).count()
    };
    assert!(codes(&short) <= codes(outcome), "the shorter run did more:\n{}", request.script);
}

fn fits(element: &str, item: &Json) -> bool {
    match element {
        "boolean" => item.is_boolean(),
        "integer" => item.is_i64(),
        "float" => item.is_f64() || matches!(item.as_str(), Some("nan" | "inf" | "-inf")),
        "string" => item.is_string(),
        "vector2f" => item.as_array().is_some_and(|components| components.len() == 2),
        "vector3f" => item.as_array().is_some_and(|components| components.len() == 3),
        "mixed" => true,
        _ => item.is_object(),
    }
}

fn copies_are_independent(request: &Request, script: &str, name: &str, before: &Outcome) {
    let changes = format!("pushBack({name}, {name}); set({name}, 0, true); popBack({name});");
    let after = run(request, &format!("{script}fuzz:copy = {name}; {changes} fuzz:done = 1;"));
    if after.variables.contains_key("fuzz:done") && !script.contains("fuzz:") {
        assert_eq!(
            json!(after.variables["fuzz:copy"]),
            json!(before.variables[name]),
            "the copy of `{name}` changed:\n{script}"
        );
    }
}

/// Whatever is left was assigned without `_.`, or is a parameter.
fn locals_are_gone(statements: &mut Vec<Statement>, outcome: &Outcome) {
    let mut lasting = parameter_words(statements);
    walk(statements, &mut |part| {
        if let Part::Target(target) = part {
            lasting.insert(target.strip_prefix("self.").unwrap_or(target).into());
        }
    });
    for name in outcome.variables.keys().filter(|name| !name.contains('.')) {
        assert!(lasting.contains(name), "`{name}` outlived the script:\n{}", print(statements));
    }
}

fn parameter_words(statements: &mut Vec<Statement>) -> BTreeSet<String> {
    fn collect(expression: &mut Expression, words: &mut BTreeSet<String>) {
        if let ExpressionKind::Name(text) | ExpressionKind::String(text) = &expression.kind {
            words.insert(text.trim_matches(['\'', '"']).into());
        }
        children(expression).into_iter().for_each(|child| collect(child, words));
    }
    let mut words = BTreeSet::new();
    walk(statements, &mut |part| {
        if let Part::Statement(Statement { kind: StatementKind::Function { parameters, .. }, .. }) = part {
            parameters.iter_mut().for_each(|parameter| collect(parameter, &mut words));
        }
    });
    words
}

pub fn metamorphic(request: &Request) {
    let Some(mut statements) = tree(&request.script) else { return };
    let printed = print(&statements);
    let commented: String =
        code_tokens(&printed).map(|token| format!("{} /* a */ // b\n# c\n", token.text)).collect();
    let variants = [
        ("adding comments", commented),
        ("adding parentheses", print(&parenthesized(statements.clone()))),
        ("wrapping in if (true)", format!("if (true) {{\n{printed}}}")),
    ];
    for profile in PROFILES {
        let request = request.in_profile(profile);
        let outcome = run(&request, &printed);
        for (change, script) in &variants {
            assert_same(&outcome, &run(&request, script), change, script);
        }
        renaming_changes_nothing(&request, &mut statements);
    }
    let [documented, releases @ ..] = PROFILES.map(|profile| run(&request.in_profile(profile), &printed));
    let is_noted = |outcome: &Outcome| outcome.notes.iter().any(|note| note.rule.is_some());
    for release in releases.iter().filter(|release| !is_noted(&documented) || !is_noted(release)) {
        assert_same(&documented, release, "the profile, without a note,", &printed);
    }
}

fn parenthesized(mut statements: Vec<Statement>) -> Vec<Statement> {
    walk(&mut statements, &mut |part| {
        let Part::Expression(parent) = part else { return };
        if matches!(parent.kind, ExpressionKind::Increment(_) | ExpressionKind::Parenthesized(_)) {
            return;
        }
        for child in children(parent) {
            if !matches!(child.kind, ExpressionKind::Array { .. } | ExpressionKind::Vector { .. }) {
                child.kind = ExpressionKind::Parenthesized(Box::new(child.clone()));
            }
        }
    });
    statements
}

/// An undeclared name is its own text, so only names that are declared throughout can be renamed:
/// those that a first line assigns, in a script that cannot undeclare them.
fn renaming_changes_nothing(request: &Request, statements: &mut Vec<Statement>) {
    const SUFFIX: &str = "_renamed";
    let printed = print(statements);
    if !request.inputs.is_empty() || printed.to_lowercase().contains("setnull") || printed.contains(SUFFIX) {
        return;
    }
    let names: BTreeSet<_> =
        code_tokens(&printed).filter(|token| token.kind == TokenKind::Name).map(|token| token.text).collect();
    let parameters = parameter_words(statements);
    let is_free = |name: &str| {
        !name.contains('.')
            && name != "continue"
            && !parameters.contains(name)
            && !names
                .iter()
                .any(|other| other.contains('.') && other.split('.').any(|segment| segment == name))
            && !BUILTINS.iter().any(|builtin| builtin.name.eq_ignore_ascii_case(name))
            && !CONSTANTS.iter().any(|(constant, _)| *constant == name)
    };
    let free: BTreeSet<_> = names.iter().copied().filter(|name| is_free(name)).collect();
    let original = free.iter().map(|name| format!("{name} = 2;\n")).collect::<String>() + &printed;
    let suffix = |text| if free.contains(text) { SUFFIX } else { "" };
    let renamed: String =
        code_tokens(&original).map(|token| format!("{}{} ", token.text, suffix(token.text))).collect();
    let mut outcome = run(request, &renamed);
    outcome.variables =
        outcome.variables.into_iter().map(|(name, variable)| (name.replace(SUFFIX, ""), variable)).collect();
    let expected = run(request, &original);
    assert_same(&expected, &outcome, "renaming", &renamed);
}
