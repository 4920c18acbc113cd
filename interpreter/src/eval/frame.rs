//! What a running script sees of its component, apart from the variables.

use crate::configurator::{Cuboid, Placement};
use crate::resolve::{ComponentFunction, Signatures, Term};
use crate::variables::{Cells, Slot};
use foldhash::{HashMap, HashSet};
use std::rc::Rc;

/// What a component offers to its own scripts, and to those of a component that has it as a
/// subComponent.
pub(crate) struct Exports<'a> {
    pub id: &'a str,
    pub data: &'a serde_json::Value,
    pub signatures: Signatures,
    pub functions: HashMap<String, Rc<ComponentFunction>>,
}

#[derive(Clone)]
pub(crate) struct Frame<'a> {
    pub own: Rc<Exports<'a>>,
    /// By `internalId`. One that could not be loaded offers nothing.
    pub sub_components: HashMap<String, Option<Rc<Exports<'a>>>>,
    /// Whether the component is here as a subComponent of itself, and so has no instances of those.
    pub is_self_reference: bool,
    pub runtime_id: i32,
    /// By the parameter's key.
    pub flags: HashMap<String, Flags>,
    /// The variables that no longer lead to their parameters.
    pub cut_off: HashSet<Slot>,
    /// The keys that connected components assign in every update. A user cannot change those.
    pub assigned: Vec<String>,
    /// Where it is, if it hangs on a parent.
    pub placement: Option<Placement>,
    /// The box of the last `setBoxForMeasurement` since `onUpdate` last began.
    pub measurement_box: Option<Cuboid>,
    /// Whether evaluated data calls `activeGroupInView`.
    pub asked_for_group: bool,
    /// By their text. One that is rejected has no term.
    pub data_expressions: HashMap<String, Option<Rc<Term>>>,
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
#[derive(Clone)]
pub(crate) struct Parked<'a> {
    pub frame: Box<Frame<'a>>,
    pub cells: Cells,
}

impl<'a> Frame<'a> {
    /// The runtime id of the root. Colliding components and subComponents count on from it.
    pub const ROOT: i32 = crate::configurator::FIRST_RUNTIME_ID;

    /// Boxed, since it changes places with another whenever a component's scripts run.
    pub fn new(own: Rc<Exports<'a>>, runtime_id: i32) -> Box<Self> {
        let (sub_components, flags, cut_off, data_expressions) = Default::default();
        Box::new(Self {
            own,
            sub_components,
            is_self_reference: false,
            runtime_id,
            flags,
            cut_off,
            assigned: Vec::new(),
            placement: None,
            measurement_box: None,
            asked_for_group: false,
            data_expressions,
        })
    }
}
