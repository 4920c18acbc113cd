//! Splits any text into the grammar's tokens. Nothing is parsed here: the tokens serve to word
//! syntax errors and to find where an expression ends.

use crate::source::Span;

pub const KEYWORDS: [&str; 8] = ["if", "else", "for", "break", "return", "function", "Vector2f", "Vector3f"];

const SYMBOLS: [&str; 28] = [
    "===", "==", "!=", "<=", ">=", "&&", "||", "++", "+", "-", "*", "/", "%", "|", "<", ">", "!", "=", "?",
    ":", ",", ";", "(", ")", "[", "]", "{", "}",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Name,
    Keyword,
    Boolean,
    Number,
    String,
    Symbol,
    Comment,
    UnclosedString,
    UnclosedComment,
    Invalid,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub span: Span,
}

impl Token<'_> {
    pub fn ends_operand(&self) -> bool {
        use TokenKind::{Boolean, Name, Number, String};
        matches!(self.kind, Name | Boolean | Number | String) || matches!(self.text, ")" | "]" | "}" | "++")
    }
}

/// The tokens of a text, comments included.
pub fn tokens(source: &str) -> impl Iterator<Item = Token<'_>> {
    let mut rest = source.strip_prefix('\u{feff}').unwrap_or(source);
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|character: char| character.is_ascii_whitespace());
        let (kind, length) = scan(rest)?;
        let start = source.len() - rest.len();
        let (text, after) = rest.split_at(length);
        rest = after;
        Some(Token { kind, text, span: (start..start + length).into() })
    })
}

/// The tokens of a text, without its comments.
pub fn code_tokens(source: &str) -> impl Iterator<Item = Token<'_>> {
    tokens(source).filter(|token| token.kind != TokenKind::Comment)
}

/// Whether the text is one name, without a prefix or members.
pub(crate) fn is_plain_name(text: &str) -> bool {
    !text.contains('.') && scan(text) == Some((TokenKind::Name, text.len()))
}

fn scan(text: &str) -> Option<(TokenKind, usize)> {
    let first = text.chars().next()?;
    Some(match text.as_bytes() {
        [b'#', ..] | [b'/', b'/', ..] => (TokenKind::Comment, text.find(['\r', '\n']).unwrap_or(text.len())),
        [b'/', b'*', ..] => match text[2..].find("*/") {
            Some(end) => (TokenKind::Comment, end + 4),
            None => (TokenKind::UnclosedComment, text.len()),
        },
        [quote @ (b'\'' | b'"'), ..] => string(text.as_bytes(), *quote),
        bytes @ ([b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..]) => (TokenKind::Number, number(bytes)),
        [first, ..] if starts_name(*first) => word(text),
        _ => match SYMBOLS.iter().find(|symbol| text.starts_with(**symbol)) {
            Some(symbol) => (TokenKind::Symbol, symbol.len()),
            None => (TokenKind::Invalid, first.len_utf8()),
        },
    })
}

fn string(bytes: &[u8], quote: u8) -> (TokenKind, usize) {
    let mut position = 1;
    while let Some(&byte) = bytes.get(position) {
        position += if byte == b'\\' { 2 } else { 1 };
        if byte == quote {
            return (TokenKind::String, position);
        }
    }
    (TokenKind::UnclosedString, bytes.len())
}

fn number(bytes: &[u8]) -> usize {
    let whole = skip(bytes, 0, |byte| byte.is_ascii_digit());
    let mantissa = match bytes.get(whole) {
        Some(b'i') => return whole + 1,
        Some(b'.') if whole < 2 || bytes[0] != b'0' => skip(bytes, whole + 1, |byte| byte.is_ascii_digit()),
        _ => whole,
    };
    match bytes[mantissa..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
            skip(bytes, mantissa + 2, |byte| byte.is_ascii_digit())
        }
        _ => mantissa,
    }
}

fn word(text: &str) -> (TokenKind, usize) {
    let bytes = text.as_bytes();
    let mut end = skip(bytes, 0, continues_name);
    if bytes.get(end) == Some(&b':') {
        end = skip(bytes, end, |byte| continues_name(byte) || byte == b':');
    } else {
        while matches!(bytes[end..], [b'.', next, ..] if starts_name(next)) {
            end = skip(bytes, end + 1, continues_name);
        }
    }
    match &text[..end] {
        "true" | "false" => (TokenKind::Boolean, end),
        word if KEYWORDS.contains(&word) => (TokenKind::Keyword, end),
        _ => (TokenKind::Name, end),
    }
}

pub(super) fn starts_name(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

pub(super) fn continues_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn skip(bytes: &[u8], start: usize, wanted: impl Fn(u8) -> bool) -> usize {
    start + bytes[start..].iter().take_while(|byte| wanted(**byte)).count()
}
