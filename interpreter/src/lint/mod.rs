//! Likely mistakes that the kernel lets pass. Each lint is one file, and its doc comment is its page in the manual.

mod allowed;
mod declare;
mod hidden_parameter;
mod invalid_default;
mod known_names;
mod table;
mod unknown_key;
mod unknown_name;
mod unknown_parameter;
mod unknown_sub_component;
mod unmatched_mask;
mod unused_local;

pub use declare::Lint;
pub use table::LINTS;
pub(crate) use table::lint;
