//! Carries out the calls of `requestDockItem`.

use super::placing::{is_same_place, wide};
use super::preview::Offer;
use super::tree::{Link, NodeId, Product};
use crate::configurator::DockRequest;
use crate::diagnostics::{Code, Result, Trap};
use crate::document::Saved;
use crate::eval::Machine;
use crate::limits::Limit;
use crate::release::Rule;
use crate::source::Span;
use std::collections::BTreeMap;

const DANGLING_OBJECT: &str = "this docks to a component that is not docked yet; Roomle's kernel can trap when the child uses `object.` later";

impl<'a> Product<'a> {
    /// Also those that the requested components make in their turn, even if they are not docked.
    pub(super) fn carry_out_requests(&mut self, top: NodeId, machine: &mut Machine<'a>) -> Result<()> {
        for round in 0.. {
            let requests = machine.configurator.dock_queue.take_sound();
            match requests.first() {
                None => break,
                Some((.., span)) if round == machine.budget.limits.nesting => {
                    return Err(Limit::Nesting(round).at(*span));
                }
                Some(_) => {}
            }
            for (owner, request, span) in requests {
                let parent = self
                    .subtree(top)
                    .into_iter()
                    .find(|node| self[*node].instance.parked.frame.runtime_id == owner);
                if let Some(child) = self.load_requested(&request, span, machine)? {
                    match parent
                        .map(|parent| self.requested_link(parent, child, &request, machine))
                        .transpose()?
                        .flatten()
                    {
                        Some(link) => {
                            if top != self.root && machine.variables.has_names_in("object.") {
                                machine.report.remark(span, DANGLING_OBJECT.into());
                            }
                            self.dock(link, None, machine)?
                        }
                        None => self.forget(child, machine)?,
                    }
                }
                machine.configurator.dock_queue.drop_repeat(owner, &request);
            }
        }
        Ok(())
    }

    /// A preview does not end with the requests that it makes, but the arrival of an item that they name does.
    pub(super) fn awaits_item(&self, machine: &Machine) -> bool {
        let mut items = machine.configurator.dock_queue.items();
        items.any(|item| self.library.item(item).is_some() && !self.delivered_items.contains(item))
    }

    fn load_requested(
        &mut self,
        request: &DockRequest,
        span: Span,
        machine: &mut Machine<'a>,
    ) -> Result<Option<NodeId>> {
        let limits = machine.budget.limits;
        let saved = match self.library.item(&request.item) {
            Some(item) => {
                self.delivered_items.insert(request.item.clone());
                Saved::read(item.text, item.start, &limits)
            }
            None if request.is_for_item() => {
                machine.report.remark(
                    span,
                    format!("the item `{}` is missing from the library, and is not docked", request.item),
                );
                return Ok(None);
            }
            None => Saved::read_at(&request.item, span, &limits),
        };
        let unread = saved.as_ref().ok().filter(|saved| self.definitions.get(&saved.component_id).is_none());
        let document = unread.and_then(|saved| self.library.document(&saved.component_id));
        if document.is_some_and(|document| {
            document.root.list("subComponents").iter().all(|sub| {
                sub.get("componentId").and_then(|id| id.text()).is_some_and(|id| self.delivered.contains(&id))
            })
        }) && machine.release.has(Rule::RequestedDocking, span)
        {
            return Err(Trap::RequestedDocking.at(span));
        }
        match saved.and_then(|saved| self.load_beside(&saved, machine)) {
            Err(abort) if abort.is_rejection() => {
                machine.report.add_abort(&abort, Code::Uncoded);
                Ok(None)
            }
            loaded => loaded.map(Some),
        }
    }

    /// A request never leads to a line. Of the child's dockings, it takes the nearest to the one that it names.
    /// Of equals it takes the first preview, and if it names none, the first of those that are like the last.
    fn requested_link(
        &mut self,
        parent: NodeId,
        child: NodeId,
        request: &DockRequest,
        machine: &mut Machine<'a>,
    ) -> Result<Option<Link>> {
        let mut offers = self.offers(child, self.paths(self.top_of(parent)), machine)?;
        offers.retain(|offer| {
            self[offer.on_parent].node == parent
                && offer.shown.line.is_none()
                && is_same_place(wide(self[offer.on_parent].position), wide(request.parent_point))
        });
        offers.sort_by_key(|offer| (offer.on_parent, offer.on_child));
        let mut written = Vec::new();
        for offer in &mut offers {
            written.push((as_text(offer, self.entry(offer.on_parent).span, machine)?, &*offer));
        }
        written.sort_by(|left, right| left.0.cmp(&right.0));
        let chosen = match request.child_point.map(wide) {
            Some(point) => {
                let distance = |offer: &Offer| point.distance(wide(self[offer.on_child].position));
                written.iter().min_by(|left, right| distance(left.1).total_cmp(&distance(right.1)))
            }
            None => written.chunk_by(|left, right| left.0 == right.0).next_back().map(|alike| &alike[0]),
        };
        Ok(chosen.map(|(_, offer)| self.link(offer.on_parent, offer.on_child)))
    }
}

/// The kernel sorts previews by such a text of the child's variables.
fn as_text(offer: &mut Offer, span: Span, machine: &mut Machine) -> Result<String> {
    machine.variables.swap(&mut offer.variables);
    let by_name: BTreeMap<_, _> = machine.variables.declared("").collect();
    let weight = by_name.values().map(|value| value.weight()).fold(0, usize::saturating_add);
    let entries = by_name.into_iter().map(|(name, value)| format!("{name}=\"{value}\""));
    let text = machine.budget.allow_showing(weight, span).map(|()| entries.collect());
    machine.variables.swap(&mut offer.variables);
    text
}
