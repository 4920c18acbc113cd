use super::dock_queue::DockQueue;
use super::host::Host;
use crate::geometry::Drawing;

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
        }
    }
}
