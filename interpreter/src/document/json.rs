//! JSON as the kernel reads it, with positions. It is strict JSON, except that a string may hold raw
//! control characters such as line breaks. Of two members with one key, the first counts.

use crate::diagnostics::{Abort, Result};
use crate::limits::Limit;
use crate::source::{Origin, Span};
use crate::value::number_from_json;
use serde_json::{Number, Value};

#[derive(Debug)]
pub(crate) struct Node {
    pub json: Json,
    pub span: Span,
}

#[derive(Debug)]
pub(crate) enum Json {
    Null,
    Boolean(bool),
    Number(Number),
    /// The text, and where it lies in the file.
    String(String, Origin),
    Array(Vec<Node>),
    Object(Vec<(String, Node)>),
}

impl Node {
    pub fn members(&self) -> impl Iterator<Item = &(String, Node)> {
        let members = if let Json::Object(members) = &self.json { members.as_slice() } else { &[] };
        // Up to here, comparing the keys takes less time than hashing them.
        const FEW: usize = 8;
        let mut seen = foldhash::HashSet::default();
        members.iter().enumerate().filter_map(move |(index, member)| {
            let is_first = if members.len() <= FEW {
                members[..index].iter().all(|(key, _)| *key != member.0)
            } else {
                seen.insert(&member.0)
            };
            is_first.then_some(member)
        })
    }

    #[inline]
    pub fn get(&self, key: impl AsRef<[u8]>) -> Option<&Self> {
        let Json::Object(members) = &self.json else { return None };
        members.iter().find(|(found, _)| found.as_bytes() == key.as_ref()).map(|(_, member)| member)
    }

    pub fn items(&self) -> &[Self] {
        if let Json::Array(items) = &self.json { items } else { &[] }
    }

    /// The items of a member.
    pub fn list(&self, key: &str) -> &[Self] {
        self.get(key).map_or(&[], Self::items)
    }

    /// The kernel keeps every scalar as text, and a float with only two decimals.
    pub fn text(&self) -> Option<String> {
        match &self.json {
            Json::Boolean(value) => Some(value.to_string()),
            Json::Number(number) if number.as_i128().is_some() => Some(number.to_string()),
            Json::Number(number) => Some(number_from_json(number).to_string()),
            Json::String(text, _) => Some(text.clone()),
            Json::Null | Json::Array(_) | Json::Object(_) => None,
        }
    }

    /// The text of a member, which is empty if there is none.
    pub fn text_of(&self, key: &str) -> String {
        self.get(key).and_then(Self::text).unwrap_or_default()
    }

    /// For the value of a member, the place of its key in the file. One that is written with escapes is not found.
    pub fn span_of_key(&self, key: &str, file: &str) -> Span {
        let before =
            file[..self.span.start].trim_end().trim_end_matches(':').trim_end().trim_end_matches(['"', '\\']);
        before.strip_suffix(key).map_or(self.span, |rest| (rest.len()..before.len()).into())
    }

    pub fn to_value(&self) -> Value {
        match &self.json {
            Json::Null => Value::Null,
            Json::Boolean(value) => Value::Bool(*value),
            Json::Number(number) => Value::Number(number.clone()),
            Json::String(text, _) => Value::String(text.clone()),
            Json::Array(items) => items.iter().map(Self::to_value).collect(),
            Json::Object(_) => self.members().map(|(key, member)| (key.clone(), member.to_value())).collect(),
        }
    }
}

/// Positions count from `start`.
pub(crate) fn read(text: &str, start: usize, nesting: usize) -> Result<Node> {
    let rest = text.strip_prefix('\u{feff}').unwrap_or(text);
    let mut reader = Reader { rest, end: start + text.len(), nesting, depth: 0 };
    let root = reader.node()?;
    if reader.peek().is_some() { Err(reader.unexpected("the end of the file")) } else { Ok(root) }
}

struct Reader<'a> {
    rest: &'a str,
    end: usize,
    nesting: usize,
    depth: usize,
}

