//! Boolean operations on closed meshes. Each triangle keeps the number of the mesh that it came from.

use super::clip::Plane;
use super::mesh::Mesh;
use glam::DVec3;
use manifold_rust::linalg::Vec3;
use manifold_rust::manifold::Manifold;
use manifold_rust::types::{BooleanEngine, Error, MeshGL64};
use std::collections::BTreeMap;

/// It takes surfaces that cross themselves, and like the kernel it gives a shared face to the first operand.
const ENGINE: BooleanEngine = BooleanEngine::Robust;

/// Coordinates are rounded to so many steps a millimetre, so that faces which should meet do.
const GRID: f64 = 4096.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Operator {
    And,
    Minus,
    Or,
}

/// How the surfaces of two shells lie to each other.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Relation {
    Apart,
    /// One lies inside the other.
    Nested,
    Touching,
}

#[derive(Clone)]
pub(crate) struct Body {
    manifold: Manifold,
    /// A mesh whose faces point inwards stands for everything outside it.
    is_inverted: bool,
}

impl Body {
    /// The meshes together must be closed. Each comes with its number.
    pub fn new(meshes: &[(usize, Mesh)]) -> Option<Self> {
        let corners = meshes.iter().flat_map(|(_, mesh)| mesh.corners());
        let mut mesh =
            Mesh::welded(corners.map(|corners| corners.map(|corner| (corner * GRID).round() / GRID)));
        if !mesh.points.iter().all(|point| point.as_vec3().is_finite()) {
            return None;
        }
        let is_inverted = mesh.volume() < 0.0;
        if is_inverted {
            mesh.reverse();
        }
        let numbers = meshes.iter().flat_map(|(number, mesh)| mesh.triangles.iter().map(|_| *number as u64));
        let (triangles, face_id): (Vec<_>, _) = mesh
            .triangles
            .into_iter()
            .zip(numbers)
            .filter(|([a, b, c], _)| a != b && b != c && c != a)
            .unzip();
        if triangles.is_empty() {
            return Some(Self { manifold: Manifold::empty(), is_inverted: false });
        }
        let manifold = Manifold::from_mesh_gl64_robust(&MeshGL64 {
            num_prop: 3,
            vert_properties: mesh.points.iter().flat_map(DVec3::to_array).collect(),
            tri_verts: triangles.iter().flatten().map(|index| *index as u64).collect(),
            face_id,
            ..Default::default()
        });
        (manifold.status() == Error::NoError).then_some(Self { manifold, is_inverted })
    }

    /// The shells as one body.
    pub fn composed(shells: &[Self]) -> Option<Self> {
        match shells {
            [only] => Some(only.clone()),
            _ => Self::new(&shells.iter().flat_map(Self::meshes).collect::<Vec<_>>()),
        }
    }

    pub fn triangles(&self) -> usize {
        self.manifold.num_tri()
    }

    /// The triangles by the number of the mesh that they came from.
    pub fn meshes(&self) -> BTreeMap<usize, Mesh> {
        let mesh = self.manifold.get_mesh_gl64(-1);
        let mut by_number = BTreeMap::<_, Vec<_>>::new();
        for (triangle, number) in mesh.tri_verts.as_chunks::<3>().0.iter().zip(&mesh.face_id) {
            let [a, b, c] = triangle.map(|index| DVec3::from_array(mesh.get_vert_pos(index as usize)));
            by_number.entry(*number as usize).or_default().push(if self.is_inverted {
                [a, c, b]
            } else {
                [a, b, c]
            });
        }
        by_number.into_iter().map(|(number, triangles)| (number, Mesh::welded(triangles))).collect()
    }

    pub fn combined(&self, operator: Operator, other: &Self) -> Self {
        // Each operator is an intersection of the bodies or of their outsides.
        let (is_or, ours, theirs) = (operator == Operator::Or, &self.manifold, &other.manifold);
        let outsides = (self.is_inverted != is_or, other.is_inverted != (operator != Operator::And));
        let manifold = match outsides {
            (false, false) => ours.intersection_with_engine(theirs, ENGINE),
            (false, true) => ours.difference_with_engine(theirs, ENGINE),
            (true, false) => theirs.difference_with_engine(ours, ENGINE),
            (true, true) => ours.union_with_engine(theirs, ENGINE),
        };
        Self { manifold, is_inverted: (outsides == (true, true)) != is_or }
    }

    /// Its connected surfaces. That of a hollow is inverted.
    pub fn shells(&self) -> Vec<Self> {
        let shells = self.manifold.decompose().into_iter().filter(|manifold| !manifold.is_empty());
        let shells = shells.map(|manifold| Self { manifold, is_inverted: self.is_inverted });
        shells
            .filter_map(|shell| {
                if shell.manifold.volume() < 0.0 {
                    Self::new(&Vec::from_iter(shell.meshes()))
                } else {
                    Some(shell)
                }
            })
            .collect()
    }

    /// Whether the boxes around the two touch.
    pub fn is_near(&self, other: &Self) -> bool {
        self.manifold.bounding_box().does_overlap_box(&other.manifold.bounding_box())
    }

    pub fn relation_to(&self, other: &Self) -> Relation {
        const TOUCHING: f64 = 1.0 / GRID;
        if self.manifold.min_gap(&other.manifold, TOUCHING) < TOUCHING {
            Relation::Touching
        } else if self.holds_corner_of(other) || other.holds_corner_of(self) {
            Relation::Nested
        } else {
            Relation::Apart
        }
    }

    /// The solid angles of a closed surface add up to a whole sphere only around a point inside it.
    fn holds_corner_of(&self, other: &Self) -> bool {
        let Some(point) = other.meshes().values().find_map(|mesh| mesh.points.first().copied()) else {
            return false;
        };
        let half_angle = |corners: [DVec3; 3]| {
            let [a, b, c] = corners.map(|corner| (corner - point).normalize_or_zero());
            libm::atan2(a.dot(b.cross(c)), 1.0 + a.dot(b) + b.dot(c) + c.dot(a))
        };
        self.meshes().values().flat_map(Mesh::corners).map(half_angle).sum::<f64>().abs()
            > std::f64::consts::PI
    }

    /// The faces with which a plane closes the body. They face outwards even if the body does not.
    pub fn cap(&self, plane: Plane) -> Mesh {
        if !self.meshes().values().flat_map(|mesh| &mesh.points).any(|point| plane.height(*point) < 0.0) {
            return Mesh::default();
        }
        let normal = plane.normal;
        let manifold =
            self.manifold.trim_by_plane(Vec3::new(normal.x, normal.y, normal.z), normal.dot(plane.point));

        let meshes = Self { manifold, is_inverted: false }.meshes();
        Mesh::welded(
            meshes
                .values()
                .flat_map(Mesh::corners)
                .filter(|corners| corners.iter().all(|corner| plane.height(*corner) == 0.0)),
        )
    }
}
