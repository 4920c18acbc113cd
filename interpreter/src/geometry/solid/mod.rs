//! Triangle meshes: how each shape is tessellated, and how meshes are cut and combined.

pub(crate) mod bevel;
pub(crate) mod clip;
pub(crate) mod csg;
pub(crate) mod ears;
mod mesh;
pub(crate) mod primitives;
pub(crate) mod prism;

pub(crate) use bevel::EdgeStyle;
pub(crate) use mesh::{Mesh, Tessellation};
