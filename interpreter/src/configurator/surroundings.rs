use super::dock_queue::DockQueue;
use super::host::{Collision, Host, Obstacle};
use crate::geometry::Drawing;

/// A kernel's ids are arbitrary. These are large, so that no number that a script computes is taken for one by chance.
pub(crate) const FIRST_RUNTIME_ID: i32 = 70_001;

/// What the scripts of all components ask things of, and hand things to.
pub(crate) struct Configurator<'a> {
    pub host: &'a Host,
    /// The host's, except while a component is being loaded.
    pub active_group: &'a str,
    /// The one that labels get.
    pub language: &'a str,
    /// Whether the update in which the root is made is over.
    pub has_loaded: bool,
    pub dock_queue: DockQueue,
    pub drawing: Drawing,
    /// Whether that is for a `boundingGeometry`.
    pub draws_bounds: bool,
    /// The host's, or those of a preview while its `collisionCondition` runs.
    pub colliders: Option<Colliders>,
}

pub(crate) struct Colliders {
    /// The component that would be docked. Only its boxes count.
    pub own: Obstacle,
    pub others: Vec<Collider>,
}

pub(crate) struct Collider {
    pub runtime_id: i32,
    pub body: Obstacle,
    /// In the root's coordinates.
    pub absolute: [f32; 3],
}

impl Colliders {
    /// They count on from the root, whose runtime id is 1.
    fn staged(collision: &Collision) -> Self {
        let own = Obstacle {
            bounding_box: collision.bounding_box,
            measurement_box: collision.measurement_box,
            ..Obstacle::default()
        };
        let other = |(body, runtime_id): (&Obstacle, i32)| Collider {
            runtime_id,
            body: body.clone(),
            absolute: body.position,
        };
        Self { own, others: collision.colliding.iter().zip(FIRST_RUNTIME_ID + 1..).map(other).collect() }
    }
}

impl<'a> Configurator<'a> {
    pub fn new(host: &'a Host) -> Self {
        Self {
            host,
            active_group: &host.active_group,
            language: &host.language,
            has_loaded: false,
            dock_queue: DockQueue::default(),
            drawing: Drawing::default(),
            draws_bounds: false,
            colliders: host.collision.as_ref().map(Colliders::staged),
        }
    }
}
