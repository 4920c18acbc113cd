use std::ops::Range;

/// A range of bytes in a source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

impl Span {
    pub(crate) fn after(self, lead_in: usize) -> Self {
        Self { start: self.start.saturating_sub(lead_in), end: self.end.saturating_sub(lead_in) }
    }

    /// From its start to the end of a later one.
    #[inline]
    pub(crate) fn to(self, later: Self) -> Self {
        Self { start: self.start, end: later.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self { start: range.start, end: range.end }
    }
}
