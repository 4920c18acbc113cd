//! An expression stored in a JSON string. The kernel reads one expression and ignores what follows
//! it, so `some string` is the name `some`.

use super::ast::{BinaryOperator, Command, Expression, ExpressionKind, StatementKind};
use super::error::{SyntaxError, SyntaxErrorKind};
use super::lower::Offset;
use super::parser::parse_at;
use super::token::{Token, TokenKind, code_tokens, continues_name, starts_name};
use crate::limits::Limits;
use crate::release::Rule;

const ASSIGNMENT: &str = "_=";

pub(crate) fn parse_expression_prefix(
    text: &str,
    limits: &Limits,
) -> Result<(Expression, Vec<Rule>), SyntaxError> {
    if let Some(kind) = single_word(text) {
        return Ok((Expression { kind, span: (0..text.len()).into() }, Vec::new()));
    }
    let expression = &text[..expression_length(text)];
    // After `=` the grammar takes exactly one value. The line break ends a trailing comment.
    let wrapped = format!("{ASSIGNMENT}{}\n", expression.strip_prefix('\u{feff}').unwrap_or(expression));
    let mut parsed = parse_at(&wrapped, Offset { lead_in: ASSIGNMENT.len(), skipped: 0 }, limits)?;
    match (parsed.statements.pop().map(|statement| statement.kind), parsed.statements.is_empty()) {
        (Some(StatementKind::Command(Command::Assign { value, .. })), true) => {
            Ok((value, parsed.errata.into_iter().map(|(erratum, _)| erratum).collect()))
        }
        _ => {
            Err(SyntaxErrorKind::Unexpected { expected: "an expression", found: "a statement".into() }
                .at(0..0))
        }
    }
}

/// The kernel takes these forms as they are, without its grammar: keywords count as names here.
fn single_word(text: &str) -> Option<ExpressionKind> {
    match text.as_bytes() {
        _ if text.eq_ignore_ascii_case("true") => Some(ExpressionKind::Boolean(true)),
        _ if text.eq_ignore_ascii_case("false") => Some(ExpressionKind::Boolean(false)),
        [b'\'', inner @ .., b'\''] if !inner.contains(&b'\'') => Some(ExpressionKind::String(text.into())),
        [b'0'..=b'9', ..]
            if matches!(text.trim_matches(|character: char| character.is_ascii_digit()), "." | "") =>
        {
            Some(ExpressionKind::Float(text.into()))
        }
        [first, rest @ ..]
            if starts_name(*first) && rest.iter().all(|&byte| continues_name(byte) || byte == b'.') =>
        {
            Some(ExpressionKind::Name(text.into()))
        }
        _ => None,
    }
}

pub(crate) fn expression_length(text: &str) -> usize {
    let mut open = 0usize;
    let mut previous: Option<Token> = None;
    for token in code_tokens(text) {
        if open == 0 && previous.is_some_and(|previous| ends_before(previous, token)) {
            return token.span.start;
        }
        match token.text {
            "(" | "[" | "{" | "?" => open += 1,
            ")" | "]" | "}" | ":" => open = open.saturating_sub(1),
            _ => {}
        }
        previous = Some(token);
    }
    text.len()
}

fn ends_before(last: Token, next: Token) -> bool {
    let continues = match next.text {
        // The kernel looks one token ahead, and fails if it cannot read that token.
        _ if matches!(next.kind, TokenKind::Invalid | TokenKind::UnclosedString) => true,
        _ if matches!(last.text, "]" | "}") => false,
        "(" => last.kind == TokenKind::Name,
        "++" => matches!(last.kind, TokenKind::Name | TokenKind::Number),
        "?" => true,
        symbol => next.kind == TokenKind::UnclosedComment || BinaryOperator::from_symbol(symbol).is_some(),
    };
    last.ends_operand() && !continues
}
