//! Parameters with the direction `inout`. Such a parameter is another name for the caller's variable, and only the
//! body of its own function knows that name.

use super::machine::Machine;
use crate::diagnostics::{Code, Result};
use crate::resolve::{Place, Term};
use crate::source::Span;
use crate::value::Value;
use crate::variables::{Cell, Slot};
use std::mem::take;

/// What an `inout` parameter stands for.
pub(super) enum Lent<'c> {
    /// It may be undeclared. For `a.b` it is `a`.
    Variable(Slot),
    /// What one of the caller's own stands for.
    PassedOn(Cell),
    /// A variable of a context that the script lacks.
    Unwritable(&'c Place),
}

impl Machine<'_> {
    pub(super) fn lend<'c>(
        &mut self,
        parameter: &str,
        argument: Option<&'c Term>,
        span: Span,
    ) -> Option<Lent<'c>> {
        let Some(place) = argument.and_then(Term::place) else {
            let message =
                format!("`{parameter}` is `inout`, so its argument must be a variable, given by position");
            self.report.add(Code::InoutWithoutVariable, span, message);
            return None;
        };
        Some(match place.slot {
            _ if !self.has_context(place) => Lent::Unwritable(place),
            slot if self.calls.is_inout(slot) => Lent::PassedOn(self.variables.pointer(slot)),
            slot => Lent::Variable(slot),
        })
    }

    /// Hides the `inout` parameters of the running function from one that it calls.
    #[inline]
    pub(super) fn without_inout<T>(&mut self, call: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let mut hidden = take(&mut self.calls.inout);
        hidden.iter_mut().rev().for_each(|(slot, cell)| self.variables.exchange(*slot, cell));
        let result = call(self)?;
        hidden.iter_mut().for_each(|(slot, cell)| self.variables.exchange(*slot, cell));
        self.calls.inout = hidden;
        Ok(result)
    }

    /// Runs the body of a function that has these parameters.
    pub(super) fn with_inout(
        &mut self,
        parameters: &[(Slot, Lent)],
        span: Span,
        body: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let (shared_before, displaced_before) = (self.variables.shared_count(), self.calls.displaced.len());
        let mut cells = Vec::with_capacity(parameters.len());
        for (slot, lent) in parameters {
            let cell = match lent {
                Lent::Variable(variable) => self.variables.share(*variable),
                Lent::PassedOn(cell) => cell.clone(),
                Lent::Unwritable(_) => self.variables.fresh_cell(Value::Nothing),
            };
            cells.push((*slot, cell));
        }
        cells.iter_mut().for_each(|(slot, cell)| self.variables.exchange(*slot, cell));
        self.calls.inout = cells;
        body(self)?;
        for (slot, lent) in parameters {
            if let Lent::Unwritable(place) = lent
                && !self.variables[*slot].is_nothing()
            {
                self.refuse_assignment(place, span);
            }
        }
        self.restore_displaced(displaced_before);
        for (slot, cell) in take(&mut self.calls.inout).into_iter().rev() {
            self.variables.restore(slot, cell);
        }
        self.variables.stop_sharing(shared_before);
        Ok(())
    }
}
