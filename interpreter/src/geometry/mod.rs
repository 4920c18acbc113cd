//! Shapes, with no knowledge of scripts. `solid` makes and combines meshes, `drawing` keeps what has been
//! made so far, and `scene` is the outcome.
//!
//! Everything is in script coordinates: millimetres, with x to the right, y to the front and z up.

pub(crate) mod drawing;
mod glb;
mod scene;
mod shape;
pub(crate) mod solid;

pub(crate) use drawing::Drawing;
pub use scene::{Bounds, Object, Scene, Surface};
pub use shape::{Shape, Side};
