//! Conversions between types. Each one gives a result even when it fails.

use super::float::{floor_to_integer, nearly_equal, truncate_to_integer};
use super::numeral::{Reading, read_f32, read_f64, read_i32};
use super::types::Value;

/// `Err` holds what the script goes on with after the diagnostic.
pub(crate) type Converted<T> = Result<T, T>;

/// The empty string is zero. Anything after the number, unless it starts with the suffix, is a
/// failure that keeps the number.
#[inline(never)]
fn from_text<T: Default>(
    text: &[u8],
    read: impl Fn(&[u8]) -> Reading<T>,
    suffix: Option<u8>,
) -> Converted<T> {
    match read(text) {
        Ok((value, next)) if next.is_none() || next == suffix => Ok(value),
        Ok((value, _)) => Err(value),
        Err(_) if text.is_empty() => Ok(T::default()),
        Err(_) => Err(T::default()),
    }
}

fn is_fraction(text: &[u8]) -> bool {
    text.iter().any(|byte| b".eE".contains(byte))
}

/// A text rounds towards zero, unlike a float.
fn integer_from_text(text: &[u8]) -> Converted<i32> {
    if is_fraction(text) {
        from_text(text, read_f64, Some(b'i')).map(truncate_to_integer).map_err(truncate_to_integer)
    } else {
        from_text(text, read_i32, Some(b'i'))
    }
}

impl Value {
    #[inline]
    pub fn to_float(&self) -> Converted<f32> {
        match self {
            Self::Float(value) => Ok(*value),
            Self::Integer(value) => Ok(*value as f32),
            Self::Boolean(value) => Ok(u8::from(*value).into()),
            Self::String(text) => from_text(text, read_f32, None),
            _ => Err(0.0),
        }
    }

    #[inline]
    pub fn to_integer(&self) -> Converted<i32> {
        match self {
            Self::Float(value) => Ok(floor_to_integer(*value)),
            Self::Integer(value) => Ok(*value),
            Self::Boolean(value) => Ok((*value).into()),
            Self::String(text) => integer_from_text(text),
            _ => Err(0),
        }
    }

    /// As [`Self::to_integer`], for a number that an integer can hold.
    #[inline(always)]
    pub fn small_integer(&self) -> Option<i32> {
        match self {
            Self::Integer(integer) => Some(*integer),
            Self::Float(float) if float.abs() < i32::MAX as f32 => {
                let truncated = *float as i32;
                Some(truncated - i32::from(truncated as f32 > *float))
            }
            _ => None,
        }
    }

    /// The nearest integer, for a number that no integer holds. Nan has 0.
    pub fn nearest_integer(&self) -> Option<i32> {
        let number = match self {
            Self::Float(value) => f64::from(*value),
            Self::String(text) if is_fraction(text) => read_f64(text).ok()?.0,
            _ => return None,
        };
        Some(number as i32)
    }

    #[inline]
    pub fn to_boolean(&self) -> Converted<bool> {
        let is_true = |value| value != 0.0;
        match self {
            Self::Boolean(value) => Ok(*value),
            // Only a float has a tolerance: the text of the same number is true.
            Self::Float(value) => Ok(!nearly_equal(*value, 0.0)),
            Self::String(text) if text.eq_ignore_ascii_case(b"true") => Ok(true),
            Self::String(text) if text.eq_ignore_ascii_case(b"false") => Ok(false),
            _ => self.to_float().map(is_true).map_err(is_true),
        }
    }
}
