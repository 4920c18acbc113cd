//! What a kernel does only because of how it is built. Each file shows a script that reveals it.

pub(super) mod comparisons;
pub(super) mod hash_order;
pub(crate) mod hazards;
pub(super) mod journal_order;
pub(super) mod missing_names;
pub(super) mod pointers;
pub(super) mod vector_buffers;
