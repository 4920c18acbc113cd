//! What must hold for every component file. These functions panic when a property fails.

use crate::Program;
use crate::compare::fuzzing_limits;
use arbitrary::Unstructured;
use roomlescript_interpreter::{
    Options, Outcome, Status, check_component, decode, encode_like, format_component,
};
use serde_json::{Value as Json, json};
use spec_tests::Reference;
use spec_tests::protocol::Request;

/// Takes the input as a file if it starts like one, and otherwise as entropy for the generator.
pub fn of_input(input: &[u8]) {
    of_bytes(input);
    if !input.starts_with(b"{") {
        of_request(&Program::component(&mut Unstructured::new(input)).request);
    }
}

/// Any bytes give a component or a fault that points into the text. Strict JSON is never broken JSON.
pub fn of_bytes(input: &[u8]) {
    let Ok(text) = decode(input) else { return };
    assert_eq!(encode_like(input, &text), input, "writing the text back changes the file");
    let mut request = Request::new("");
    request.inputs.insert("component".into(), text.as_str().into());
    let (outcome, findings) = (run(&request), check_component(&text, &Options::default()));
    for diagnostic in outcome.diagnostics.iter().chain(&findings.diagnostics) {
        assert!(
            text.get(diagnostic.position.bytes.clone()).is_some(),
            "{diagnostic:?} lies outside {text:?}"
        );
    }
    assert!(
        outcome.status != Status::Rejected || findings.has_errors(),
        "`check` misses the fault in {text:?}"
    );
    let is_broken = outcome
        .diagnostics
        .iter()
        .any(|found| found.message.starts_with("broken JSON") && !found.message.ends_with("too large"));
    assert!(!is_broken || serde_json::from_str::<Json>(&text).is_err(), "strict JSON is refused: {text:?}");
    of_request(&request);
}

/// A run is deterministic, and formatting changes neither the outcome nor, a second time, the text.
pub fn of_request(request: &Request) {
    let outcome = run(request);
    assert_eq!(json!(outcome), json!(run(request)), "two runs differ: {request:?}");
    let component = &request.inputs["component"];
    let text = component.as_str().map_or_else(|| component.to_string(), Into::into);
    let formatted = match format_component(&text, &crate::compare::fuzzing_limits()) {
        Ok(formatted) => formatted,
        Err(refusal) => {
            return assert!(
                check_component(&text, &Options::default()).has_errors(),
                "{} in {text}",
                refusal.message
            );
        }
    };
    assert_eq!(
        format_component(&formatted, &crate::compare::fuzzing_limits()).as_ref(),
        Ok(&formatted),
        "formatting is not idempotent for {text}"
    );
    let mut changed = request.clone();
    changed.inputs.insert("component".into(), formatted.into());
    let behaviour =
        |outcome: Outcome| json!([outcome.status, outcome.variables, outcome.component, outcome.effects]);
    assert_eq!(behaviour(outcome), behaviour(run(&changed)), "formatting changed the behaviour of {text}");
}

fn run(request: &Request) -> Outcome {
    Reference::outcome(request, fuzzing_limits()).expect("the interpreter supports its own language")
}
