//! Finds the places at which a new component could dock.

use super::collision::Newcomer;
use super::placing::{angles_y_first, turned, turned_y_first, wide, within};
use super::state::{Preview, degrees, hundredths};
use super::tree::{ConnectorId, NodeId, Product};
use crate::builtins::draw_or_give_up;
use crate::component::{Purpose, Setter, Side};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use crate::release::Rule;
use crate::variables::Cells;
use glam::DVec3;
use std::iter::repeat;
use std::rc::Rc;

pub(super) struct Offer {
    pub on_parent: ConnectorId,
    pub on_child: ConnectorId,
    /// The child's origin at the ends of the line, in the coordinates of the parent as that is shown.
    ends: [DVec3; 2],
    /// The child's variables as the preview has left them.
    pub variables: Cells,
    pub shown: Preview,
}

impl<'a> Product<'a> {
    /// In the order of their JSON texts. `parents` are the components of a tree, each with its path.
    pub(super) fn offers(
        &mut self,
        child: NodeId,
        mut parents: Vec<(NodeId, Vec<usize>)>,
        machine: &mut Machine<'a>,
    ) -> Result<Vec<Offer>> {
        let (mut candidates, on_child) = (Vec::new(), self.connectors_of(child, Side::Child));
        self.is_preview = true;
        let top = parents.first().map(|(top, _)| *top);
        parents.retain(|(parent, _)| Some(self.top_of(*parent)) == top);
        parents.sort_unstable();
        let mut on_parents = Vec::new();
        for (parent, path) in &parents {
            on_parents.extend(self.connectors_of(*parent, Side::Parent).into_iter().zip(repeat(path)));
        }
        on_parents.retain(|(on_parent, _)| self[*on_parent].has_room());
        for on_child in on_child {
            for &(on_parent, path) in &on_parents {
                if self.fit(on_parent, on_child, machine)? {
                    let first_point = self.point_now(on_child, machine)?;
                    machine.release.missing_names.is_in_preview = true;
                    let tried = self.try_out(|product| {
                        product.offer(on_parent, on_child, path.clone(), first_point, machine)
                    });
                    machine.release.missing_names.is_in_preview = false;
                    candidates.push(tried?);
                    self.update_connector(on_parent, machine)?;
                }
            }
            self.update_connector(on_child, machine)?;
        }
        let parameters = self[child].instance.parameters.clone();
        self.in_own_object(child, machine, |product, machine| product.update_for_preview(child, machine))?;
        let mut offers = Vec::new();
        for (offer, newcomer) in candidates {
            offers.extend(self.tolerates_collisions(newcomer, machine)?.then_some(offer));
        }
        self.is_preview = false;
        self[child].is_changed_by_preview = self[child].instance.take_back_preview(parameters);
        offers.sort_by_cached_key(|offer| (offer.shown.text(), offer.on_parent, offer.on_child));
        Ok(offers)
    }

    /// Only saving reports a position that is no vector.
    fn point_now(&mut self, id: ConnectorId, machine: &mut Machine<'a>) -> Result<DVec3> {
        let reported = machine.report.len();
        let points = self.points_now(id, machine)?;
        machine.report.withdraw_all(reported, Code::Uncoded);
        Ok(wide(points[0]))
    }

    fn update_for_preview(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let definitions = Rc::clone(&self.definitions);
        self[node].bounds = None;
        self[node].instance.update_for_preview(&definitions, machine)
    }

    /// In a preview, the new component's connections still have its own `object.` variables.
    pub(super) fn in_own_object<T>(
        &mut self,
        node: NodeId,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Self, &mut Machine<'a>) -> T,
    ) -> T {
        if !self.is_preview || self.top_of(node) == self.root {
            return work(self, machine);
        }
        self.with_newcomers_object(machine, work)
    }

    pub(super) fn with_newcomers_object<T>(
        &mut self,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Self, &mut Machine<'a>) -> T,
    ) -> T {
        let object = machine.variables.take_context("object.");
        machine.variables.put(std::mem::take(&mut self.newcomers_object));
        let result = work(self, machine);
        self.newcomers_object = machine.variables.take_context("object.");
        machine.variables.put(object);
        result
    }

