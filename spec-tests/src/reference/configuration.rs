//! Requests that have a configuration.

use super::inputs::{file_text, input};
use super::shown::{number, priced};
use crate::protocol::{CONFIGURATION, Reply, Request, Status};
use roomlescript_interpreter::{Options, Playthrough, Severity, State, Step, run_configuration};
use serde_json::{Map, Value as Json, json};
use std::collections::BTreeSet;

pub(super) fn playthrough(request: &Request, mut options: Options) -> Result<Playthrough, String> {
    for (id, item) in input::<Map<String, Json>>(request, "items")? {
        options.library.add_item(&id, &id, &file_text(&item));
    }
    let text = request.inputs.get(CONFIGURATION).map(file_text).unwrap_or_default();
    Ok(run_configuration(&text, &input::<Vec<Step>>(request, "steps")?, &options))
}

pub(super) fn reply(played: &Playthrough) -> Reply {
    let mut known = BTreeSet::new();
    Reply {
        states: Some(played.states.iter().map(|next| state(next, &mut known)).collect()),
        ..Reply::new(Status::Ok)
    }
}

/// How often a script runs is an implementation's business, so a code counts only in the first step that has it.
fn state(state: &State, known: &mut BTreeSet<u32>) -> Json {
    let mut shown = json!({ "status": state.status });
    if state.components.is_empty() {
        return shown;
    }
    if let Some(previews) = &state.previews {
        shown["previews"] = json!(previews);
    }
    let reported =
        state.diagnostics.iter().filter(|found| (found.code, found.severity) != (0, Severity::Warning));
    shown["components"] = json!(state.components);
    shown["parts"] = state.parts.iter().map(priced).collect();
    shown["price"] = number(state.price);
    shown["configuration"] = state.configuration.clone();
    shown["diagnostics"] =
        json!(reported.map(|found| found.code).filter(|code| known.insert(*code)).collect::<BTreeSet<_>>());
    shown
}
