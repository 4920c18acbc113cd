//! The definitions of dockings and sibling points.

use super::scripts::Scripts;
use crate::document::Node;
use crate::resolve::Script;
use crate::source::Span;
use std::collections::BTreeMap;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Side {
    Parent,
    Child,
    Sibling,
}

pub(crate) struct Connection {
    pub side: Side,
    pub span: Span,
    pub position: Option<Script>,
    pub on_update: Option<Script>,
    pub mask: Option<Script>,
    pub capacity: Option<Script>,
    pub rotation: Option<Script>,
    /// The end of a line.
    pub position_to: Option<Script>,
    pub is_line: bool,
    pub raster: Option<Raster>,
    /// An axis and an angle, by which a child is turned in place of `rotation`.
    pub turn: [Option<Script>; 2],
    pub condition: Option<Script>,
    pub collision_condition: Option<Script>,
    pub persistent: Option<Script>,
    pub priority: Option<Script>,
    pub deletion_locked: Option<Script>,
    by_event: [Assignments; 3],
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Event {
    Dock,
    Update,
    Undock,
}

/// What a connection does at one event, in this order.
pub(crate) struct Assignments {
    /// To the other side, without disabling its parameters.
    pub silent: BTreeMap<String, Script>,
    pub to_other: BTreeMap<String, Script>,
    /// The keys of those, and of the ones that are empty.
    pub keys: Vec<String>,
    pub to_self: BTreeMap<String, Script>,
    pub script: Option<Script>,
}

impl Assignments {
    fn new(node: &Node, list: &str, event: &str, scripts: &mut Scripts) -> Self {
        Self {
            silent: scripts.members(node.get("assignmentsOnUpdateSilent").filter(|_| event == "onUpdate")),
            to_other: scripts.members(node.get(list)),
            keys: node.get(list).into_iter().flat_map(Node::members).map(|(key, _)| key.clone()).collect(),
            to_self: scripts.members(node.get("selfAssignments").and_then(|events| events.get(event))),
            script: node.get("assignmentScripts").and_then(|events| scripts.take(events, event)),
        }
    }
}

/// What makes many points or lines of one.
pub(crate) struct Raster {
    pub step: Option<Script>,
    /// Whether the step goes along all axes at once, and not along each by itself.
    pub is_diagonal: bool,
    pub end: Option<Script>,
}

/// The key of each list, whether it holds lines, and whether it holds ranges.
const LISTS: [(&str, bool, bool); 4] =
    [("points", false, false), ("ranges", false, true), ("lines", true, false), ("lineRanges", true, true)];

/// In the order in which the kernel updates them.
pub(crate) fn connections(root: &Node, scripts: &mut Scripts) -> Vec<Connection> {
    let mut connections = Vec::new();
    for (key, side) in [("parentDockings", Side::Parent), ("childDockings", Side::Child)] {
        for (list, is_line, is_range) in LISTS {
            let nodes = root.get(key).into_iter().flat_map(|dockings| dockings.list(list));
            connections.extend(nodes.map(|node| Connection::new(node, side, is_line, is_range, scripts)));
        }
    }
    let siblings =
        root.list("siblings").iter().map(|node| Connection::new(node, Side::Sibling, false, false, scripts));
    connections.extend(siblings);
    connections
}

impl Connection {
    pub fn at(&self, event: Event) -> &Assignments {
        &self.by_event[event as usize]
    }

    fn new(node: &Node, side: Side, is_line: bool, is_range: bool, scripts: &mut Scripts) -> Self {
        let events = [
            ("assignmentsOnDock", "onDock"),
            ("assignmentsOnUpdate", "onUpdate"),
            ("assignmentsOnUnDock", "onUnDock"),
        ];
        let by_event = events.map(|(list, event)| Assignments::new(node, list, event, scripts));
        let mut take = |key| scripts.take(node, key);
        let position_to = if is_line { take("positionTo") } else { None };
        let raster = is_range.then(|| {
            let by_axis = Script::vector(["stepX", "stepY", "stepZ"].map(&mut take));
            let end = take("positionTo").or_else(|| take("stepEnd"));
            Raster { is_diagonal: by_axis.is_none(), step: by_axis.or_else(|| take("step")), end }
        });
        Self {
            side,
            span: node.span,
            position: take("position"),
            on_update: take("onUpdate"),
            mask: take("mask"),
            capacity: take("maxChildren").or_else(|| take("maxConnections")),
            rotation: take("rotation"),
            position_to,
            is_line,
            raster,
            turn: ["rotationaxis", "rotationangle"].map(&mut take),
            condition: take("condition"),
            collision_condition: take("collisionCondition"),
            persistent: take("persistent"),
            priority: take("priority"),
            deletion_locked: take("childDeletionLocked"),
            by_event,
        }
    }
}
