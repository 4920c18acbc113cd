//! The language server. It only translates between the protocol and the interpreter's `check`, outlines and `fmt`.
//!
//! This crate serves the `roomlescript` command, and may change in any release.
#![doc(hidden)]

mod answers;
mod diagnostics;
mod document;
mod session;
mod text;
mod workspace;

pub use session::serve;
