//! What `check` found, as `--json` prints it.

use roomlescript_interpreter::{Findings, Position, Severity};
use serde::Serialize;
use std::fmt;

#[derive(Serialize)]
pub struct Report<'a> {
    pub summary: Summary,
    pub files: Vec<File<'a>>,
}

#[derive(Serialize)]
pub struct Summary {
    files: usize,
    pub unreadable: usize,
    pub errors: usize,
    pub warnings: usize,
    notes: usize,
}

#[derive(Serialize)]
pub struct File<'a> {
    pub file: &'a str,
    #[serde(skip)]
    pub text: &'a str,
    #[serde(flatten)]
    pub findings: Findings,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
    Note,
}

/// A diagnostic or a note, for the formats that do not part them.
pub struct Entry<'a> {
    pub file: &'a str,
    pub level: Level,
    /// The name of a lint or of a rule, or else the code.
    pub rule: String,
    pub message: String,
    /// Each a line and a column.
    pub start: (usize, usize),
    pub end: (usize, usize),
}

impl<'a> Report<'a> {
    pub fn new(files: Vec<File<'a>>, unreadable: usize) -> Self {
        let diagnostics = || files.iter().flat_map(|file| &file.findings.diagnostics);
        let errors = diagnostics().filter(|found| found.severity == Severity::Error).count();
        let notes = files.iter().map(|file| file.findings.notes.len()).sum();
        Self {
            summary: Summary {
                files: files.len(),
                unreadable,
                errors,
                warnings: diagnostics().count() - errors,
                notes,
            },
            files,
        }
    }

    pub fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.files.iter().flat_map(|file| {
            let diagnostics = file.findings.diagnostics.iter().map(|found| {
                let level = if found.severity == Severity::Error { Level::Error } else { Level::Warning };
                let rule = found.lint.map_or(found.code.to_string(), Into::into);
                let message = found
                    .hint
                    .as_ref()
                    .map_or(found.message.clone(), |hint| format!("{}\nhelp: {hint}", found.message));
                file.entry(level, rule, message, &found.position)
            });
            let notes = file.findings.notes.iter();
            diagnostics.chain(notes.map(|note| {
                file.entry(
                    Level::Note,
                    note.rule.unwrap_or("undefined").into(),
                    note.message.clone(),
                    &note.position,
                )
            }))
        })
    }
}

impl File<'_> {
    /// It marks no more than the first line.
    fn entry(&self, level: Level, rule: String, message: String, position: &Position) -> Entry<'_> {
        let marked = self
            .text
            .get(position.bytes.clone())
            .and_then(|text| text.split(['\r', '\n']).next())
            .unwrap_or_default();
        let (start, end) =
            ((position.line, position.column), (position.line, position.column + marked.chars().count()));
        Entry { file: self.file, level, rule, message, start, end }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [files, errors, warnings, notes] =
            [(self.files, "file"), (self.errors, "error"), (self.warnings, "warning"), (self.notes, "note")]
                .map(|(count, noun)| crate::output::counted(count, noun));
        write!(out, "{files} checked: {errors}, {warnings}, {notes}")
    }
}
