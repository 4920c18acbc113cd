//! What a geometry script has made so far: a tree of groups, of which the innermost open one grows.

use super::shape::{Shape, Side};
use super::solid::Mesh;
use crate::source::Span;
use glam::{DAffine2, DAffine3};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

/// What modifiers have done to an object or a group.
#[derive(Clone, Default)]
pub(crate) struct Modifiers {
    pub transform: DAffine3,
    pub uv_transform: DAffine2,
    pub material: Option<Rc<str>>,
    pub attributes: Rc<BTreeMap<String, String>>,
    pub is_reversed: bool,
    /// Whether an animation moves it.
    pub is_animated: bool,
    /// Whether walls cut it. A group does not pass this on to its members.
    pub meets_walls: bool,
    /// Whether that holds for a shape whose sides have looks of their own.
    pub sides_meet_walls: bool,
    /// Whether all within it lose their attributes, animations and walls, as in the kernel's copies.
    pub strips_members: bool,
    /// Whether all within it lose just their animations and walls.
    pub stills_members: bool,
    /// Whether its UV transform is applied before those of its members.
    pub has_inner_uv: bool,
}

impl Modifiers {
    /// Those of a group come after those of its members.
    fn within(&self, group: &Self) -> Self {
        match (group.strips_members, group.stills_members) {
            (true, _) => self.stripped().followed_by(group),
            (_, true) => self.stilled().followed_by(group),
            _ => self.followed_by(group),
        }
    }

    pub fn stilled(&self) -> Self {
        Self { is_animated: false, meets_walls: false, stills_members: true, ..self.clone() }
    }

    pub fn stripped(&self) -> Self {
        Self {
            attributes: Rc::default(),
            is_animated: false,
            meets_walls: false,
            strips_members: true,
            ..self.clone()
        }
    }

    fn followed_by(&self, group: &Self) -> Self {
        let mut attributes =
            Rc::clone(if self.attributes.is_empty() { &group.attributes } else { &self.attributes });
        if !self.attributes.is_empty() && !group.attributes.is_empty() {
            Rc::make_mut(&mut attributes).extend((*group.attributes).clone());
        }
        Self {
            transform: group.transform * self.transform,
            uv_transform: group.uv_transform * self.uv_transform,
            material: group.material.clone().or_else(|| self.material.clone()),
            attributes,
            is_reversed: self.is_reversed != group.is_reversed,
            is_animated: self.is_animated || group.is_animated,
            meets_walls: self.meets_walls,
            sides_meet_walls: self.sides_meet_walls,
            strips_members: self.strips_members,
            stills_members: self.stills_members,
            has_inner_uv: self.has_inner_uv || group.has_inner_uv,
        }
    }
}

/// Triangles of one shape with one material.
#[derive(Clone)]
pub(crate) struct Piece {
    pub shape: Arc<Shape>,
    pub side: Option<Side>,
    pub mesh: Rc<Mesh>,
    pub modifiers: Modifiers,
    /// The call that made it.
    pub span: Span,
}

impl Piece {
    pub fn new(shape: Shape, mesh: Mesh, span: Span) -> Self {
        Self {
            shape: Arc::new(shape),
            side: None,
            mesh: Rc::new(mesh),
            modifiers: Modifiers::default(),
            span,
        }
    }

    pub fn material(&self) -> &str {
        self.modifiers.material.as_deref().unwrap_or_default()
    }

    /// The kernel misses a material only where nothing else sets the object apart.
    pub fn lacks_material(&self) -> bool {
        let Modifiers { attributes, is_animated, meets_walls, .. } = &self.modifiers;
        self.material().is_empty() && attributes.is_empty() && !is_animated && !meets_walls
    }

    pub fn placed_mesh(&self) -> Mesh {
        self.mesh.placed(self.modifiers.transform, self.modifiers.is_reversed)
    }
}

/// Pieces that together enclose a volume, if anything does.
pub(crate) type Solid = Vec<Piece>;

#[derive(Clone)]
pub(crate) struct Node {
    pub modifiers: Modifiers,
    content: Rc<Content>,
    /// Its pieces and groups.
    pub objects: usize,
    pub triangles: usize,
    members_have_attributes: bool,
}

enum Content {
    Solid(Solid),
    Group(Vec<Node>),
}

impl Node {
    pub fn solid(pieces: Solid) -> Self {
        let (objects, triangles) =
            (pieces.len().max(1), pieces.iter().map(|piece| piece.mesh.triangles.len()).sum());
        let members_have_attributes = pieces.iter().any(|piece| !piece.modifiers.attributes.is_empty());
        Self {
            modifiers: Modifiers::default(),
            content: Rc::new(Content::Solid(pieces)),
            objects,
            triangles,
            members_have_attributes,
        }
    }

