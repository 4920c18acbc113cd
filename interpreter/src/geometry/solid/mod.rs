//! Triangle meshes: how each shape is tessellated, and how meshes are cut and combined.

pub(super) mod clip;
pub(super) mod csg;
mod mesh;
pub(super) mod primitives;
pub(super) mod prism;

pub(super) use mesh::{Mesh, Tessellation};
