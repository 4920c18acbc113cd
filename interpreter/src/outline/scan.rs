//! Finds the mentions in a script by the tokens beside each name.

use super::mention::{Mention, Usage};
use crate::source::Origin;
use crate::syntax::token::{Token, TokenKind, code_tokens};

enum Bracket<'a> {
    /// With the index of the argument that has been reached.
    Call(&'a str, usize),
    /// Both with the index of the function's mention.
    Parameters(usize),
    Body(usize),
    Other,
}

#[derive(Default)]
struct Scanner<'a> {
    mentions: Vec<Mention>,
    open: Vec<Bracket<'a>>,
    /// The functions whose parameters or bodies are open.
    functions: Vec<usize>,
    /// The function whose parameters have just ended.
    awaits_body: Option<usize>,
}

pub(super) fn mentions(script: &str, origin: &Origin) -> Vec<Mention> {
    let (tokens, mut scanner) = (Vec::from_iter(code_tokens(script)), Scanner::default());
    for (index, token) in tokens.iter().enumerate() {
        let text_at =
            |index: Option<usize>| index.and_then(|index| tokens.get(index)).map_or("", |token| token.text);
        let beside = [text_at(index.checked_sub(1)), text_at(Some(index + 1))];
        match token.kind {
            TokenKind::Name | TokenKind::String => scanner.name(token, beside, origin),
            _ => scanner.symbol(token.text, index.checked_sub(1).map(|index| &tokens[index])),
        }
    }
    scanner.mentions
}

impl<'a> Scanner<'a> {
    fn name(&mut self, token: &Token, [before, after]: [&str; 2], origin: &Origin) {
        let usage = match (self.open.last(), before, after) {
            _ if token.kind == TokenKind::String => Usage::Quoted,
            (_, "function", _) => Usage::FunctionName,
            (Some(Bracket::Parameters(_)), ..) => Usage::FunctionParameter,
            (_, _, "(") => Usage::Call,
            // The keyword of an argument.
            (Some(Bracket::Call(..)), _, "=") => return,
            (_, _, "=") => Usage::Write,
            _ => Usage::Read,
        };
        let argument_of = match (self.open.last(), before, after) {
            (Some(Bracket::Call(function, index)), "(" | ",", ")" | ",") => {
                Some(((*function).into(), *index))
            }
            _ => None,
        };
        let is_any = |word: &str, words: &[&str]| words.contains(&word);
        let is_alone =
            is_any(before, &["", "=", "return", "?", ":"]) && is_any(after, &["", ";", "}", ":", ")"]);
        let may_be_text =
            is_alone || [before, after].into_iter().any(|word| is_any(word, &["==", "!=", "|"]));
        let text = if usage == Usage::Quoted { &token.text[1..token.text.len() - 1] } else { token.text };
        let (span, function) = (origin.span(token.span), self.functions.last().copied());
        self.mentions.push(Mention { text: text.into(), span, usage, argument_of, may_be_text, function });
    }

    fn symbol(&mut self, symbol: &str, previous: Option<&Token<'a>>) {
        let awaits_body = self.awaits_body.take();
        let bracket = match (symbol, previous.filter(|token| token.kind == TokenKind::Name)) {
            ("(", Some(_)) if self.mentions.last().is_some_and(|last| last.usage == Usage::FunctionName) => {
                Bracket::Parameters(self.mentions.len() - 1)
            }
            ("(", Some(function)) => Bracket::Call(function.text, 0),
            ("{", _) => awaits_body.map_or(Bracket::Other, Bracket::Body),
            ("(" | "[", _) => Bracket::Other,
            (")" | "]" | "}", _) => return self.close(),
            (",", _) => {
                if let Some(Bracket::Call(_, index)) = self.open.last_mut() {
                    *index += 1;
                }
                return;
            }
            // No call outlasts a statement, even if it was never closed.
            (";", _) => {
                while self.open.pop_if(|open| matches!(open, Bracket::Call(..))).is_some() {}
                return;
            }
            _ => return,
        };
        if let Bracket::Parameters(function) | Bracket::Body(function) = bracket {
            self.functions.push(function);
        }
        self.open.push(bracket);
    }

    fn close(&mut self) {
        match self.open.pop() {
            Some(Bracket::Parameters(_)) => self.awaits_body = self.functions.pop(),
            Some(Bracket::Body(_)) => drop(self.functions.pop()),
            _ => {}
        }
    }
}
