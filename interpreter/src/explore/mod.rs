//! Plays what a user could do on a catalogue, and finds its faults.

mod coverage;
mod explorer;
mod fault;
mod user;

pub use coverage::Line;
pub use explorer::{Exploration, Explorer, Finding};
pub use fault::Fault;
pub use user::random_steps;
