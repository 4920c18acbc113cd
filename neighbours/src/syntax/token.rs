use super::{Form, Grammar, Symbol};
use crate::error::Unplaced;
use std::num::IntErrorKind;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum TokenKind<'a> {
    Integer {
        value: u64,
        is_decimal: bool,
    },
    Real(f64),
    Text(String),
    Name(&'a str),
    Symbol(Symbol),
    End,
    /// With its cause. It is an error only if the parser gets that far.
    Invalid(String),
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: TokenKind<'a>,
    pub start: usize,
    pub end: usize,
}

/// The first token at or after the offset.
pub(super) fn token_at<'a>(grammar: &Grammar, source: &'a str, offset: usize) -> Token<'a> {
    let text = source[offset..].trim_start();
    let start = source.len() - text.len();
    let in_name =
        |next: char| next.is_alphanumeric() || next == '_' || grammar.name_characters.contains(next);
    let word = &text[..text.find(|next| !in_name(next)).unwrap_or(text.len())];
    let read = match text.as_bytes() {
        [] => Ok((TokenKind::End, 0)),
        [b'0', b'x' | b'X', ..] if grammar.has(Form::Hexadecimal) => {
            integer(&word[2..], 16).map(|kind| (kind, word.len()))
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number(text, grammar),
        [b'"', ..] => string(text),
        _ if !word.is_empty() => Ok((TokenKind::Name(word), word.len())),
        _ => grammar.symbol(text).map(|symbol| (TokenKind::Symbol(symbol), symbol.len())).ok_or_else(|| {
            match text.chars().next().unwrap_or_default() {
                '\'' => "a string is written in double quotes".into(),
                other => format!("this language has no `{}`", other.escape_debug()),
            }
        }),
    };
    let (kind, length) = read.unwrap_or_else(|cause| (TokenKind::Invalid(cause), 0));
    Token { kind, start, end: start + length }
}

fn integer(digits: &str, radix: u32) -> Unplaced<TokenKind<'static>> {
    match u64::from_str_radix(digits, radix) {
        Ok(value) => Ok(TokenKind::Integer { value, is_decimal: radix == 10 }),
        Err(error) if *error.kind() != IntErrorKind::PosOverflow => {
            Err(format!("this is no number in base {radix}"))
        }
        Err(_) => digits
            .parse()
            .ok()
            .filter(|_| radix == 10)
            .map(TokenKind::Real)
            .ok_or_else(|| "this integer has more than 64 bits".into()),
    }
}

fn number(text: &str, grammar: &Grammar) -> Unplaced<(TokenKind<'static>, usize)> {
    let after_digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let whole = after_digits(0);
    let mut end = if text[whole..].starts_with('.') { after_digits(whole + 1) } else { whole };
    match text.as_bytes()[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] => end = after_digits(end + 1),
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => end = after_digits(end + 2),
        _ => {}
    }
    let kind = if end > whole {
        TokenKind::Real(text[..end].parse().map_err(|_| "this is no number")?)
    } else {
        integer(&text[..end], if grammar.has(Form::Octal) && text.starts_with('0') { 8 } else { 10 })?
    };
    Ok((kind, end))
}

fn string(text: &str) -> Unplaced<(TokenKind<'static>, usize)> {
    let (mut characters, mut content) = (text.char_indices().skip(1), String::new());
    while let Some((offset, character)) = characters.next() {
        content.push(match character {
            '"' => return Ok((TokenKind::Text(content), offset + 1)),
            '\\' => match characters.next().map(|(_, escaped)| escaped) {
                Some(escaped @ ('"' | '\\')) => escaped,
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some(other) => {
                    return Err(format!("this string has the unknown escape `\\{}`", other.escape_debug()));
                }
                None => break,
            },
            other => other,
        });
    }
    Err("this string has no closing quote".into())
}
