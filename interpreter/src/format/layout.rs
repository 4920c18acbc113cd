//! Decides the white space before each token. Each statement gets a line of its own. Within one, the
//! author's line breaks stay, and so does one empty line wherever there was any. The rows of a table stay as they are.

use super::structure::{INDENT, Start, starts};
use super::table::{Kept, kept_tokens};
use crate::source::Span;
use crate::syntax::ast::Statement;
use crate::syntax::token::{Token, TokenKind, tokens};
use std::collections::HashMap;

pub(super) struct Piece {
    pub span: Span,
    pub line_breaks: usize,
    pub spaces: usize,
}

/// An open bracket.
struct Open {
    /// The indentation of its line, which its closing bracket gets too.
    indent: usize,
    is_block: bool,
    /// Whether it holds the head of an `if`, a `for` or a `function`.
    is_head: bool,
    /// The statement that it belongs to.
    statement: usize,
}

#[derive(Default)]
struct Layout<'a> {
    pieces: Vec<Piece>,
    in_tables: HashMap<usize, Kept>,
    open: Vec<Open>,
    /// The indentation of the present line and of the present statement.
    line: usize,
    statement: usize,
    /// The indentation of each `if` that may still get an `else`, with the number of open brackets.
    ifs: Vec<(usize, usize)>,
    previous: Option<Token<'a>>,
    previous_is_unary: bool,
    /// Whether a head or `else` has just ended.
    expects_body: bool,
    has_closed_block: bool,
    head_is_next: bool,
}

pub(super) fn lay_out(source: &str, statements: &[Statement]) -> Vec<Piece> {
    let starts = starts(statements);
    let mut layout = Layout { in_tables: kept_tokens(source), ..Layout::default() };
    let (mut comments, mut end) = (Vec::new(), 0);
    for token in tokens(source) {
        let gap = &source[end..token.span.start];
        let line_breaks = gap.matches('\n').count().max(gap.matches('\r').count()).min(2);
        end = token.span.end;
        if token.kind == TokenKind::Comment {
            comments.push((token, line_breaks));
        } else {
            layout.add(
                token,
                line_breaks,
                starts.get(&token.span.start).copied(),
                &std::mem::take(&mut comments),
            );
        }
    }
    layout.add_comments(&comments, 0);
    layout.pieces
}

impl<'a> Layout<'a> {
    fn push(&mut self, span: Span, line_breaks: usize, indent: usize, has_space: bool) {
        let line_breaks = match self.in_tables.get(&span.start) {
            Some(&Kept::InRow(spaces)) => return self.pieces.push(Piece { span, line_breaks: 0, spaces }),
            Some(&Kept::OnNewLine(written)) => line_breaks.max(written),
            None => line_breaks,
        };
        let (line_breaks, starts_line) =
            if self.pieces.is_empty() { (0, true) } else { (line_breaks, line_breaks > 0) };
        if starts_line {
            self.line = indent;
        }
        self.pieces.push(Piece {
            span,
            line_breaks,
            spaces: if starts_line { indent } else { has_space.into() },
        });
    }

    fn add_comments(&mut self, comments: &[(Token, usize)], indent: usize) {
        for (comment, line_breaks) in comments {
            self.push(comment.span, *line_breaks, indent, true);
        }
    }

    fn add(
        &mut self,
        token: Token<'a>,
        written_breaks: usize,
        start: Option<Start>,
        comments: &[(Token, usize)],
    ) {
        let closed = if matches!(token.text, ")" | "]" | "}") { self.open.pop() } else { None };
        let opens_block = token.text == "{" && self.expects_body && start.is_none();
        let closes_block = closed.as_ref().is_some_and(|open| open.is_block);
        let inner = self.open.last().filter(|open| !open.is_block).map_or(self.statement, |open| open.indent)
            + INDENT;
        // Only a comment keeps these from joining the line before them.
        let joined = if comments.is_empty() { 0 } else { written_breaks };
        let (line_breaks, indent) = match (start, &closed) {
            (Some(start), _) if start.is_body && !start.is_compound => (written_breaks.min(1), start.indent),
            (Some(start), _)
                if comments.last().is_some_and(|(_, breaks)| *breaks > 0 || self.pieces.is_empty())
                    && written_breaks == 0 =>
            {
                (0, start.indent)
            }
            (Some(start), _) => (written_breaks.max(1), start.indent),
            (_, Some(open)) if closes_block => (
                usize::from(!comments.is_empty() || self.previous.is_some_and(|last| last.text != "{")),
                open.indent,
            ),
            (_, Some(open)) => (written_breaks.min(1), open.indent),
            _ if token.text == "else" => {
                self.statement = self.matching_if();
                (if self.has_closed_block { joined } else { 1 }, self.statement)
            }
            _ if opens_block || (token.text == "if" && self.expects_body) => (joined, self.statement),
            _ if token.text == ";" => (joined, inner),
            _ => (written_breaks, inner),
        };
        let is_inside = closed.is_some() || start.is_some_and(|start| start.ends_group);
        self.add_comments(comments, if is_inside { indent + INDENT } else { indent });
        let has_space = !comments.is_empty() && !matches!(token.text, "," | ";" | ")" | "]")
            || start.is_some()
            || opens_block
            || self.has_space_before(token);
        self.push(token.span, line_breaks, indent, has_space);
        self.advance(token, start, closed, opens_block);
    }

    fn matching_if(&mut self) -> usize {
        self.ifs.retain(|(_, brackets)| *brackets <= self.open.len());
        self.ifs.pop().map_or(self.statement, |(indent, _)| indent)
    }

    fn advance(&mut self, token: Token<'a>, start: Option<Start>, closed: Option<Open>, opens_block: bool) {
        if let Some(start) = start {
            self.statement = start.indent;
            if !start.is_body {
                self.ifs.retain(|(_, brackets)| *brackets < self.open.len());
            }
        }
        if token.text == "if" {
            self.ifs.push((self.statement, self.open.len()));
        }
        if matches!(token.text, "(" | "[" | "{") {
            let indent = if opens_block { self.statement } else { self.line };
            let is_head = std::mem::take(&mut self.head_is_next);
            self.open.push(Open { indent, is_block: opens_block, is_head, statement: self.statement });
        }
        self.head_is_next |= matches!(token.text, "if" | "for" | "function");
        self.previous_is_unary = token.text == "!"
            || (matches!(token.text, "+" | "-")
                && (start.is_some() || !self.previous.is_some_and(|last| last.ends_operand())));
        self.expects_body = token.text == "else" || closed.as_ref().is_some_and(|open| open.is_head);
        self.has_closed_block = closed.as_ref().is_some_and(|open| open.is_block);
        self.statement = closed.map_or(self.statement, |open| open.statement);
        self.previous = Some(token);
    }

    fn has_space_before(&self, token: Token) -> bool {
        let Some(previous) = self.previous else { return false };
        match (previous.text, token.text) {
            ("+", "+" | "++") => true,
            (_, "," | ";" | ")" | "]" | "}" | "++") | ("(" | "[" | "{", _) | ("Vector2f" | "Vector3f", _) => {
                false
            }
            (_, "(") if previous.kind == TokenKind::Name => false,
            _ => !self.previous_is_unary,
        }
    }
}
