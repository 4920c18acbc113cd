//! Finds tables: runs of lines that each hold one whole branch of an `if`. Their authors have lined them up.

use crate::syntax::token::{Token, TokenKind, tokens};
use std::collections::HashMap;

/// How a token of a table keeps its place.
#[derive(Clone, Copy)]
pub(super) enum Kept {
    /// The first of a row, or the first after one, with the line breaks before it.
    OnNewLine(usize),
    /// After so many spaces.
    InRow(usize),
}

/// By the tokens' offsets.
pub(super) fn kept_tokens(source: &str) -> HashMap<usize, Kept> {
    let tokens: Vec<_> = tokens(source).collect();
    let gap = |before: &Token, after: &Token| &source[before.span.end..after.span.start];
    let lines = tokens.chunk_by(|before, after| !gap(before, after).contains(['\n', '\r']));
    let lines: Vec<_> = lines
        .filter(|line| line.iter().any(|token| token.kind != TokenKind::Comment))
        .map(|line| (line, is_row(line)))
        .collect();
    let mut kept = HashMap::new();
    for (index, (line, _)) in lines.iter().enumerate().filter(|(_, (_, is_row))| *is_row) {
        let [before, after] = [index.checked_sub(1), Some(index + 1)].map(|index| lines.get(index?));
        if [before, after].into_iter().flatten().any(|(_, is_row)| *is_row) {
            for start in
                [*line].into_iter().chain(after.map(|(next, _)| *next)).map(|line| line[0].span.start)
            {
                let blank = &source[source[..start].trim_end().len()..start];
                kept.insert(start, Kept::OnNewLine(blank.matches('\n').count().clamp(1, 2)));
            }
            kept.extend(
                line.windows(2).map(|pair| (pair[1].span.start, Kept::InRow(gap(&pair[0], &pair[1]).len()))),
            );
        }
    }
    kept
}

/// `if (…) {…}`, `else if (…) {…}` or `else {…}`. An `else` or comments may follow.
fn is_row(line: &[Token]) -> bool {
    let (mut outline, mut depth) = (String::new(), 0usize);
    for token in line {
        if token.text.contains(['\n', '\r']) || (token.kind == TokenKind::Comment && outline.is_empty()) {
            return false;
        }
        depth = depth.saturating_sub(matches!(token.text, ")" | "]" | "}").into());
        if depth == 0 && token.kind != TokenKind::Comment {
            outline.extend([token.text, " "]);
        }
        depth += usize::from(matches!(token.text, "(" | "[" | "{"));
    }
    let branch = outline.trim_end().trim_end_matches(" else");
    ["if ( ) { }", "else if ( ) { }", "else { }"].contains(&branch)
}
