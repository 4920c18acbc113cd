//! What work costs, in steps.

/// How many bytes or elements cost as much as one statement.
const BULK_PER_STEP: usize = 16;

/// An expression costs a step for so many bytes of its text, since one can have a million terms.
const TEXT_PER_STEP: usize = 64;

pub(crate) fn cost_of_text(bytes: usize) -> u32 {
    u32::try_from(bytes / TEXT_PER_STEP).unwrap_or(u32::MAX)
}

#[inline]
pub(crate) fn cost_of_bulk(amount: usize) -> u64 {
    (amount / BULK_PER_STEP) as u64
}

/// Whether a look at it is paid for with its statement.
#[inline]
pub(crate) fn is_short(text: &[u8]) -> bool {
    text.len() < TEXT_PER_STEP
}
