//! The state of a product: its components, the points at which they can be connected, and the links between those.

use super::cells::Cells;

use crate::component::{Connection, Definition, Definitions, Instance};
use crate::configurator::Cuboid;
use crate::document::Library;
use crate::source::Span;
use crate::value::Value;
use crate::variables::Slot;
use glam::{DAffine3, DVec3};
use std::collections::{BTreeMap, BTreeSet};
use std::mem::{swap, take};
use std::ops::{Deref, Index, IndexMut};
use std::rc::Rc;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NodeId(pub usize);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ConnectorId(usize);

pub(crate) struct Product<'a> {
    pub(super) library: &'a Library,
    pub(super) definitions: Rc<Definitions<'a>>,
    /// Also those that are not docked yet, or are gone.
    pub(super) nodes: Vec<Node<'a>>,
    pub(super) connectors: Vec<Connector>,
    pub(super) root: NodeId,
    /// The value that a new component gets for each global parameter.
    pub(super) globals: BTreeMap<String, Value>,
    /// While a docking is only tried out: the components that it has touched, as they were before.
    pub(super) trial: Option<Vec<(NodeId, Node<'a>)>>,
    pub(super) is_preview: bool,

    /// The ids of the components that the kernel would have been given by now.
    pub(super) delivered: BTreeSet<String>,
    pub(super) delivered_items: BTreeSet<String>,
    /// Whether it is one component that was given by its definition, and so has no states.
    pub(super) is_lone: bool,
    /// Whether an error has ended the step early.
    pub(super) is_interrupted: bool,
    /// Whether the step has brought a child that could not stay.
    pub(super) has_failed_to_dock: bool,
    /// Whether it turns about y first where it only estimates a place.
    pub(super) estimates_y_first: bool,
    /// The `object.` variables of the tree that was loaded to be docked.
    pub(super) newcomers_object: Vec<(Slot, Value)>,
    /// The middle of the product's base, once it has been drawn.
    pub(super) centre: Option<DVec3>,
    pub(super) counterparts: Counterparts,
}

/// For each name under `other.` and `other_connection.`, the variable that it stands for on the other side.
#[derive(Default)]
pub(super) struct Counterparts {
    /// How many variables there were when these were looked up.
    pub known: usize,
    pub of_component: Rc<[(Slot, Slot)]>,
    pub of_connector: Rc<[(Slot, Slot)]>,
}

#[derive(Clone)]
pub(super) struct Node<'a> {
    pub instance: Instance<'a>,
    /// For each of the definition's connections.
    pub connectors: Vec<Connectors>,
    /// Its dockings for children by their positions, until one of those changes.
    pub dockings: Option<Rc<Cells<ConnectorId>>>,
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    pub link: Option<Link>,
    pub last_placed: Hanging,
    /// The link that it had last.
    pub former_link: Option<Link>,
    /// Whether its parent has ended that, and has not yet looked for another.
    pub is_displaced: bool,
    /// What `persistent` gave then.
    pub is_persistent: bool,
    /// Where on its parent it was saved.
    pub saved_position: Option<[f32; 3]>,
    /// What `childDeletionLocked` gave when it was docked.
    pub is_locked: bool,
    /// The values from its configuration.
    pub saved: Vec<(String, String)>,
    /// Where its configuration has it, until it is docked.
    pub wanted: Option<Wanted>,
    /// Whether a line has moved it, since its last pass, to a point that two decimals cannot name.
    pub has_slid: bool,
    /// Whether it is left out if it finds no docking now.
    pub is_last_try: bool,
    /// Whether it was deleted in the middle of its update, which ends that.
    pub is_left_out: bool,
    /// The keys that neighbours have assigned in updates, and not silently.
    pub taken_keys: BTreeSet<String>,
    /// Whether the product has forgotten its global parameters.
    pub is_estranged: bool,
    /// In its parent, and in the root.
    pub place: DAffine3,
    pub absolute: DAffine3,
    /// Whether it has changed since its last update.
    pub is_due: bool,
    /// Whether the shorter update of a preview has changed it. The next assignment to it makes it due.
    pub is_changed_by_preview: bool,
    /// Its place in the order of the first updates.
    pub birth: usize,
    /// Whether its connections have had their first pass.
    pub is_placed: bool,
    /// The box around its geometry, unless that has to be drawn again.
    pub bounds: Option<Option<Cuboid>>,
    /// Whether it has to be drawn again before the product is centred. Until then, collisions use the old box.
    pub has_stale_bounds: bool,
}

/// All that one entry of the definition makes.
#[derive(Clone, Default)]
pub(super) struct Connectors {
    pub each: Vec<ConnectorId>,
    /// Where a range starts.
    pub start: Option<ConnectorId>,
}

