//! Geometry scripts. `calls` reads their arguments, `solid` makes and combines meshes, `drawing` keeps
//! what a script has made so far, and `scene` is the outcome.
//!
//! Everything is in script coordinates: millimetres, with x to the right, y to the front and z up.

mod calls;
mod drawing;
mod glb;
mod scene;
mod shape;
mod solid;

pub(crate) use calls::{Call, SubGeometry, draw, index_of, role_of};
pub use calls::{GEOMETRY_FUNCTIONS, GeometryFunction, Role};
pub(crate) use drawing::Drawing;
pub use scene::{Bounds, Object, Scene, Surface};
pub use shape::{Shape, Side};
