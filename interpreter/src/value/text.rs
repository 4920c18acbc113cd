//! The text of a value: what `'' | x` gives.

use super::Value;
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
    let exact = decimals.min(EXACT_DECIMALS);
    // Writing to a vector cannot fail.
    let _ = write!(out, "{value:.exact$}");
    out.resize(out.len() + decimals - exact, b'0');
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

fn write_member(out: &mut Vec<u8>, (key, member): (&String, &Value)) {
    let quote = matches!(member, Value::String(_)).then_some(b'"');
    let _ = write!(out, "\"{key}\":");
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
            Self::Integer(value) => drop(write!(out, "{value}")),
            Self::Float(value) => write_float(out, super::float::widen(*value), 2),
            Self::String(text) => out.extend_from_slice(text),
            Self::Vector2f(components) => write_list(out, b"{}", components, component),
            Self::Vector3f(components) => write_list(out, b"{}", components, component),
            Self::Array(array) => write_list(out, b"[]", &array.items, |out, item| item.write(out)),
            Self::Object(members) => write_list(out, b"{}", members.iter(), write_member),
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
