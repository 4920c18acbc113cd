//! Finds the dockings for a child that has lost its own, or cannot have those that were saved.

use super::cells::Cells;
use super::placing::{is_same_place, narrow, turned, turned_y_first, wide};
use super::tree::{Connector, ConnectorId, Link, NodeId, Product, Wanted};
use crate::component::Side;
use crate::diagnostics::Result;
use crate::eval::Machine;
use glam::{DVec2, DVec3, Vec3Swizzles};
use std::rc::Rc;

/// A saved child moves less than this to find a docking.
const FARTHEST: f64 = 500.0;

/// A child docks anew only by dockings whose rotations are within so many degrees of the old ones', about each axis.
const WIDEST_TURN: f32 = 10.0;

/// The parent's connectors and the child's.
pub(super) type Candidates = [Vec<ConnectorId>; 2];

/// How a line passes a point. The kernel measures as seen from above, and takes the result for a length in space.
struct Passing {
    /// From the line if the point lies beside it, and otherwise from the nearer end.
    distance: f64,

    point: DVec3,
    is_beside: bool,
}

impl Passing {
    fn new(from: [f32; 3], to: [f32; 3], point: DVec3) -> Self {
        let (from, to) = (wide(from), wide(to));
        let (direction, aside) = ((to - from).xy().normalize_or(DVec2::Y), (point - from).xy());
        let along = aside.dot(direction);
        // The length is rounded to 32 bits before it is squared, which decides for a point at the very end.
        let length = f64::from(from.distance(to) as f32);
        let is_beside = length > 0.0 && (-1e-6..=length * length).contains(&aside.dot((to - from).xy()));
        Self {
            distance: if is_beside {
                aside.distance(direction * along)
            } else {
                point.distance(from).min(point.distance(to))
            },
            point: from + (to - from).normalize_or_zero() * along.max(0.0).min(from.distance(to)),
            is_beside,
        }
    }
}

impl<'a> Product<'a> {
    pub(super) fn candidates(&self, parent: NodeId, child: NodeId) -> Candidates {
        [self.connectors_of(parent, Side::Parent), self.connectors_of(child, Side::Child)]
    }

    /// In a search, even a line without a length is a line.
    fn line_end(&self, id: ConnectorId) -> Option<[f32; 3]> {
        self[id].end.or(self.entry(id).is_line.then_some(self[id].position))
    }

    /// Of the pairs that fit, the first with the least distance. `measure` gives that and the link, or rules a pair out.
    fn best_link(
        &mut self,
        [on_parent, on_child]: &Candidates,
        machine: &mut Machine<'a>,
        measure: impl Fn(&Self, Link) -> Option<(f64, Link)>,
    ) -> Result<Option<Link>> {
        let mut best: Option<(f64, Link)> = None;
        for (&on_child, &on_parent) in
            on_child.iter().flat_map(|child| on_parent.iter().map(move |parent| (child, parent)))
        {
            machine.step(self.entry(on_parent).span)?;
            if self[on_parent].has_room()
                && self.fit(on_parent, on_child, machine)?
                && let Some(found) = measure(self, self.link(on_parent, on_child))
                && best.is_none_or(|(least, _)| (found.0 as f32) < least as f32)
            {
                best = Some(found);
                if found.0 < 1e-12 {
                    break;
                }
            }
        }
        Ok(best.map(|(_, link)| link))
    }

    /// Where a link puts the child's origin if its point is at `at`.
    fn origin(&self, link: Link, at: DVec3) -> DVec3 {
        let turned = if self.estimates_y_first { turned_y_first } else { turned };
        self.joined(link.on_parent, link.on_child, at, turned).translation
    }

    /// Where the child's point has to be for its origin to be at `origin`.
    pub(super) fn point_for(&self, link: Link, origin: DVec3) -> DVec3 {
        origin - self.origin(link, DVec3::ZERO)
    }