/// From a child to its parent.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub on_parent: ConnectorId,
    pub on_child: ConnectorId,
    /// The parent's point, or the point of its line at which the child hangs.
    pub anchor: [f32; 3],
    /// From the anchor. Only a saved position leaves one.
    pub offset: [f32; 3],
    /// How far a range had moved the parent's point when the link was made.
    pub shift: [f32; 3],
    /// Until then, it goes with the start of a line.
    pub is_positioned: bool,
}

/// Of the docking on which a child hangs.
#[derive(Clone, Copy, Default)]
pub(super) struct Hanging {
    pub position: [f32; 3],
    pub rotation: [f32; 3],
    /// Where the child's point lay.
    pub at: DVec3,
}

#[derive(Clone)]
pub(super) struct Wanted {
    pub on_parent: Vec<[f32; 3]>,
    pub on_child: [f32; 3],
    pub position: [f32; 3],
    /// Without a `dockPosition`, it goes wherever its docking is.
    pub keeps_position: bool,
    pub span: Span,
    /// Whether other dockings than the saved ones have been tried.
    pub has_searched: bool,
    /// Whether the kernel has given up on the load that brought it.
    pub is_abandoned: bool,
}

/// One point or line.
#[derive(Clone)]
pub(super) struct Connector {
    pub node: NodeId,
    /// In the definition's `connections`.
    pub connection: usize,
    /// In its range.
    pub index: usize,
    /// From the start of its range.
    pub offset: [f32; 3],
    pub position: [f32; 3],
    /// How far a range has moved it from where its script puts it. Saving leaves that out.
    pub shift: [f32; 3],
    /// Of a sibling point: where in the root it was at its last update.
    pub in_product: DVec3,
    /// Of a line. One without a length counts as a point.
    pub end: Option<[f32; 3]>,
    pub rotation: [f32; 3],
    pub mask: String,
    /// Of a sibling point: whether its mask has changed since the points were last matched.
    pub has_new_mask: bool,
    pub capacity: i32,
    /// Whether its condition failed for its last partner in its last update.
    pub is_shut: bool,
    /// Its `connection.` variables.
    pub variables: Vec<(Slot, Value)>,
    /// The connectors that it is connected to.
    pub partners: Vec<ConnectorId>,
}

/// A connection's definition, which can be held while the product changes.
pub(super) struct Entry<'a>(Rc<Definition<'a>>, usize);

impl Deref for Entry<'_> {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        &self.0.connections[self.1]
    }
}

impl<'a> Product<'a> {
    pub fn new(library: &'a Library) -> Self {
        let (definitions, nodes, connectors, globals, trial, is_preview, counterparts) = Default::default();
        Self {
            library,
            definitions,
            nodes,
            connectors,
            root: NodeId(0),
            globals,
            trial,
            is_preview,
            centre: None,
            delivered: BTreeSet::new(),
            delivered_items: BTreeSet::new(),
            is_lone: false,
            is_interrupted: false,
            has_failed_to_dock: false,
            estimates_y_first: false,
            newcomers_object: Vec::new(),
            counterparts,
        }
    }

    /// The ids of the components that it has read.
    pub fn ids(&self) -> Vec<String> {
        self.definitions.ids()
    }

    pub(super) fn add_node(&mut self, instance: Instance<'a>) -> NodeId {
        let connectors = vec![Connectors::default(); instance.definition.connections.len()];
        let (parent, children, link, wanted, is_due, is_placed, bounds) = Default::default();
        let (place, absolute) = (DAffine3::IDENTITY, DAffine3::IDENTITY);
        self.nodes.push(Node {
            instance,
            connectors,
            parent,
            children,
            link,
            last_placed: Hanging::default(),
            former_link: None,
            is_displaced: false,
            is_persistent: false,
            saved_position: None,
            is_locked: false,
            dockings: None,
            is_estranged: false,
            is_left_out: false,
            has_slid: false,
            taken_keys: BTreeSet::new(),
            is_changed_by_preview: false,
            is_last_try: false,
            birth: 0,
            saved: Vec::new(),
            wanted,
            place,
            absolute,

            is_due,
            is_placed,
            bounds,
            has_stale_bounds: false,
        });
        NodeId(self.nodes.len() - 1)
    }

    pub(super) fn add_connector(&mut self, node: NodeId, connection: usize) -> ConnectorId {
        let (index, offset, position, shift, end, rotation, mask, variables, partners) = Default::default();
        let capacity =
            if self[node].instance.definition.connections[connection].is_line { i32::MAX } else { 1 };
        self.connectors.push(Connector {
            node,
            connection,
            index,
            offset,
            position,
            shift,
            in_product: DVec3::ZERO,
            end,
            rotation,
            mask,
            has_new_mask: false,
            capacity,
            is_shut: false,
            variables,
            partners,
        });
        ConnectorId(self.connectors.len() - 1)
    }

