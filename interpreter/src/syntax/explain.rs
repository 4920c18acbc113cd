//! Words a syntax error, given the place where the grammar stopped.

use super::error::{SyntaxError, SyntaxErrorKind};
use super::token::{Token, TokenKind, code_tokens};

/// A construct that has begun and not yet ended.
#[derive(Clone, Copy, PartialEq)]
enum Open {
    Block,
    Condition,
    /// The head of a `for`, with the number of semicolons so far.
    LoopHead(u8),
    Parameters,
    Arguments,
    Parentheses,
    Array,
    Vector(usize),
    Question,
}

/// What the tokens before the error leave open.
#[derive(Default)]
struct Context<'a> {
    open: Vec<Open>,
    /// The construct that the last token ended.
    closed: Option<Open>,
    previous: Option<Token<'a>>,
    before_previous: &'a str,
    /// The function of the last call that began outside any parentheses.
    callee: &'a str,
}

pub(super) fn explain(source: &str, valid_length: usize) -> SyntaxError {
    let mut context = Context::default();
    let mut tokens = code_tokens(source).peekable();
    while let Some(token) = tokens.next_if(|token| token.span.end <= valid_length) {
        context.advance(token);
    }
    let Some(token) = tokens.next() else {
        let end = context.previous.map_or(0, |token| token.span.end);
        let found = "the end of the script".into();
        let error = SyntaxErrorKind::Unexpected { expected: context.expected(""), found }.at(end..end);
        return SyntaxError { hint: context.hint(""), ..error };
    };
    let start = token.span.start;
    match token.kind {
        TokenKind::UnclosedString => SyntaxErrorKind::UnclosedString.at(start..start + 1),
        TokenKind::UnclosedComment => SyntaxErrorKind::UnclosedComment.at(start..start + 2),
        _ => {
            let kind = SyntaxErrorKind::Unexpected {
                expected: context.expected(token.text),
                found: describe(token),
            };
            let hint = context.hint(token.text);
            SyntaxError { kind, span: token.span, hint }
        }
    }
}

fn describe(token: Token) -> String {
    match (token.kind, token.text.chars().next()) {
        (TokenKind::String, _) => "a string".into(),
        (TokenKind::Invalid, Some(character))
            if !character.is_alphanumeric() && !character.is_ascii_graphic() =>
        {
            format!("the character U+{:04X}", u32::from(character))
        }
        _ => format!("`{}`", token.text),
    }
}

