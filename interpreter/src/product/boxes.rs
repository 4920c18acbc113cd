//! The boxes around what components draw, by which the product is centred.

use super::placing::{narrow, wide};
use super::tree::{NodeId, Product};
use crate::builtins::draw_in_product;
use crate::component::Purpose;
use crate::configurator::Cuboid;
use crate::diagnostics::Result;
use crate::eval::Machine;
use crate::geometry::Scene;
use glam::{DAffine3, DVec3};
use std::rc::Rc;

/// A box along the product's axes, by its least and its greatest corner.
#[derive(Clone, Copy)]
pub(super) struct Extent(pub DVec3, pub DVec3);

impl Extent {
    pub fn around(Cuboid { origin, size }: Cuboid, place: DAffine3) -> Self {
        let centre = place.transform_point3(wide(origin) + wide(size) / 2.0);
        let half = place.matrix3.abs() * wide(size).abs() / 2.0;
        Self(centre - half, centre + half)
    }
}

impl<'a> Product<'a> {
    pub(super) fn draw(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<Scene> {
        let (definitions, instance) = (Rc::clone(&self.definitions), &mut self[node].instance);
        let scene = draw_in_product(machine, instance.definition.span, |machine| {
            instance.draw(Purpose::Showing, &definitions, machine)
        })?;
        let cuboid = |min: DVec3, max: DVec3| Cuboid { origin: narrow(min), size: narrow(max - min) };
        self[node].bounds = Some(scene.bounds().map(|bounds| cuboid(bounds.min.into(), bounds.max.into())));
        Ok(scene)
    }

    /// An error that the kernel catches ends only the script.
    pub(super) fn draw_and_measure(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.draw(node, machine)?;
        let Err(abort) = self.measure(node, machine) else { return Ok(()) };
        let Some(trap) = abort.caught_trap() else { return Err(abort) };
        machine.report.remark(abort.span(), format!("{trap}, so the `boundingGeometry` ends here"));
        Ok(())
    }

    pub(super) fn draw_updated(&mut self, machine: &mut Machine<'a>) -> Result<()> {
        for node in self.subtree(self.root) {
            if std::mem::take(&mut self[node].has_stale_bounds) || self[node].bounds.is_none() {
                self.draw_and_measure(node, machine)?;
            }
        }
        Ok(())
    }

    /// Returns whether the middle has moved.
    pub(super) fn recentre(&mut self, machine: &mut Machine<'a>) -> Result<bool> {
        let centre = self.middle_of_base(machine)?;
        Ok(self
            .centre
            .replace(centre)
            .is_some_and(|before| centre.is_finite() && !before.abs_diff_eq(centre, 1e-3)))
    }

    fn middle_of_base(&mut self, machine: &mut Machine<'a>) -> Result<DVec3> {
        self.draw_updated(machine)?;
        let (mut extents, mut waiting) = (Vec::new(), vec![(self.root, DAffine3::IDENTITY)]);
        while let Some((node, frame)) = waiting.pop() {
            extents.extend(self[node].bounds.flatten().map(|bounds| Extent::around(bounds, frame)));
            let children = self[node].children.iter();
            waiting.extend(
                children.map(|child| (*child, frame * self[*child].carried_place(self[*child].link))),
            );
        }
        let whole = extents.into_iter().reduce(|sum, next| Extent(sum.0.min(next.0), sum.1.max(next.1)));
        Ok(whole.map_or(DVec3::ZERO, |Extent(least, greatest)| least.midpoint(greatest).with_z(least.z)))
    }
}
