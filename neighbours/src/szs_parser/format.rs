//! `print`, as C's `sprintf`.

use super::value::Value;
use crate::budget::check_size;
use crate::error::Unplaced;
use std::iter::Peekable;
use std::str::Chars;

/// Rust's own formatting takes no more.
const MOST_DECIMALS: usize = 1000;

struct Conversion {
    flags: String,
    width: usize,
    precision: Option<usize>,
    letter: char,
}

pub(super) fn format(pattern: &str, values: &[Value]) -> Unplaced<String> {
    let (mut characters, mut values, mut text) = (pattern.chars().peekable(), values.iter(), String::new());
    while let Some(character) = characters.next() {
        if character != '%' || characters.next_if_eq(&'%').is_some() {
            text.push(character);
            continue;
        }
        let conversion = Conversion::read(&mut characters)?;
        let value =
            values.next().ok_or_else(|| format!("there is no value left for `%{}`", conversion.letter))?;
        check_size(text.len().saturating_add(conversion.width))?;
        text += &conversion.apply(value)?;
    }
    Ok(text)
}

fn number(characters: &mut Peekable<Chars>) -> usize {
    let digits = std::iter::from_fn(|| characters.next_if(char::is_ascii_digit)?.to_digit(10));
    digits.fold(0, |sum, digit| sum.saturating_mul(10).saturating_add(digit as usize))
}

impl Conversion {
    fn read(characters: &mut Peekable<Chars>) -> Unplaced<Self> {
        let flags = std::iter::from_fn(|| characters.next_if(|flag| "-+ 0#".contains(*flag))).collect();
        let (width, precision) =
            (number(characters), characters.next_if_eq(&'.').map(|_| number(characters)));
        if precision > Some(MOST_DECIMALS) {
            return Err(format!("a precision is {MOST_DECIMALS} at most"));
        }
        Ok(Self { flags, width, precision, letter: characters.next().ok_or("the format ends within a `%`")? })
    }

    fn apply(&self, value: &Value) -> Unplaced<String> {
        let (integer, float, has) = (value.integer(), value.float(), |flag| self.flags.contains(flag));
        let sign = |is_negative| match is_negative {
            true => "-",
            false if has('+') => "+",
            false if has(' ') => " ",
            false => "",
        };
        let base = |prefix| if has('#') && integer != 0 { prefix } else { "" };
        let least = self.precision.unwrap_or(1);
        let (prefix, body) = match self.letter {
            'd' | 'i' => (sign(integer < 0), format!("{:0least$}", integer.unsigned_abs())),
            'u' => ("", format!("{:0least$}", integer.cast_unsigned())),
            'x' | 'X' => (base("0x"), format!("{integer:0least$x}")),
            'o' => (base("0"), format!("{integer:0least$o}")),
            'f' | 'F' | 'e' | 'E' | 'g' | 'G' => (sign(float < 0.0), self.digits(float.abs())),
            's' => ("", value.text().chars().take(self.precision.unwrap_or(usize::MAX)).collect()),
            'c' => (
                "",
                u32::try_from(integer)
                    .ok()
                    .and_then(char::from_u32)
                    .ok_or_else(|| format!("{integer} is no character"))?
                    .into(),
            ),
            other => return Err(format!("there is no conversion `%{}`", other.escape_debug())),
        };
        let room = self.width.saturating_sub(prefix.len() + body.chars().count());
        let takes_zeros = if "diuxXo".contains(self.letter) {
            self.precision.is_none()
        } else {
            !"sc".contains(self.letter) && float.is_finite()
        };
        let padded = match (has('-'), has('0') && takes_zeros) {
            (true, _) => format!("{prefix}{body}{}", " ".repeat(room)),
            (false, true) => format!("{prefix}{}{body}", "0".repeat(room)),
            (false, false) => format!("{}{prefix}{body}", " ".repeat(room)),
        };
        Ok(if self.letter.is_ascii_uppercase() { padded.to_ascii_uppercase() } else { padded })
    }

    fn digits(&self, size: f64) -> String {
        let precision = self.precision.unwrap_or(6);
        let scientific = |decimals: usize| {
            let text = format!("{size:.decimals$e}");
            let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            (mantissa.to_owned(), exponent.parse::<i32>().unwrap_or(0))
        };
        let trimmed = |digits: String| {
            if digits.contains('.') && !self.flags.contains('#') {
                digits.trim_end_matches('0').trim_end_matches('.').into()
            } else {
                digits
            }
        };
        let significant = precision.max(1);
        match (self.letter.to_ascii_lowercase(), scientific(significant - 1)) {
            _ if !size.is_finite() => size.to_string().to_lowercase(),
            ('f', _) => format!("{size:.precision$}"),
            ('g', (_, exponent)) if (-4..significant as i32).contains(&exponent) => {
                trimmed(format!("{size:.*}", (significant as i32 - 1 - exponent) as usize))
            }
            ('g', (mantissa, exponent)) => format!("{}e{exponent:+03}", trimmed(mantissa)),
            _ => {
                let (mantissa, exponent) = scientific(precision);
                format!("{mantissa}e{exponent:+03}")
            }
        }
    }
}
