//! Float rules that the kernel and Rust do not share.

/// Floats closer together than this are equal, and a float closer to zero is false.
const TOLERANCE: f32 = 0.0001;

/// The NaN that an invalid operation gives on x86-64. It shows as `-nan`.
const FRESH_NAN: f32 = f32::from_bits(0xffc0_0000);

pub(crate) fn nearly_equal(left: f32, right: f32) -> bool {
    (left - right).abs() < TOLERANCE
}

/// Rounds down. What does not fit, NaN included, becomes the smallest integer.
#[inline]
pub(crate) fn floor_to_integer(value: f32) -> i32 {
    let truncated = truncate_to_integer(value.into());
    if truncated as f32 > value { truncated.saturating_sub(1) } else { truncated }
}

pub(crate) fn truncate_to_integer(value: f64) -> i32 {
    if value.abs() < 2_147_483_648.0 { value as i32 } else { i32::MIN }
}

/// Fixes the sign of a NaN result, which scripts can see and processors do not agree on: it is the
/// sign of the first operand that is a NaN, and otherwise negative.
#[inline]
pub(crate) fn settle_nan(result: f32, left: f32, right: f32) -> f32 {
    if result.is_nan() {
        [left, right].into_iter().find(|operand| operand.is_nan()).unwrap_or(FRESH_NAN)
    } else {
        result
    }
}

/// A plain cast may drop the sign of a NaN.
pub(crate) fn widen(value: f32) -> f64 {
    f64::from(value).copysign(if value.is_sign_negative() { -1.0 } else { 1.0 })
}