    /// Docks the child far enough to know where it would be.
    fn offer(
        &mut self,
        on_parent: ConnectorId,
        on_child: ConnectorId,
        path: Vec<usize>,
        first_point: DVec3,
        machine: &mut Machine<'a>,
    ) -> Result<(Offer, Option<Newcomer>)> {
        let (parent, child, link) =
            (self[on_parent].node, self[on_child].node, self.link(on_parent, on_child));
        let known = self.subtree(self.top_of(parent));
        self[child].instance.begin_preview();
        self.hand_out(child, None, Setter::Script, machine)?;
        self[on_parent].partners.push(on_child);
        self[on_child].partners.push(on_parent);
        let greeted = self.greet(on_parent, on_child, machine);
        self[on_parent].partners.pop();
        self[on_child].partners.pop();
        greeted?;
        if self[on_parent].end.is_none() {
            self.update_connector(on_child, machine)?;
            let frame = self.previewed_frame(parent, machine)
                * self.joined(on_parent, on_child, link.position(), turned);
            for point in self.connectors_of(child, Side::Sibling) {
                self[point].in_product = frame.transform_point3(self.point_now(point, machine)?);
            }
            self.introduce(&known, &[child], machine)?;
        }
        self.update_connector(on_child, machine)?;
        self.update_connector(on_parent, machine)?;
        self.update_for_preview(child, machine)?;
        self.update_connector(on_child, machine)?;
        self.forget_siblings(child);

        self.measure(child, machine)?;
        let (definitions, instance) = (Rc::clone(&self.definitions), &mut self[child].instance);
        draw_or_give_up(machine, instance.definition.span, |machine| {
            instance.draw(Purpose::Preview, &definitions, machine)
        })?;
        let (from, to) = (wide(self[on_parent].position), self[on_parent].end.map(wide));
        let middle = to.map_or(from, |to| from.midpoint(to));
        let [usual, older] =
            [turned, turned_y_first].map(|turned| self.joined(on_parent, on_child, middle, turned));
        let is_usual = usual.abs_diff_eq(older, 1e-6)
            || machine.release.has(Rule::RotationOrder, self.entry(on_parent).span);
        let (frame, run) = (self.previewed_frame(parent, machine), to.map_or(DVec3::ZERO, |to| to - from));
        let place = within(frame, if is_usual { usual } else { older });
        let newcomer = self.newcomer(link, place, frame.transform_vector3(run), machine)?;
        // The line is drawn for the child as it was before the assignments.
        let shift = place.transform_vector3(first_point - wide(self[on_child].position));
        let shown = Preview {
            parent: path,
            position: hundredths(place.translation),
            rotation: if place.translation.is_finite() {
                degrees(angles_y_first(place.matrix3))
            } else {
                [f64::NAN, f64::NAN, 0.0]
            },
            line: to.map(|to| [from, to].map(|end| hundredths(frame.transform_point3(end) + shift))),
        };
        Ok((
            Offer {
                on_parent,
                on_child,
                ends: [-run / 2.0, run / 2.0].map(|half| {
                    self[parent]
                        .absolute
                        .inverse()
                        .transform_point3(place.translation + frame.transform_vector3(half))
                }),
                variables: self[child].instance.parked.cells.clone(),
                shown,
            },
            newcomer,
        ))
    }
}

impl Offer {
    /// Where on its parent's line the child comes nearest to a point of the product, and how far that is.
    pub fn approach(&self, near: Option<[f64; 3]>) -> (Option<DVec3>, f64) {
        let [from, to] = self.shown.line.unwrap_or([self.shown.position; 2]).map(DVec3::from);
        let along =
            near.map_or(0.0, |near| (to - from).dot(DVec3::from(near) - from) / from.distance_squared(to));
        let share = if along > 0.0 { along.min(1.0) } else { 0.0 };
        let distance = near.map_or(0.0, |near| (from + share * (to - from)).distance_squared(near.into()));
        (self.shown.line.map(|_| self.ends[0].lerp(self.ends[1], share)), distance)
    }
}
