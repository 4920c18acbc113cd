//! Precedence climbing over a grammar's levels.

use super::token::{Token, TokenKind, token_at};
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

/// Whatever follows the operand is ignored.
pub(crate) fn parse_first_operand(grammar: &Grammar, source: &str) -> Result<Expression> {
    Parser::new(grammar, source, 0).expression(grammar.levels.len())
}

struct Parser<'a> {
    grammar: &'a Grammar,
    source: &'a str,
    next: Token<'a>,
    depth: usize,
}

/// The evaluators recurse over the tree, so its height is bounded here.
fn node(kind: Kind, at: usize) -> Result<Expression> {
    let height = 1 + kind.children().iter().map(|child| child.height).max().unwrap_or(0);
    check_depth(height).at(at).map(|()| Expression { kind, at, height })
}

impl<'a> Parser<'a> {
    fn new(grammar: &'a Grammar, source: &'a str, start: usize) -> Self {
        Self { grammar, source, next: token_at(grammar, source, start), depth: 0 }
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
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return self.unexpected(&format!("`,` or `{close}`"));
            }
            items.push(item(self)?);
        }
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
        let start = self.advance();
        let kind = match start.kind {
            TokenKind::Integer { value, is_decimal } => Kind::Integer { value, is_decimal },
            TokenKind::Real(value) => Kind::Real(value),
            TokenKind::Text(text) => Kind::Text(text),
            TokenKind::Name(name) if self.eat("(") => {
                Kind::Call(self.function(name, start.start)?, self.items(")", Self::item)?)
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
