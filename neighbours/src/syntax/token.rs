use super::string::{c_strings, plain_string};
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
    let is_blank = |next: char| next.is_whitespace() && !(next == '\n' && grammar.has(Form::OneLine));
    let text = source[offset..].trim_start_matches(is_blank);
    let start = source.len() - text.len();
    let in_name =
        |next: char| next.is_alphanumeric() || next == '_' || grammar.name_characters.contains(next);
    let word = &text[..text.find(|next| !in_name(next)).unwrap_or(text.len())];
    let as_text = |(content, length)| (TokenKind::Text(content), length);
    let read = match text.as_bytes() {
        [] => Ok((TokenKind::End, 0)),
        [b'0', letter @ (b'x' | b'X'), digit, ..]
            if grammar.has(Form::LooseNumbers) && digit.is_ascii_hexdigit() =>
        {
            let digits = text[2..].chars().map_while(|digit| digit.to_digit(16));
            let kind = if *letter == b'X' {
                TokenKind::Real(digits.clone().fold(0.0, |sum, digit| sum * 16.0 + f64::from(digit)))
            } else {
                let value = digits
                    .clone()
                    .fold(0_u64, |sum, digit| sum.saturating_mul(16).saturating_add(digit.into()));
                TokenKind::Integer { value, is_decimal: false }
            };
            Ok((kind, 2 + digits.count()))
        }
        [b'0', b'x' | b'X', ..] if grammar.has(Form::Hexadecimal) => {
            integer(&word[2..], 16).map(|kind| (kind, word.len()))
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number(text, grammar),
        [b'"' | b'\'', ..] if grammar.has(Form::CStrings) => c_strings(text).map(as_text),
        [b'"', ..] => plain_string(text).map(as_text),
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
    } else if grammar.has(Form::LooseNumbers) {
        TokenKind::Integer { value: text[..end].parse().unwrap_or(u64::MAX), is_decimal: true }
    } else {
        integer(&text[..end], if grammar.has(Form::Octal) && text.starts_with('0') { 8 } else { 10 })?
    };
    Ok((kind, end))
}

/// The integer with what follows it as one float, if that is a comma and digits.
pub(super) fn with_decimal_comma<'a>(grammar: &Grammar, source: &str, whole: &Token) -> Option<Token<'a>> {
    let decimals = source[whole.end..]
        .strip_prefix(',')
        .filter(|rest| rest.starts_with(|next: char| next.is_ascii_digit()))?;
    let length = decimals
        .find(|next: char| !next.is_ascii_digit() && !"eE+-".contains(next))
        .unwrap_or(decimals.len());
    let (kind, length) =
        number(&format!("{}.{}", &source[whole.start..whole.end], &decimals[..length]), grammar).ok()?;
    Some(Token { kind, start: whole.start, end: whole.start + length })
}
