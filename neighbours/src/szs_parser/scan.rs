//! Reads a string as a program.

use super::value::Value;
use super::{GRAMMAR, Machine};
use crate::error::{Fault, Unplaced};
use crate::syntax::{Extent, parse_start};
use glam::DVec3;

impl Machine {
    /// Any other value than a string stays as it is.
    pub(super) fn scan(&mut self, value: &Value, extent: Extent) -> Unplaced<Value> {
        let Value::String(bytes) = value else { return Ok(value.clone()) };
        let text = first_line(bytes);
        let Some((value, rest)) = self.scan_start(&text, extent)? else {
            self.warn("the scanned string starts with no value");
            return Ok(Value::Unset);
        };
        if !is_finished(rest) {
            self.warn("the scanned string has more after its value");
        }
        Ok(value)
    }

    /// One value for all components, or x and z, or all three. It never warns.
    pub(super) fn scan_vector(&mut self, bytes: &[u8]) -> Unplaced<DVec3> {
        let (text, warnings) = (first_line(bytes), self.outcome.warnings.len());
        let (mut rest, mut parts) = (text.as_str(), Vec::new());
        while parts.len() < 3 && !is_finished(rest) {
            let (part, after) = self.scan_start(rest, Extent::Item)?.unwrap_or((Value::Unset, rest));
            parts.push(part.components());
            rest = after.trim_start().strip_prefix(',').unwrap_or(after);
        }
        self.outcome.warnings.truncate(warnings);
        Ok(match parts[..] {
            [all] => all,
            [x, z] => DVec3::new(x.x, 0.0, z.z),
            [x, y, z] => DVec3::new(x.x, y.y, z.z),
            _ => DVec3::ZERO,
        })
    }

    fn scan_start<'a>(&mut self, text: &'a str, extent: Extent) -> Unplaced<Option<(Value, &'a str)>> {
        const INSIDE: &str = "in the scanned string: ";
        let inside = |fault: Fault| format!("{INSIDE}{}", fault.cause.trim_start_matches(INSIDE));
        // Parsing takes several times as long as other work on a byte.
        self.budget.spend(8 * text.len())?;
        let Some((expression, rest)) = parse_start(&GRAMMAR, text, extent).map_err(inside)? else {
            return Ok(None);
        };
        let was_scanning = std::mem::replace(&mut self.is_scanning, true);
        let value = self.value(&expression).map_err(inside)?;
        self.is_scanning = was_scanning;
        Ok(Some((value, rest)))
    }
}

fn first_line(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes.split(|byte| b"\n\0".contains(byte)).next().unwrap_or_default()).into()
}

fn is_finished(rest: &str) -> bool {
    matches!(rest.trim_start().bytes().next(), None | Some(b'#' | b';'))
}
