//! Precedence climbing over a grammar's levels.

use super::token::{Token, TokenKind, token_at, with_decimal_comma};
use super::{Expression, Form, Grammar, Kind, Level, Link, Symbol};
use crate::budget::check_depth;
use crate::error::{Place, Result, fault};

/// The one expression that the source has from the offset on.
pub(crate) fn parse(grammar: &Grammar, source: &str, start: usize) -> Result<Expression> {
    let mut parser = Parser::new(grammar, source, start);
    let expression = parser.expression(0)?;
    if parser.next.kind == TokenKind::End {
        Ok(expression)
    } else {
        parser.unexpected("an operator or the end")
    }
}

/// How much of a text to read.
#[derive(Clone, Copy)]
pub(crate) enum Extent {
    Operand,
    Expression,
    /// An expression in a list, which a comma ends.
    Item,
}

/// What a text starts with, and the rest. Nothing if no value starts there.
pub(crate) fn parse_start<'a>(
    grammar: &'a Grammar,
    source: &'a str,
    extent: Extent,
) -> Result<Option<(Expression, &'a str)>> {
    let mut parser = Parser::new(grammar, source, 0);
    let start = parser.next.start;
    parser.lists = usize::from(matches!(extent, Extent::Item));
    match parser.expression(if matches!(extent, Extent::Operand) { grammar.levels.len() } else { 0 }) {
        Ok(expression) => Ok(Some((expression, &source[parser.next.start..]))),
        Err(_) if parser.next.start == start => Ok(None),
        Err(fault) => Err(fault),
    }
}

struct Parser<'a> {
    grammar: &'a Grammar,
    source: &'a str,
    next: Token<'a>,
    depth: usize,
    /// How many lists are open around the next token.
    lists: usize,
}

/// The evaluators recurse over the tree, so its height is bounded here.
fn node(kind: Kind, at: usize) -> Result<Expression> {
    let height = 1 + kind.children().iter().map(|child| child.height).max().unwrap_or(0);
    check_depth(height).at(at).map(|()| Expression { kind, at, height })
}

impl<'a> Parser<'a> {
    fn new(grammar: &'a Grammar, source: &'a str, start: usize) -> Self {
        Self { grammar, source, next: token_at(grammar, source, start), depth: 0, lists: 0 }
    }

