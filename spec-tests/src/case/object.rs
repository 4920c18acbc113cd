//! What a case expects of the geometry, and how closely.

use super::Expectation;
use super::strict;
use crate::measure;
use crate::protocol::Object;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// In millimetres.
const DEFAULT_TOLERANCE: f64 = 0.05;
const DEFAULT_RELATIVE_TOLERANCE: f64 = 0.001;

/// As [`Object`]. A measure that is left out is not compared.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, rename_all = "camelCase")]
pub struct ExpectedObject {
    pub material: String,
    #[serde(default, deserialize_with = "strict::map", skip_serializing_if = "BTreeMap::is_empty")]
    pub attributes: BTreeMap<String, String>,
    #[serde(with = "measure")]
    pub bounds: [[f64; 3]; 2],
    #[serde(default, with = "measure", skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uv_bounds: Option<[[f64; 2]; 2]>,
}

impl From<&Object> for ExpectedObject {
    /// The digits that it drops lie far below the tolerance.
    fn from(object: &Object) -> Self {
        let rounded = |number: f64| (number * 1e3).round() / 1e3 + 0.0;
        Self {
            material: object.material.clone(),
            attributes: object.attributes.clone(),
            bounds: object.bounds.map(|corner| corner.map(rounded)),
            volume: Some(rounded(object.volume)),
            uv_bounds: object.uv_bounds.map(|bounds| bounds.map(|corner| corner.map(rounded))),
        }
    }
}

impl Expectation {
    /// The objects, with each measure that is close enough replaced by the expected one. Their order does not count.
    pub(super) fn seen_objects(&self, expected: &[ExpectedObject], actual: &[Object]) -> Vec<ExpectedObject> {
        let mut unmatched: Vec<_> = actual.iter().map(ExpectedObject::from).collect();
        let mut seen = Vec::new();
        for expected in expected {
            let is_same = |found: &ExpectedObject| {
                (&found.material, &found.attributes) == (&expected.material, &expected.attributes)
            };
            seen.extend(
                unmatched
                    .iter()
                    .position(is_same)
                    .map(|index| self.seen_object(expected, unmatched.remove(index))),
            );
        }
        seen.extend(unmatched);
        seen
    }

    fn seen_object(&self, expected: &ExpectedObject, mut actual: ExpectedObject) -> ExpectedObject {
        if self.are_close(expected.bounds, actual.bounds) {
            actual.bounds = expected.bounds;
        }
        if expected.volume.is_none_or(|volume| {
            actual
                .volume
                .is_some_and(|found| is_within(self.volume_margin(expected.bounds, volume), found, volume))
        }) {
            actual.volume = expected.volume;
        }
        if expected
            .uv_bounds
            .zip(actual.uv_bounds)
            .is_none_or(|(bounds, found)| self.are_close(bounds, found))
        {
            actual.uv_bounds = expected.uv_bounds;
        }
        actual
    }

    fn tolerances(&self) -> (f64, f64) {
        (
            self.tolerance.unwrap_or(DEFAULT_TOLERANCE),
            self.relative_tolerance.unwrap_or(DEFAULT_RELATIVE_TOLERANCE),
        )
    }

    fn are_close<const AXES: usize>(&self, [min, max]: [[f64; AXES]; 2], actual: [[f64; AXES]; 2]) -> bool {
        let (absolute, relative) = self.tolerances();
        (0..AXES).all(|axis| {
            let margin = absolute + relative * (max[axis] - min[axis]);
            is_within(margin, actual[0][axis], min[axis]) && is_within(margin, actual[1][axis], max[axis])
        })
    }

    /// What the volume gains if each length is off by the tolerances.
    fn volume_margin(&self, [min, max]: [[f64; 3]; 2], volume: f64) -> f64 {
        let ((absolute, relative), [x, y, z]) =
            (self.tolerances(), [0, 1, 2].map(|axis| max[axis] - min[axis]));
        absolute * (1.0 + x * y + y * z + z * x) + 3.0 * relative * volume.abs()
    }
}

/// A measure that is not finite equals only itself, and widens no margin.
fn is_within(margin: f64, actual: f64, expected: f64) -> bool {
    (actual - expected).abs() <= if margin.is_finite() { margin } else { DEFAULT_TOLERANCE }
        || actual == expected
        || (actual.is_nan() && expected.is_nan())
}
