//! Carries out the calls of `requestDockItem`.

use super::placing::{is_same_place, wide};
use super::tree::{NodeId, Product};
use crate::configurator::DockRequest;
use crate::diagnostics::{Code, Result, Trap};
use crate::document::Saved;
use crate::eval::Machine;
use crate::release::Rule;
use crate::source::Span;

impl<'a> Product<'a> {
    /// Also those that the docked components make in their turn.
    pub(super) fn carry_out_requests(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        loop {
            let requests = machine.configurator.dock_queue.take_sound();
            if requests.is_empty() {
                return Ok(());
            }
            for (owner, request, span) in requests {
                let mut nodes = self.subtree(top).into_iter();
                if let Some(parent) = nodes.find(|node| self[*node].instance.parked.frame.runtime_id == owner)
                {
                    self.carry_out(parent, &request, span, machine)?;
                }
            }
        }
    }

    fn carry_out(
        &mut self,
        parent: NodeId,
        request: &DockRequest,
        span: Span,
        machine: &mut Machine<'a>,
    ) -> Result<()> {
        let limits = machine.budget.limits;
        let saved = match self.library.item(&request.item) {
            Some(item) => Saved::read(item.text, item.start, &limits),
            None if request.is_for_item() => {
                machine.report.remark(
                    span,
                    format!("the item `{}` is missing from the library, and is not docked", request.item),
                );
                return Ok(());
            }
            None => Saved::read_at(&request.item, span, &limits),
        };
        let is_unknown =
            saved.as_ref().is_ok_and(|saved| self.definitions.get(&saved.component_id).is_none());
        if is_unknown && machine.release.has(Rule::RequestedDocking, span) {
            return Err(Trap::RequestedDocking.at(span));
        }
        let child = match saved.and_then(|saved| self.load_beside(&saved, machine)) {
            Err(abort) if abort.is_rejection() => {
                machine.report.add_abort(&abort, Code::Uncoded);
                return Ok(());
            }
            loaded => loaded?,
        };
        let offers = self.offers(child, &self.subtree(self.top_of(parent)), machine)?;
        let wanted = wide(request.parent_point);
        let offer = offers.iter().filter(|offer| {
            self[offer.on_parent].node == parent
                && offer.shown.line.is_none()
                && is_same_place(wide(offer.points[0]), wanted)
                && request.child_point.is_none_or(|point| is_same_place(wide(point), wide(offer.points[1])))
        });
        match offer.min_by_key(|offer| (offer.on_parent, offer.on_child)) {
            Some(offer) => self.dock(self.link(offer.on_parent, offer.on_child), machine),
            None => self.forget(child, machine),
        }
    }
}
