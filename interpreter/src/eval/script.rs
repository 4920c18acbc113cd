//! Runs whole scripts, with the rights of their kind.

use super::calls::Calls;
use super::machine::Machine;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::resolve::{Context, Script, Term, TermKind};
use crate::value::Value;
use crate::variables::{Slot, Write};
use foldhash::HashSet;
use std::mem::take;

/// As the name of an [`Internal`], the variable in which functions return their values.
pub(crate) const RETURNED: &str = "return";

/// The variable in which a script that may only read gives its result.
pub(crate) struct Internal {
    pub name: &'static str,
    pub initial: Value,
}

impl Machine<'_> {
    /// Runs a script that belongs to no component's update.
    pub fn run_alone(&mut self, script: &Script) -> Result<()> {
        self.block(&script.body).map(drop)
    }

    /// Gives the scripts that `work` runs a context beyond those of every script.
    pub fn in_context<T>(&mut self, context: Option<Context>, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.calls.open_context, context);
        let result = work(self);
        self.calls.open_context = outer;
        result
    }

    /// Runs the `onUpdate` of a connection. Returns whether an assignment in it has changed a variable of the component.
    pub fn run_watching(&mut self, script: &Script) -> Result<bool> {
        self.calls.has_changed = Some(false);
        self.run_writing(script, false)?;
        Ok(self.calls.has_changed.take() == Some(true))
    }

    /// Runs an assignment script. Gives the variables that it has left with other values.
    pub fn run_comparing(&mut self, script: &Script) -> Result<Vec<Slot>> {
        let mut changed = Vec::new();
        for Write { slot, before, is_argument, .. } in self.run_journalled(script, false)? {
            let has_changed = if slot == self.calls.returned && self.variables[slot].is_nothing() {
                !self.release.has(Rule::ReturnInAssignment, script.span)
            } else {
                !is_argument && self.has_changed(slot, &before, script.span)?
            };
            changed.extend(has_changed.then_some(slot));
        }
        Ok(changed)
    }

    fn run_journalled(&mut self, script: &Script, is_main: bool) -> Result<Vec<Write>> {
        self.calls.is_main = is_main;
        self.start(script)?;
        self.block(&script.body)?;
        Ok(self.end(script))
    }

    /// Gives read-only scripts a variable, and brings back what it hides.
    pub fn with_input<T>(&mut self, name: &str, value: Value, work: impl FnOnce(&mut Self) -> T) -> T {
        let slot = self.variables.named("", name);
        let hidden = self.variables[slot].clone();
        self.variables.put([(slot, value)]);
        let result = work(self);
        self.variables.put([(slot, hidden)]);
        result
    }

    /// Runs a script that may write. Returns the component's variables that it wrote to, each with its
    /// value from before, in the order in which the kernel passes them on.
    pub fn run_writing(&mut self, script: &Script, is_main: bool) -> Result<Vec<(Slot, Value)>> {
        let mut writes = self.run_journalled(script, is_main)?;
        writes
            .retain(|write| self.variables.is_of_component(write.slot) || write.slot == self.calls.returned);
        let mut written = Vec::with_capacity(writes.len());
        let ordered = self.in_kernel_order(writes).filter(|write| !write.is_argument);
        written.extend(ordered.map(|write| (write.slot, write.before)));
        Ok(written)
    }

    fn in_kernel_order(&mut self, mut writes: Vec<Write>) -> impl Iterator<Item = Write> {
        keep_first_arguments(&mut writes);
        let order = self.release.journal_order.of(&writes, &self.variables);
        order.iter().map(move |index| {
            let write = &mut writes[*index];
            Write { before: take(&mut write.before), member: write.member.take(), ..*write }
        })
    }

    /// The value of a field that is one expression.
    #[inline(never)]
    pub fn run_expression(&mut self, script: &Script) -> Result<Value> {
        self.run_reading(script, Internal { name: "", initial: Value::Nothing })
    }

    /// As [`Self::run_expression`] for the value of an assignment, where a missing member is not reported.
    pub fn run_assigned(&mut self, script: &Script) -> Result<Value> {
        self.read_only(script, Internal { name: "", initial: Value::Nothing }, |machine, term| {
            let reported = machine.report.len();
            let value = machine.whole_value(term)?;
            let operands = match &term.kind {
                TermKind::Logic(_, operands, _) => &operands[..],
                _ => std::slice::from_ref(term),
            };
            for operand in operands.iter().filter(|operand| operand.place().is_some()) {
                machine.report.withdraw_if(reported, Code::NoSuchMember, operand.span, || true);
            }
            Ok(value)
        })
    }

    /// Runs a script that may only read, and gives its result. A script that is one expression has
    /// that value, and needs no internal variable, except that a label has its own.
    #[inline(always)]
    pub fn run_reading(&mut self, script: &Script, internal: Internal) -> Result<Value> {
        self.read_only(script, internal, Self::whole_value)
    }

    /// As [`Self::run_expression`] for a vector literal, but each component is converted as an operand is.
    pub fn run_as_operands(&mut self, script: &Script) -> Result<Value> {
        self.read_only(script, Internal { name: "", initial: Value::Nothing }, |machine, term| {
            match &term.kind {
                TermKind::Vector(terms, _) if terms.len() == 3 => Ok(Value::Vector3f([
                    machine.float(&terms[0])?,
                    machine.float(&terms[1])?,
                    machine.float(&terms[2])?,
                ])),
                _ => Err(Trap::RangeFromExpression.at(term.span)),
            }
        })
    }

    #[inline(always)]
    fn read_only(
        &mut self,
        script: &Script,
        internal: Internal,
        evaluate: fn(&mut Self, &Term) -> Result<Value>,
    ) -> Result<Value> {
        if script.body.is_empty() {
            return Ok(internal.initial);
        }
        self.calls.is_main = false;
        let is_label = internal.name == "label";
        match script.expression() {
            Some(term) if !term.may_act && !is_label && script.locals.is_empty() => {
                self.start(script)?;
                self.trace.add_statement(script.body[0].span);
                let value = evaluate(self, term)?;
                Ok(self.or_initial(value, internal, script))
            }
            _ => self.run_and_undo(script, internal, evaluate),
        }
    }

    #[inline(always)]
    fn or_initial(&mut self, value: Value, internal: Internal, script: &Script) -> Value {
        let keeps_initial = value.is_nothing()
            && !internal.name.is_empty()
            && self.release.has(Rule::ResultWithoutValue, script.span);
        if keeps_initial { internal.initial } else { value }
    }

    #[inline(never)]
    fn run_and_undo(
        &mut self,
        script: &Script,
        internal: Internal,
        evaluate: fn(&mut Self, &Term) -> Result<Value>,
    ) -> Result<Value> {
        let expression = script.expression();
        let result = if internal.name == RETURNED {
            self.calls.returned
        } else {
            self.variables.named("", internal.name)
        };
        let is_label = internal.name == "label";
        let language = is_label.then(|| self.variables.named("", "language"));
        let hidden = language.map(|slot| (slot, self.variables[slot].clone()));
        self.variables.put(language.map(|slot| (slot, Value::string(self.configurator.language))));
        self.start(script)?;
        if expression.is_none() || is_label {
            self.store(result, internal.initial.clone(), script.span)?;
        }
        self.trace.add_statement(script.body[0].span);
        let value = match expression {
            Some(term) => {
                let value = evaluate(self, term)?;
                self.or_initial(value, internal, script)
            }
            None => {
                self.calls.internal = Some(result);
                self.block(&script.body)?;
                self.calls.internal = None;
                self.variables[result].clone()
            }
        };
        let mut writes = self.end(script);
        keep_first_of_each_name(&mut writes);
        // The order shows only if a variable has been written under several names.
        if writes.len() > 1 && repeats_variable(&writes) {
            let (kept, others): (Vec<_>, Vec<_>) = writes.into_iter().partition(|write| {
                self.variables.is_of_component(write.slot)
                    || write.slot == self.calls.returned
                    || (script.locals.contains(&write.slot)
                        && !self.release.has(Rule::LocalsApart, script.span))
            });
            writes = self.in_kernel_order(kept).chain(others).collect();
        }
        for Write { slot, before, is_argument, .. } in writes {
            let leaks = match (slot == result || Some(slot) == language, before.is_nothing()) {
                // The kernel undoes such a write too, and so brings the function's parameter back.
                _ if is_argument => {
                    expression.is_some() || !self.release.has(Rule::ReadOnlyWrite, script.span)
                }
                (_, is_new) if slot == self.calls.returned => is_new || expression.is_some(),
                (true, is_new) => is_new && !(is_label && expression.is_some()),
                (false, true) if self.variables[slot].is_nothing() => true,
                (false, is_new) => {
                    (is_new || expression.is_some()) && self.release.has(Rule::ReadOnlyWrite, script.span)
                }
            };
            if !leaks {
                self.store(slot, before, script.span)?;
            }
        }
        self.variables.put(hidden);
        Ok(value)
    }

    /// Runs a geometry script, which may happen in the middle of another. Only `object.` keeps what it wrote.
    pub fn run_drawing(&mut self, script: &Script) -> Result<()> {
        self.spend_on_bulk(self.variables.count(), script.span)?;
        let mut before = self.variables.snapshot();
        let caller = (
            take(&mut self.calls.of_components),
            take(&mut self.calls.inout),
            take(&mut self.calls.functions),
            take(&mut self.calls.loops),
        );
        self.variables.erase(self.calls.returned);
        self.calls.is_main = true;
        self.start(script)?;
        self.deeper(script.depth, script.span, |machine| machine.block(&script.body))?;
        (self.calls.of_components, self.calls.inout, self.calls.functions, self.calls.loops) = caller;
        let shared = self.variables.take_context("object.");
        self.variables.swap(&mut before);
        self.variables.put(shared);
        Ok(())
    }

    /// Forgets the script that an error has ended.
    pub fn recover(&mut self) {
        self.calls = Calls::new(self.calls.returned);
    }

    #[inline(always)]
    fn start(&mut self, script: &Script) -> Result<()> {
        self.calls.kind = script.kind;
        self.variables.watch();
        self.step(script.span)
    }

    fn end(&mut self, script: &Script) -> Vec<Write> {
        for slot in &script.locals {
            self.variables.displace(*slot, Value::Nothing);
        }
        self.variables.written()
    }
}

fn repeats_variable(writes: &[Write]) -> bool {
    let mut slots = HashSet::default();
    !writes.iter().all(|write| write.is_argument || slots.insert(write.slot))
}

/// To the kernel, a function's parameter and the variable that it hides are one entry.
fn keep_first_of_each_name(writes: &mut Vec<Write>) {
    if writes.iter().any(|write| write.is_argument) {
        let mut names = HashSet::default();
        writes.retain(|write| write.member.is_some() || names.insert((write.slot, write.is_aliased)));
    }
}

/// Each call journals a write to a function's parameter anew, and the kernel only the first.
fn keep_first_arguments(writes: &mut Vec<Write>) {
    if writes.iter().any(|write| write.is_argument) {
        let mut arguments = HashSet::default();
        writes.retain(|write| !write.is_argument || arguments.insert((write.slot, write.is_aliased)));
    }
}
