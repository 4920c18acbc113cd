//! What a component offers to dock to it: `possibleChildren` and `addOnSpots`.

use super::reading::{fixed_integer, holds, holds_from, is_true, point_of, text_of};
use super::scripts::Scripts;
use crate::diagnostics::{Abort, Result};
use crate::document::Node;
use crate::eval::Machine;
use crate::resolve::Script;

pub(crate) struct PossibleChild {
    pub component_id: String,
    /// It counts if both are given.
    pub item_id: String,
    condition: Option<Script>,
    is_default: Option<Script>,
    group: Option<Script>,
    flags: [Option<Script>; 2],
}

impl PossibleChild {
    pub fn new(node: &Node, scripts: &mut Scripts, machine: &mut Machine) -> Result<Self> {
        fixed_integer(node, "level", machine)?;
        Ok(Self {
            component_id: node.text_of("componentId"),
            item_id: node.text_of("itemId"),
            condition: scripts.take(node, "condition"),
            is_default: scripts.take(node, "default"),
            group: scripts.take(node, "group"),
            flags: ["visible", "visibleAsGlobal"].map(|key| scripts.take(node, key)),
        })
    }

    /// Whether it is on offer.
    pub fn update(&self, machine: &mut Machine) -> Result<bool> {
        let is_possible = holds(self.condition.as_ref(), "condition", machine)?;
        holds_from(false, self.is_default.as_ref(), "default", machine)?;
        text_of(self.group.as_ref(), machine)?;
        for flag in &self.flags {
            is_true(flag.as_ref(), machine)?;
        }
        Ok(is_possible)
    }
}

pub(crate) struct AddOnSpot {
    visible: Option<Script>,
    position: Option<Script>,
}

impl AddOnSpot {
    pub fn new(node: &Node, scripts: &mut Scripts) -> Result<Self> {
        let position = scripts.take(node, "position");
        if let Some(script) = position.as_ref().filter(|script| !script.is_vector_literal()) {
            return Err(Abort::rejected(
                "the position of an add-on spot is written as `{x, y, z}`",
                script.span,
            ));
        }
        Ok(Self { visible: scripts.take(node, "visible"), position })
    }

    pub fn update(&self, machine: &mut Machine) -> Result<()> {
        holds(self.visible.as_ref(), "visible", machine)?;
        point_of(self.position.as_ref(), machine).map(drop)
    }
}
