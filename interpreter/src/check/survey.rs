//! A file that is checked as part of a catalogue: first by itself, and then with lints that know the others.

use super::findings::{Findings, check, check_component};
use crate::lint::lint;
use crate::outline::{Catalogue, Interface, Outline};
use crate::run::Options;

pub struct Survey {
    findings: Findings,
    /// Broken JSON has none.
    pub outline: Option<Outline>,
    pub interface: Interface,
}

impl Survey {
    pub fn new(text: &str, is_component: bool, options: &Options) -> Self {
        let (findings, outline) = if is_component {
            (check_component(text, options), Outline::of_component(text, &options.limits))
        } else {
            (check(text, options), Some(Outline::of_script(text, options.script_kind())))
        };
        Self { findings, interface: outline.as_ref().map(Outline::interface).unwrap_or_default(), outline }
    }

    /// The text is the one that was surveyed, and the catalogue holds its interface.
    pub fn findings(&self, text: &str, catalogue: &Catalogue, switched_off: &[String]) -> Findings {
        let mut findings = self.findings.clone();
        if let Some(outline) = &self.outline {
            findings.diagnostics.extend(lint(text, outline, &self.interface, catalogue, switched_off));
            findings.diagnostics.sort_by_key(|diagnostic| diagnostic.position.bytes.start);
        }
        findings
    }
}
