//! The comments that switch lints off: `roomlescript-allow NAME…` for a line, and `roomlescript-allow-file NAME…`.

use crate::outline::Outline;
use crate::source::Span;
use std::ops::Range;

/// Each name with the bytes of the file in which it is off.
pub(super) struct Allowed<'a>(Vec<(&'a str, Range<usize>)>);

impl<'a> Allowed<'a> {
    pub fn new(text: &str, outline: &'a Outline) -> Self {
        let mut allowed = Vec::new();
        for (script, (directive, span)) in outline
            .scripts
            .iter()
            .flat_map(|script| script.directives.iter().map(move |found| (script, found)))
        {
            let mut words = directive.split(|next: char| !next.is_ascii_alphanumeric() && next != '-');
            let bytes = match words.next() {
                Some("allow-file") => 0..text.len(),
                Some("allow") => line_meant(text, script.span, *span),
                _ => continue,
            };
            allowed.extend(words.map(|name| (name, bytes.clone())));
        }
        Self(allowed)
    }

    pub fn covers(&self, lint: &str, span: Span) -> bool {
        self.0.iter().any(|(name, bytes)| *name == lint && bytes.contains(&span.start))
    }
}

/// A comment's own line, and the next too if nothing stands before it. In strict JSON a line ends with `\n`.
fn line_meant(text: &str, script: Span, comment: Span) -> Range<usize> {
    const BREAKS: [&str; 2] = ["\n", "\\n"];
    let before = &text[script.start..comment.start];
    let start = BREAKS.iter().filter_map(|end| Some(before.rfind(end)? + end.len())).max().unwrap_or(0);
    let end_of_line = |from: usize| {
        let ends = BREAKS.iter().filter_map(|end| Some(from + text[from..script.end].find(end)? + end.len()));
        ends.min().unwrap_or(script.end)
    };
    let is_alone = before[start..].replace("\\t", "").trim_matches([' ', '\t', '"']).is_empty();
    let end = end_of_line(comment.end);
    script.start + start..if is_alone { end_of_line(end) } else { end }
}
