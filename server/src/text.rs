//! A file's text, with positions as the protocol counts them: in lines and UTF-16 code units.

use lsp_types::{Position, Range};

pub struct Text {
    pub string: String,
    line_starts: Vec<usize>,
}

impl Text {
    pub fn new(string: String) -> Self {
        let breaks = string.match_indices(['\n', '\r']).filter(|(at, _)| !string[*at..].starts_with("\r\n"));
        Self { line_starts: [0].into_iter().chain(breaks.map(|(at, _)| at + 1)).collect(), string }
    }

    /// A position beyond its line or the text means the end of that.
    pub fn offset(&self, position: Position) -> usize {
        let Some(&start) = self.line_starts.get(position.line as usize) else { return self.string.len() };
        let (line, mut units) = (self.string[start..].split(['\n', '\r']).next().unwrap_or_default(), 0);
        let is_reached = |next: char| {
            units += next.len_utf16();
            units > position.character as usize
        };
        start + line.find(is_reached).unwrap_or(line.len())
    }

    fn position(&self, offset: usize) -> Position {
        let offset = self.string.floor_char_boundary(offset);
        let line = self.line_starts.partition_point(|start| *start <= offset) - 1;
        Position::new(line as u32, self.string[self.line_starts[line]..offset].encode_utf16().count() as u32)
    }

    pub fn range(&self, bytes: std::ops::Range<usize>) -> Range {
        Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    /// Without a range, all is replaced.
    pub fn edited(&self, range: Option<Range>, new: &str) -> Self {
        let [start, end] = range
            .map_or([0, self.string.len()], |range| [range.start, range.end].map(|end| self.offset(end)));
        Self::new([&self.string[..start], new, &self.string[end.max(start)..]].concat())
    }

    /// The bytes of the name at an offset, with its prefix. In JSON the `n` of a `\n` before it is no part of it.
    pub fn word_at(&self, offset: usize) -> std::ops::Range<usize> {
        let is_in_name = |next: char| next.is_ascii_alphanumeric() || matches!(next, '_' | '.');
        let before = self.string[..offset].trim_end_matches(is_in_name);
        let end = self.string.len() - self.string[offset..].trim_start_matches(is_in_name).len();
        let is_escaped = before.bytes().rev().take_while(|byte| *byte == b'\\').count() % 2 == 1;
        (before.len() + usize::from(is_escaped)).min(end)..end
    }
}
