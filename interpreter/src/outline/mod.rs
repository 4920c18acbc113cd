//! Where a file declares and uses which names. It goes by tokens, so a half-typed script has an outline too.

mod catalogue;
mod file;
mod interface;
mod mention;
mod navigation;
mod scan;

pub use catalogue::Catalogue;
pub use file::Outline;
pub(crate) use file::Script;
pub use interface::Interface;
pub(crate) use interface::{Mask, SIDES};
pub(crate) use mention::{Mention, Prefix, Usage};
pub use navigation::{NameKind, Target};
