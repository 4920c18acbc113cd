//! Comparisons that no script asks for, and one that is upside down.

use crate::value::{Array, Value};

/// An assignment compares the old value with the new. Whether that can be reported:
///
/// ```text
/// a = 1i; a = 'oak';    // 1102
/// ```
#[inline(always)]
pub(crate) fn assignment_shows_comparison(old: &Value, new: &Value) -> bool {
    match (old, new) {
        (Value::Nothing, _) | (Value::Array(_), Value::Null) => false,
        (Value::Boolean(_) | Value::Integer(_), Value::String(_))
        | (Value::String(_), Value::Boolean(_) | Value::Integer(_))
        | (Value::Object(_), Value::Object(_)) => true,
        (Value::Array(_), _) if !old.is_whole() => true,
        (_, Value::Object(_) | Value::Array(_)) => !new.is_whole(),
        _ => false,
    }
}

/// Arrays of strings are equal when they differ in every element:
///
/// ```text
/// a = ['x']; b = ['y']; a == b;    // true, and `a == a` is false
/// ```
pub(crate) fn string_arrays_equal(left: &Array, right: &Array) -> bool {
    let differ = |pair: (&Value, &Value)| !matches!(pair, (Value::String(left), Value::String(right)) if left == right);
    left.items.len() == right.items.len() && left.items.iter().zip(right.items.iter()).all(differ)
}
