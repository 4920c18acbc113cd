//! The geometry functions. They read their arguments as the kernel does, and leave meshes to `geometry`.

mod arguments;
mod bodies;
mod canvas;
mod listed_mesh;
mod modifiers;
mod operation;
mod operators;
mod planes;
mod shapes;
mod skin;
mod structure;

pub(super) use bodies::body;
pub(crate) use canvas::{draw, draw_bounds, draw_in_product, draw_or_give_up};
