//! What a lint is, and what it looks at.

use crate::outline::{Catalogue, Interface, Outline};
use crate::source::Span;

pub struct Lint {
    pub name: &'static str,
    /// The lines of its doc comment.
    lines: &'static [&'static str],
    pub(super) find: fn(&Subject) -> Vec<(Span, String)>,
}

pub(super) struct Subject<'a> {
    pub text: &'a str,
    pub outline: &'a Outline,
    pub interface: &'a Interface,
    pub catalogue: &'a Catalogue<'a>,
}

impl Lint {
    pub(super) const fn new(
        name: &'static str,
        lines: &'static [&'static str],
        find: fn(&Subject) -> Vec<(Span, String)>,
    ) -> Self {
        Self { name, lines, find }
    }

    /// In Markdown: what it finds, why that matters, an example and a remedy.
    pub fn page(&self) -> String {
        self.lines.iter().map(|line| format!("{}\n", line.strip_prefix(' ').unwrap_or(line))).collect()
    }
}

macro_rules! lint {
    ($(#[doc = $line:literal])* $name:literal) => {
        $(#[doc = $line])*
        pub(super) const LINT: Lint = Lint::new($name, &[$($line),*], find);
    };
}

pub(super) use lint;
