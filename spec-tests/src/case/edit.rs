//! Changes entries of cases in the text of their file, so that comments and layout stay.

use super::layout::Part;
use std::ops::Range;

/// Sets a key of a case, which is named by its index.
pub(crate) struct Edit<'a> {
    pub case: usize,
    pub key: &'a str,
    pub value: &'a str,
}

/// The edits are in the order of their cases. An error has the index of a case that is not written out as a mapping.
pub(crate) fn edited(text: &str, edits: &[Edit]) -> Result<String, usize> {
    let (file, mut result, mut copied) = (Part::of_file(text), String::new(), 0);
    for edit in edits {
        let case = file.as_ref().and_then(|file| file.cases().get(edit.case));
        let (range, new) = case.and_then(|case| replacement(text, case, edit)).ok_or(edit.case)?;
        result.extend([text.get(copied..range.start).ok_or(edit.case)?, &new]);
        copied = range.end;
    }
    Ok(result + &text[copied..])
}

fn replacement(text: &str, case: &Part, Edit { key, value, .. }: &Edit) -> Option<(Range<usize>, String)> {
    let end_of_line = if text.split('\n').next()?.ends_with('\r') { "\r\n" } else { "\n" };
    let indent = " ".repeat(before_in_line(text, case.inner.first()?.range.start).chars().count());
    let is_flow = case.is_flow(text);
    let line_end = |at: usize| text[at..].find(['\r', '\n']).map_or(text.len(), |length| at + length);
    let Some((old_key, old_value)) = case.entry(key) else {
        let last = case.inner.last()?.range.end;
        if is_flow {
            return Some((last..last, format!(", {key}: {value}")));
        }
        let (at, entry) = (line_end(last), format!("{end_of_line}{indent}{key}: {value}"));
        return Some((at..at, if at == text.len() { entry + end_of_line } else { entry }));
    };
    let start = old_key.range.end + text[old_key.range.end..].find(':')? + 1;
    let end = if old_value.range.is_empty() { start } else { old_value.range.end };
    let range = start..if is_flow { end } else { line_end(end) };
    let mut new = format!(" {value}");
    let comments = comments(text, range.clone(), old_value);
    for comment in &comments {
        let before = before_in_line(text, comment.start);
        match text[start..comment.start].contains('\n') {
            false => new.push(' '),
            true if before.trim().is_empty() => new.extend([end_of_line, before]),
            true => new.extend([end_of_line, &indent]),
        }
        new += text[comment.clone()].trim_end();
    }
    if is_flow && !comments.is_empty() {
        new.extend([end_of_line, &indent]);
    }
    Some((range, new))
}

fn before_in_line(text: &str, at: usize) -> &str {
    &text[text[..at].rfind('\n').map_or(0, |end| end + 1)..at]
}

/// Those in a range of the text around a value.
fn comments(text: &str, range: Range<usize>, value: &Part) -> Vec<Range<usize>> {
    let scalars = value.with_inner().into_iter().filter(|part| part.text.is_some() && !part.range.is_empty());
    let (mut found, mut at) = (Vec::new(), range.start);
    for scalar in scalars.map(|part| part.range.clone()).chain(std::iter::once(range.end..range.end)) {
        while let Some(start) =
            text.get(at..scalar.start).and_then(|gap| gap.find('#')).map(|length| at + length)
        {
            at = text[start..scalar.start].find('\n').map_or(scalar.start, |length| start + length);
            found.push(start..at);
        }
        at = scalar.end;
    }
    found
}
