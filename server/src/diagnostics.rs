//! The findings of `check`, as the protocol has them.

use crate::document::Document;
use crate::workspace::Workspace;
use lsp_types::{Diagnostic, DiagnosticSeverity, NumberOrString, Url};
use roomlescript_interpreter::{Position, Severity};

/// An editor is of no use with more.
const MOST: usize = 1000;

pub fn of(uri: &Url, document: &Document, workspace: &Workspace) -> Vec<Diagnostic> {
    let Some(survey) = &document.survey else { return Vec::new() };
    let findings = survey.findings(&document.text.string, &workspace.catalogue_for(uri), &workspace.allowed);
    let new = |position: Position, severity, code, message| {
        let range = document.text.range(position.bytes);
        Diagnostic::new(range, Some(severity), code, Some("roomlescript".into()), message, None, None)
    };
    let named = |name: &str| NumberOrString::String(name.into());
    let faults = findings.diagnostics.into_iter().map(|found| {
        let severity = if found.severity == Severity::Error {
            DiagnosticSeverity::ERROR
        } else {
            DiagnosticSeverity::WARNING
        };
        let code =
            found.lint.map(named).or((found.code != 0).then_some(NumberOrString::Number(found.code as i32)));
        let help = found.hint.map(|hint| format!("\nhelp: {hint}")).unwrap_or_default();
        new(found.position, severity, code, found.message + &help)
    });
    let notes = findings
        .notes
        .into_iter()
        .map(|note| new(note.position, DiagnosticSeverity::INFORMATION, note.rule.map(named), note.message));
    faults.chain(notes).take(MOST).collect()
}
