//! Changes one entry of a case in the text of its file, so that comments and layout stay.

/// Sets a key of the case that starts on a line, counted from 1. The lines have their ends. There is
/// no result unless the case is a block mapping.
pub(crate) fn with_entry(lines: &mut Vec<String>, line: usize, key: &str, value: &str) -> Option<()> {
    let start = line - 1;
    let end_of_line = if lines.first()?.ends_with("\r\n") { "\r\n" } else { "\n" };
    let item = lines.get(start)?.trim_start_matches(' ').strip_prefix('-')?.trim_start_matches(' ');
    if item.starts_with('{') {
        return None;
    }
    let depth = if is_blank(item) {
        indent(lines[start + 1..].iter().find(|line| !is_blank(line))?)
    } else {
        lines[start].len() - item.len()
    };
    let end = end_of_block(lines, start, depth);
    let has_key = |line: &str| {
        line.get(depth..).and_then(|entry| entry.strip_prefix(key)).is_some_and(|rest| rest.starts_with(':'))
    };
    let found = (start..end)
        .find(|index| (*index == start || indent(&lines[*index]) == depth) && has_key(&lines[*index]));
    let (range, lead) = match found {
        Some(at) => (at..end_of_block(lines, at, depth + 1), lines[at][..depth].to_owned()),
        None => (end..end, " ".repeat(depth)),
    };
    if range.start > 0 && !lines[range.start - 1].ends_with('\n') {
        lines[range.start - 1].push_str(end_of_line);
    }
    let comments: Vec<_> =
        lines[range.clone()].iter().filter(|line| line.trim_start().starts_with('#')).cloned().collect();
    let remark = found.and_then(|at| trailing_comment(&lines[at])).unwrap_or_default();
    let entry = format!("{lead}{key}: {value}{remark}{end_of_line}");
    lines.splice(range, [entry].into_iter().chain(comments));
    Some(())
}

/// The index after the last line that belongs to the one at `start`, being indented at least so far.
fn end_of_block(lines: &[String], start: usize, depth: usize) -> usize {
    // The bracket that closes a flow mapping may stand below its key.
    let is_inside = |line: &str| {
        indent(line) >= depth || (indent(line) + 1 == depth && line.trim_start().starts_with('}'))
    };
    let rest = lines[start + 1..].iter().take_while(|line| is_blank(line) || is_inside(line));
    let last = (start + 1..).zip(rest).filter(|(_, line)| !line.trim().is_empty() && is_inside(line)).last();
    last.map_or(start, |(index, _)| index) + 1
}

/// The comment at the end of a line, with the space before it.
fn trailing_comment(line: &str) -> Option<String> {
    let (mut quote, mut is_escaped) = (None, false);
    for (offset, character) in line.char_indices() {
        match (quote, character) {
            (Some('"'), _) if std::mem::take(&mut is_escaped) => {}
            (Some('"'), '\\') => is_escaped = true,
            (Some(open), _) if open == character => quote = None,
            (None, '"' | '\'') => quote = Some(character),
            (None, '#') if line[..offset].ends_with(' ') => {
                return Some(format!(" {}", line[offset..].trim_end()));
            }
            _ => {}
        }
    }
    None
}

fn indent(line: &str) -> usize {
    line.len() - line.trim_start_matches(' ').len()
}

fn is_blank(line: &str) -> bool {
    line.trim().is_empty() || line.trim_start().starts_with('#')
}
