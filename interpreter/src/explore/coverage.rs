//! Which lines have been reached.

use crate::eval::Statements;
use crate::source::{Source, Span, positions};
use std::collections::BTreeMap;

/// A line on which statements start.
pub struct Line {
    pub file: String,
    pub number: usize,
    pub statements: usize,
    pub reached: usize,
}

/// By file and number.
pub(super) fn lines(statements: &Statements, sources: &[Source]) -> Vec<Line> {
    let (spans, have_run): (Vec<Span>, Vec<bool>) =
        statements.has_run.iter().map(|(start, has_run)| (Span::from(*start..*start), *has_run)).unzip();
    let mut counts = BTreeMap::<_, (usize, usize)>::new();
    for (position, has_run) in positions(sources, &spans).into_iter().zip(have_run) {
        let (all, reached) = counts.entry((position.file.unwrap_or_default(), position.line)).or_default();
        (*all, *reached) = (*all + 1, *reached + usize::from(has_run));
    }
    counts
        .into_iter()
        .map(|((file, number), (statements, reached))| Line { file, number, statements, reached })
        .collect()
}