    pub(super) fn entry(&self, connector: ConnectorId) -> Entry<'a> {
        let Connector { node, connection, .. } = self[connector];
        Entry(Rc::clone(&self[node].instance.definition), connection)
    }

    /// The node and all below it, parents first.
    pub(super) fn subtree(&self, top: NodeId) -> Vec<NodeId> {
        let (mut found, mut waiting) = (Vec::new(), vec![top]);
        while let Some(node) = waiting.pop() {
            found.push(node);
            waiting.extend(self[node].children.iter().rev());
        }
        found
    }

    pub(super) fn top_of(&self, node: NodeId) -> NodeId {
        std::iter::successors(Some(node), |node| self[*node].parent).last().unwrap_or(node)
    }

    /// Whether it is part of the product, and that has been loaded.
    pub(super) fn is_shown(&self, node: NodeId) -> bool {
        self.centre.is_some() && self.top_of(node) == self.root
    }

    pub(super) fn path_of(&self, mut node: NodeId) -> Vec<usize> {
        let mut path = Vec::new();
        while let Some(parent) = self[node].parent {
            path.extend(self[parent].children.iter().position(|child| *child == node));
            node = parent;
        }
        path.reverse();
        path
    }

    /// The node and all below it, each with its path from there.
    pub(super) fn paths(&self, top: NodeId) -> Vec<(NodeId, Vec<usize>)> {
        let (mut found, mut waiting) = (Vec::new(), vec![(top, Vec::new())]);
        while let Some((node, path)) = waiting.pop() {
            let children = self[node].children.iter().enumerate().rev();
            waiting.extend(children.map(|(index, child)| (*child, [&path[..], &[index]].concat())));
            found.push((node, path));
        }
        found
    }

    pub(super) fn at(&self, path: &[usize]) -> Option<NodeId> {
        path.iter().try_fold(self.root, |node, index| self[node].children.get(*index).copied())
    }

    pub(super) fn before_trial(&self, node: NodeId) -> Option<&Instance<'a>> {
        let touched = self.trial.as_ref()?.iter().find(|(id, _)| *id == node);
        Some(&touched.map_or(&self[node], |(_, before)| before).instance)
    }

    /// Runs `work`, and then takes back what it did to the variables and parameters of components. Their connectors,
    /// links and subComponents stay as they have become.
    pub(super) fn try_out<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.trial = Some(Vec::new());
        let result = work(self);
        for (id, before) in self.trial.take().unwrap_or_default() {
            let node = &mut self[id];
            let (links, placement) = (take(&mut node.instance.links), node.instance.parked.frame.placement);
            (node.instance, node.is_due) = (Instance { links, ..before.instance }, before.is_due);
            node.instance.parked.frame.placement = placement;
        }
        result
    }

    /// Runs `work` on the components as they really are, even in the middle of [`Self::try_out`].
    pub(super) fn in_earnest<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let Some(mut touched) = self.trial.take() else { return work(self) };
        let mut exchange = |product: &mut Self| {
            for (id, other) in &mut touched {
                let node = &mut product.nodes[id.0];
                swap(&mut node.instance, &mut other.instance);
                swap(&mut node.is_due, &mut other.is_due);
            }
        };
        exchange(self);
        let was_preview = take(&mut self.is_preview);
        let result = work(self);
        self.is_preview = was_preview;
        exchange(self);
        self.trial = Some(touched);
        result
    }
}

impl Node<'_> {
    /// Whether it has lost its docking, and has not been deleted yet.
    pub fn has_fallen(&self) -> bool {
        self.parent.is_some() && self.link.is_none() && self.wanted.is_none()
    }
}

impl Connector {
    pub fn has_room(&self) -> bool {
        i32::try_from(self.partners.len()).is_ok_and(|count| count < self.capacity)
    }
}

impl<'a> AsMut<Instance<'a>> for Node<'a> {
    fn as_mut(&mut self) -> &mut Instance<'a> {
        &mut self.instance
    }
}

impl<'a> Index<NodeId> for Product<'a> {
    type Output = Node<'a>;

    fn index(&self, id: NodeId) -> &Node<'a> {
        &self.nodes[id.0]
    }
}

impl IndexMut<NodeId> for Product<'_> {
    fn index_mut(&mut self, id: NodeId) -> &mut Self::Output {
        if let Some(trial) = self.trial.as_mut().filter(|trial| trial.iter().all(|(kept, _)| *kept != id)) {
            trial.push((id, self.nodes[id.0].clone()));
        }
        &mut self.nodes[id.0]
    }
}

impl Index<ConnectorId> for Product<'_> {
    type Output = Connector;

    fn index(&self, id: ConnectorId) -> &Connector {
        &self.connectors[id.0]
    }
}

impl IndexMut<ConnectorId> for Product<'_> {
    fn index_mut(&mut self, id: ConnectorId) -> &mut Connector {
        &mut self.connectors[id.0]
    }
}
