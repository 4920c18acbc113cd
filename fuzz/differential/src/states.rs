//! Finds the first place at which the states of two products differ.

use serde_json::Value as Json;
use spec_tests::case::Expectation;
use spec_tests::protocol::Reply;

/// The index of the state, and the keys and indices that lead on from there. Empty if one side has more states.
/// `seen` is what [`Expectation::unmet_by`] gave.
pub(crate) fn first_difference(expected: &Expectation, seen: &Expectation) -> Option<Vec<String>> {
    place_within(expected.states.as_ref()?, seen.states.as_ref()?)
}

fn place_within(expected: &Json, actual: &Json) -> Option<Vec<String>> {
    let below = |key: String, expected, actual| Some([vec![key], place_within(expected, actual)?].concat());
    match (expected, actual) {
        (Json::Object(members), Json::Object(_)) => {
            members.iter().find_map(|(key, member)| match actual.get(key) {
                Some(found) => below(key.clone(), member, found),
                None => Some(vec![key.clone()]),
            })
        }
        (Json::Array(expected), Json::Array(actual)) if expected.len() == actual.len() => {
            let mut pairs = expected.iter().zip(actual).enumerate();
            pairs.find_map(|(index, (expected, actual))| below(index.to_string(), expected, actual))
        }
        _ => {
            // Equality takes 0 for -0.
            let [expected, actual] = [expected, actual].map(Json::to_string);
            (expected != actual).then(Vec::new)
        }
    }
}

/// What the reply has at that place.
pub(crate) fn shown_at(place: &[String], reply: &Reply) -> String {
    let pointer: String =
        place.iter().map(|key| format!("/{}", key.replace('~', "~0").replace('/', "~1"))).collect();
    let found = reply.states.as_ref().and_then(|states| states.pointer(&pointer));
    format!("states{pointer} is {}", found.map_or("missing".into(), Json::to_string))
}
