//! Makes the components of a configuration, and docks them where they were saved.

use super::arrivals::{Arrivals, Task};
use super::placing::wide;
use super::tree::{Node, NodeId, Product, Wanted};
use crate::component::{Definition, Instance, Setter};
use crate::diagnostics::{Abort, Code, Result, Trap};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::release::Rule;
use crate::value::Value;

use foldhash::HashSet;
use std::rc::Rc;

const ERROR_IN_ROOT: &str = "this stops the first update of the root; Roomle's kernel traps or never ends the load, by what it has loaded before";

impl<'a> Product<'a> {
    /// The new tree is not yet the product, nor part of it.
    pub(super) fn load(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<NodeId> {
        self.definition(saved, machine)?;
        let is_whole = self.read_below(saved, &mut 0, machine)?;
        machine.configurator.has_loaded = false;
        let mut arrivals = Arrivals::after(self.delivered.clone());
        let top = self.make(saved, None, machine)?;
        arrivals.ask_for(&saved.component_id);
        self.build_when_ready(top, saved, &mut arrivals, machine)?;
        while let Some(ready) = arrivals.deliver(&self.definitions) {
            for task in ready {
                match task {
                    Task::Build(node, saved) => self.build(node, saved, &mut arrivals, machine)?,
                    Task::Make(parent, children) => {
                        self.make_children(parent, children, true, &mut arrivals, machine)?
                    }
                }
            }
        }
        let lacks_earlier_part = |node: &NodeId| {
            let mut parts =
                self[*node].instance.definition.sub_components.iter().map(|sub| &sub.component_id);
            parts.any(|id| self.delivered.contains(id) && self.definitions.get(id).is_none())
        };
        // A component that was missing before is the last to be answered.
        let ends_with_failure = arrivals.was_last_missing || self.subtree(top).iter().any(lacks_earlier_part);
        self.delivered = arrivals.delivered;
        if !is_whole || ends_with_failure {
            self.abandon(&self.subtree(top));
        }
        self.finish_loading(top, machine).map(|()| top)
    }

    /// The kernel waits for a subComponent that it has rejected before.
    pub(super) fn require_no_rejected_part(&self, saved: &Saved) -> Result<()> {
        self.definitions.rejected_below(&saved.component_id, self.library).map_or(Ok(()), |id| {
            let message = format!("the subComponent `{id}` was rejected before, so this load never ends");
            Err(Abort::rejected(message, saved.span))
        })
    }

    /// No script runs unless every component is there. Only the last children may be missing or invalid, each of
    /// another component. Returns whether none is.
    fn read_below(&mut self, saved: &Saved, count: &mut usize, machine: &mut Machine<'a>) -> Result<bool> {
        let (mut is_whole, mut left_out) = (true, Vec::new());
        let mut missing_ids = HashSet::default();
        *count += 1;
        if *count > machine.budget.limits.components {
            return Err(Limit::Components(machine.budget.limits.components).at(saved.span));
        }
        for child in &saved.children {
            let is_passed_over = !child.is_docked && self.library.document(&child.component_id).is_some();
            match if is_passed_over { Ok(()) } else { self.definition(child, machine).map(drop) } {
                Err(abort) if abort.is_rejection() && missing_ids.insert(&child.component_id) => {
                    left_out.push((abort, child.span))
                }
                Err(abort) => return Err(abort),
                Ok(()) if !left_out.is_empty() => return Err(left_out.swap_remove(0).0),
                Ok(()) => is_whole &= is_passed_over || self.read_below(child, count, machine)?,
            }
        }
        for (abort, span) in &left_out {
            machine.report.add_abort(abort, Code::Uncoded);
            machine.report.remark(*span, "this child is left out".into());
        }
        Ok(is_whole && left_out.is_empty())
    }

    fn definition(&self, saved: &Saved, machine: &mut Machine<'a>) -> Result<Rc<Definition<'a>>> {
        let id = &saved.component_id;
        let missing = || match id.as_str() {
            "" => Abort::rejected("this child has no `componentId`", saved.span),
            _ => Abort::rejected(format!("the component `{id}` is missing from the library"), saved.span),
        };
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
        Ok(node)
    }

    fn build_when_ready<'s>(
        &mut self,
        node: NodeId,
        saved: &'s Saved,
        arrivals: &mut Arrivals<'s>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        if arrivals.holds_back(Task::Build(node, saved), &self.definitions) {
            return Ok(());
        }
        self.build(node, saved, arrivals, machine)
    }

