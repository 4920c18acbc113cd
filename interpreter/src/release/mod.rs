//! All that depends on a release of the kernel: the table of rules, the accidents, and the notes on both.
//! The layers above state the language, and ask [`Release`] where profiles part.

mod accidents;
mod declare;
mod interface;
mod notes;
mod profile;
mod rules;

pub(crate) use accidents::comparisons::{assignment_shows_comparison, string_arrays_equal};
pub(crate) use accidents::hash_order::hash_order;
pub(crate) use accidents::hazards;
pub(crate) use accidents::pointers::{Held, Pointer};
pub(crate) use interface::Release;
pub use notes::Note;
pub use profile::Profile;
pub use rules::{Erratum, Rule};
