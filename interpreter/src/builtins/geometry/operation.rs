//! One use of an operator: its operands as shells, and its result as objects again.

use crate::diagnostics::{Code, Result};
use crate::eval::{Call, Machine};
use crate::geometry::Shape;
use crate::geometry::drawing::{Modifiers, Node, Piece, Solid};
use crate::geometry::solid::Mesh;
use crate::geometry::solid::csg::{Body, Operator, Relation};
use crate::release::Rule;
use std::collections::BTreeMap;
use std::rc::Rc;

/// How many bytes or elements cost as much as one triangle in an operation.
pub(super) const BULK_PER_TRIANGLE: usize = 64;

/// The connected surfaces of an operand or a result.
pub(super) type Shells = Vec<Body>;

pub(super) struct Operation<'m, 'a, 'c> {
    machine: &'m mut Machine<'a>,
    call: Call<'c>,
    /// Those of all operands. A shell's triangles have the indices into this.
    pieces: Vec<Piece>,
    /// For each piece its material, unless it takes that of another.
    own_materials: Vec<Option<Rc<str>>>,
    /// Those, and the materials of empty operands, in their order.
    materials: Vec<Rc<str>>,
    /// The first material of each operand's first solid.
    leading: Vec<Rc<str>>,
    /// Whether an operand has several solids.
    has_group: bool,
}

impl<'m, 'a, 'c> Operation<'m, 'a, 'c> {
    pub fn new(machine: &'m mut Machine<'a>, call: Call<'c>) -> Self {
        Self {
            machine,
            call,
            pieces: Vec::new(),
            own_materials: Vec::new(),
            materials: Vec::new(),
            leading: Vec::new(),
            has_group: false,
        }
    }

    /// The union of the node's solids, unless one is not closed.
    pub fn shells(&mut self, node: &Node) -> Result<Option<Shells>> {
        self.machine.spend_on_bulk(BULK_PER_TRIANGLE * (node.triangles + node.objects), self.call.span)?;
        let (solids, mut shells) = (node.solids(), Vec::new());
        self.add_materials(node, &solids);
        for solid in solids {
            let meshes: Vec<_> = (self.pieces.len()..).zip(solid.iter().map(Piece::placed_mesh)).collect();
            let Some(added) = Body::new(&meshes).map(|body| body.shells()) else { return Ok(None) };
            self.note_weaknesses(&solid, &meshes);
            self.pieces.extend(solid);
            shells = self.apply(Operator::Or, shells, added)?;
        }
        Ok(Some(shells))
    }

    fn add_materials(&mut self, node: &Node, solids: &[Solid]) {
        let pieces = || solids.iter().flatten();
        if solids.len() > 1 && has_one_material(solids) && pieces().any(|piece| piece.modifiers.meets_walls) {
            self.refuse_walls();
        }
        let is_all_bare = pieces().count() > 1 && pieces().all(|piece| piece.material().is_empty());
        let stays_bare = is_all_bare && !self.has(Rule::BareOperand);
        let leading = match solids.iter().find(|solid| !solid.is_empty()) {
            Some(first) => materials(std::slice::from_ref(first)).next().map(Rc::from),
            None => node.modifiers.material.clone().filter(|name| !name.is_empty()),
        };
        self.leading.extend(leading);
        self.has_group |= solids.len() > 1;
        let own: Vec<_> = pieces()
            .map(|piece| {
                Some(Rc::from(piece.material())).filter(|name: &Rc<str>| stays_bare || !name.is_empty())
            })
            .collect();
        self.materials.extend(
            node.modifiers
                .material
                .iter()
                .filter(|name| !name.is_empty())
                .chain(own.iter().flatten())
                .cloned(),
        );
        self.own_materials.extend(own);
    }

    fn note_weaknesses(&mut self, solid: &Solid, meshes: &[(usize, Mesh)]) {
        let has_gaps = |piece: &Piece| {
            piece.side.is_some() && !matches!(*piece.shape, Shape::Cube { bevel: Some(_), .. })
        };
        let message = if solid.iter().any(has_gaps) {
            "Roomle's kernel often traps or loses faces when a plain cube, a cylinder or a prism with several materials or UV transforms goes into an operator"
        } else if meshes.iter().any(|(_, mesh)| !mesh.triangles.is_empty())
            && meshes.iter().map(|(_, mesh)| mesh.volume()).sum::<f64>().abs() < 1e-6
        {
            "an operand has no volume; Roomle's kernel may keep it, or give the other operand"
        } else {
            return;
        };
        self.machine.release.unpredictable(message, self.call.span);
    }