    /// The link that moves the child least from an old one, even if that was on another parent. For a point, the kernel
    /// takes the child's origin to have been at the old point, at the start of the old line, or on a new parent as
    /// far out as that parent is on its own, or in the scene.
    pub(super) fn link_like(
        &mut self,
        old: Link,
        mut candidates: Candidates,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Link>> {
        let hung = self[self[old.on_child].node].last_placed;
        let new_parent =
            candidates[0].first().map(|new| self[*new].node).filter(|new| *new != self[old.on_parent].node);
        let is_turned_like = |new: &Connector, old: [f32; 3]| {
            (0..3).all(|axis| libm::remainderf(new.rotation[axis] - old[axis], 360.0).abs() <= WIDEST_TURN)
        };
        candidates[1]
            .retain(|new| new_parent.is_some() || is_turned_like(&self[*new], self[old.on_child].rotation));
        let for_points = match new_parent {
            Some(parent) if parent == self.root => -self.centre.unwrap_or_default(),
            Some(parent) => self[parent].place.translation,

            None => wide(hung.position),
        };
        let for_lines = self[self[old.on_child].node].carried_place(Some(old)).translation;
        self.best_link(&candidates, machine, |product, link| {
            let keeps_turn = is_turned_like(&product[link.on_parent], hung.rotation);
            (keeps_turn || new_parent.is_some()).then(|| match product.line_end(link.on_parent) {
                Some(end) => {
                    let passing = Passing::new(link.anchor, end, product.point_for(link, for_lines));
                    (passing.distance, Link { anchor: narrow(passing.point), ..link })
                }
                None => (wide(link.anchor).distance(product.point_for(link, for_points)), link),
            })
        })
    }

    fn dockings_near(&mut self, parent: NodeId, point: [f32; 3]) -> Vec<ConnectorId> {
        let cells = self[parent].dockings.clone().unwrap_or_else(|| {
            let mut cells = Cells::new();
            self.connectors_of(parent, Side::Parent)
                .into_iter()
                .for_each(|id| cells.add(id, wide(self[id].position)));
            Rc::new(cells)
        });
        self[parent].dockings.insert(cells).near(wide(point)).into_iter().map(|(_, id)| id).collect()
    }

    /// Between dockings that lie at these points.
    pub(super) fn link_at(
        &mut self,
        [parent, child]: [NodeId; 2],
        parents_points: &[[f32; 3]],
        childs_point: [f32; 3],
        machine: &mut Machine<'a>,
    ) -> Result<Option<Link>> {
        let mut on_parent =
            parents_points.first().map(|start| self.dockings_near(parent, *start)).unwrap_or_default();
        let mut on_child = self.connectors_of(child, Side::Child);
        for (connectors, saved) in [(&mut on_parent, parents_points), (&mut on_child, &[childs_point])] {
            connectors.retain(|connector| {
                let points =
                    [Some(self[*connector].position), self.line_end(*connector)].into_iter().flatten();
                points.clone().count() <= saved.len()
                    && points.zip(saved).all(|(own, saved)| is_same_place(wide(own), wide(*saved)))
            });
        }
        let mut last = None;
        for on_child in on_child {
            last = self
                .best_link(&[on_parent.clone(), vec![on_child]], machine, |_, link| Some((0.0, link)))?
                .or(last);
        }
        Ok(last)
    }

    /// The link that comes nearest to a saved position. The kernel measures a line from the parent's origin instead, as
    /// seen from above, and takes it only if it passes by that.
    pub(super) fn link_near_saved(
        &mut self,
        candidates: &Candidates,
        wanted: &Wanted,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Link>> {
        self.best_link(candidates, machine, |product, link| {
            let distance = match product.line_end(link.on_parent) {
                None => wide(link.anchor)
                    .distance(product.point_for(link, wide(wanted.position) - wide(wanted.on_child))),
                Some(end) => {
                    let passing = Passing::new(link.anchor, end, product.point_for(link, DVec3::ZERO));
                    passing.is_beside.then_some(passing.distance)?
                }
            };
            (distance < FARTHEST).then_some((distance, link))
        })
    }
}
