//! Differential fuzzing for RoomleScript: generate, compare, shrink.
//!
//! ```
//! use roomlescript_differential::Program;
//!
//! assert_eq!(Program::from_seed(7, 0).request, Program::from_seed(7, 0).request);
//! ```
//!
//! The stable interface is `roomlescript diff`. The hidden items of this crate serve that command
//! and the fuzz targets, and may change in any release.

#[doc(hidden)]
pub mod campaign;
#[doc(hidden)]
pub mod compare;
#[doc(hidden)]
pub mod component_properties;
mod dice;
#[doc(hidden)]
pub mod finding;
mod generate;
#[doc(hidden)]
pub mod geometry_properties;
#[doc(hidden)]
pub mod known;
mod mutate;
#[doc(hidden)]
pub mod own_files;
mod pools;
#[doc(hidden)]
pub mod product_properties;
#[doc(hidden)]
pub mod properties;
#[doc(hidden)]
pub mod results;
#[doc(hidden)]
pub mod screening;
mod shrink;
#[doc(hidden)]
pub mod sides;
mod states;
#[doc(hidden)]
pub mod supply;
#[doc(hidden)]
pub mod walk;

pub use generate::Program;