    fn after(&self, token: &Token) -> Token<'a> {
        token_at(self.grammar, self.source, token.end)
    }

    fn advance(&mut self) -> Token<'a> {
        let following = self.after(&self.next);
        std::mem::replace(&mut self.next, following)
    }

    fn eat(&mut self, symbol: Symbol) -> bool {
        (self.next.kind == TokenKind::Symbol(symbol)).then(|| self.advance()).is_some()
    }

    fn expect(&mut self, symbol: Symbol) -> Result<()> {
        if self.eat(symbol) { Ok(()) } else { self.unexpected(&format!("`{symbol}`")) }
    }

    fn unexpected<T>(&self, expected: &str) -> Result<T> {
        let Token { kind, start, end } = &self.next;
        fault(
            *start,
            match kind {
                TokenKind::Invalid(cause) => cause.clone(),
                TokenKind::End => format!("expected {expected}, found the end"),
                TokenKind::Text(_) => format!("expected {expected}, found a string"),
                _ => format!("expected {expected}, found `{}`", &self.source[*start..*end]),
            },
        )
    }

    /// The next token if it is an infix operator, with the index of its level.
    fn infix(&self) -> Option<(Symbol, usize)> {
        let TokenKind::Symbol(symbol) = self.next.kind else { return None };
        let level = self.grammar.levels.iter().position(|level| match level {
            Level::Left(symbols) | Level::Right(symbols) => symbols.contains(&symbol),
            Level::Conditional => symbol == "?",
            Level::Sequence => symbol == ",",
            Level::Prefix(_) => false,
        });
        Some((symbol, level?))
    }

    /// An expression without operators below the level.
    fn expression(&mut self, loosest: usize) -> Result<Expression> {
        self.depth += 1;
        check_depth(self.depth).at(self.next.start)?;
        let (mut left, mut links) = (self.operand()?, Vec::new());
        let chained = |first, links: Vec<Link>| match links.last().map(|link| link.at) {
            Some(at) => node(Kind::Chain(Box::new(first), links), at),
            None => Ok(first),
        };
        while let Some((operator, level)) = self.infix().filter(|(_, level)| *level >= loosest) {
            let at = self.advance().start;
            match self.grammar.levels[level] {
                Level::Conditional => {
                    let (condition, then) = (chained(left, std::mem::take(&mut links))?, self.item()?);
                    self.expect(":")?;
                    left = node(Kind::Conditional(Box::new([condition, then, self.expression(level)?])), at)?;
                }
                Level::Right(_) => links.push(Link { operator, at, right: self.expression(level)? }),
                _ => links.push(Link { operator, at, right: self.expression(level + 1)? }),
            }
        }
        self.depth -= 1;
        chained(left, links)
    }

    /// An expression that a comma ends.
    fn item(&mut self) -> Result<Expression> {
        self.expression(matches!(self.grammar.levels.first(), Some(Level::Sequence)).into())
    }

    fn items<T>(&mut self, close: Symbol, item: fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = Vec::new();
        self.lists += 1;
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return self.unexpected(&format!("`,` or `{close}`"));
            }
            items.push(item(self)?);
        }
        self.lists -= 1;
        Ok(items)
    }

    fn operand(&mut self) -> Result<Expression> {
        let at = self.next.start;
        for (level, kind) in self.grammar.levels.iter().enumerate() {
            let Level::Prefix(symbols) = kind else { continue };
            if let Some(symbol) = symbols.iter().find(|symbol| self.eat(symbol)) {
                return node(Kind::Prefix(symbol, Box::new(self.expression(level)?)), at);
            }
            if let Some(name) = self.cast() {
                return node(Kind::Cast(name, Box::new(self.expression(level)?)), at);
            }
        }
        let mut operand = self.primary()?;
        while let TokenKind::Symbol(symbol) = self.next.kind {
            let has = |form| self.grammar.has(form);
            if !(symbol == "."
                || (symbol == "[" && has(Form::Indices))
                || (symbol == "{" && has(Form::Braces))
                || self.grammar.postfix.contains(&symbol))
            {
                break;
            }
            operand = self.suffix(operand, symbol)?;
        }
        Ok(operand)
    }

    fn cast(&mut self) -> Option<Symbol> {
        let name = (self.next.kind == TokenKind::Symbol("(") && !self.grammar.casts.is_empty())
            .then(|| self.after(&self.next))?;
        let cast = self.grammar.casts.iter().find(|cast| name.kind == TokenKind::Name(cast))?;
        let close = Some(self.after(&name)).filter(|close| close.kind == TokenKind::Symbol(")"))?;
        self.next = self.after(&close);
        Some(cast)
    }

    fn suffix(&mut self, operand: Expression, symbol: Symbol) -> Result<Expression> {
        let at = self.advance().start;
        match symbol {
            "." => {
                let TokenKind::Name(name) = self.next.kind else { return self.unexpected("a name") };
                let at = self.advance().start;
                if self.grammar.has(Form::Methods) && self.eat("(") {
                    return node(
                        Kind::Method(Box::new(operand), name.into(), self.items(")", Self::item)?),
                        at,
                    );
                }
                node(Kind::Member(Box::new(operand), name.into()), at)
            }
            "[" => {
                let index = self.expression(0)?;
                self.expect("]")?;
                node(Kind::Index(Box::new([operand, index])), at)
            }
            "{" => node(Kind::Juxtaposed(Box::new([operand, node(self.lambda()?, at)?])), at),
            _ => node(Kind::Postfix(symbol, Box::new(operand)), at),
        }
    }

    fn primary(&mut self) -> Result<Expression> {
        if matches!(self.next.kind, TokenKind::Integer { is_decimal: true, .. })
            && self.lists == 0
            && self.grammar.has(Form::LooseNumbers)
            && let Some(float) = with_decimal_comma(self.grammar, self.source, &self.next)
        {
            self.next = float;
        }
        let start = self.advance();
        let kind = match start.kind {
            TokenKind::Integer { value, is_decimal } => Kind::Integer { value, is_decimal },
            TokenKind::Real(value) => Kind::Real(value),
            TokenKind::Text(text) => Kind::Text(text),
            TokenKind::Name(name) if self.eat("(") => self.call(name, start.start)?,
            TokenKind::Symbol("<") if self.grammar.has(Form::BitLists) => {
                Kind::Bits(self.items(">", Self::run_of_bits)?)
            }
            TokenKind::Symbol("<>") if self.grammar.has(Form::BitLists) => Kind::Bits(Vec::new()),
            TokenKind::Symbol("*") if self.grammar.has(Form::BitLists) => {
                Kind::Integer { value: i32::MAX.unsigned_abs().into(), is_decimal: true }
            }
            TokenKind::Name(name) => Kind::Name(name.into()),
            TokenKind::Symbol("(") => {
                return self.expression(0).and_then(|inner| self.expect(")").map(|()| inner));
            }
            TokenKind::Symbol("[") if self.grammar.has(Form::Lists) => {
                Kind::List(self.items("]", Self::item)?)
            }
            TokenKind::Symbol("{") if self.grammar.has(Form::Braces) => {
                let is_record = self.next.kind == TokenKind::Symbol("}")
                    || self.after(&self.next).kind == TokenKind::Symbol(":");
                if is_record { Kind::Record(self.items("}", Self::field)?) } else { self.lambda()? }
            }
            _ => {
                self.next = start;
                return self.unexpected("a value");
            }
        };
        node(kind, start.start)
    }

    /// What follows its opening bracket.
    fn call(&mut self, name: &str, at: usize) -> Result<Kind> {
        let function = self.function(name, at)?;
        if self.grammar.functions_of_names.contains(&function) && self.next.kind != TokenKind::Symbol(")") {
            let is_word =
                matches!(self.next.kind, TokenKind::Name(_) | TokenKind::Integer { .. } | TokenKind::Real(_));
            if !is_word || !matches!(self.after(&self.next).kind, TokenKind::Symbol("," | ")")) {
                return fault(self.next.start, format!("`{function}` needs a name"));
            }
        }
        Ok(Kind::Call(function, self.items(")", Self::item)?))
    }

    fn run_of_bits(&mut self) -> Result<(Expression, Option<Expression>)> {
        let tightest = self.grammar.levels.len();
        let first = self.expression(tightest)?;
        Ok((first, self.eat(":").then(|| self.expression(tightest)).transpose()?))
    }

    fn function(&self, name: &str, at: usize) -> Result<Symbol> {
        match (self.grammar.functions)().into_iter().find(|known| known.eq_ignore_ascii_case(name)) {
            Some(known) if known == name || self.grammar.has(Form::AnyCase) => Ok(known),
            Some(known) => fault(at, format!("there is no function `{name}`, but there is `{known}`")),
            None => fault(at, format!("there is no function `{name}`")),
        }
    }

    fn field(&mut self) -> Result<(String, Expression)> {
        let key = match &self.next.kind {
            TokenKind::Name(name) => name.to_string(),
            TokenKind::Text(text) => text.clone(),
            _ => return self.unexpected("a property's name"),
        };
        self.advance();
        self.expect(":")?;
        Ok((key, self.item()?))
    }

    /// What follows its opening brace.
    fn lambda(&mut self) -> Result<Kind> {
        let has_parameters = matches!(self.after(&self.next).kind, TokenKind::Symbol("," | "=>"));
        let parameter = |parser: &mut Self| match parser.next.kind {
            TokenKind::Name(name) => {
                parser.advance();
                Ok(name.to_owned())
            }
            _ => parser.unexpected("a parameter's name"),
        };
        let parameters = if has_parameters { self.items("=>", parameter)? } else { Vec::new() };
        let body = self.item()?;
        self.expect("}").map(|()| Kind::Lambda(parameters, Box::new(body)))
    }
}
