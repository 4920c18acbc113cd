use crate::outcome::Position;
use crate::span::Span;

/// The positions of spans, found in one pass over the text however many there are.
pub(crate) fn positions(source: &str, spans: &[Span]) -> Vec<Position> {
    let mut positions: Vec<_> =
        spans.iter().map(|span| Position { line: 1, column: 1, bytes: span.range() }).collect();
    let mut by_start: Vec<_> = positions.iter_mut().collect();
    by_start.sort_by_key(|position| position.bytes.start);
    let mut characters = source.char_indices().peekable();
    let (mut line, mut column) = (1, 1);
    for position in by_start {
        while let Some((offset, character)) = characters.next_if(|(offset, _)| *offset < position.bytes.start)
        {
            let ends_line = character == '\n' || (character == '\r' && !source[offset..].starts_with("\r\n"));
            (line, column) = if ends_line { (line + 1, 1) } else { (line, column + 1) };
        }
        (position.line, position.column) = (line, column);
    }
    positions
}
