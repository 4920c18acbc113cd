use super::expectation::{Expectation, Expected};
use crate::measure::Measure;
use crate::protocol::{Reply, Status, Value};
use serde_json::{Value as Json, json};

impl Expectation {
    /// The reply in the shape of this expectation, or `None` if it meets it. Whatever matches is
    /// copied from the expectation, so that a diff of the two shows only real differences.
    pub fn unmet_by(&self, reply: &Reply) -> Option<Self> {
        if reply.status != Status::Ok || self.status != Status::Ok {
            return (reply.status != self.status).then(|| Self { complete: false, ..reply.into() });
        }
        let mut actual = self.clone();
        actual.diagnostics = reply.diagnostics.iter().map(|diagnostic| diagnostic.code).collect();
        if self.value.is_some() {
            actual.value = self.seen(self.value.as_ref(), reply.value.as_ref());
        }
        for name in self.variables.keys().chain(reply.variables.keys().filter(|_| self.complete)) {
            let expected = self.variables.get(name).and_then(Option::as_ref);
            actual.variables.insert(name.clone(), self.seen(expected, reply.variables.get(name)));
        }
        if let Some(expected) = &self.component {
            actual.component = reply.component.as_ref().map(|found| self.seen_part(expected, found));
        }
        if let Some(expected) = &self.states {
            actual.states = reply.states.as_ref().map(|found| self.seen_part(expected, found));
        }
        if let Some(expected) = &self.objects {
            actual.objects = reply.objects.as_ref().map(|found| self.seen_objects(expected, found));
        }
        // Equality takes 0 for -0 and NaN for no number, so the two are compared as they are written.
        let is_unequal = actual != *self && json!(actual) != json!(self);
        (is_unequal || actual.to_string() != self.to_string()).then_some(actual)
    }

    fn seen(&self, expected: Option<&Expected>, actual: Option<&Value>) -> Option<Expected> {
        let actual = actual?;
        Some(match expected {
            Some(expected) if self.matches(expected, actual) => expected.clone(),
            Some(Expected { text: Some(_), .. }) => Expected { text: actual.text.clone(), ..actual.into() },
            _ => actual.into(),
        })
    }

    /// As much of a description as is expected.
    fn seen_part(&self, expected: &Json, actual: &Json) -> Json {
        match (expected, actual) {
            (Json::Object(expected), Json::Object(actual)) => expected
                .iter()
                .filter_map(|(key, part)| {
                    let found = actual.get(key)?;
                    Some((
                        key.clone(),
                        if is_same_place(key, part, found) {
                            part.clone()
                        } else {
                            self.seen_part(part, found)
                        },
                    ))
                })
                .collect(),
            (Json::Array(expected), Json::Array(actual)) if expected.len() == actual.len() => expected
                .iter()
                .zip(actual)
                .map(|(expected, actual)| self.seen_part(expected, actual))
                .collect(),
            (Json::Number(_), Json::Number(_)) if self.same_contents(expected, actual, false) => {
                expected.clone()
            }
            _ => actual.clone(),
        }
    }

    fn matches(&self, expected: &Expected, actual: &Value) -> bool {
        let exact = [&expected.type_name, &expected.element]
            .into_iter()
            .flatten()
            .any(|name| name == "integer" || name == "string");
        expected.type_name.as_ref().is_none_or(|name| *name == actual.type_name)
            && (expected.element.is_none() || expected.element == actual.element)
            && (expected.text.is_none() || expected.text == actual.text)
            && match (&expected.value, &actual.value) {
                (Some(expected), Some(actual)) => self.same_contents(expected, actual, exact),
                (expected, _) => expected.is_none(),
            }
    }

    fn same_contents(&self, expected: &Json, actual: &Json, exact: bool) -> bool {
        match (expected, actual) {
            (Json::Array(expected), Json::Array(actual)) => {
                expected.len() == actual.len()
                    && expected
                        .iter()
                        .zip(actual)
                        .all(|(expected, actual)| self.same_contents(expected, actual, exact))
            }
            (Json::Object(expected), Json::Object(actual)) => {
                expected.len() == actual.len()
                    && expected.iter().all(|(key, expected)| {
                        actual.get(key).is_some_and(|actual| self.same_contents(expected, actual, exact))
                    })
            }
            (Json::Number(expected), Json::Number(actual)) if exact => expected.as_f64() == actual.as_f64(),
            _ => match (f64::from_json(expected), f64::from_json(actual)) {
                (Some(expected), Some(actual)) if !exact => self.same_float(expected, actual),
                _ => expected == actual,
            },
        }
    }

    fn same_float(&self, expected: f64, actual: f64) -> bool {
        (expected.is_nan() && actual.is_nan())
            || (expected as f32).to_bits() == (actual as f32).to_bits()
            || self
                .tolerance
                .is_some_and(|tolerance| approx::abs_diff_eq!(expected, actual, epsilon = tolerance))
    }
}

/// The places in a state are rounded to hundredths, so the last digit depends on the order of a calculation.
fn is_same_place(key: &str, expected: &Json, actual: &Json) -> bool {
    const LAST_DIGIT: f64 = 0.0101;
    let numbers = |json: &Json| -> Vec<f64> {
        let text = json.to_string();
        let numerals = text.split(['[', ']', '{', '}', ',', '"']).filter(|numeral| !numeral.is_empty());
        numerals.map(|numeral| numeral.parse().unwrap_or(f64::NAN)).collect()
    };
    ["position", "rotation", "line", "dockPosition"].contains(&key)
        && expected.is_string() == actual.is_string()
        && {
            let (expected, actual) = (numbers(expected), numbers(actual));
            expected.len() == actual.len()
                && expected
                    .iter()
                    .zip(actual)
                    .all(|(expected, actual)| (expected - actual).abs() < LAST_DIGIT)
        }
}
