//! Docks a child where it was saved, and tries again for one that finds no docking there.

use super::placing::wide;
use super::tree::{Link, Node, NodeId, Product, Wanted};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
use crate::source::Span;
use std::mem::replace;

impl<'a> Product<'a> {
    /// Takes the dockings that lie where the saved ones did, or else the nearest that fit. Either way the child stays
    /// at its saved position.
    pub(super) fn dock_as_saved(&mut self, child: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let (Some(parent), Some(wanted)) = (self[child].parent, &mut self[child].wanted) else {
            return Ok(());
        };
        let (has_searched, mut wanted) = (replace(&mut wanted.has_searched, true), wanted.clone());
        if let Some(former) = self[child].former_link {
            wanted.on_parent = self.points_now(former.on_parent, machine)?;
            wanted.on_child = self[former.on_child].position;
        }
        let mut link = self.link_at([parent, child], &wanted.on_parent, wanted.on_child, machine)?;
        let is_as_saved = link.is_some();
        if !is_as_saved && !has_searched {
            link = self
                .link_near_saved(&self.candidates(parent, child), &wanted, machine)?
                .map(|link| Link { is_positioned: true, ..link });
            if link.is_some() {
                machine.report.remark(
                    wanted.span,
                    "this child cannot dock where it was saved, and takes the nearest docking that fits"
                        .into(),
                );
            }
        }
        if let Some(found) = link.filter(|_| !wanted.keeps_position) {
            wanted.position = found.anchor;
        }
        let held = |found| {
            if self[child].former_link.is_some() { found } else { self.held_at(found, wide(wanted.position)) }
        };
        if let Some(found) = link.map(held)
            && !self.may_move_to(found, machine)?
        {
            self[child].wanted = None;
            return self.remove(child, machine);
        }
        let Some(link) = link else {
            self[child].is_left_out = self[child].is_last_try;
            return Ok(());
        };
        if self[child].former_link.is_some() {
            self.take_globals_again(child, machine)?;
        }
        self.join(link, machine)?;
        if has_searched {
            self.greet_parent(child, machine)?;
            self[child].is_due |= self[child].former_link.is_none();
        }
        self[child].is_due |= !is_as_saved && self[link.on_parent].ends_before(wide(wanted.position));
        if is_as_saved && self.entry(link.on_parent).is_line {
            self[child].link = Some(self.held_at(link, wide(wanted.position)));
        }
        if let Some(fault) = self.confirm(link, machine)? {
            machine.report.add(fault, wanted.span, "the dockings no longer fit once this child is docked");
            if self[child].link.is_none() {
                // If it has another pass, it looks again.
                let again = Wanted { has_searched: false, ..wanted };
                self[child].saved_position = Some(again.position);
                self[child].wanted = self[child].is_due.then_some(again);
                return Ok(());
            }
            if !has_searched {
                self[child].wanted = None;
                return self.remove(child, machine);
            }
            self[child].is_due = true;
        }
        if self[child].former_link.is_none() && wanted.keeps_position {
            self[child].saved_position = Some(wanted.position);
        }
        if is_as_saved {
            self.slide(link, wide(wanted.position), machine)?;
        }
        Ok(())
    }

    /// Each child that has found no docking gets two more tries, and all are updated after each.
    pub(super) fn dock_stragglers(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        let mut waiting = self.subtree(top);
        waiting.retain(|node| self[*node].wanted.as_ref().is_some_and(|wanted| !wanted.is_abandoned));
        waiting.sort_by_key(|node| self[*node].birth);
        for &node in &waiting {
            if self.top_of(node) == top && self.try_again(node, machine)? {
                self.update_all(top, machine)?;
            }
        }
        waiting.retain(|node| self[*node].wanted.is_some());
        waiting.iter().for_each(|node| self[*node].is_last_try = true);
        let mut complaints = Vec::new();
        let is_finished = self.try_last(waiting.clone(), top, &mut complaints, machine)?;
        waiting.iter().for_each(|node| self[*node].is_last_try = false);
        if !is_finished {
            self.abandon(&waiting);
            for node in waiting.iter().filter(|node| self.top_of(**node) == top) {
                let message = "this child cannot dock again, and the kernel keeps it out of sight";
                complaints.extend(self[*node].wanted.as_ref().map(|wanted| (wanted.span, message.into())));
            }
            complaints.into_iter().for_each(|(span, message)| machine.report.remark(span, message));
        } else if !complaints.is_empty() {
            self.update_all(top, machine)?;
            if self.is_shown(top) {
                self.gather_globals();
            }
            complaints
                .into_iter()
                .for_each(|(span, message)| machine.report.add(Code::Uncoded, span, message));
        }
        Ok(())
    }

    /// The update of all counts as the last try of the first that fails in it, and that is deleted after the next
    /// try. Returns false if all that were still to be tried have gone with their parents: the kernel then stops in silence.
    fn try_last(
        &mut self,
        mut waiting: Vec<NodeId>,
        top: NodeId,
        complaints: &mut Vec<(Span, String)>,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        while !waiting.is_empty() {
            let Some(next) = waiting.iter().position(|node| self.top_of(*node) == top) else {
                return Ok(false);
            };
            let node = waiting[next];
            waiting.drain(..=next);
            if self.try_again(node, machine)? {
                self.remove_left_out(top, complaints, machine)?;
                self.update_all(top, machine)?;
            }
            waiting.retain(|node| !self[*node].is_left_out);
        }
        self.remove_left_out(top, complaints, machine).map(|()| true)
    }

    fn remove_left_out(
        &mut self,
        top: NodeId,
        complaints: &mut Vec<(Span, String)>,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        for node in self.subtree(top) {
            if let Node {
                is_last_try: true,
                is_left_out: true,
                parent: Some(parent),
                wanted: Some(wanted),
                ..
            } = &self[node]
            {
                let [child, parent] = [node, *parent].map(|node| self[node].instance.definition.exports.id);
                complaints.push((
                    wanted.span,
                    format!("`{child}` cannot dock to `{parent}` again, and is left out"),
                ));
                self.remove(node, machine)?;
            }
        }
        Ok(())
    }

    /// Those that find no docking by themselves get no further try.
    pub(super) fn abandon(&mut self, nodes: &[NodeId]) {
        for node in nodes {
            self[*node].wanted.iter_mut().for_each(|wanted| wanted.is_abandoned = true);
        }
    }

    /// Returns whether it was still waiting.
    fn try_again(&mut self, node: NodeId, machine: &mut Machine<'a>) -> Result<bool> {
        if self[node].wanted.is_none() {
            return Ok(false);
        }
        self.part_siblings(node, machine)?;
        self.update(node, machine).map(|()| true)
    }
}
