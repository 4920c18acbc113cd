//! The arguments of a geometry function. One that the function does not ask for is never evaluated.

use crate::builtins::typed::{Typed, typed};
use crate::diagnostics::{Abort, Cause, Code, Result};
use crate::eval::{Call, Machine};
use crate::release::Rule;
use crate::resolve::Term;
use crate::value::Value;

impl<'a> Call<'a> {
    /// The call with nothing but its first arguments.
    pub(super) fn only(self, count: usize) -> Self {
        Self { arguments: &self.arguments[..count.min(self.arguments.len())], keywords: &[], ..self }
    }

    /// An argument that must be there, unless the call has none at all. Then each is zero or empty.
    pub(super) fn required<T: Typed>(self, machine: &mut Machine, index: usize) -> Result<T> {
        Ok(self.given(machine, self.term(index)?)?.unwrap_or_default())
    }

    pub(super) fn term(self, index: usize) -> Result<Option<&'a Term>> {
        if index >= self.arguments.len() && !self.arguments.is_empty() {
            return Err(self.lacks_argument());
        }
        Ok(self.arguments.get(index))
    }

    pub(super) fn lacks_argument(self) -> Abort {
        Abort::new(Cause::Undefined("this call lacks an argument"), self.span)
    }

    pub(super) fn optional<T: Typed>(self, machine: &mut Machine, index: usize) -> Result<Option<T>> {
        self.given(machine, self.arguments.get(index))
    }

    /// A keyword counts only where its place is empty.
    pub(super) fn named(self, machine: &mut Machine, index: usize, keyword: &str) -> Option<&'a Term> {
        self.arguments.get(index).or_else(|| self.keyword(machine, keyword))
    }

    pub(super) fn keyword(self, machine: &mut Machine, keyword: &str) -> Option<&'a Term> {
        let mut terms = self.keywords.iter().filter(|(found, _)| found == keyword).map(|(_, term)| term);
        let first = terms.next();
        terms
            .next_back()
            .filter(|last| machine.release.has(Rule::KeywordsAfterPositions, last.span))
            .or(first)
    }

    pub(super) fn given<T: Typed>(self, machine: &mut Machine, term: Option<&Term>) -> Result<Option<T>> {
        term.map(|term| typed(machine, self.name, term).map(Option::unwrap_or_default)).transpose()
    }

    /// An array of vectors. Anything else counts as an empty one.
    pub(super) fn vectors<T: Typed>(self, machine: &mut Machine, term: Option<&Term>) -> Result<Vec<T>> {
        let Some(term) = term else { return Ok(Vec::new()) };
        let value = machine.value(term)?;
        let vectors = elements(&value);
        if vectors.is_none() && !value.is_nothing() {
            let message = format!(
                "`{}` takes an array of {} here, not {}",
                self.name,
                T::ELEMENT.name(),
                value.quoted()
            );
            machine.report.add(Code::WrongArgumentType, term.span, message);
        }
        let vectors = vectors.unwrap_or_default();
        machine.spend_on_bulk(16 * vectors.len(), term.span)?;
        Ok(vectors)
    }
}

/// The items, if the value is an array of just that type.
pub(super) fn elements<T: Typed>(value: &Value) -> Option<Vec<T>> {
    value.as_array().filter(|array| array.element == T::ELEMENT)?.items.iter().map(T::of).collect()
}