impl Reader<'_> {
    fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    #[inline(always)]
    fn peek(&mut self) -> Option<u8> {
        let mut rest = self.rest.as_bytes();
        while let [b' ' | b'\t' | b'\n' | b'\r', after @ ..] = rest {
            rest = after;
        }
        self.rest = &self.rest[self.rest.len() - rest.len()..];
        rest.first().copied()
    }

    #[inline(always)]
    fn eat(&mut self, word: &str) -> bool {
        self.peek();
        self.rest.strip_prefix(word).map(|rest| self.rest = rest).is_some()
    }

    fn error(&self, cause: &str) -> Abort {
        let length = self.rest.chars().next().map_or(0, char::len_utf8);
        Abort::rejected(format!("broken JSON: {cause}"), (self.offset()..self.offset() + length).into())
    }

    fn unexpected(&mut self, expected: &str) -> Abort {
        self.peek();
        let found = self
            .rest
            .chars()
            .next()
            .map_or("the end of the file".into(), |found| format!("`{}`", found.escape_debug()));
        self.error(&format!("expected {expected}, found {}", found.replace("\\\"", "\"").replace("\\'", "'")))
    }

    fn node(&mut self) -> Result<Node> {
        let first = self.peek();
        let start = self.offset();
        let json = match first {
            Some(b'{') => Json::Object(self.sequence("{", "}", Self::member)?),
            Some(b'[') => Json::Array(self.sequence("[", "]", Self::node)?),
            Some(b'"') => self.string().map(|(text, origin)| Json::String(text, origin))?,
            Some(b'-' | b'0'..=b'9') => Json::Number(self.number()?),
            _ if self.eat("true") => Json::Boolean(true),
            _ if self.eat("false") => Json::Boolean(false),
            _ if self.eat("null") => Json::Null,
            _ => return Err(self.unexpected("a value")),
        };
        Ok(Node { json, span: (start..self.offset()).into() })
    }

    #[inline(always)]
    fn sequence<T>(
        &mut self,
        open: &str,
        close: &str,
        item: impl Fn(&mut Self) -> Result<T>,
    ) -> Result<Vec<T>> {
        if self.depth == self.nesting {
            return Err(Limit::Nesting(self.nesting).at((self.offset()..self.offset() + 1).into()));
        }
        self.eat(open);
        self.depth += 1;
        let mut items = Vec::new();
        while !self.eat(close) {
            if !items.is_empty() && !self.eat(",") {
                return Err(self.unexpected(&format!("`,` or `{close}`")));
            }
            items.push(item(self)?);
        }
        self.depth -= 1;
        Ok(items)
    }

    fn member(&mut self) -> Result<(String, Node)> {
        if self.peek() != Some(b'"') {
            return Err(self.unexpected("a key in double quotes"));
        }
        let (key, _) = self.string()?;
        if self.eat(":") { Ok((key, self.node()?)) } else { Err(self.unexpected("`:`")) }
    }

    fn number(&mut self) -> Result<Number> {
        let rest = self.rest.trim_start_matches(|next: char| next.is_ascii_digit() || "+-.eE".contains(next));
        let digits = &self.rest[..self.rest.len() - rest.len()];
        let number = digits.parse().ok().filter(|_| digits.parse().is_ok_and(f64::is_finite));
        let number = number.ok_or_else(|| self.error("this is no number, or is too large"))?;
        self.rest = rest;
        Ok(number)
    }

    fn string(&mut self) -> Result<(String, Origin)> {
        let unclosed = self.rest;
        self.rest = &self.rest[1..];
        let (mut text, mut origin) = (String::new(), Origin { start: self.offset(), ..Origin::default() });
        while let Some(plain) = memchr::memchr2(b'"', b'\\', self.rest.as_bytes()) {
            let (piece, rest) = self.rest.split_at(plain);
            if let Some(rest) = rest.strip_prefix('"') {
                self.rest = rest;
                return Ok((if text.is_empty() { piece.into() } else { text + piece }, origin));
            }
            text += piece;
            self.rest = rest;
            text.push(self.escape()?);
            origin.escapes.push((text.len(), self.offset() - origin.start));
        }
        self.rest = unclosed;
        Err(self.error("this string has no closing quote"))
    }

    fn escape(&mut self) -> Result<char> {
        if let Some(rest) = self.rest.strip_prefix("\\n") {
            self.rest = rest;
            return Ok('\n');
        }
        // A `\u` escape is six bytes long, and two of them make a surrogate pair.
        let mut escapes = [2, 6, 12].into_iter().filter_map(|length| self.rest.split_at_checked(length));
        let decoded = escapes
            .find_map(|(escape, rest)| Some((serde_json::from_str(&format!("\"{escape}\"")).ok()?, rest)));
        let (character, rest) =
            decoded.ok_or_else(|| self.error("this escape is invalid; a backslash is written `\\\\`"))?;
        self.rest = rest;
        Ok(character)
    }
}
