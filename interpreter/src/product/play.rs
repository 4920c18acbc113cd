//! Plays a user's steps on a product.

use super::state::{Preview, State, StepStatus};
use super::step::Step;
use super::tree::{NodeId, Product};
use crate::component::Setter;
use crate::diagnostics::{Cause, Code, Result};
use crate::document::Saved;
use crate::eval::Machine;
use crate::release::Rule;
use crate::source::Span;
use crate::value::Value;
use serde_json::Value as Json;

#[derive(Default)]
struct Done {
    status: StepStatus,
    mistake: Option<String>,
    previews: Option<Vec<Preview>>,
    has_docked: bool,
    leaves_nothing: bool,
}

impl Done {
    fn mistaken(status: StepStatus, mistake: String) -> Self {
        Self { status, mistake: Some(mistake), ..Self::default() }
    }
}

impl<'a> Product<'a> {
    /// Replaces the product.
    pub fn start(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<State> {
        machine.budget.renew();
        self.replace(saved, machine)?;
        self.conclude(Done::default(), machine)
    }

    fn replace(&mut self, saved: &Saved, machine: &mut Machine<'a>) -> Result<()> {
        (self.nodes, self.connectors, self.globals, self.trial, self.is_preview, self.centre) =
            Default::default();
        (self.is_interrupted, self.has_failed_to_dock) = (false, false);
        self.estimates_y_first = !machine.release.has_unnoted(Rule::RotationOrder);
        machine.variables.take_context("object.");
        machine.configurator.dock_queue.take_sound();
        self.root = self.load(saved, machine)?;
        // One that falls off in the last update of the load is not deleted.
        for node in self.subtree(self.root) {
            self[node].is_left_out |= self[node].has_fallen();
        }
        Ok(())
    }

    pub fn play(&mut self, step: &Step, machine: &mut Machine<'a>) -> Result<State> {
        machine.budget.renew();
        (self.is_interrupted, self.has_failed_to_dock) = (false, false);
        let done = match step {
            Step::Set { .. } | Step::SetGlobal { .. } | Step::Delete { .. } => {
                self.call(machine, |product, machine| product.act(step, machine))?
            }
            _ => self.act(step, machine)?,
        };
        self.conclude(done, machine)
    }

    /// One call of the kernel's interface. After an error that it catches, the product stays as it has become.
    fn call<T: Default>(
        &mut self,
        machine: &mut Machine<'a>,
        work: impl FnOnce(&mut Self, &mut Machine<'a>) -> Result<T>,
    ) -> Result<T> {
        match work(self, machine) {
            Err(abort) if abort.is_caught() => {
                machine.report.add_abort(&abort, Code::Uncoded);
                machine.recover();
                (self.is_interrupted, self.is_preview) = (true, false);
                self.recentre(machine)?;
                Ok(T::default())
            }
            result => result,
        }
    }

    fn conclude(
        &mut self,
        Done { status, mistake, previews, has_docked, leaves_nothing }: Done,
        machine: &mut Machine<'a>,
    ) -> Result<State> {
        if leaves_nothing {
            return Ok(State::default());
        }
        // Neither a look at the previews nor a refused step changes a global value.
        let gathers = (previews.is_none() && status != StepStatus::Refused) || has_docked;
        if gathers {
            self.gather_globals();
        }
        if self.centre.is_none() {
            self.recentre(machine)?;
        }
        if machine.configurator.dock_queue.len() > 0 {
            self.remove_fallen(self.root, machine)?;
            self.call(machine, |product, machine| product.carry_out_requests(product.root, machine))?;
        }
        self.draw_updated(machine)?;
        let count = self.subtree(self.root).len();
        self.remove_fallen(self.root, machine)?;
        if self.subtree(self.root).len() < count {
            self.recentre(machine)?;
        }
        if gathers {
            self.gather_globals();
        }
        Ok(State { status, mistake, previews, ..self.describe(machine)? })
    }

    fn act(&mut self, step: &Step, machine: &mut Machine<'a>) -> Result<Done> {
        let path = match step {
            Step::Set { path, .. } | Step::Delete { path, .. } => &path[..],
            _ => &[],
        };
        let Some(node) = self.at(path) else {
            return Ok(Done::mistaken(StepStatus::Refused, no_component(path)));
        };
        let (id, span) = (self[node].instance.definition.exports.id, self[node].instance.definition.span);
        match step {
            Step::Set { key, value, .. } if !self.set(node, key, value, machine)? => {
                let keys: Vec<_> =
                    self[node].instance.shown_parameters().into_keys().map(String::as_str).collect();
                let keys = if keys.is_empty() { "none".into() } else { keys.join(", ") };
                return Ok(Done::mistaken(
                    StepStatus::Ok,
                    format!("`{id}` at {path:?} has no parameter `{key}`; it has {keys}"),
                ));
            }
            Step::SetGlobal { key, value } if !self.set_global(key, value, machine)? => {
                return Ok(Done::mistaken(
                    StepStatus::Ok,
                    format!("no component has a global parameter `{key}`"),
                ));
            }
            Step::Set { .. } | Step::SetGlobal { .. } => return Ok(Done::default()),
            Step::Preview { configuration } => {
                return self.offer_and_dock(configuration, None, span, machine);
            }
            Step::Dock { configuration, parent, near } => {
                return self.offer_and_dock(configuration, Some((parent.as_deref(), *near)), span, machine);
            }
            Step::Delete { keep_children, .. }
                if node == self.root && (!keep_children || self[node].children.is_empty()) =>
            {
                return Ok(Done::mistaken(
                    StepStatus::Refused,
                    "deleting the root would leave nothing".into(),
                ));
            }
            Step::Delete { .. } if self[node].is_locked && node != self.root => {
                machine.report.remark(
                    span,
                    "the component is not deleted: its docking has `childDeletionLocked`".into(),
                );
            }
            Step::Delete { keep_children: true, .. } => {
                if !self.remove_keeping_children(node, machine)? {
                    machine
                        .report
                        .remark(span, "no child of the root is `persistent`, so nothing is left".into());
                    return Ok(Done { leaves_nothing: true, ..Done::default() });
                }
            }
            Step::Delete { .. } => self.remove(node, machine)?,
            Step::Reload {} => {
                let saved =
                    Saved::read_at(&self.save(node, machine)?.to_string(), span, &machine.budget.limits)?;
                if let Err(endless) = self.require_no_rejected_part(&saved)
                    && !machine.release.has(Rule::RejectedOnReload, span)
                {
                    return Err(endless);
                }
                self.remove_children(node, machine)?;
                return self.replace(&saved, machine).map(|()| Done::default());
            }
        }
        self.settle(self.root, machine).map(|()| Done::default())
    }

    /// Changes a parameter as a user would. Returns whether the component has it.
    pub(super) fn set(
        &mut self,
        node: NodeId,
        key: &str,
        value: &str,
        machine: &mut Machine<'a>,
    ) -> Result<bool> {
        let instance = &mut self[node].instance;
        let parameter = instance
            .owner(key)
            .map(|(owner, index)| (owner.flags(index).enabled, owner.definition.parameters[index].span));
        let is_cut_off = !instance.has_parameter(key, machine);
        match parameter {
            None => {}
            Some((false, span)) => {
                machine.report.remark(span, format!("`{key}` is disabled, so a user cannot set it"))
            }
            Some((_, span)) if is_cut_off => machine
                .report
                .remark(span, format!("`{key}` has been cut off, so the user's change is ignored")),
            Some((_, span)) => {
                instance.set(key, Value::string(value), Setter::User, machine, span)?;
                self[node].taken_keys.remove(key);
                self.follow_agreement(node, self.root);
                self.update_downwards(node, machine)?;
                self.settle(self.root, machine)?;
                self.remove_if_waiting(node, machine)?;
                return Ok(true);
            }
        }
        // A change that is refused is a turn all the same.
        instance.enter(machine, |_, machine| {
            machine.end_turn();
            Ok(parameter.is_some())
        })
    }

    /// `target` has the parent and the point of a `dock` step.
    fn offer_and_dock(
        &mut self,
        configuration: &Json,
        target: Option<Target>,
        span: Span,
        machine: &mut Machine<'a>,
    ) -> Result<Done> {
        let text = configuration.as_str().map_or_else(|| configuration.to_string(), Into::into);
        let limits = machine.budget.limits;
        // Loading it can delete a child that has fallen off, but the user means the tree as it was shown.
        let shown = self.paths(self.root);
        let child =
            match Saved::read_at(&text, span, &limits).and_then(|saved| self.load_beside(&saved, machine)) {
                Err(abort) if abort.is_rejection() || matches!(abort.cause(), Cause::LostDocking(_)) => {
                    machine.report.add_abort(&abort, Code::Uncoded);
                    machine.recover();
                    return Ok(Done { status: StepStatus::Rejected, ..Done::default() });
                }
                loaded => loaded?,
            };
        let carry_out_requests = |product: &mut Self, machine: &mut Machine<'a>| {
            product
                .with_newcomers_object(machine, |product, machine| product.carry_out_requests(child, machine))
        };
        carry_out_requests(self, machine)?;
        let offers = self.call(machine, |product, machine| product.offers(child, shown, machine))?;
        if self.awaits_item(machine) {
            carry_out_requests(self, machine)?;
        }
        let chosen = target.and_then(|(parent, near)| {
            let fitting =
                offers.iter().filter(|offer| parent.is_none_or(|parent| offer.shown.parent == parent));
            fitting
                .map(|offer| (self.link(offer.on_parent, offer.on_child), offer.approach(near)))
                .reduce(|best, next| if next.1.1 < best.1.1 { next } else { best })
        });
        let mistake = target
            .and_then(|(parent, _)| parent)
            .filter(|parent| self.at(parent).is_none())
            .map(no_component);
        match chosen {
            Some((link, (origin, _))) => {
                self.call(machine, |product, machine| product.dock(link, origin, machine))?
            }
            None => {
                machine.configurator.dock_queue.withdraw(self[child].instance.parked.frame.runtime_id);
                self.forget(child, machine)?;
            }
        }
        let status = if target.is_some() && chosen.is_none() { StepStatus::Refused } else { StepStatus::Ok };
        Ok(Done {
            status,
            mistake,
            has_docked: chosen.is_some(),
            previews: Some(offers.into_iter().map(|offer| offer.shown).collect()),
            ..Done::default()
        })
    }
}

type Target<'s> = (Option<&'s [usize]>, Option<[f64; 3]>);

fn no_component(path: &[usize]) -> String {
    format!("there is no component at {path:?}")
}
