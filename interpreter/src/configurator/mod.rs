//! The world around a script: what it can ask about, and what it can ask for.

mod dock_queue;
mod effects;
mod host;
mod surroundings;

pub(crate) use dock_queue::{DockQueue, Pause};
pub(crate) use effects::is_allowed_in_id;
pub use effects::{DockRequest, Effects};
pub(crate) use host::Placement;
pub use host::{Collision, Cuboid, Dock, Host, Obstacle};
pub(crate) use surroundings::{Collider, Colliders, Configurator, FIRST_RUNTIME_ID};
