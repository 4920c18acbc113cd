//! What a case expects, in a few lines.

use serde_json::{Value as Json, json};
use spec_tests::case::{Expectation, Expected};
use spec_tests::protocol::Status;

pub fn describe(expectation: &Expectation) -> String {
    match expectation.status {
        Status::Ok => {}
        Status::Rejected => return "rejected before it runs".into(),
        _ => return "aborted".into(),
    }
    let mut lines = Vec::from_iter(expectation.value.as_ref().map(value));
    for (name, expected) in &expectation.variables {
        lines.push(
            expected
                .as_ref()
                .map_or(format!("{name} is undeclared"), |expected| format!("{name} = {}", value(expected))),
        );
    }
    let members = expectation.component.iter().filter_map(Json::as_object).flatten();
    let is_empty =
        |member: &Json| *member == "" || member.as_array().is_some_and(Vec::is_empty) || *member == json!({});
    lines.extend(
        members
            .filter(|(_, member)| !is_empty(member))
            .map(|(key, member)| format!("{key}: {}", spaced(member))),
    );
    lines.extend(
        expectation.objects.iter().flatten().map(|object| format!("draws {}", spaced(&json!(object)))),
    );
    lines.extend(
        expectation.objects.as_ref().filter(|objects| objects.is_empty()).map(|_| "draws nothing".into()),
    );
    lines.extend(
        states(expectation).last().map(|state| format!("ends as {}", spaced(&state["configuration"]))),
    );
    let codes: Vec<_> = codes(expectation).map(|code| code.to_string()).collect();
    lines.extend((!codes.is_empty()).then(|| format!("reports {}", codes.join(", "))));
    if lines.is_empty() { "runs, and reports nothing".into() } else { lines.join("\n") }
}

fn states(expectation: &Expectation) -> impl Iterator<Item = &Json> {
    expectation.states.iter().filter_map(Json::as_array).flatten()
}

pub fn codes(expectation: &Expectation) -> impl Iterator<Item = u64> {
    let of_states = states(expectation).filter_map(|state| state["diagnostics"].as_array()).flatten();
    expectation.diagnostics.iter().map(|code| u64::from(*code)).chain(of_states.filter_map(Json::as_u64))
}

fn value(expected: &Expected) -> String {
    let shown = expected.value.as_ref().map(spaced).or(expected.text.clone());
    let type_name =
        [&expected.element, &expected.type_name].into_iter().flatten().cloned().collect::<Vec<_>>().join(" ");
    match shown {
        Some(shown) if type_name.is_empty() => shown,
        Some(shown) => format!("{shown} ({type_name})"),
        None => type_name,
    }
}

/// JSON on one line that may break after a comma, with whole numbers as such.
pub fn spaced(json: &Json) -> String {
    let list = |items: Vec<String>| items.join(", ");
    match json {
        Json::Array(items) => format!("[{}]", list(items.iter().map(spaced).collect())),
        Json::Object(members) if !members.is_empty() => {
            format!(
                "{{ {} }}",
                list(
                    members
                        .iter()
                        .map(|(key, member)| format!("{}: {}", json!(key), spaced(member)))
                        .collect()
                )
            )
        }
        Json::Number(number) => number.to_string().trim_end_matches(".0").into(),
        other => other.to_string(),
    }
}
