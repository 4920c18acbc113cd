//! Makes the components of a configuration, and docks them where they were saved.

use super::placing::{distance, is_same_place, narrow, wide};
use super::tree::{ConnectorId, Link, NodeId, Product, Wanted};
use crate::component::{Definition, Instance, Setter, Side};
use crate::configurator::Placement;
use crate::diagnostics::{Abort, Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::value::Value;
use std::mem::{replace, take};
use std::rc::Rc;

/// Where the kernel keeps a child that is not docked yet.
const OUT_OF_SIGHT: [f32; 3] = [0.0, 0.0, -10000.0];

impl<'a> Product<'a> {
    /// The new tree is not yet the product, nor part of it.
    pub(super) fn load(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<NodeId> {
        self.read_all(saved, &mut 0, machine)?;
        machine.configurator.has_loaded = false;
        let top = self.make(saved, None, machine)?;
        self.finish_loading(top, machine).map(|()| top)
    }

    /// No script runs unless every component is there.
    fn read_all(&mut self, saved: &Saved, count: &mut usize, machine: &mut Machine<'a>) -> Result<()> {
        *count += 1;
        if *count > machine.budget.limits.components {
            return Err(Limit::Components(machine.budget.limits.components).at(saved.span));
        }
        self.definition(saved, machine)?;
        saved
            .children
            .iter()
            .filter(|child| !child.dock_parent.is_empty())
            .try_for_each(|child| self.read_all(child, count, machine))
    }

    fn definition(&self, saved: &Saved, machine: &mut Machine<'a>) -> Result<Rc<Definition<'a>>> {
        let id = &saved.component_id;
        let missing =
            || Abort::rejected(format!("the component `{id}` is missing from the library"), saved.span);
        self.definitions.add_root(self.library.document(id).ok_or_else(missing)?, self.library, machine)
    }

    fn make(&mut self, saved: &Saved, parent: Option<NodeId>, machine: &mut Machine<'a>) -> Result<NodeId> {
        let definition =
            self.definitions.get(&saved.component_id).map_or_else(|| self.definition(saved, machine), Ok)?;
        let mut instance = Instance::new(&definition, 0, &self.definitions, machine)?;
        for (key, value) in &saved.parameters {
            instance.restore(key, Value::string(value.as_str()), machine, saved.span)?;
        }
        let node = self.add_node(instance);
        self[node].saved.clone_from(&saved.parameters);
        if let Some(parent) = parent {
            self.expect(node, parent, saved);
        }
        self.update(node, machine)?;
        self.greet_parent(node, machine)?;
        for child in &saved.children {
            if child.dock_parent.is_empty() {
                machine.report.remark(child.span, "this child has no `dockParent`, and is left out".into());
            } else {
                self.make(child, Some(node), machine)?;
            }
        }
        Ok(node)
    }

    fn expect(&mut self, child: NodeId, parent: NodeId, saved: &Saved) {
        let position = saved.dock_position.or(saved.dock_parent.first().copied()).unwrap_or_default();
        let frame = self[parent].absolute;
        self[parent].children.push(child);
        let node = &mut self[child];
        (node.parent, node.absolute) = (Some(parent), frame);
        let (on_parent, on_child) = (saved.dock_parent.clone(), saved.dock_child.unwrap_or_default());
        node.wanted = Some(Wanted { on_parent, on_child, position, span: saved.span, has_searched: false });
        node.instance.parked.frame.placement = Some(Placement {
            position: OUT_OF_SIGHT,
            absolute: narrow(frame.transform_point3(wide(OUT_OF_SIGHT))),
            dock_position: position,
            offset: None,
        });
    }

    /// The scripts of a saved link run after the update that has found it.
    fn greet_parent(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link.filter(|_| self[child].wanted.is_some()) else { return Ok(()) };
        self[child].wanted = None;
        self.greet(link.on_parent, link.on_child, machine)?;
        // All are updated again anyway.
        [child, self[link.on_parent].node]
            .into_iter()
            .for_each(|node| self[node].is_due &= machine.configurator.has_loaded);
        Ok(())
    }

    /// Takes the dockings that lie where the saved ones did, or else the nearest that fit. Either way the child stays
    /// at its saved position.
    pub(super) fn dock_as_saved(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (Some(parent), Some(wanted)) = (self[child].parent, &mut self[child].wanted) else {
            return Ok(());
        };
        let (has_searched, wanted) = (replace(&mut wanted.has_searched, true), wanted.clone());
        let mut saved = self.saved_connectors(parent, child, &wanted);
        saved[1].reverse();
        let mut link = self.closest_to(saved, &wanted, machine)?;
        if link.is_none() && !has_searched {
            let all = [self.connectors_of(parent, Side::Parent), self.connectors_of(child, Side::Child)];
            link = self.closest_to(all, &wanted, machine)?;
            if link.is_some() {
                machine.report.remark(
                    wanted.span,
                    "this child cannot dock where it was saved, and takes the nearest docking that fits"
                        .into(),
                );
            }
        }
        let Some(link) = link else { return Ok(()) };
        self.join(link);
        if !self.confirm(link, machine)? {
            machine.report.add(
                Code::ChildDockingDisabled,
                wanted.span,
                "a condition no longer holds once this child is docked",
            );
            self[child].wanted = None;
            return self.remove(child, machine);
        }
        self[child].saved_position = Some(wanted.position);
        self.hold(child, wanted.position, machine)
    }

    /// Puts a child at a position on its parent. From then on it keeps that distance from its docking.
    fn hold(&mut self, child: NodeId, position: [f32; 3], machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link else { return Ok(()) };
        let offset = narrow(wide(position) - wide(self[link.on_parent].position));
        (self[child].link, self[child].line) = (Some(Link { offset, ..link }), self[link.on_parent].line());
        self.place(child, machine).map(drop)
    }

    /// Of equally close pairs that fit, the first.
    fn closest_to(
        &mut self,
        [on_parent, on_child]: [Vec<ConnectorId>; 2],
        wanted: &Wanted,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Link>> {
        let (position, mut fitting) = (wide(wanted.position), Vec::new());
        for (&on_child, &on_parent) in
            on_child.iter().flat_map(|child| on_parent.iter().map(move |parent| (child, parent)))
        {
            if self[on_parent].has_room() && self.fit(on_parent, on_child, machine)? {
                let away = self[on_parent].nearest_to(position).distance(position)
                    + distance(self[on_child].position, wanted.on_child);
                fitting.push((away, Link { on_parent, on_child, offset: [0.0; 3] }));
            }
        }
        Ok(fitting.into_iter().min_by(|left, right| left.0.total_cmp(&right.0)).map(|(_, link)| link))
    }

    fn saved_connectors(&self, parent: NodeId, child: NodeId, wanted: &Wanted) -> [Vec<ConnectorId>; 2] {
        [(parent, Side::Parent, &wanted.on_parent[..]), (child, Side::Child, &[wanted.on_child])].map(
            |(node, side, saved)| {
                let mut connectors = self.connectors_of(node, side);
                connectors.retain(|connector| {
                    let points =
                        [Some(self[*connector].position), self[*connector].end].into_iter().flatten();
                    points.clone().count() == saved.len()
                        && points.zip(saved).all(|(own, saved)| is_same_place(wide(own), wide(*saved)))
                });
                connectors
            },
        )
    }

    /// The kernel updates each component once when it makes it, and once more when all are there.
    pub(super) fn finish_loading(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let nodes = self.subtree(top);
        nodes.iter().try_for_each(|node| self.update_side(*node, Side::Sibling, machine))?;
        self.introduce(&[], &nodes, machine)?;
        // What was saved outweighs what the first update and the scripts for docking have set.
        for node in &nodes {
            let (saved, instance) = (take(&mut self[*node].saved), &mut self[*node].instance);
            for (key, value) in saved {
                instance.set(
                    &key,
                    Value::string(value),
                    Setter::Script,
                    machine,
                    instance.definition.span,
                )?;
            }
        }
        machine.configurator.has_loaded = true;
        self.update_each(top, machine)?;
        if nodes.iter().any(|node| self[*node].wanted.is_some()) {
            self.update_each(top, machine)?;
            nodes.into_iter().try_for_each(|node| self.drop_if_undocked(node, machine))?;
        }
        self.settle(top, machine)?;
        // A docking that has moved during the load does not take its child along.
        for node in self.subtree(top) {
            match self[node].saved_position.take() {
                Some(position) => self.hold(node, position, machine)?,
                None => drop(self.place(node, machine)?),
            }
        }
        Ok(())
    }

    fn update_each(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let mut waiting = vec![top];
        while let Some(node) = waiting.pop() {
            if node != top && self[node].parent.is_none() {
                continue;
            }
            self.update(node, machine)?;
            self.greet_parent(node, machine)?;
            self[node].children.clone().into_iter().try_for_each(|child| self.recheck(child, machine))?;
            waiting.extend(self[node].children.iter().rev());
        }
        Ok(())
    }

    fn drop_if_undocked(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (Some(parent), Some(wanted)) = (self[node].parent, self[node].wanted.take()) else {
            return Ok(());
        };
        let [id, parent_id] = [node, parent].map(|node| self[node].instance.definition.exports.id);
        let message = format!("`{id}` cannot dock to `{parent_id}` again, and is left out");
        machine.report.add(Code::Uncoded, wanted.span, message);
        self[parent].is_due = true;
        self.remove(node, machine)
    }
}
