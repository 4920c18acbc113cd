//! `print`, which is near to C's `sprintf`.

use super::Machine;
use super::value::Value;
use crate::budget::check_size;
use crate::error::Unplaced;
use std::iter::{Copied, Peekable};
use std::slice::Iter;

const WIDEST: usize = 100;
const MOST_DECIMALS: usize = 50;

type Pattern<'a> = Peekable<Copied<Iter<'a, u8>>>;

struct Conversion {
    flags: String,
    width: usize,
    precision: Option<usize>,
    letter: char,
}

pub(super) fn format(machine: &mut Machine, pattern: &Value, values: &[Value]) -> Unplaced<Vec<u8>> {
    let Value::String(pattern) = pattern else { return Ok(Vec::new()) };
    let (mut pattern, mut text, mut used) = (pattern.iter().copied().peekable(), Vec::new(), 0);
    let mut next_value = || {
        used += 1;
        values.get(used - 1).unwrap_or(&Value::Unset)
    };
    while let Some(byte) = pattern.next() {
        if byte != b'%' || pattern.next_if_eq(&b'%').is_some() {
            text.push(byte);
            continue;
        }
        let conversion = Conversion::read(&mut pattern, || next_value().integer());
        text.extend(conversion.apply(next_value())?);
        check_size(text.len())?;
    }
    if used != values.len() {
        machine.warn(format!("the format takes {used} of {} values", values.len()));
    }
    Ok(text)
}

impl Conversion {
    fn read(pattern: &mut Pattern, mut next_integer: impl FnMut() -> i32) -> Self {
        let mut flags: String =
            std::iter::from_fn(|| pattern.next_if(|flag| b"-+ 0#".contains(flag))).map(char::from).collect();
        let mut number = |pattern: &mut Pattern| match pattern.next_if_eq(&b'*') {
            Some(_) => next_integer(),
            None => std::iter::from_fn(|| pattern.next_if(u8::is_ascii_digit))
                .fold(0_i32, |sum, digit| sum.saturating_mul(10).saturating_add((digit - b'0').into())),
        };
        let width = number(pattern);
        flags.extend((width < 0).then_some('-'));
        let precision = pattern.next_if_eq(&b'.').and_then(|_| usize::try_from(number(pattern)).ok());
        while pattern.next_if_eq(&b'l').is_some() {}
        let (width, precision) =
            ((width.unsigned_abs() as usize).min(WIDEST), precision.map(|digits| digits.min(MOST_DECIMALS)));
        Self { flags, width, precision, letter: pattern.next().unwrap_or_default().into() }
    }

    fn has(&self, flag: char) -> bool {
        self.flags.contains(flag)
    }

    fn apply(&self, value: &Value) -> Unplaced<Vec<u8>> {
        Ok(match (self.letter, value) {
            ('d' | 'i' | 'u' | 'x' | 'X' | 'o' | 'b', _) => self.of_integer(value.integer()),
            ('f' | 'F' | 'e' | 'E' | 'g' | 'G', Value::Vector(vector)) => {
                vector.to_array().map(|float| self.of_float(float)).join(&b',')
            }
            ('f' | 'F' | 'e' | 'E' | 'g' | 'G', _) => self.of_float(value.float()),
            ('s', _) => {
                let mut text = value.text();
                text.truncate(self.precision.filter(|most| *most > 0).unwrap_or(usize::MAX));
                self.padded("", &text, false)
            }
            ('c' | '\0', _) => Vec::new(),
            (other, _) => return Err(format!("`{}` in a format is not modelled", other.escape_debug())),
        })
    }

    fn sign(&self, is_negative: bool) -> &'static str {
        match is_negative {
            true => "-",
            false if self.has('+') => "+",
            false if self.has(' ') => " ",
            false => "",
        }
    }

    fn of_integer(&self, integer: i32) -> Vec<u8> {
        let base = |prefix| if self.has('#') && integer != 0 { prefix } else { "" };
        let (prefix, digits) = match self.letter {
            'u' => ("", integer.cast_unsigned().to_string()),
            'x' => (base("0x"), format!("{integer:x}")),
            'X' => (base("0X"), format!("{integer:X}")),
            'o' => (base("0"), format!("{integer:o}")),
            'b' => (if self.has('#') { "0b" } else { "" }, format!("{integer:b}")),
            _ => (self.sign(integer < 0), integer.unsigned_abs().to_string()),
        };
        let digits = format!("{:0>1$}", digits.trim_start_matches('0'), self.precision.unwrap_or(1));
        self.padded(prefix, digits.as_bytes(), self.has('0'))
    }

    fn of_float(&self, float: f64) -> Vec<u8> {
        let digits = self.digits(float.abs());
        let digits = if self.letter.is_ascii_uppercase() { digits.to_ascii_uppercase() } else { digits };
        self.padded(
            self.sign(float.is_sign_negative()),
            digits.as_bytes(),
            self.has('0') && !self.has('-') && float.is_finite(),
        )
    }

    fn padded(&self, prefix: &str, body: &[u8], takes_zeros: bool) -> Vec<u8> {
        let room =
            vec![if takes_zeros { b'0' } else { b' ' }; self.width.saturating_sub(prefix.len() + body.len())];
        match (self.has('-'), takes_zeros) {
            (true, _) => [prefix.as_bytes(), body, &room],
            (false, true) => [prefix.as_bytes(), &room, body],
            (false, false) => [&room, prefix.as_bytes(), body],
        }
        .concat()
    }

    fn digits(&self, size: f64) -> String {
        let precision = self.precision.unwrap_or(6);
        let pointed =
            |digits: String| if self.has('#') && !digits.contains('.') { digits + "." } else { digits };
        let scientific = |decimals: usize| {
            let text = format!("{size:.decimals$e}");
            let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
            (pointed(mantissa.to_owned()), exponent.parse::<i32>().unwrap_or(0))
        };
        let trimmed = |digits: String| {
            if digits.contains('.') && !self.has('#') {
                digits.trim_end_matches('0').trim_end_matches('.').into()
            } else {
                digits
            }
        };
        let significant = precision.max(1);
        match (self.letter.to_ascii_lowercase(), scientific(significant - 1)) {
            _ if !size.is_finite() => size.to_string().to_lowercase(),
            ('f', _) => pointed(format!("{size:.precision$}")),
            ('g', (_, exponent)) if (-4..significant as i32).contains(&exponent) => {
                trimmed(pointed(format!("{size:.*}", (significant as i32 - 1 - exponent) as usize)))
            }
            ('g', (mantissa, exponent)) => format!("{}e{exponent:+03}", trimmed(mantissa)),
            _ => {
                let (mantissa, exponent) = scientific(precision);
                format!("{mantissa}e{exponent:+03}")
            }
        }
    }
}
