//! Reads a vector from a text as a C++ stream does. The functions with typed parameters do it so.

use super::convert::Converted;
use super::numeral::{Unread, read_f32};

/// From the first fault on, the components are 0.
/// The first and the last character count as brackets, and any one character as a comma.
pub(crate) fn read_vector<const COUNT: usize>(text: &[u8]) -> Converted<[f32; COUNT]> {
    let mut components = [0.0; COUNT];
    let mut rest = text.get(1..text.len().saturating_sub(1)).unwrap_or_default();
    for (index, component) in components.iter_mut().enumerate() {
        if index > 0 {
            rest = rest.trim_ascii_start().get(1..).unwrap_or_default();
        }
        let numeral;
        (numeral, rest) = split_numeral(rest.trim_ascii_start());
        match read_f32(numeral) {
            Ok((number, None)) => *component = number,
            Err(Unread::OutOfRange(None)) => {
                *component = String::from_utf8_lossy(numeral).parse().unwrap_or(0.0);
                return Err(components);
            }
            _ if text == b"{}" => return Ok(components),
            _ => return Err(components),
        }
    }
    if rest.is_empty() && text.starts_with(b"{") && text.ends_with(b"}") {
        Ok(components)
    } else {
        Err(components)
    }
}

/// A stream takes every character that could be part of some numeral, and only then reads them.
fn split_numeral(text: &[u8]) -> (&[u8], &[u8]) {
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
            !letter.is_ascii_hexdigit() && !b"pin".contains(&letter)
        }
    });
    text.split_at(end.unwrap_or(text.len()))
}
