//! What must hold for every tree of components. These functions panic when a property fails.

use crate::Program;
use crate::compare::fuzzing_limits;
use arbitrary::Unstructured;
use serde_json::Value as Json;
use spec_tests::Reference;
use spec_tests::case::PROFILES;
use spec_tests::protocol::Request;

/// Takes the input as entropy for the generator.
pub fn of_input(input: &[u8]) {
    of_request(&Program::configuration(&mut Unstructured::new(input)).request);
}

/// A run is deterministic, a refused step leaves the tree alone, and the tree that is shown is the one that is saved.
/// Returns the most components that a state has.
pub fn of_request(request: &Request) -> usize {
    let mut most = 0;
    for request in PROFILES.map(|profile| request.in_profile(profile)) {
        let all = states(&request);
        assert_eq!(all, states(&request), "two runs differ: {request:?}");
        let is_refusal = |pair: &&[Json]| pair[1]["status"] == "refused";
        for pair in all.windows(2).filter(is_refusal) {
            assert_eq!(ids(&pair[0]), ids(&pair[1]), "a refused step changes the tree: {request:?}");
        }
        for state in all.iter().filter(|state| state.get("components").is_some()) {
            let shown = ids(state);
            assert_eq!(shown, saved(&state["configuration"], &[]), "another tree is saved: {request:?}");
            most = most.max(shown.len());
        }
    }
    most
}

fn states(request: &Request) -> Vec<Json> {
    let reply = Reference::predict(request, fuzzing_limits()).expect("a generated request can be run").reply;
    reply.states.as_ref().map(items).unwrap_or_default().to_vec()
}

fn items(list: &Json) -> &[Json] {
    list.as_array().map_or(&[], Vec::as_slice)
}

/// The path and the id of each component, parents first.
fn ids(state: &Json) -> Vec<(Json, Json)> {
    let components = items(&state["components"]).iter();
    components.map(|component| (component["path"].clone(), component["componentId"].clone())).collect()
}

/// As [`ids`], of what is saved.
fn saved(configuration: &Json, path: &[usize]) -> Vec<(Json, Json)> {
    let children = items(&configuration["children"]).iter().enumerate();
    let below = children.flat_map(|(index, child)| saved(child, &[path, &[index]].concat()));
    [(path.into(), configuration["componentId"].clone())].into_iter().chain(below).collect()
}
