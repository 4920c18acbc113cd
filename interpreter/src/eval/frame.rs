//! What a running script sees of its component, apart from the variables.

use super::Machine;
use super::slots::Cells;
use crate::builtins::DataExpressions;
use crate::geometry::SubGeometry;
use crate::host::{DockRequest, Effects};
use crate::resolve::{ComponentFunction, Signatures};
use crate::span::Span;
use std::collections::HashMap;
use std::rc::Rc;

/// What a component offers to its own scripts, and to those of a component that has it as a
/// subComponent.
pub(crate) struct Exports<'a> {
    pub id: &'a str,
    pub data: &'a serde_json::Value,
    pub signatures: Signatures,
    pub functions: foldhash::HashMap<String, Rc<ComponentFunction>>,
}

pub(crate) struct Frame<'a> {
    pub own: Rc<Exports<'a>>,
    /// By `internalId`. One that could not be loaded offers nothing.
    pub sub_components: HashMap<String, Option<Rc<Exports<'a>>>>,
    pub runtime_id: i32,
    /// By the parameter's key.
    pub flags: foldhash::HashMap<String, Flags>,
    pub effects: Effects,
    /// The requests for unusable items that have not been reported yet.
    pub bad_dock_requests: Vec<(DockRequest, Span)>,
    /// Whether evaluated data calls `activeGroupInView`.
    pub asked_for_group: bool,
    pub data_expressions: DataExpressions,
    /// Its subComponents, once its geometry script runs.
    pub sub_geometry: Option<Box<dyn SubGeometry<'a> + 'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flags {
    pub visible: bool,
    pub enabled: bool,
    /// Whether a script has set the flag since `onUpdate` last began.
    pub is_visible_forced: bool,
    pub is_enabled_forced: bool,
}

/// A component whose scripts are not running.
pub(crate) struct Parked<'a> {
    pub frame: Frame<'a>,
    pub cells: Cells,
}

impl<'a> Frame<'a> {
    /// The runtime id of the root. Colliding components and subComponents count on from it.
    pub const ROOT: i32 = 1;

    pub fn new(own: Rc<Exports<'a>>, runtime_id: i32) -> Self {
        let (sub_components, flags, effects, data_expressions) = Default::default();
        Self {
            own,
            sub_components,
            runtime_id,
            flags,
            effects,
            bad_dock_requests: Vec::new(),
            asked_for_group: false,
            sub_geometry: None,
            data_expressions,
        }
    }
}

impl<'a> Machine<'a> {
    /// Changes places with a parked component. All components share the `object.` variables.
    pub fn swap(&mut self, parked: &mut Parked<'a>) {
        let shared = self.slots.take_context("object.");
        std::mem::swap(&mut self.frame, &mut parked.frame);
        self.slots.swap(&mut parked.cells);
        self.slots.put(shared);
    }
}
