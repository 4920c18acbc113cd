use super::span::Span;
use serde::Serialize;

/// A stretch of the source text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Position {
    /// The name of the library's file, unless it is in the text that was run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The line of its start, from 1.
    pub line: usize,
    /// The column of its start in characters, from 1.
    pub column: usize,
    /// Its bytes in the text.
    #[serde(skip)]
    pub bytes: std::ops::Range<usize>,
}

/// A text of a run, and where its offsets start among those of all.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub name: Option<&'a str>,
    pub text: &'a str,
    pub start: usize,
}

impl<'a> Source<'a> {
    pub fn alone(text: &'a str) -> Self {
        Self { name: None, text, start: 0 }
    }
}

/// The positions of spans, found in one pass over each text however many there are. The sources are in
/// the order of their starts, and the first starts at 0.
pub(crate) fn positions(sources: &[Source], spans: &[Span]) -> Vec<Position> {
    let mut positions: Vec<_> =
        spans.iter().map(|span| Position { file: None, line: 1, column: 1, bytes: span.range() }).collect();
    let mut by_start: Vec<_> = positions.iter_mut().collect();
    by_start.sort_by_key(|position| position.bytes.start);
    for source in sources.iter().rev() {
        let mut within =
            by_start.split_off(by_start.partition_point(|position| position.bytes.start < source.start));
        for position in &mut within {
            position.file = source.name.map(Into::into);
            position.bytes = position.bytes.start - source.start..position.bytes.end - source.start;
        }
        count_lines(source.text, within);
    }
    positions
}

fn count_lines(source: &str, by_start: Vec<&mut Position>) {
    let bytes = source.as_bytes();
    let mut line_ends =
        memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|at| !bytes[*at..].starts_with(b"\r\n")).peekable();
    let (mut line, mut column, mut counted) = (1, 1, 0);
    for position in by_start {
        let start = source.ceil_char_boundary(position.bytes.start);
        while let Some(end) = line_ends.next_if(|end| *end < start) {
            (line, column, counted) = (line + 1, 1, end + 1);
        }
        (column, counted) = (column + source[counted..start].chars().count(), start);
        (position.line, position.column) = (line, column);
    }
}
