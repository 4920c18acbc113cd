//! The outlines in an SVG text, as the kernel reads them. It knows nothing of scripts.

mod arc;
mod document;
mod outline;
mod path;
mod shapes;
mod transform;
mod viewport;

pub(crate) use document::outlines;