    fn build<'s>(
        &mut self,
        node: NodeId,
        saved: &'s Saved,
        arrivals: &mut Arrivals<'s>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        (self[node].birth, arrivals.built) = (arrivals.built, arrivals.built + 1);
        let (is_child, is_root) = (self[node].parent.is_some(), self.nodes.len() == 1);
        let started = self.update(node, machine).and_then(|()| {
            self.follow_agreement(node, self.top_of(node));
            self.greet_parent(node, machine)
        });
        match started {
            Err(abort)
                if abort.is_caught()
                    && self[node].parent.is_some()
                    && !machine.release.has(Rule::ErrorInSavedChild, abort.span()) =>
            {
                machine.report.add_abort(&abort, Code::Uncoded);
                machine.recover();
                self[node].wanted = None;
                return self.remove(node, machine);
            }
            Err(abort)
                if abort.is_caught() && is_root && machine.release.has_unnoted(Rule::ErrorInSavedChild) =>
            {
                machine.release.unpredictable(ERROR_IN_ROOT, abort.span());
                return Err(abort);
            }
            result => result?,
        }
        if is_child && (self[node].parent.is_none() || self[node].has_fallen()) {
            pass_over(saved, arrivals, machine)?;
        }
        self.remember_globals(node);
        self.restore_parameters(node, machine)?;
        let docked = saved.children.iter().filter(|child| child.is_docked);
        docked.for_each(|child| arrivals.ask_for(&child.component_id));
        self.make_children(node, &saved.children, false, arrivals, machine)
    }

    /// Children that have had to wait are all made before the first is built.
    fn make_children<'s>(
        &mut self,
        parent: NodeId,
        children: &'s [Saved],
        have_waited: bool,
        arrivals: &mut Arrivals<'s>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let mut made = Vec::new();
        for (index, child) in children.iter().enumerate() {
            if arrivals.holds_back(Task::Make(parent, &children[index..]), &self.definitions) {
                break;
            } else if !child.is_docked {
                machine.report.remark(
                    child.span,
                    "this child lacks `dockParent` or `dockChild`, and is left out".into(),
                );
                pass_over(child, arrivals, machine)?;
            } else if self.definitions.get(&child.component_id).is_some() {
                let node = self.make(child, Some(parent), machine)?;
                if have_waited {
                    made.push((node, child));
                } else {
                    self.build_when_ready(node, child, arrivals, machine)?;
                }
            }
        }
        made.into_iter().try_for_each(|(node, child)| self.build_when_ready(node, child, arrivals, machine))
    }

    /// What was saved outweighs what the first update and the scripts for docking have set.
    fn restore_parameters(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Node { saved, instance, .. } = &mut self[node];
        for (key, value) in saved.iter() {
            instance.set(
                key,
                Value::string(value.as_str()),
                Setter::Configuration,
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
        node.wanted = Some(Wanted {
            on_parent,
            on_child,
            position,
            keeps_position: saved.dock_position.is_some(),
            span: saved.span,
            has_searched: false,
            is_abandoned: false,
        });
    }

    /// The scripts of a link that a child's first update has found run only after that.
    pub(super) fn greet_parent(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let Some(link) = self[child].link.filter(|_| self[child].wanted.is_some()) else { return Ok(()) };
        self[child].wanted = None;
        self.greet(link.on_parent, link.on_child, machine)?;
        // All are updated again anyway.
        [child, self[link.on_parent].node]
            .into_iter()
            .for_each(|node| self[node].is_due &= machine.configurator.has_loaded);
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

    /// Connects the sibling points, and updates every component once, parents first.
    pub(super) fn update_all(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        if let Err(abort) = self.meet_siblings(top, machine) {
            return end_in_silence(abort, machine);
        }
        self.subtree(top).into_iter().try_for_each(|node| self.restore_parameters(node, machine))?;
        machine.configurator.has_loaded = true;
        let mut waiting = vec![top];
        while let Some(node) = waiting.pop() {
            if node != top && self[node].parent.is_none() {
                continue;
            }
            self.update(node, machine)?;
            if self[node].is_last_try && self[node].is_left_out {
                return Ok(());
            }
            for child in self[node].children.clone() {
                self.recheck(child, machine)?;
                self[node].is_due |= self.remove_if_fallen(child, machine)?;
            }
            waiting.extend(self[node].children.iter().rev());
        }
        if let Err(abort) = self.propagate(top, machine) {
            return if self.is_lone { Err(abort) } else { end_in_silence(abort, machine) };
        }
        self.restore_positions(top);
        self.propagate(top, machine)?;
        self.stop_updating(top);
        Ok(())
    }
}

/// The kernel says nothing of an error that it catches here. Any other is passed on.
fn end_in_silence(abort: Abort, machine: &mut Machine) -> Result<()> {
    if !abort.is_caught() {
        return Err(abort);
    }
    machine.report.remark(abort.span(), format!("{}, so the load ends here in silence", abort.cause()));
    machine.recover();
    machine.configurator.has_loaded = true;
    Ok(())
}

/// The kernel still asks for the components below a child that it has left out.
fn pass_over(child: &Saved, arrivals: &Arrivals, machine: &mut Machine) -> Result<()> {
    let mut below = Vec::from_iter(&child.children);
    while let Some(Saved { component_id, span, children, .. }) = below.pop() {
        if *component_id != child.component_id
            && arrivals.is_new(component_id)
            && !machine.release.has(Rule::LeftOutSubtree, *span)
        {
            return Err(Trap::LeftOutParent.at(*span));
        }
        below.extend(children);
    }
    Ok(())
}
