use super::span::Span;
use std::cell::Cell;

/// Where a script's text lies among the files of a run. Each file has a range of offsets to itself,
/// and a script in a JSON string is longer there by its escapes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Origin {
    pub start: usize,
    /// For the end of each escape, its offset in the script and from `start`.
    pub escapes: Vec<(usize, usize)>,
    /// The place of everything, for a script that has no text of its own in the file.
    pub whole: Option<Span>,
}

impl Origin {
    pub fn all_at(span: Span) -> Self {
        Self { whole: Some(span), ..Self::default() }
    }

    /// A script in a component starts after a quote at least.
    pub fn is_whole_file(&self) -> bool {
        self.start == 0 && self.whole.is_none()
    }

    fn escapes_until(&self, offset: usize) -> usize {
        self.escapes.partition_point(|(in_script, _)| *in_script <= offset)
    }

    fn offset(&self, offset: usize, escapes: usize) -> usize {
        self.start
            + self.escapes[..escapes]
                .last()
                .map_or(offset, |(in_script, in_file)| in_file + offset - in_script)
    }

    /// For a text that lies in another, which lies at `outer`.
    pub fn within(&self, outer: &Self, text: &str) -> Self {
        let in_file = |offset: usize| outer.at(self.at(offset));
        let (start, mut escapes, mut excess) = (in_file(0), Vec::new(), 0);
        for offset in text.char_indices().map(|(offset, character)| offset + character.len_utf8()) {
            let from_start = in_file(offset) - start;
            if std::mem::replace(&mut excess, from_start - offset) != from_start - offset {
                escapes.push((offset, from_start));
            }
        }
        Self { start, escapes, whole: None }
    }

    fn at(&self, offset: usize) -> usize {
        self.offset(offset, self.escapes_until(offset))
    }

    pub fn span(&self, span: Span) -> Span {
        self.span_near(span, &Cell::new(0))
    }

    /// For spans that follow each other. `passed` keeps how many escapes came before the last.
    #[inline]
    pub fn span_near(&self, span: Span, passed: &Cell<usize>) -> Span {
        let is_beyond =
            |count: usize, offset| self.escapes.get(count).is_some_and(|(in_script, _)| *in_script <= offset);
        self.whole.unwrap_or_else(|| {
            let last = passed.get();
            if is_beyond(last, span.start)
                || last.checked_sub(1).is_some_and(|one_less| !is_beyond(one_less, span.start))
            {
                passed.set(self.escapes_until(span.start));
            }
            let before = passed.get();
            let until_end = if is_beyond(before, span.end) { self.escapes_until(span.end) } else { before };
            Span { start: self.offset(span.start, before), end: self.offset(span.end, until_end) }
        })
    }
}
