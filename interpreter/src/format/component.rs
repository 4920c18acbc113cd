//! Formats the scripts inside a component's file, and leaves every other byte as it is.

use super::layout::Piece;
use super::script::{changes_meaning, line_break_of, pieces, render};
use crate::diagnostics::{Abort, Diagnostic, Report, Result};
use crate::document::envelope::enclosed;
use crate::document::fields::{Field, all_fields};
use crate::document::functions::declarations;
use crate::document::{Document, Json, Node, read_json};
use crate::limits::{Limits, with_stack};
use crate::release::Release;
use crate::source::{Origin, Source};
use crate::syntax::{expression_length, parse_expression_prefix};

/// Formats every script in the text of a component's file. A file that is strict JSON stays so: its
/// scripts get `\n` escapes instead of raw line breaks.
///
/// # Errors
/// If the JSON or a script has a syntax error, or if formatting would change a script's meaning.
pub fn format_component(text: &str, limits: &Limits) -> std::result::Result<String, Box<Diagnostic>> {
    with_stack(limits, || reformat(text, limits)).map_err(|abort| abort.explain(Source::alone(text)))
}

fn reformat(text: &str, limits: &Limits) -> Result<String> {
    let root = read_json(text, 0, limits)?;
    let Some((node, inner, origin)) = enclosed(&root) else { return reformat_definition(text, root, limits) };
    let formatted = read_json(inner, 0, limits)
        .and_then(|root| reformat_definition(inner, root, limits))
        .map_err(|abort| Abort::new(abort.cause().clone(), origin.span(abort.span())))?;
    let mut whole = text.to_owned();
    if formatted != inner {
        whole.replace_range(node.span.range(), &serde_json::Value::from(formatted).to_string());
    }
    Ok(whole)
}

fn reformat_definition(text: &str, root: Node, limits: &Limits) -> Result<String> {
    let document = Document::new(root)?;
    let functions = declarations(&document.root, &mut Report::default(), &mut Release::default());
    let mut scripts = all_fields(&document.root);
    scripts.extend(functions.into_iter().map(|declaration| declaration.field));
    scripts.sort_by_key(|field| field.node.span.start);
    let has_raw_breaks = scripts.iter().any(|field| text[field.node.span.range()].contains(['\n', '\r']));
    let file = File { text, raw_break: has_raw_breaks.then(|| line_break_of(text)) };

    let (mut formatted, mut end) = (String::new(), 0);
    for field in &scripts {
        let Json::String(script, origin) = &field.node.json else { continue };
        let placed = |abort: Abort| Abort::new(abort.cause().clone(), origin.span(abort.span()));
        let Some(pieces) = pieces_of(field, script, limits).map_err(placed)? else { continue };
        formatted += &text[end..origin.start];
        formatted += &file.write(&pieces, origin);
        end = field.node.span.end - 1;
    }
    Ok(formatted + &text[end..])
}

/// Nothing for a text that is best left alone: one without tokens, a single word, or an expression
/// that has more text after it.
fn pieces_of(field: &Field, script: &str, limits: &Limits) -> Result<Option<Vec<Piece>>> {
    if !field.role.is_expression {
        return Ok(Some(pieces(script, limits)?).filter(|pieces| !pieces.is_empty()));
    }
    let meaning = |text| parse_expression_prefix(text, limits).map(|(expression, _)| expression);
    let expression = meaning(script)?;
    let Some(pieces) = pieces(script, limits)
        .ok()
        .filter(|pieces| pieces.len() > 1 && expression_length(script) == script.len())
    else {
        return Ok(None);
    };
    let formatted = render(&pieces, "\n", |piece| &script[piece.span.range()]);
    if meaning(&formatted) == Ok(expression) { Ok(Some(pieces)) } else { Err(changes_meaning()) }
}

struct File<'a> {
    text: &'a str,
    /// The line break, if the file has raw ones in its scripts.
    raw_break: Option<&'a str>,
}

impl File<'_> {
    /// Tokens are copied from the file, so they keep their escapes.
    fn write(&self, pieces: &[Piece], origin: &Origin) -> String {
        let text_of = |piece: &Piece| &self.text[origin.span(piece.span).range()];
        let has_lines =
            pieces.iter().any(|piece| piece.line_breaks > 0 || text_of(piece).contains(['\n', '\r']));
        let Some(line_break) = self.raw_break.filter(|_| has_lines) else {
            return render(pieces, "\\n", text_of);
        };
        let line = self.text[..origin.start].rsplit(['\n', '\r']).next().unwrap_or_default();
        let indent = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];
        let inner = format!("{line_break}{indent}{}", if indent.contains('\t') { "\t" } else { "    " });
        format!("{inner}{}{line_break}{indent}", render(pieces, &inner, text_of))
    }
}