    /// The kernel starts from where the surfaces meet, and so misses every shell that the other operand does not touch.
    pub fn apply(&mut self, operator: Operator, first: Shells, second: Shells) -> Result<Shells> {
        let (ours, theirs) = self.relations(&first, &second)?;
        let has = |relation| ours.contains(&relation) || theirs.contains(&relation);
        let least = if has(Relation::Nested) && !self.has(Rule::CsgEnclosed) {
            Relation::Nested
        } else {
            Relation::Touching
        };
        let split = |shells: &[Body], relations: &[Relation]| {
            let (mut involved, mut loose) = (Vec::new(), Vec::new());
            for (shell, relation) in shells.iter().zip(relations) {
                if *relation >= least { &mut involved } else { &mut loose }.push(shell.clone());
            }
            (involved, loose)
        };
        let ((our_involved, our_loose), (their_involved, their_loose)) =
            (split(&first, &ours), split(&second, &theirs));
        let mut result = match operator {
            Operator::And => Vec::new(),
            Operator::Minus => our_loose,
            Operator::Or => [our_loose, their_loose].concat(),
        };
        if has(Relation::Touching) && !result.is_empty() && self.has(Rule::CsgLooseParts) {
            result.clear();
        }
        if let Some((ours, theirs)) = Body::composed(&our_involved)
            .zip(Body::composed(&their_involved))
            .filter(|_| !our_involved.is_empty())
        {
            self.machine
                .spend_on_bulk(BULK_PER_TRIANGLE * (ours.triangles() + theirs.triangles()), self.call.span)?;
            result.extend(ours.combined(operator, &theirs).shells());
        }
        let has_vanished = operator == Operator::Minus && result.is_empty() && !first.is_empty();
        Ok(if has_vanished && self.has(Rule::CsgEmptyDifference) { first } else { result })
    }

    /// For each shell of either operand, the closest that it comes to the other.
    fn relations(&mut self, first: &[Body], second: &[Body]) -> Result<(Vec<Relation>, Vec<Relation>)> {
        self.machine.spend_on_bulk(16 * first.len() * second.len(), self.call.span)?;
        let (mut ours, mut theirs) =
            (vec![Relation::Apart; first.len()], vec![Relation::Apart; second.len()]);
        for (shell, our_closest) in first.iter().zip(&mut ours) {
            for (other, their_closest) in
                second.iter().zip(&mut theirs).filter(|(other, _)| shell.is_near(other))
            {
                self.machine.spend_on_bulk(16 * (shell.triangles() + other.triangles()), self.call.span)?;
                let relation = shell.relation_to(other);
                (*our_closest, *their_closest) = (relation.max(*our_closest), relation.max(*their_closest));
            }
        }
        Ok((ours, theirs))
    }

    pub fn has(&mut self, erratum: Rule) -> bool {
        self.machine.release.has(erratum, self.call.span)
    }

    pub fn has_one_material(&self) -> bool {
        self.materials.iter().all(|material| *material == self.materials[0])
    }

    pub fn refuse_walls(&mut self) {
        let message = format!("`IntersectWithWalls` must come after `{}`", self.call.name);
        self.machine.report.add(Code::WallsBeforeOperator, self.call.span, message);
    }

    /// One piece for each material. A piece without one gets the first. A result with one material has the
    /// attributes and the animation of the first operand.
    pub fn solid(&mut self, shells: &[Body], first: &Node) -> Solid {
        let of_any = self.materials.iter().find(|material| !material.is_empty()).cloned();
        let leading = self.leading.first().cloned();
        let is_needed = self.own_materials.contains(&None);
        let fallback =
            if is_needed && of_any != leading && self.has(Rule::BareOperand) { leading } else { of_any }
                .unwrap_or_default();
        let material_of = |number: usize| {
            self.own_materials.get(number).cloned().flatten().unwrap_or_else(|| Rc::clone(&fallback))
        };
        let mut by_material = BTreeMap::<_, Vec<_>>::new();
        for (number, mesh) in shells.iter().flat_map(Body::meshes) {
            let material = material_of(number);
            by_material
                .entry((self.materials.iter().position(|found| *found == material), material))
                .or_default()
                .extend(mesh.corners());
        }
        let (shape, mut kept) = (made_by(self.call, &self.pieces), Modifiers::default());
        if by_material.len() == 1 {
            let pieces = first.solids().concat();
            let source = if let [only] = pieces.as_slice() { &only.modifiers } else { &first.modifiers };
            (kept.attributes, kept.is_animated) = (Rc::clone(&source.attributes), source.is_animated);
            if !kept.attributes.is_empty() && self.has_group && self.has(Rule::OperandAttributes) {
                kept.attributes = Rc::default();
            }
            kept.meets_walls = first.modifiers.meets_walls;
        }
        let pieces = by_material.into_iter().map(|((_, material), triangles)| Piece {
            modifiers: Modifiers { material: Some(material), ..kept.clone() },
            ..Piece::new(shape.clone(), Mesh::welded(triangles), self.call.span)
        });
        pieces.collect()
    }
}

pub(super) fn made_by(call: Call, sources: &[Piece]) -> Shape {
    Shape::Operation { operator: call.name, is_curved: sources.iter().any(|piece| piece.shape.is_curved()) }
}

pub(super) fn materials(solids: &[Solid]) -> impl Iterator<Item = &str> {
    solids.iter().flatten().map(Piece::material).filter(|material| !material.is_empty())
}

pub(super) fn has_one_material(solids: &[Solid]) -> bool {
    let first = materials(solids).next();
    materials(solids).all(|material| Some(material) == first)
}
