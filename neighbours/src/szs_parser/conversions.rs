//! Conversions to an integer, a float and a string. None of them can fail.

use super::value::Value::{self, Float, Integer, Unset, Vector};
use glam::DVec3;

/// The tool writes a number or a vector as a string into so many bytes.
const LONGEST_NUMBER: usize = 99;

impl Value {
    /// Within 32 bits, though integers have 64. A half is rounded up.
    pub fn integer(&self) -> i32 {
        match self {
            Unset => 0,
            Integer(integer) => *integer as i32,
            Float(float) if float.is_nan() => i32::MIN,
            Float(float) => libm::floor(float + 0.5) as i32,
            Vector(vector) => Float(vector.x).integer(),
            Self::String(text) => leading_integer(&String::from_utf8_lossy(text)),
        }
    }

    pub fn float(&self) -> f64 {
        match self {
            Unset => 0.0,
            Integer(integer) => *integer as f64,
            Float(float) => *float,
            Vector(vector) => vector.x,
            Self::String(text) => leading_float(&String::from_utf8_lossy(text)),
        }
    }

    /// Anything but a vector stands for all three, as a float.
    pub fn components(&self) -> DVec3 {
        if let Vector(vector) = self { *vector } else { DVec3::splat(self.float()) }
    }

    /// What `str` gives.
    pub fn text(&self) -> Vec<u8> {
        let written = |float: f64| match float {
            _ if float.is_nan() => format!("{:>5}", if float.is_sign_negative() { "-nan" } else { "nan" }),
            _ => format!("{float:5.3}"),
        };
        let mut text: Vec<u8> = match self {
            Unset => String::new(),
            Integer(integer) => integer.to_string(),
            Float(float) => written(*float),
            Vector(vector) => vector.to_array().map(written).join(","),
            Self::String(text) => return text.clone(),
        }
        .into();
        // The tool keeps the whole length, and has whatever its memory holds there.
        text.iter_mut().skip(LONGEST_NUMBER).for_each(|byte| *byte = 0);
        text
    }
}

fn hexadecimal(text: &str) -> Option<&str> {
    text.strip_prefix("0x").or(text.strip_prefix("0X"))
}

fn digits(text: &str, radix: u32) -> impl Iterator<Item = u32> + Clone {
    text.chars().map_while(move |digit| digit.to_digit(radix))
}

fn leading_integer(text: &str) -> i32 {
    let unsigned = text.trim_start_matches([' ', '\t', '+', '-']);
    let is_negative = text[..text.len() - unsigned.len()].matches('-').count() % 2 == 1;
    let (unsigned, radix) = hexadecimal(unsigned).map_or((unsigned, 10), |rest| (rest, 16));
    let size = digits(unsigned, radix)
        .fold(0_u64, |sum, digit| sum.saturating_mul(radix.into()).saturating_add(digit.into()))
        as i32;
    if is_negative { size.wrapping_neg() } else { size }
}

/// As C's `strtod`, with a comma as good as a point.
fn leading_float(text: &str) -> f64 {
    let text = text.trim_ascii_start();
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    let starts_with =
        |word: &str| unsigned.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    let size = match hexadecimal(unsigned) {
        Some(rest) => {
            let whole = digits(rest, 16);
            let fraction = digits(rest[whole.clone().count()..].strip_prefix('.').unwrap_or_default(), 16);
            let places = fraction.clone().count();
            Some(libm::scalbn(
                whole.chain(fraction).fold(0.0, |sum, digit| sum * 16.0 + f64::from(digit)),
                -4 * places as i32,
            ))
        }
        None if starts_with("inf") => Some(f64::INFINITY),
        None if starts_with("nan") => Some(f64::NAN),
        None => leading_decimal(unsigned),
    };
    size.map_or(0.0, |size| if text.starts_with('-') { -size } else { size })
}

fn leading_decimal(text: &str) -> Option<f64> {
    let after_digits = |from: usize| from + digits(&text[from..], 10).count();
    let whole = after_digits(0);
    let fraction = if text[whole..].starts_with(['.', ',']) { after_digits(whole + 1) } else { whole };
    let end = match text.as_bytes()[fraction..] {
        [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
            after_digits(fraction + 2)
        }
        _ => fraction,
    };
    text[..end].replace(',', ".").parse().ok()
}
