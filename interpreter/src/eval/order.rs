//! Rules that change nothing but the order in which arguments are evaluated, or whether they are.

use super::machine::Machine;
use crate::diagnostics::Result;
use crate::release::Rule;
use crate::resolve::{Term, may_interfere};
use crate::source::Span;

impl Machine<'_> {
    /// Tells `work` whether the rule holds. The script gets a note only if the order of the terms could show.
    #[inline]
    pub fn in_order_of<T>(
        &mut self,
        rule: Rule,
        terms: &[Term],
        span: Span,
        work: impl FnOnce(&mut Self, bool) -> Result<T>,
    ) -> Result<T> {
        let reported = self.report.len();
        let result = work(self, self.release.has_unnoted(rule));
        let had_fault = result.is_err() || self.report.len() > reported;
        if (had_fault && !terms.iter().all(Term::is_inert)) || may_interfere(terms) {
            self.release.has(rule, span);
        }
        result
    }
}
