//! All lints, and how they run.

use super::allowed::Allowed;
use super::declare::{Lint, Subject};
use super::{
    hidden_parameter, invalid_default, unknown_key, unknown_name, unknown_parameter, unknown_sub_component,
    unmatched_mask, unused_local,
};
use crate::diagnostics::{Code, Diagnostic, Report};
use crate::outline::{Catalogue, Interface, Outline};
use crate::source::Source;

pub static LINTS: &[Lint] = &[
    hidden_parameter::LINT,
    invalid_default::LINT,
    unknown_key::LINT,
    unknown_name::LINT,
    unknown_parameter::LINT,
    unknown_sub_component::LINT,
    unmatched_mask::LINT,
    unused_local::LINT,
];

/// The warnings for a text, lint by lint. The catalogue holds the text's own interface too.
pub(crate) fn lint(
    text: &str,
    outline: &Outline,
    interface: &Interface,
    catalogue: &Catalogue,
    switched_off: &[String],
) -> Vec<Diagnostic> {
    let (subject, allowed) = (Subject { text, outline, interface, catalogue }, Allowed::new(text, outline));
    let (mut report, mut names) = (Report::default(), Vec::new());
    for lint in LINTS.iter().filter(|lint| !switched_off.iter().any(|name| name == lint.name)) {
        for (span, message) in
            (lint.find)(&subject).into_iter().filter(|(span, _)| !allowed.covers(lint.name, *span))
        {
            if lint.name == unknown_key::LINT.name {
                report.add(Code::InvalidKey, span, message)
            } else {
                report.remark(span, message)
            }
            names.push(lint.name);
        }
    }
    let diagnostics = report.into_diagnostics(&[Source::alone(text)]).into_iter().zip(names);
    diagnostics.map(|(diagnostic, name)| Diagnostic { lint: Some(name), ..diagnostic }).collect()
}
