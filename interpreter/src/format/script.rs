use super::layout::{Piece, lay_out};
use crate::diagnostics::{Abort, Diagnostic, Result};
use crate::limits::{Limits, with_stack};
use crate::source::Source;
use crate::syntax::parse;
use crate::syntax::token::tokens;

/// Formats a lone script.
///
/// ```
/// use roomlescript_interpreter::{Limits, format};
///
/// assert_eq!(format("if(a){b=1;}", &Limits::default()).unwrap(), "if (a) {\n    b = 1;\n}\n");
/// ```
///
/// # Errors
/// If it has a syntax error, or if formatting would change its meaning.
pub fn format(source: &str, limits: &Limits) -> std::result::Result<String, Box<Diagnostic>> {
    let pieces = with_stack(limits, || pieces(source, limits))
        .map_err(|abort| abort.explain(Source::alone(source)))?;
    let line_break = line_break_of(source);
    let mut text = String::from(if source.starts_with('\u{feff}') { "\u{feff}" } else { "" });
    text += &render(&pieces, line_break, |piece| &source[piece.span.range()]);
    Ok(if pieces.is_empty() { text } else { text + line_break })
}

pub(super) fn line_break_of(text: &str) -> &'static str {
    if text.find('\n').is_some_and(|first| text[..first].ends_with('\r')) { "\r\n" } else { "\n" }
}

/// The tokens of a script with the space before each, once it is sure that they mean the same.
pub(super) fn pieces(source: &str, limits: &Limits) -> Result<Vec<Piece>> {
    let statements = parse(source, limits)?.statements;
    let pieces = lay_out(source, &statements);
    let formatted = render(&pieces, "\n", |piece| &source[piece.span.range()]);
    let is_same =
        tokens(&formatted).map(|token| token.text).eq(pieces.iter().map(|piece| &source[piece.span.range()]))
            && parse(&formatted, limits).is_ok_and(|parsed| parsed.statements == statements);
    if is_same { Ok(pieces) } else { Err(changes_meaning()) }
}

pub(super) fn changes_meaning() -> Abort {
    Abort::rejected("formatting would change what this script means", Default::default())
}

/// A line break may hold the indentation that all lines share. An empty line gets none.
pub(super) fn render<'a>(pieces: &[Piece], line_break: &str, text_of: impl Fn(&Piece) -> &'a str) -> String {
    let mut text = String::new();
    for piece in pieces {
        if piece.line_breaks > 1 {
            text += line_break.trim_end_matches([' ', '\t']);
        }
        if piece.line_breaks > 0 {
            text += line_break;
        }
        text.extend(std::iter::repeat_n(' ', piece.spaces));
        text += text_of(piece);
    }
    text
}
