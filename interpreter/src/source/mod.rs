//! Source texts, and positions in them.

mod encoding;
mod origin;
mod position;
mod span;

pub use encoding::{DecodeError, Encoding, decode, encode_like};
pub(crate) use origin::Origin;
pub use position::Position;
pub(crate) use position::{Source, positions};
pub(crate) use span::Span;
