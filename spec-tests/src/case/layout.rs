//! Where the parts of a case file stand in its text. The parser that reads their values keeps no positions.

use saphyr_parser::{Event, Parser, ScalarStyle};
use std::ops::Range;

/// A scalar, a sequence or a mapping.
pub(super) struct Part {
    /// In bytes, without the white space after it.
    pub range: Range<usize>,
    /// Of a scalar.
    pub text: Option<String>,
    /// The items of a sequence, or the keys and values of a mapping in turn.
    pub inner: Vec<Part>,
}

impl Part {
    pub fn of_file(text: &str) -> Option<Self> {
        let offsets: Vec<_> = text.char_indices().map(|(offset, _)| offset).chain([text.len()]).collect();
        let mut open: Vec<Self> = Vec::new();
        for event in Parser::new_from_str(text) {
            let (event, span) = event.ok()?;
            let [start, end] =
                [span.start, span.end].map(|at| *offsets.get(at.index()).unwrap_or(&text.len()));
            let leaf = |text, end| Self { range: start..end, text, inner: Vec::new() };
            let done = match event {
                Event::Scalar(value, ScalarStyle::Plain, ..)
                    if !text[start..].starts_with(&*value) && value == "~" =>
                {
                    leaf(Some(String::new()), start)
                }
                Event::Scalar(value, ScalarStyle::Plain, ..) if value.is_empty() => {
                    leaf(Some(String::new()), start)
                }
                Event::Scalar(value, ..) => {
                    leaf(Some(value.into()), start + text[start..end].trim_end().len())
                }
                Event::Alias(_) => leaf(None, end),
                Event::SequenceStart(..) | Event::MappingStart(..) => {
                    open.push(leaf(None, start));
                    continue;
                }
                Event::SequenceEnd | Event::MappingEnd => {
                    let mut part = open.pop()?;
                    let is_closed = part.is_flow(text) && text[start..].starts_with([']', '}']);
                    let last_end = part.inner.iter().map(|inner| inner.range.end).max();
                    part.range.end = if is_closed { start + 1 } else { last_end.unwrap_or(start) };
                    part
                }
                _ => continue,
            };
            match open.last_mut() {
                Some(outer) => outer.inner.push(done),
                None => return Some(done),
            }
        }
        None
    }

    pub fn is_flow(&self, text: &str) -> bool {
        text[self.range.start..].starts_with(['[', '{'])
    }

    /// The key and the value of a mapping's entry.
    pub fn entry(&self, key: &str) -> Option<(&Self, &Self)> {
        let mut entries = self.inner.iter().step_by(2).zip(self.inner.iter().skip(1).step_by(2));
        entries.find(|(found, _)| found.text.as_deref() == Some(key))
    }

    pub fn cases(&self) -> &[Self] {
        self.entry("cases").map_or(&[], |(_, cases)| &cases.inner)
    }

    /// It and all inside it, in the order of the text.
    pub fn with_inner(&self) -> Vec<&Self> {
        let (mut found, mut waiting) = (Vec::new(), vec![self]);
        while let Some(part) = waiting.pop() {
            found.push(part);
            waiting.extend(part.inner.iter().rev());
        }
        found
    }

    pub fn line(&self, text: &str) -> usize {
        text[..self.range.start].matches('\n').count() + 1
    }
}

/// The lines on which the items of `cases` start. The usual layout needs no second parse.
pub(super) fn case_lines(text: &str, count: usize) -> Vec<usize> {
    let lines = (1..).zip(text.lines()).skip_while(|(_, line)| !line.starts_with("cases:"));
    let mut items = lines.filter_map(|(number, line)| {
        let item = line.trim_start_matches(' ');
        (item == "-" || item.starts_with("- ")).then_some((number, line.len() - item.len()))
    });
    let first = items.next();
    let siblings = items.filter(move |(_, indent)| first.is_some_and(|first| first.1 == *indent));
    let found: Vec<_> = first.into_iter().chain(siblings).map(|(number, _)| number).collect();
    if found.len() == count {
        return found;
    }
    let (mut line, mut counted) = (1, 0);
    let advance = |case: &Part| {
        line +=
            text[std::mem::replace(&mut counted, case.range.start)..case.range.start].matches('\n').count();
        line
    };
    Part::of_file(text).map_or(found, |file| file.cases().iter().map(advance).collect())
}
