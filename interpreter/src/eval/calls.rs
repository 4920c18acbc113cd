use super::frame::Exports;
use crate::resolve::{ComponentFunction, Context};
use crate::signatures::Kind;
use crate::variables::{Cell, Slot};
use std::rc::Rc;

/// The running script, and the functions and loops that are under way in it.
pub(super) struct Calls<'a> {
    pub kind: Kind,
    /// The context that the script has beyond those of every script.
    pub open_context: Option<Context>,
    /// Whether the script is a main `onUpdate`, a geometry script or a lone one.
    pub is_main: bool,
    /// Whether it is that of a docking whose component is not yet part of an object.
    pub is_unplaced: bool,
    /// Whether an assignment has changed a variable of the component so far, if that is asked.
    pub has_changed: Option<bool>,
    /// The variable that takes the script's result.
    pub internal: Option<Slot>,
    /// Where `return` puts its value. The call of a function takes it from there.
    pub returned: Slot,
    /// The values that running functions have displaced, to put back when they return.
    pub displaced: Vec<(Slot, Cell)>,
    /// The `inout` parameters of the innermost function, each with the cell that it hides.
    pub inout: Vec<(Slot, Cell)>,
    /// The component functions that are running, each with the component that declares it.
    pub of_components: Vec<(Rc<Exports<'a>>, Rc<ComponentFunction>)>,
    pub functions: usize,
    /// The loops of the innermost function.
    pub loops: usize,
}

impl Calls<'_> {
    pub fn new(returned: Slot) -> Self {
        let (kind, open_context, internal, displaced, inout, of_components) = Default::default();
        Self {
            kind,
            open_context,
            is_main: true,
            is_unplaced: false,
            has_changed: None,
            internal,
            returned,
            displaced,
            inout,
            of_components,
            functions: 0,
            loops: 0,
        }
    }

    pub fn is_inout(&self, slot: Slot) -> bool {
        self.inout.iter().any(|(parameter, _)| *parameter == slot)
    }
}
