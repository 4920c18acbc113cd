//! Shows diagnostics and notes with their source line and a caret.

use crate::output;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use roomlescript_interpreter::{Outcome, Position, Severity, Status};
use std::collections::HashMap;

/// More than this many are summed up, because a loop can cause any number.
const MOST_SHOWN: usize = 100;

pub fn show(name: &str, source: &str, outcome: &Outcome) {
    let mut repeats = HashMap::<_, usize>::new();
    let key = |index: usize| (outcome.diagnostics[index].code, &outcome.diagnostics[index].position.bytes);
    let firsts: Vec<_> = (0..outcome.diagnostics.len())
        .filter(|index| *repeats.entry(key(*index)).and_modify(|count| *count += 1).or_insert(0) == 0)
        .collect();
    let mut hidden = outcome.notes.len().saturating_sub(MOST_SHOWN);
    for (rank, &index) in firsts.iter().enumerate() {
        let is_cause = outcome.status != Status::Ok && index + 1 == outcome.diagnostics.len();
        if rank >= MOST_SHOWN && !is_cause {
            hidden += 1;
            continue;
        }
        let diagnostic = &outcome.diagnostics[index];
        let level = if diagnostic.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let again = Some(repeats[&key(index)])
            .filter(|count| *count > 0)
            .map(|count| format!("{} times in all", count + 1));
        let entry = Entry {
            level,
            code: diagnostic.code,
            message: &diagnostic.message,
            label: again,
            hint: diagnostic.hint.as_deref(),
        };
        entry.show(name, source, &diagnostic.position);
    }
    for note in outcome.notes.iter().take(MOST_SHOWN) {
        let label = note.erratum.map(|erratum| format!("erratum {}", erratum.name()));
        Entry { level: Level::NOTE, code: 0, message: &note.message, label, hint: None }.show(
            name,
            source,
            &note.position,
        );
    }
    if hidden > 0 {
        output::note(format_args!("note: {hidden} more are not shown; --json lists them all"));
    }
}

struct Entry<'a> {
    level: Level<'a>,
    code: u32,
    message: &'a str,
    label: Option<String>,
    hint: Option<&'a str>,
}

impl Entry<'_> {
    fn show(self, name: &str, source: &str, position: &Position) {
        let start = source.floor_char_boundary(position.bytes.start);
        let line_start = source[..start].rfind(['\n', '\r']).map_or(0, |index| index + 1);
        let line_end = source[start..].find(['\n', '\r']).map_or(source.len(), |length| start + length);
        let span = start - line_start
            ..source.floor_char_boundary(position.bytes.end).clamp(start, line_end) - line_start;
        let snippet = Snippet::source(&source[line_start..line_end]).line_start(position.line).path(name);
        let title = self.level.primary_title(self.message);
        let title = if self.code == 0 { title } else { title.id(self.code.to_string()) };
        let group = title.element(snippet.annotation(AnnotationKind::Primary.span(span).label(self.label)));
        let group = group.elements(self.hint.map(|hint| Level::HELP.message(hint)));
        output::note(Renderer::styled().render(&[group]));
    }
}
