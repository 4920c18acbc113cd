//! String literals. Each function takes a text that starts with a quote, and gives the content and the length.

use crate::error::Unplaced;

const UNCLOSED: &str = "this string has no closing quote";

pub(super) fn plain_string(text: &str) -> Unplaced<(String, usize)> {
    let (mut characters, mut content) = (text.char_indices().skip(1), String::new());
    while let Some((offset, character)) = characters.next() {
        content.push(match character {
            '"' => return Ok((content, offset + 1)),
            '\\' => match characters.next().map(|(_, escaped)| escaped) {
                Some(escaped @ ('"' | '\\')) => escaped,
                Some('n') => '\n',
                Some('r') => '\r',
                Some('t') => '\t',
                Some(other) => {
                    return Err(format!("this string has the unknown escape `\\{}`", other.escape_debug()));
                }
                None => break,
            },
            other => other,
        });
    }
    Err(UNCLOSED.into())
}

pub(super) fn c_strings(text: &str) -> Unplaced<(String, usize)> {
    let (mut rest, mut content) = (text, String::new());
    while let Some(quote) =
        rest.trim_start_matches([' ', '\t']).chars().next().filter(|next| "\"'".contains(*next))
    {
        rest = &rest.trim_start_matches([' ', '\t'])[1..];
        loop {
            match take(&mut rest)? {
                '\\' => content.push(c_escape(&mut rest)?),
                '\n' => return Err(UNCLOSED.into()),
                next if next == quote => break,
                next => content.push(next),
            }
        }
    }
    Ok((content, text.len() - rest.len()))
}

fn take(rest: &mut &str) -> Unplaced<char> {
    let next = rest.chars().next().ok_or(UNCLOSED)?;
    *rest = &rest[next.len_utf8()..];
    Ok(next)
}

/// What follows a backslash. A number is a character's code, and not a byte.
fn c_escape(rest: &mut &str) -> Unplaced<char> {
    let code = |rest: &mut &str, radix, most| {
        let (digits, after) =
            rest.split_at(rest.chars().take(most).take_while(|next| next.is_digit(radix)).count());
        *rest = after;
        char::from_u32(u32::from_str_radix(digits, radix).unwrap_or(0))
            .ok_or_else(|| format!("no character has the code {digits}"))
    };
    if rest.starts_with(|next: char| next.is_digit(8)) {
        return code(rest, 8, 3);
    }
    Ok(match take(rest)? {
        'x' => code(rest, 16, 2)?,
        'u' => code(rest, 16, 4)?,
        'U' => code(rest, 16, 8)?,
        'a' => '\x07',
        'b' => '\x08',
        'e' => '\x1b',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        '!' => '|',
        other => other,
    })
}