impl<'a> Context<'a> {
    fn previous_text(&self) -> &'a str {
        self.previous.map_or("", |token| token.text)
    }

    fn after_name(&self) -> bool {
        self.previous.is_some_and(|token| token.kind == TokenKind::Name)
    }

    fn awaits_body(&self) -> bool {
        matches!(self.closed, Some(Open::Condition | Open::LoopHead(_) | Open::Parameters))
            || self.previous_text() == "else"
    }

    fn advance(&mut self, token: Token<'a>) {
        let opened = match (token.text, self.previous_text()) {
            ("(", "if") => Some(Open::Condition),
            ("(", "for") => Some(Open::LoopHead(0)),
            ("(", _) if self.before_previous == "function" => Some(Open::Parameters),
            ("(", _) if self.after_name() => Some(Open::Arguments),
            ("(", _) => Some(Open::Parentheses),
            ("{", _) if self.awaits_body() => Some(Open::Block),
            ("{", _) => Some(Open::Vector(1)),
            ("[", _) => Some(Open::Array),
            ("?", _) => Some(Open::Question),
            _ => None,
        };
        if opened == Some(Open::Arguments) && matches!(self.open.last(), None | Some(Open::Block)) {
            self.callee = self.previous_text();
        }
        self.open.extend(opened);
        self.closed = if matches!(token.text, ")" | "]" | "}" | ":") { self.open.pop() } else { None };
        match (token.text, self.open.last_mut()) {
            (";", Some(Open::LoopHead(semicolons))) => *semicolons += 1,
            (",", Some(Open::Vector(components))) => *components += 1,
            _ => {}
        }
        self.before_previous = self.previous_text();
        self.previous = Some(token);
    }

    fn expected(&self, found: &str) -> &'static str {
        let innermost = self.open.last().copied();
        let between_statements =
            self.closed == Some(Open::Block) || matches!(self.previous_text(), "" | ";" | "{");
        match self.previous_text() {
            "if" | "for" => "`(`",
            "function" => "the function's name",
            _ if self.before_previous == "function" => "`(`",
            "break" => "`;`",
            "return" => "a value or `;`",
            "Vector2f" | "Vector3f" => "`{` or `[`",
            "[" if self.before_previous.starts_with("Vector") => "`{` or `]`",
            _ if self.closed == Some(Open::Parameters) => "`{`",
            _ if self.awaits_body() => "a statement or `{`",
            _ if between_statements && innermost.is_none() => "a statement",
            _ if between_statements && innermost == Some(Open::Block) => "a statement or `}`",
            _ if !self.previous.is_some_and(|token| token.ends_operand()) => "an expression",
            _ => match innermost {
                None | Some(Open::Block | Open::LoopHead(0 | 1)) => "`;`",
                Some(Open::Condition | Open::Parentheses | Open::LoopHead(_)) => "`)`",
                Some(Open::Parameters | Open::Arguments) => "`,` or `)`",
                Some(Open::Array) => "`,` or `]`",
                Some(Open::Vector(1)) => "`,`",
                Some(Open::Vector(_)) if found == "," => "`}`",
                Some(Open::Vector(_)) => "`,` or `}`",
                Some(Open::Question) => "`:`",
            },
        }
    }

    fn hint(&self, found: &str) -> Option<&'static str> {
        const LITERAL: &str =
            "an array or vector literal cannot be an operand; assign it to a variable first";
        const LOOP: &str = "`for` is the only loop: write `for (_.i = 0; CONDITION; _.i++) { … }`";
        let innermost = self.open.last().copied();
        let after_literal = matches!(self.closed, Some(Open::Array | Open::Vector(_)));
        Some(match (self.before_previous, self.previous_text(), found) {
            (.., ",") if matches!(innermost, Some(Open::Vector(2))) && self.expected(found) == "`}`" => {
                "a Vector2f has two components, and an array's vectors all have the size of its first"
            }
            (_, "+" | "-" | "*" | "/" | "%" | "|", "=") => {
                "there is no compound assignment; write `a = a + b`"
            }
            ("-", "-", _) => "there is no `--`; write `a = a - 1`",
            (_, "!=", "=") => "there is no `!==`; write `!=`",
            (_, "*", "*") => "there is no `**`; write `pow(a, b)`",
            (_, "=", ">") => "there are no arrow functions; write `function name(a) { … }`",
            (_, "var" | "let" | "const", _) => {
                "variables need no keyword; write `a = 1`, or `_.a = 1` for a local"
            }
            (_, "do", "{") => LOOP,
            (_, _, "[") if self.after_name() => {
                "there is no indexing; write `get(a, 0)` or `set(a, 0, value)`"
            }
            (_, ")", _) if self.closed == Some(Open::Arguments) && self.callee == "while" => LOOP,
            (_, ")", "{") if self.callee == "switch" => "there is no `switch`; write `if` and `else if`",
            (_, _, "++") => "`++` can only follow a variable's name",
            (_, _, "=") if innermost == Some(Open::Condition) => "`=` assigns; compare with `==`",
            (_, "{", "}") | (_, _, "=") if innermost == Some(Open::Vector(1)) => {
                "braces make a block only after `if`, `else`, `for` and `function`"
            }
            (_, _, "if" | "function") if self.awaits_body() => "after `else`, this statement needs braces",
            (_, name, _) if innermost == Some(Open::Question) && self.after_name() && name.contains(':') => {
                "a colon can be part of a name, as in `shop:black`; put a space before the `:`"
            }
            (_, ",", ")" | "}") => "a comma cannot come last here",
            (_, _, "[" | "{" | "Vector2f" | "Vector3f") if self.expected(found) == "an expression" => LITERAL,
            (_, _, "+" | "-" | "*" | "/" | "|" | "==" | "!=") if after_literal => LITERAL,
            (_, _, "&") => "there are no bitwise operators; `&&` is the logical and",
            (_, _, "`") => "strings take single or double quotes, and `|` joins them",
            _ => return None,
        })
    }
}
