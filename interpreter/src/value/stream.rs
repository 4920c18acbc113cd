//! Reads a vector or a list from a text as a C++ stream does.

use super::numeral::{Unread, read_f32};

/// Also says how many of two things are wrong: what is around the numbers, and a number. From the first fault on,
/// the components are 0. The first and the last character count as brackets, and any one character as a comma.
/// `takes_words` is asked if it matters whether the letters of `inf` and `nan` belong to a numeral.
pub(crate) fn read_vector<const COUNT: usize>(
    text: &[u8],
    takes_words: impl FnOnce() -> bool,
) -> ([f32; COUNT], usize) {
    let [with, without] = [&b"pin"[..], b"p"].map(|letters| read_with(text, letters));
    let is_same = with.1 == without.1 && with.0.map(f32::to_bits) == without.0.map(f32::to_bits);
    if is_same || takes_words() { with } else { without }
}

/// Numbers with white space or commas between them. `takes_words` is as for [`read_vector`].
pub(crate) fn read_floats(text: &[u8], takes_words: impl FnOnce() -> bool) -> Option<Vec<f32>> {
    let [with, without] = [&b"pin"[..], b"p"].map(|letters| floats_with(text, letters));
    if with == without || takes_words() { with } else { without }
}

fn floats_with(mut rest: &[u8], letters: &[u8]) -> Option<Vec<f32>> {
    let mut floats = Vec::new();
    while !rest.is_empty() {
        let start = rest.iter().position(|byte| !byte.is_ascii_whitespace() && *byte != b',')?;
        let numeral;
        (numeral, rest) = split_numeral(&rest[start..], letters);
        let Ok((number, None)) = read_f32(numeral) else { return None };
        floats.push(number);
    }
    Some(floats)
}

fn read_with<const COUNT: usize>(text: &[u8], letters: &[u8]) -> ([f32; COUNT], usize) {
    let has_inside = text.len() > 2;
    let lacks_braces = !(text.starts_with(b"{") && text.ends_with(b"}"));
    let mut components = [0.0; COUNT];
    let mut rest = text.get(1..text.len().saturating_sub(1)).unwrap_or_default();
    for (index, component) in components.iter_mut().enumerate() {
        if index > 0 {
            rest = rest.trim_ascii_start().get(1..).unwrap_or_default();
        }
        let numeral;
        (numeral, rest) = split_numeral(rest.trim_ascii_start(), letters);
        match read_f32(numeral) {
            Ok((number, None)) => *component = number,
            Err(Unread::OutOfRange(None)) => {
                *component = String::from_utf8_lossy(numeral).parse().unwrap_or(0.0);
                return (components, 1 + usize::from(lacks_braces && has_inside));
            }
            _ if text == b"{}" => return (components, 0),
            _ => return (components, 1 + usize::from(lacks_braces && has_inside)),
        }
    }
    (components, usize::from(lacks_braces) + usize::from(!rest.is_empty()))
}

/// A stream takes every character that could be part of some numeral, and only then reads them.
fn split_numeral<'a>(text: &'a [u8], letters: &[u8]) -> (&'a [u8], &'a [u8]) {
    let (mut exponent, mut may_have_point) = (b'e', true);
    let end = text.iter().enumerate().position(|(index, byte)| match byte.to_ascii_lowercase() {
        b'+' | b'-' => index > 0 && text[index - 1].to_ascii_lowercase() != exponent,
        b'.' => !std::mem::take(&mut may_have_point),
        b'x' => {
            exponent = b'p';
            false
        }
        letter => {
            may_have_point &= letter != exponent;
            !letter.is_ascii_hexdigit() && !letters.contains(&letter)
        }
    });
    text.split_at(end.unwrap_or(text.len()))
}
