//! Every phase recurses as deep as a script nests, so it gets a stack that the limit on nesting cannot fill.

use super::settings::Limits;

/// Nesting is bounded apart for a script, the functions that it calls, its data and its objects, and they add up.
const BYTES_PER_LEVEL: usize = if cfg!(debug_assertions) { 48 << 10 } else { 6 << 10 };

/// For what does not depend on the script, such as CSG.
const BASE: usize = 256 << 10;

/// Runs the work on a new stack, unless the thread's own has enough left.
pub fn with_stack<T>(limits: &Limits, work: impl FnOnce() -> T) -> T {
    let bytes = BASE.saturating_add(limits.nesting.saturating_mul(BYTES_PER_LEVEL));
    stacker::maybe_grow(bytes, bytes.saturating_add(4 * BASE), work)
}
