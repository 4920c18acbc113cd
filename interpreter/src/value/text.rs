//! The text of a value: what `'' | x` gives.

use super::bytes::Text;
use super::float::widen;
use super::types::Value;
use std::fmt;
use std::io::Write;

/// No 32-bit float has more decimals than this.
const EXACT_DECIMALS: usize = 149;

/// As C's `printf("%.*f")`, which also shows the sign of a NaN.
pub(crate) fn write_float(out: &mut Vec<u8>, value: f64, decimals: usize) {
    if !value.is_finite() {
        out.extend(value.is_sign_negative().then_some(b'-'));
        out.extend(if value.is_nan() { b"nan" } else { b"inf" });
        return;
    }
    if write_short_float(out, value, decimals) {
        return;
    }
    let exact = decimals.min(EXACT_DECIMALS);
    // Writing to a vector cannot fail.
    let _ = write!(out, "{value:.exact$}");
    out.resize(out.len() + decimals - exact, b'0');
}

/// A 32-bit float times a small power of ten is exact as a double, so one rounding gives all digits.
fn write_short_float(out: &mut Vec<u8>, value: f64, decimals: usize) -> bool {
    if decimals > 9 || value.abs() >= 1e9 || f64::from(value as f32) != value {
        return false;
    }
    const POWERS: [f64; 10] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
    // From here on a double has no fraction, so the sum is rounded to a whole number, a tie to the even one.
    const WHOLE: f64 = (1_u64 << 52) as f64;
    let scaled = value.abs() * POWERS[decimals];
    let units = if scaled < WHOLE { scaled + WHOLE - WHOLE } else { scaled };
    write_digits(out, value.is_sign_negative(), units as i64 as u64, decimals);
    true
}

/// With a point before so many of them.
fn write_digits(out: &mut Vec<u8>, is_negative: bool, mut units: u64, decimals: usize) {
    let start = out.len();
    let mut write_digit = |out: &mut Vec<u8>| {
        out.push(b'0' + (units % 10) as u8);
        units /= 10;
        units > 0
    };
    if decimals > 0 {
        (0..decimals).for_each(|_| _ = write_digit(out));
        out.push(b'.');
    }
    while write_digit(out) {}
    if is_negative {
        out.push(b'-');
    }
    out[start..].reverse();
}

fn write_list<T>(
    out: &mut Vec<u8>,
    brackets: &[u8; 2],
    items: impl IntoIterator<Item = T>,
    write: fn(&mut Vec<u8>, T),
) {
    out.push(brackets[0]);
    for (index, item) in items.into_iter().enumerate() {
        out.extend((index > 0).then_some(b','));
        write(out, item);
    }
    out.push(brackets[1]);
}

fn write_member(out: &mut Vec<u8>, (key, member): &(Text, Value)) {
    let quote = matches!(member, Value::String(_)).then_some(b'"');
    out.extend([b"\"".as_slice(), key, b"\":"].concat());
    out.extend(quote);
    member.write(out);
    out.extend(quote);
}

impl Value {
    pub fn write(&self, out: &mut Vec<u8>) {
        let component = |out: &mut Vec<u8>, value: &f32| Self::Float(*value).write(out);
        match self {
            Self::Nothing | Self::Null => out.extend(b"null"),
            Self::Boolean(value) => out.push(if *value { b'1' } else { b'0' }),
            Self::Integer(value) => write_digits(out, *value < 0, value.unsigned_abs().into(), 0),
            Self::Float(value) => write_float(out, widen(*value), 2),
            Self::String(text) => out.extend_from_slice(text),
            Self::Vector2f(components) => write_list(out, b"{}", components, component),
            Self::Vector3f(components) => write_list(out, b"{}", components, component),
            Self::Array(array) => write_list(out, b"[]", array.items.iter(), |out, item| item.write(out)),
            Self::Object(members) => write_list(out, b"{}", members.entries(), write_member),
        }
    }

    pub fn bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.write(&mut out);
        out
    }
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&String::from_utf8_lossy(&self.bytes()))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn short_floats_have_the_digits_of_the_standard_library() {
        let any_bits = (0..u32::MAX).step_by(400_009).map(f32::from_bits).filter(|value| value.is_finite());
        let ties = (-2000..2000).map(|eighths| eighths as f32 / 8.0);
        for (index, value) in any_bits.chain(ties).map(f64::from).enumerate() {
            let (mut out, decimals) = (Vec::new(), index % 11);
            super::write_float(&mut out, value, decimals);
            assert_eq!(String::from_utf8(out).unwrap(), format!("{value:.decimals$}"));
        }
    }
}
