//! The room that a child needs on its way along a line, and the stretches of the line that obstacles leave.

use super::boxes::Extent;
use glam::{DMat3, DVec3};

/// Lengths that differ by less are the same.
const SLACK: f64 = 1e-4;

/// Of each face of the box, by the signs of its ends along, across and above the line.
const DIAGONALS: [[[f64; 3]; 2]; 6] = [
    [[-1.0, -1.0, -1.0], [-1.0, 1.0, 1.0]],
    [[1.0, -1.0, -1.0], [1.0, 1.0, 1.0]],
    [[-1.0, -1.0, 1.0], [1.0, -1.0, -1.0]],
    [[-1.0, 1.0, -1.0], [1.0, 1.0, 1.0]],
    [[-1.0, 1.0, -1.0], [1.0, -1.0, -1.0]],
    [[-1.0, 1.0, 1.0], [1.0, -1.0, 1.0]],
];

/// Distances from the start of a line.
pub(super) type Stretch = [f64; 2];

/// A box along the way of the child's origin. The kernel tests only the edges of its triangles, so an obstacle can
/// slip between them.
pub(super) struct Sweep {
    start: DVec3,
    length: f64,
    /// Along the line, level across it, and above it.
    axes: DMat3,
    /// Along those axes, from the start.
    room: Extent,
    /// Half of the child's size along the line.
    clearance: f64,
}

impl Sweep {
    /// `child` is the box of the child whose origin is at `start`, and `sides` has the edges of the turned box around
    /// its geometry, which may be another.
    pub fn new(start: DVec3, run: DVec3, child: Extent, sides: DMat3) -> Self {
        let along = run.normalize_or(DVec3::X);
        let across = if along.z.abs() > 0.99999 { DVec3::Y } else { DVec3::Z.cross(along).normalize() };
        let axes = DMat3::from_cols(along, across, along.cross(across));
        let middle = axes.transpose() * (child.0.midpoint(child.1) - start);
        let half = axes.transpose().abs() * (child.1 - child.0) / 2.0;
        let (least, greatest) = (middle - half, middle + half);
        let room = Extent(
            least.min(DVec3::ZERO).with_x(least.x),
            greatest.max(DVec3::ZERO).with_x(greatest.x + run.length()),
        );
        let clearance = (sides.transpose() * along).abs().element_sum() / 2.0;
        Self { start, length: run.length(), axes, room, clearance }
    }

    fn corner(&self, signs: [f64; 3]) -> DVec3 {
        let Extent(least, greatest) = self.room;
        self.start + self.axes * DVec3::select(DVec3::from(signs).cmpgt(DVec3::ZERO), greatest, least)
    }

    pub fn extent(&self) -> Extent {
        let middle = self.corner([-1.0; 3]).midpoint(self.corner([1.0; 3]));
        let half = self.axes.abs() * (self.room.1 - self.room.0) / 2.0;
        Extent(middle - half, middle + half)
    }

    fn edges(&self) -> impl Iterator<Item = [DVec3; 2]> {
        let sides =
            [[-1.0, -1.0], [-1.0, 1.0], [1.0, -1.0], [1.0, 1.0]].into_iter().flat_map(|[first, second]| {
                [
                    [-1.0, 1.0].map(|end| [end, first, second]),
                    [-1.0, 1.0].map(|end| [first, end, second]),
                    [-1.0, 1.0].map(|end| [first, second, end]),
                ]
            });
        sides.chain(DIAGONALS).map(|ends| ends.map(|signs| self.corner(signs)))
    }

    /// The corners inside an obstacle, and where the edges that pass right through it enter and leave.
    pub fn contacts(&self, obstacle: Extent) -> Vec<DVec3> {
        let is_inside = |point: &DVec3| point.max(obstacle.0).min(obstacle.1).abs_diff_eq(*point, SLACK);
        self.edges()
            .flat_map(|ends| match Vec::from_iter(ends.into_iter().filter(is_inside)) {
                inside if inside.is_empty() => crossings(ends, obstacle).map(Vec::from).unwrap_or_default(),
                inside => inside,
            })
            .collect()
    }

    /// Contacts that are all level take nothing from the line.
    fn stretch_taken(&self, contacts: &[DVec3]) -> Option<Stretch> {
        let distances = contacts.iter().map(|point| (*point - self.start).dot(self.axes.x_axis));
        let (from, to) = (distances.clone().reduce(f64::min)?, distances.reduce(f64::max)?);
        (to - from > SLACK).then_some([from - self.clearance, to + self.clearance])
    }

    /// What is left of the line by obstacles with these contacts.
    pub fn free_stretches<'c>(&self, obstacles: impl Iterator<Item = &'c [DVec3]>) -> Vec<Stretch> {
        let cut = |free: Vec<Stretch>, [from, to]: Stretch| {
            let parts =
                free.into_iter().flat_map(|[start, end]| [[start, end.min(from)], [start.max(to), end]]);
            parts.filter(|[start, end]| end - start > SLACK).collect()
        };
        obstacles.filter_map(|contacts| self.stretch_taken(contacts)).fold(vec![[0.0, self.length]], cut)
    }
}

fn crossings([from, to]: [DVec3; 2], Extent(least, greatest): Extent) -> Option<[DVec3; 2]> {
    let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
    for axis in 0..3 {
        let way = to[axis] - from[axis];
        if way.abs() > SLACK {
            let [first, second] = [least, greatest].map(|face| (face[axis] - from[axis]) / way);
            (enters, leaves) = (enters.max(first.min(second)), leaves.min(first.max(second)));
        } else if !(least[axis] - SLACK..=greatest[axis] + SLACK).contains(&from[axis]) {
            return None;
        }
    }
    (enters <= leaves + 1e-6).then(|| [enters, leaves].map(|share| from.lerp(to, share)))
}
