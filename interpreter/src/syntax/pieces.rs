//! A long script is parsed in pieces, on all cores. Its tree is the same, and tree-sitter's is never whole in memory.

use super::ast::StatementKind;
use super::error::SyntaxError;
use super::lower::{Offset, Parsed};
use super::parser::{parse_at, parse_sound};
use crate::limits::{Limits, with_stack};
use std::ops::Range;
use std::sync::LazyLock;
use std::thread;

const PIECE_BYTES: usize = 16 << 10;

pub fn parse(source: &str, limits: &Limits) -> Result<Parsed, SyntaxError> {
    let pieces = if source.len() > 2 * PIECE_BYTES { pieces(source, PIECE_BYTES) } else { Vec::new() };
    let is_split = pieces.len() > 1 && limits.has_room_for_tree(source);
    let parsed = is_split.then(|| parse_pieces(source, &pieces, limits)).flatten();
    parsed.map_or_else(|| parse_at(source, Offset::default(), limits), Ok)
}

/// Guesses at lines that start a statement of the outermost block. A wrong guess leaves a piece that is no script.
fn pieces(source: &str, least_bytes: usize) -> Vec<Range<usize>> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0_isize);
    for at in memchr::memchr3_iter(b'{', b'}', b'\n', source.as_bytes()) {
        let (before, after) = source.split_at(at + 1);
        match source.as_bytes()[at] {
            b'{' => depth += 1,
            b'}' => depth -= 1,
            _ if depth == 0 && at - start >= least_bytes && lies_between_statements(before, after) => {
                pieces.push(start..at + 1);
                start = at + 1;
            }
            _ => {}
        }
    }
    pieces.push(start..source.len());
    pieces
}

/// tree-sitter would skip a byte order mark at the start of a piece.
fn lies_between_statements(before: &str, after: &str) -> bool {
    let last_line = before[..before.len() - 1].trim_end_matches([' ', '\t', '\r']);
    let next = || after.trim_ascii_start();
    last_line.ends_with([';', '}']) && !next().starts_with("else") && !after.starts_with('\u{feff}')
}

/// Gives nothing if a piece has a fault, which only the whole text can explain.
fn parse_pieces(source: &str, pieces: &[Range<usize>], limits: &Limits) -> Option<Parsed> {
    static CORES: LazyLock<usize> = LazyLock::new(|| thread::available_parallelism().map_or(1, Into::into));
    let parse_all = |share: &[Range<usize>]| {
        with_stack(limits, || {
            share.iter().map(|piece| parse_piece(source, piece, limits)).collect::<Option<Vec<_>>>()
        })
    };
    let mut shares = pieces.chunks(pieces.len().div_ceil(*CORES));
    let own_share = shares.next()?;
    let parsed = thread::scope(|scope| {
        let helpers = Vec::from_iter(
            shares.map(|share| thread::Builder::new().spawn_scoped(scope, || parse_all(share))),
        );
        let mut parsed = parse_all(own_share)?;
        for helper in helpers {
            parsed.extend(helper.ok()?.join().ok()??);
        }
        Some(parsed)
    })?;
    parsed.into_iter().reduce(|mut whole, next| {
        whole.statements.extend(next.statements);
        whole.errata.extend(next.errata);
        whole
    })
}

/// Only the last command of the whole script may lack its semicolon.
fn parse_piece(source: &str, piece: &Range<usize>, limits: &Limits) -> Option<Parsed> {
    let parsed = parse_sound(&source[piece.clone()], Offset { lead_in: 0, skipped: piece.start }, limits)?;
    let is_open = parsed.statements.last().is_some_and(|last| {
        matches!(last.kind, StatementKind::Command(_) | StatementKind::Continue)
            && !source[..last.span.end].ends_with(';')
    });
    (!is_open || piece.end == source.len()).then_some(parsed)
}

#[cfg(test)]
mod tests {
    use super::*;

    const LINES: [&str; 16] = [
        "a = 1;",
        "v = {1, 2}",
        "if (a) {",
        "}",
        "if (b) c = [1,];",
        "else d = a === 2;",
        "/* e;",
        "*/ f;",
        "g = 'h;",
        "';",
        "// i }",
        "for (j = 0;",
        "j < 1; j++) {}",
        "\u{feff}k;",
        "continue // l;",
        ";",
    ];

    #[test]
    fn pieces_give_the_tree_of_the_whole_text_or_none() {
        let (limits, mut parsed_in_pieces) = (Limits::default(), 0);
        for choice in 0..LINES.len().pow(3) {
            let lines = [1, 16, 256].map(|place| LINES[choice / place % LINES.len()]);
            let source = lines.join("\n");
            let pieces = pieces(&source, 1);
            if let Some(parsed) = parse_pieces(&source, &pieces, &limits) {
                let whole = parse_at(&source, Offset::default(), &limits).expect(&source);
                assert_eq!(format!("{parsed:?}"), format!("{whole:?}"), "{source}");
                parsed_in_pieces += usize::from(pieces.len() > 1);
            }
        }
        assert!(parsed_in_pieces > 50, "{parsed_in_pieces}");
    }
}
