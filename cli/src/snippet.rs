//! Shows diagnostics and notes with their source line and a caret.

use crate::output;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use roomlescript_interpreter::{Diagnostic, Library, Note, Position, Severity};
use std::collections::{HashMap, HashSet};

/// More than this many are summed up, because a loop can cause any number.
const MOST_SHOWN: usize = 100;

/// The texts that positions point into.
pub struct Files<'a> {
    pub name: &'a str,
    pub text: &'a str,
    pub library: &'a Library,
}

impl Files<'_> {
    /// As [`Self::show`], but what is said in several places is shown at the first.
    pub fn show_distinct(&self, diagnostics: &[Diagnostic], notes: &[Note], last_is_cause: bool) {
        let mut seen = HashSet::new();
        let mut distinct: Vec<_> =
            diagnostics.iter().filter(|found| seen.insert((found.code, &found.message))).cloned().collect();
        distinct.extend(
            diagnostics.last().filter(|last| last_is_cause && distinct.last() != Some(last)).cloned(),
        );
        let distinct_notes: Vec<_> =
            notes.iter().filter(|note| seen.insert((u32::MAX, &note.message))).cloned().collect();
        self.show(&distinct, &distinct_notes, last_is_cause);
        let repeats = (diagnostics.len() + notes.len()).saturating_sub(distinct.len() + distinct_notes.len());
        if repeats > 0 {
            output::note(format_args!("note: places that repeat one of these: {repeats}; --all shows them"));
        }
    }

    /// The last diagnostic is always shown if it says why a run ended.
    pub fn show(&self, diagnostics: &[Diagnostic], notes: &[Note], last_is_cause: bool) {
        let mut repeats = HashMap::<_, usize>::new();
        let key = |index: usize| {
            let Diagnostic { code, position, message, .. } = &diagnostics[index];
            (code, &position.file, &position.bytes, (*code == 0).then_some(message))
        };
        let firsts: Vec<_> = (0..diagnostics.len())
            .filter(|index| *repeats.entry(key(*index)).and_modify(|count| *count += 1).or_insert(0) == 0)
            .collect();
        let mut hidden = notes.len().saturating_sub(MOST_SHOWN);
        for (rank, &index) in firsts.iter().enumerate() {
            if rank >= MOST_SHOWN && !(last_is_cause && index + 1 == diagnostics.len()) {
                hidden += 1;
                continue;
            }
            let Diagnostic { code, severity, message, hint, lint, position, .. } = &diagnostics[index];
            let level = if *severity == Severity::Error { Level::ERROR } else { Level::WARNING };
            let label = Some(repeats[&key(index)])
                .filter(|count| *count > 0)
                .map(|count| format!("{} times in all", count + 1))
                .or(lint.map(|name| format!("lint {name}")));
            self.show_entry(Entry { level, code: *code, message, label, hint: hint.as_deref() }, position);
        }
        for note in notes.iter().take(MOST_SHOWN) {
            let kind = if note.erratum.is_some() { "erratum" } else { "changed rule" };
            let label = note.rule.map(|rule| format!("{kind} {rule}"));
            self.show_entry(
                Entry { level: Level::NOTE, code: 0, message: &note.message, label, hint: None },
                &note.position,
            );
        }
        if hidden > 0 {
            output::note(format_args!("note: {hidden} more are not shown; --json lists them all"));
        }
    }

    fn show_entry(&self, entry: Entry, position: &Position) {
        let in_library = position.file.as_deref().and_then(|name| Some((name, self.library.text(name)?)));
        let (name, text) = in_library.unwrap_or((self.name, self.text));
        entry.show(name, text, position);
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