    pub fn made_of(solids: Vec<Solid>) -> Self {
        match <[Solid; 1]>::try_from(solids) {
            Ok([solid]) => Self::solid(solid),
            Err(solids) => Self::group(solids.into_iter().map(Self::solid).collect()),
        }
    }

    pub fn group(members: Vec<Self>) -> Self {
        let objects = 1 + members.iter().map(|member| member.objects).sum::<usize>();
        let triangles = members.iter().map(|member| member.triangles).sum();
        let members_have_attributes = members.iter().any(Self::has_attributes);
        Self {
            modifiers: Modifiers::default(),
            content: Rc::new(Content::Group(members)),
            objects,
            triangles,
            members_have_attributes,
        }
    }

    pub fn has_attributes(&self) -> bool {
        !self.modifiers.attributes.is_empty()
            || (self.members_have_attributes && !self.modifiers.strips_members)
    }

    pub fn is_animated(&self) -> bool {
        self.solids().iter().flatten().any(|piece| piece.modifiers.is_animated)
    }

    pub fn has_sides(&self) -> bool {
        matches!(&*self.content, Content::Solid(pieces) if pieces.iter().any(|piece| piece.side.is_some()))
    }

    pub fn is_group(&self) -> bool {
        matches!(*self.content, Content::Group(_))
    }

    /// Each piece has the modifiers of all that is around it.
    pub fn solids(&self) -> Vec<Solid> {
        let mut solids = Vec::new();
        self.add_solids(&Modifiers::default(), &mut solids);
        solids
    }

    fn add_solids(&self, around: &Modifiers, solids: &mut Vec<Solid>) {
        let mut modifiers = self.modifiers.within(around);
        if around.has_inner_uv {
            modifiers.uv_transform = self.modifiers.uv_transform * around.uv_transform;
        }
        match &*self.content {
            Content::Group(members) => {
                members.iter().for_each(|member| member.add_solids(&modifiers, solids))
            }
            Content::Solid(pieces) => solids.push(
                pieces
                    .iter()
                    .map(|piece| {
                        let mut placed = piece.modifiers.within(&modifiers);
                        placed.meets_walls |= modifiers.meets_walls
                            && (piece.side.is_none() || self.modifiers.sides_meet_walls);
                        Piece { modifiers: placed, ..piece.clone() }
                    })
                    .collect(),
            ),
        }
    }
}

#[derive(Default)]
pub(crate) struct Drawing {
    /// The groups that are open, each with the call that began it. The script itself is the first.
    open: Vec<(Vec<Node>, Span)>,
    /// Once a stray `EndObjGroup` has closed the script's own group, that lies here. Nothing else here is drawn.
    outside: Vec<Node>,
    has_ended: bool,
    /// An operand that was refused. It is not drawn, but is the last object until there is another.
    pub(crate) dropped: Option<Node>,
    /// How much has been made, even if an operator has since replaced it.
    pub(crate) objects: usize,
    pub(crate) triangles: usize,
}

impl Drawing {
    /// The members of the innermost open group.
    fn current(&mut self) -> &mut Vec<Node> {
        self.open.last_mut().map_or(&mut self.outside, |(members, _)| members)
    }

    /// What modifiers work on.
    pub(crate) fn last(&mut self) -> Option<&mut Node> {
        self.dropped.as_mut().or(self
            .open
            .last_mut()
            .map_or(&mut self.outside, |(members, _)| members)
            .last_mut())
    }

    pub(crate) fn push(&mut self, node: Node) {
        self.dropped = None;
        self.current().push(node);
    }

    /// The members that an operator can take.
    pub(crate) fn operands(&mut self) -> Option<&mut Vec<Node>> {
        self.open.last_mut().map(|(members, _)| members)
    }

    pub(crate) fn depth(&self) -> usize {
        self.open.len()
    }

    pub(crate) fn begin_group(&mut self, span: Span) {
        self.dropped = None;
        self.open.push((Vec::new(), span));
    }

    /// Returns whether the script had begun the group.
    pub(crate) fn end_group(&mut self) -> bool {
        let was_begun = self.open.len() > usize::from(!self.has_ended);
        self.has_ended |= !was_begun;
        if let Some((members, _)) = self.open.pop() {
            self.push(Node::group(members));
        }
        was_begun
    }

    /// Gives all that is drawn, and the calls that began a group which never ended.
    pub(crate) fn finish(mut self) -> (Vec<Piece>, Vec<Span>) {
        let unended = self.open.iter().skip(usize::from(!self.has_ended)).map(|(_, span)| *span).collect();
        while !self.open.is_empty() {
            self.end_group();
        }
        // Some releases apply these twice to the script's own group, which only a stray `EndObjGroup` lays open.
        if let Some(Node { modifiers, .. }) = self.outside.first_mut()
            && !modifiers.has_inner_uv
        {
            modifiers.uv_transform *= modifiers.uv_transform;
        }
        (self.outside.first().into_iter().flat_map(Node::solids).flatten().collect(), unended)
    }
}
