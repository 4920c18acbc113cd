use crate::geometry::shape::Side;
use glam::{DAffine3, DVec2, DVec3};
use std::collections::{BTreeMap, HashMap};

/// The triangles of a closed mesh run so that its volume is positive.
#[derive(Clone, Debug, Default)]
pub(crate) struct Mesh {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[usize; 3]>,
    /// One for each point, or none where their layout is not specified.
    pub uvs: Vec<DVec2>,
}

impl Mesh {
    pub fn corners(&self) -> impl Iterator<Item = [DVec3; 3]> {
        self.triangles.iter().map(|triangle| triangle.map(|index| self.points[index]))
    }

    /// For an open mesh it is that of the cone from the origin, with a sign.
    pub fn volume(&self) -> f64 {
        self.corners().map(|[a, b, c]| a.dot(b.cross(c)) / 6.0).sum::<f64>() + 0.0
    }

    /// A mirror turns the triangles over, so that the outside stays the outside.
    pub fn placed(&self, transform: DAffine3, is_reversed: bool) -> Self {
        let mut placed = self.clone();
        placed.points.iter_mut().for_each(|point| *point = transform.transform_point3(*point));
        if is_reversed != (transform.matrix3.determinant() < 0.0) {
            placed.reverse();
        }
        placed
    }

    pub fn reverse(&mut self) {
        self.triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
    }

    /// Equal corners become one point.
    pub fn welded(triangles: impl IntoIterator<Item = [DVec3; 3]>) -> Self {
        let (mut points, mut known) = (Vec::new(), HashMap::new());
        let mut index_of = |corner: DVec3| {
            *known.entry((corner + 0.0).to_array().map(f64::to_bits)).or_insert_with(|| {
                points.push(corner);
                points.len() - 1
            })
        };
        let triangles = triangles.into_iter().map(|corners| corners.map(&mut index_of)).collect();
        Self { points, triangles, uvs: Vec::new() }
    }
}

/// The mesh of a shape, with the side that each triangle belongs to.
#[derive(Default)]
pub(crate) struct Tessellation {
    pub mesh: Mesh,
    pub sides: Vec<Side>,
    /// The numbers of the faces all around a cylinder or prism, in the order of a list of materials.
    pub walls: Vec<usize>,
}

impl Tessellation {
    pub fn with_room(points: usize, triangles: usize) -> Self {
        let mesh = Mesh {
            points: Vec::with_capacity(points),
            triangles: Vec::with_capacity(triangles),
            uvs: Vec::new(),
        };
        Self { mesh, sides: Vec::with_capacity(triangles), walls: Vec::new() }
    }

    /// Adds a convex face.
    #[inline]
    pub fn face(&mut self, side: Side, corners: &[usize], is_reversed: bool) {
        for pair in corners[1..].windows(2) {
            let (second, third) = if is_reversed { (pair[1], pair[0]) } else { (pair[0], pair[1]) };
            self.mesh.triangles.push([corners[0], second, third]);
            self.sides.push(side);
        }
    }

    /// The triangles by their index in a list of materials that has so many entries.
    pub fn parts(&self, entries: usize) -> BTreeMap<usize, (Side, Mesh)> {
        let own: HashMap<_, _> = self.walls.iter().copied().zip(Side::Front as usize + 1..entries).collect();
        let (mut parts, mut in_front) = (BTreeMap::<_, (Side, Vec<_>)>::new(), 0);
        for (corners, side) in self.mesh.corners().zip(self.sides.iter().copied()) {
            let index = own.get(&(in_front / 2)).copied().filter(|_| side == Side::Front);
            in_front += usize::from(side == Side::Front);
            parts.entry(index.unwrap_or(side as usize)).or_insert((side, Vec::new())).1.push(corners);
        }
        parts.into_iter().map(|(index, (side, triangles))| (index, (side, Mesh::welded(triangles)))).collect()
    }
}
