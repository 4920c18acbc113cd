//! Makes the components of a configuration, and docks them where they were saved.

use super::placing::wide;
use super::tree::{Node, NodeId, Product, Wanted};
use crate::component::{Definition, Instance, Setter};
use crate::diagnostics::{Abort, Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::value::Value;
use std::mem::replace;
use std::rc::Rc;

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
        self.remember_globals(node);
        self.greet_parent(node, machine)?;
        self.restore_parameters(node, machine)?;
        for child in &saved.children {
            if child.dock_parent.is_empty() {
                machine.report.remark(child.span, "this child has no `dockParent`, and is left out".into());
            } else {
                self.make(child, Some(node), machine)?;
            }
        }
        Ok(node)
    }

    /// What was saved outweighs what the first update and the scripts for docking have set.
    fn restore_parameters(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Node { saved, instance, .. } = &mut self[node];
        for (key, value) in saved.iter() {
            instance.set(
                key,
                Value::string(value.as_str()),
                Setter::Script,
                machine,
                instance.definition.span,
            )?;
        }
        Ok(())
    }

    fn expect(&mut self, child: NodeId, parent: NodeId, saved: &Saved) {
        let position = saved.dock_position.or(saved.dock_parent.first().copied()).unwrap_or_default();
        self.put_out_of_sight(child, parent, position);
        self[parent].children.push(child);
        let node = &mut self[child];
        node.parent = Some(parent);
        let (on_parent, on_child) = (saved.dock_parent.clone(), saved.dock_child.unwrap_or_default());
        node.wanted = Some(Wanted { on_parent, on_child, position, span: saved.span, has_searched: false });
    }

    /// The scripts of a link that a child's first update has found run only after that.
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
        let mut link = self.link_as_saved([parent, child], &wanted, machine)?;
        let is_as_saved = link.is_some();
        if !is_as_saved && !has_searched {
            link = self.link_near_saved(&self.candidates(parent, child), &wanted, machine)?;
            if link.is_some() {
                machine.report.remark(
                    wanted.span,
                    "this child cannot dock where it was saved, and takes the nearest docking that fits"
                        .into(),
                );
            }
        }
        let Some(link) = link else {
            self[child].is_left_out = self[child].is_last_try;
            return if self[child].is_left_out { self.remove(child, machine) } else { Ok(()) };
        };
        self.join(link, machine)?;
        if has_searched {
            self.greet_parent(child, machine)?;
        }
        if let Some(fault) = self.confirm(link, machine)? {
            machine.report.add(fault, wanted.span, "the dockings no longer fit once this child is docked");
            if self[child].link.is_none() {
                self[child].wanted.take_if(|_| is_as_saved);
                return Ok(());
            }
            if !has_searched {
                self[child].wanted = None;
                return self.remove(child, machine);
            }
            self[child].is_due = true;
        }
        self[child].saved_position = Some(wanted.position);
        if is_as_saved {
            self.slide(link, wide(wanted.position), machine)?;
        }
        Ok(())
    }

    /// The kernel updates each component once when it makes it, and once more when all are there.
    pub(super) fn finish_loading(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.update_all(top, machine)?;
        self.dock_stragglers(top, machine)
    }

    /// A docking that has moved during the load does not take its child along.
    fn restore_positions(&mut self, top: NodeId) {
        for node in self.subtree(top) {
            if let Some((position, link)) = self[node].saved_position.map(wide).zip(self[node].link)
                && !link.position().abs_diff_eq(position, 1e-4)
            {
                self.relink(node, self.held_at(link, position));
                self[node].is_due = true;
            }
        }
    }

    /// Each child that has found no docking gets two more tries, and all are updated after each.
    fn dock_stragglers(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let mut waiting = self.subtree(top);
        waiting.retain(|node| self[*node].wanted.is_some());
        let mut left_out = Vec::new();
        for is_last in [false, true] {
            for &node in &waiting {
                let Some(wanted) = self[node].wanted.clone() else { continue };
                if self.top_of(node) != top {
                    // The kernel gives up in silence at a child of one that it has left out.
                    left_out.into_iter().for_each(|(span, message)| machine.report.remark(span, message));
                    return Ok(());
                }
                self[node].is_last_try = is_last;
                let ids = [Some(node), self[node].parent]
                    .map(|node| node.map_or("", |node| self[node].instance.definition.exports.id));
                self.update(node, machine)?;
                if self[node].parent.is_none() {
                    left_out.push((
                        wanted.span,
                        format!("`{}` cannot dock to `{}` again, and is left out", ids[0], ids[1]),
                    ));
                }
                self.update_all(top, machine)?;
            }
        }
        if !left_out.is_empty() {
            self.update_all(top, machine)?;
        }
        left_out.into_iter().for_each(|(span, message)| machine.report.add(Code::Uncoded, span, message));
        Ok(())
    }

    /// Connects the sibling points, and updates every component once, parents first.
    fn update_all(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        self.meet_siblings(top, machine)?;
        self.subtree(top).into_iter().try_for_each(|node| self.restore_parameters(node, machine))?;
        machine.configurator.has_loaded = true;
        let mut waiting = vec![top];
        while let Some(node) = waiting.pop() {
            if node != top && self[node].parent.is_none() {
                continue;
            }
            self.update(node, machine)?;
            for child in self[node].children.clone() {
                self.recheck(child, machine)?;
                self[node].is_due |= self.remove_if_fallen(child, machine)?;
            }
            waiting.extend(self[node].children.iter().rev());
        }
        self.settle_or_give_up(top, machine)?;
        self.restore_positions(top);
        self.settle_or_give_up(top, machine)?;
        self.stop_updating(top);
        Ok(())
    }
}
