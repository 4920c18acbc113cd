//! The names, arguments and kinds of script of the built-in functions, without their bodies.

mod builtin;
mod geometry;
mod kind;
mod lookup;
mod table;

pub use builtin::{Builtin, Shape};
pub(crate) use builtin::{Demand, Reading};
pub(crate) use geometry::GeometryId;
pub use geometry::{GEOMETRY_FUNCTIONS, GeometryFunction, Role};
pub use kind::Kind;
pub use table::BUILTINS;
pub(crate) use table::BuiltinId;
