//! The bodies of the built-in functions. The evaluator is given them as [`BODIES`].

mod arrays;
mod bodies;
mod configurator;
mod data;
mod effects;
mod geometry;
mod like;
mod math;
mod nulls;
mod parsing;
mod power;
mod strings;
mod svg;
mod typed;

pub(crate) use bodies::BODIES;
pub(crate) use geometry::{draw, draw_bounds, draw_in_product, draw_or_give_up};
