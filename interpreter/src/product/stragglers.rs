//! Docks a child where it was saved, and tries again for one that finds no docking there.

use super::placing::wide;
use super::tree::{Link, NodeId, Product, Wanted};
use crate::diagnostics::{Code, Result};
use crate::eval::Machine;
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
            return if self[child].is_left_out { self.remove(child, machine) } else { Ok(()) };
        };
        if self[child].former_link.is_some() {
            self.take_globals_again(child, machine)?;
        }
        self.join(link, machine)?;
        if has_searched {
            self.greet_parent(child, machine)?;
        }
        if let Some(fault) = self.confirm(link, machine)? {
            machine.report.add(fault, wanted.span, "the dockings no longer fit once this child is docked");
            if self[child].link.is_none() {
                // If it has another pass, it looks again.
                let again = Wanted { has_searched: false, ..wanted };
                self[child].saved_position = Some(again.position);
                self[child].wanted = (self[child].is_due && !is_as_saved).then_some(again);
                return Ok(());
            }
            if !has_searched {
                self[child].wanted = None;
                return self.remove(child, machine);
            }
            self[child].is_due = true;
        }
        if self[child].former_link.is_none() {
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
                self.part_siblings(node, machine)?;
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
            if self.is_shown(top) {
                self.gather_globals();
            }
        }
        left_out.into_iter().for_each(|(span, message)| machine.report.add(Code::Uncoded, span, message));
        Ok(())
    }
}
