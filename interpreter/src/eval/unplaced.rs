//! The scripts of a docking point or line in the first pass of a component's first update, before it is part of an object.
//!
//! `"position": "{getData('width'), 0, 0}"` reports 1203 in SDK 2.111.0, once, and is right from then on.

use super::machine::Machine;
use crate::diagnostics::Result;
use crate::release::Rule;
use crate::resolve::{Context, Place, Term};
use crate::signatures::{BuiltinId, Demand};
use crate::source::Span;
use crate::value::Value;

impl Machine<'_> {
    /// Runs scripts that see no `object.` variables, and whose writes there are refused or lost.
    pub fn unplaced<T>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> T) -> T {
        if self.variables.has_names_in("object.") {
            self.release.has(Rule::UnplacedDockings, span);
        }
        let hidden = self.variables.take_context("object.");
        self.calls.is_unplaced = true;
        let result = work(self);
        self.calls.is_unplaced = false;
        self.variables.put(hidden);
        result
    }

    /// Whether an assignment that cannot be made is dropped without a word.
    pub(super) fn loses_write(&mut self, place: &Place, span: Span) -> bool {
        place.context == Context::Object && self.lacks_component(span)
    }

    pub(super) fn lacks_component(&mut self, span: Span) -> bool {
        self.calls.is_unplaced && self.release.has(Rule::UnplacedDockings, span)
    }

    /// What a built-in gives instead of asking the component.
    #[cold]
    pub(super) fn unplaced_answer(
        &mut self,
        id: BuiltinId,
        arguments: &[Term],
        span: Span,
    ) -> Result<Option<Value>> {
        use BuiltinId::*;
        let answer = match id {
            IsEnabled | IsVisible => Value::Boolean(false),
            GetAbsolutePosition
            | GetComponentProperty
            | GetDockPosition
            | GetDockPositionRelativeToParentDock
            | GetEnvironmentProperty
            | GetObjectProperty
            | GetPosition
            | GetUniqueRuntimeId => Value::Null,
            _ if id.signature().demand == Demand::ReadsData => Value::Null,
            _ => return Ok(None),
        };
        if !self.lacks_component(span) {
            return Ok(None);
        }
        let fallback = arguments.last().filter(|_| id.signature().name.ends_with("WithDefault"));
        let fallback = fallback.map(|term| self.value(term)).transpose()?;
        Ok(Some(fallback.filter(|value| !value.is_nothing()).unwrap_or(answer)))
    }
}
