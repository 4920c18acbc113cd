//! Components that are docked together, and a user's steps on them.

mod arrivals;
mod assignments;
mod boxes;
mod cells;
mod choices;
mod collision;
mod connector;
mod dock;
mod globals;
mod link;
mod load;
mod lone;
mod placing;
mod play;
mod preview;
mod ranges;
mod raster;
mod remove;
mod requests;
mod save;
mod scripts;
mod search;
mod settle;
mod siblings;
mod state;
mod step;
mod stragglers;
mod sweep;
mod tree;
mod update;

pub(crate) use link::FALLS_OFF;
pub use state::{Docked, Preview, ShownParameter, State, StepStatus};
pub use step::Step;
pub(crate) use tree::Product;
