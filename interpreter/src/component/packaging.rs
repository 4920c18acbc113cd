//! `packageSizes` and `packaging`: the packages in which a part is sold.

use super::reading::holds;
use super::scripts::Scripts;
use crate::diagnostics::Result;
use crate::document::{Json, Node};
use crate::eval::Machine;
use crate::resolve::Script;
use crate::value::Value;

/// Each size with its condition.
pub(crate) struct Packaging(Vec<(f32, Option<Script>)>);

impl Packaging {
    pub fn new(root: &Node, scripts: &mut Scripts, machine: &mut Machine) -> Result<Self> {
        let fixed = root.list("packageSizes").iter().map(|size| match &size.json {
            Json::Number(number) => (number.as_f64().unwrap_or_default() as f32, None),
            _ => (0.0, None),
        });
        let mut sizes: Vec<_> = fixed.collect();
        for node in root.list("packaging") {
            let size = machine.as_float(&Value::string(node.text_of("size")), node.span)?;
            sizes.push((if size > 0.0 { size } else { 1.0 }, scripts.take(node, "condition")));
        }
        Ok(Self(sizes))
    }

    /// Those whose conditions hold, from the largest to the smallest.
    pub fn sizes(&self, machine: &mut Machine) -> Result<Vec<f32>> {
        let mut sizes = Vec::new();
        for (size, condition) in &self.0 {
            if holds(condition.as_ref(), "condition", machine)? {
                sizes.push(*size);
            }
        }
        sizes.sort_by(|left, right| right.total_cmp(left));
        Ok(sizes)
    }
}

/// How many packages of each size hold so many pieces. The smallest takes what is left over.
pub(crate) fn packed(mut pieces: f64, sizes: &[f32]) -> Vec<(f32, f64)> {
    let mut packages = Vec::new();
    for (index, size) in sizes.iter().enumerate() {
        let count = libm::floor(pieces / f64::from(*size));
        let rest = pieces - count * f64::from(*size);
        if index + 1 < sizes.len() && count > 0.0 {
            packages.push((*size, count));
            pieces = rest;
        } else if index + 1 == sizes.len() && pieces != 0.0 {
            packages.push((*size, count + f64::from(rest > 0.0)));
        }
    }
    packages
}
