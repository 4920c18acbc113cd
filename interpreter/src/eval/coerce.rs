//! Conversions as a script sees them: a failure is a diagnostic, and a missing value is a trap.

use super::machine::Machine;
use super::whole::require_whole;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::resolve::{Term, TermKind};
use crate::source::Span;
use crate::value::{Converted, Draft, Element, Text, Value, text};

impl Machine<'_> {
    #[cold]
    pub fn report_not(&mut self, wanted: Element, value: &Value, span: Span) -> Result<()> {
        if value.as_array().is_none_or(|array| array.element != Element::Mixed) {
            require_whole(value, span)?;
        }
        let (code, noun) = match wanted {
            Element::Boolean => (Code::NotBoolean, "a boolean"),
            Element::Integer => (Code::NotInteger, "an integer"),
            Element::Float | Element::String => (Code::NotFloat, "a float"),
            Element::Vector2f => (Code::NotVector2f, "a Vector2f"),
            Element::Vector3f => (Code::NotVector3f, "a Vector3f"),
            Element::Object | Element::Mixed => (Code::NotObject, "an object"),
        };
        self.report.add(code, span, format!("{} is not {noun}", value.quoted()));
        Ok(())
    }

    #[inline(never)]
    fn checked<T>(
        &mut self,
        convert: impl FnOnce(&Value) -> Converted<T>,
        wanted: Element,
        value: &Value,
        span: Span,
    ) -> Result<T> {
        self.spend_on_text(value, span)?;
        convert(value).or_else(|substitute| self.report_failure(wanted, value, span).map(|()| substitute))
    }

    #[cold]
    fn report_failure(&mut self, wanted: Element, value: &Value, span: Span) -> Result<()> {
        let is_zero = wanted != Element::Boolean
            && self.release.missing_names.contains(value)
            && self.release.has(Rule::MissingNameIsZero, span);
        if is_zero { Ok(()) } else { self.report_not(wanted, value, span) }
    }

    #[inline(always)]
    pub fn as_float(&mut self, value: &Value, span: Span) -> Result<f32> {
        match value {
            Value::Float(float) => Ok(*float),
            Value::Integer(integer) => Ok(*integer as f32),
            _ => self.checked(Value::to_float, Element::Float, value, span),
        }
    }

    #[inline(always)]
    pub fn as_integer(&mut self, value: &Value, span: Span) -> Result<i32> {
        value.small_integer().map_or_else(|| self.converted_to_integer(value, span), Ok)
    }

    fn converted_to_integer(&mut self, value: &Value, span: Span) -> Result<i32> {
        let integer = self.checked(Value::to_integer, Element::Integer, value, span)?;
        if integer == i32::MIN
            && let Some(nearest) = value.nearest_integer().filter(|nearest| *nearest != integer)
            && self.release.has(Rule::SaturatedIntegers, span)
        {
            return Ok(nearest);
        }
        Ok(integer)
    }

    /// As [`Self::as_integer`], for `%` and `==`.
    #[inline(always)]
    pub(super) fn as_integer_operand(&mut self, value: &Value, span: Span) -> Result<i32> {
        if self.release.missing_names.contains(value) { Ok(0) } else { self.as_integer(value, span) }
    }

    /// As [`Self::as_float`], for an operator or a function with one operand.
    #[inline]
    pub(super) fn as_lone_float(&mut self, value: &Value, span: Span) -> Result<f32> {
        if self.release.missing_names.contains(value) { Ok(0.0) } else { self.as_float(value, span) }
    }

    #[inline]
    pub fn as_boolean(&mut self, value: &Value, span: Span) -> Result<bool> {
        match value {
            Value::Boolean(boolean) => Ok(*boolean),
            _ => self.checked(Value::to_boolean, Element::Boolean, value, span),
        }
    }

    #[inline(always)]
    pub fn as_text(&mut self, value: Value, span: Span) -> Result<Text> {
        match value {
            Value::String(text) => self.spend_on_bulk(text.len(), span).map(|()| text),
            other => self.converted_to_text(&other, span),
        }
    }

    fn converted_to_text(&mut self, value: &Value, span: Span) -> Result<Text> {
        self.written(|machine, draft| machine.append_text(draft, value, span))
    }

    /// The string that `write` puts together.
    #[inline(always)]
    pub fn written(&mut self, write: impl FnOnce(&mut Self, Draft) -> Result<()>) -> Result<Text> {
        let draft = self.drafts.begin();
        let result = write(self, draft);
        self.drafts.finish(draft, |bytes| result.map(|()| text(bytes)))
    }

    /// For a key or a label. Bytes that are not UTF-8 become U+FFFD.
    pub fn as_string(&mut self, value: Value, span: Span) -> Result<String> {
        let text = self.as_text(value, span)?;
        self.spend_on_output(&text, span)?;
        Ok(text.lossy().into_owned())
    }

    /// A text that leaves the kernel: a label, an article number or the value of a parameter.
    pub fn show_in_configurator(&mut self, text: &Text, span: Span) -> String {
        let shown = text.lossy();
        if shown.as_bytes() != text.as_slice() {
            self.release.unpredictable(
                "this text cuts a character in two; Roomle's kernel passes on other characters, or fails",
                span,
            );
        }
        shown.into_owned()
    }

    #[inline(always)]
    pub(super) fn append_text(&mut self, draft: Draft, value: &Value, span: Span) -> Result<()> {
        let added = match value {
            Value::String(text) => self.drafts.write(|out| out.extend_from_slice(text)),
            _ => {
                require_whole(value, span)?;
                self.budget.allow_appending(self.drafts.length(draft), value, span)?;
                self.drafts.write(|out| value.write(out))
            }
        };
        self.allow_draft(draft, added, span)
    }

    #[inline(always)]
    pub(super) fn allow_draft(&mut self, draft: Draft, added: usize, span: Span) -> Result<()> {
        self.budget.allow_string(self.drafts.length(draft), span)?;
        self.spend_on_bulk(added, span)
    }

    /// Converts to a scalar type, and leaves the value as it is for any other.
    pub fn as_element(&mut self, element: Element, value: Value, span: Span) -> Result<Value> {
        Ok(match element {
            Element::Boolean => Value::Boolean(self.as_boolean(&value, span)?),
            Element::Integer => Value::Integer(self.as_integer(&value, span)?),
            Element::Float => Value::Float(self.as_float(&value, span)?),
            Element::String => Value::String(self.as_text(value, span)?),
            Element::Vector2f | Element::Vector3f | Element::Object | Element::Mixed => value,
        })
    }

    #[inline(always)]
    fn float_by(
        &mut self,
        term: &Term,
        convert: impl FnOnce(&mut Self, &Value, Span) -> Result<f32>,
    ) -> Result<f32> {
        match self.at_hand(term) {
            Value::Float(float) => return Ok(*float),
            Value::Integer(integer) => return Ok(*integer as f32),
            _ => {}
        }
        match self.evaluate(term)? {
            Value::Float(float) => Ok(float),
            Value::Integer(integer) => Ok(integer as f32),
            other => convert(self, &other, term.span),
        }
    }

    #[inline(always)]
    pub fn float(&mut self, term: &Term) -> Result<f32> {
        self.float_by(term, Self::as_float)
    }

    /// As [`Self::float`], for a function's only argument.
    #[inline]
    pub fn lone_float(&mut self, term: &Term) -> Result<f32> {
        self.float_by(term, Self::as_lone_float)
    }

    #[inline]
    pub fn integer(&mut self, term: &Term) -> Result<i32> {
        let value = self.value(term)?;
        self.as_integer(&value, term.span)
    }

    pub fn integer_or_blank(&mut self, term: &Term) -> Result<i32> {
        let value = self.value_or_blank(term)?;
        self.as_integer(&value, term.span)
    }

    #[inline]
    pub fn float_or_blank(&mut self, term: &Term) -> Result<f32> {
        self.float_by(term, |machine, value, span| {
            let value = machine.or_blank(value.clone(), span);
            machine.as_float(&value, span)
        })
    }

    #[inline]
    pub fn boolean(&mut self, term: &Term) -> Result<bool> {
        self.boolean_or(term, |_| None)
    }

    /// As [`Self::boolean`], for `if`, `for` and `?`.
    #[inline(always)]
    pub(super) fn condition(&mut self, term: &Term) -> Result<bool> {
        self.boolean_or(term, |machine| {
            machine.release.has(Rule::BlankForNoValue, term.span).then_some(false)
        })
    }

    /// `for_no_value` may give what a term without a value counts as.
    #[inline(always)]
    pub(super) fn boolean_or(
        &mut self,
        term: &Term,
        for_no_value: impl FnOnce(&mut Self) -> Option<bool>,
    ) -> Result<bool> {
        if !self.is_observed() {
            if let Some(holds) = self.compare_at_hand(term) {
                return Ok(holds);
            }
            if let TermKind::Logic(operator, operands, reading) = &term.kind {
                return self.logic(*operator, operands, *reading);
            }
        }
        self.evaluate_boolean(term, for_no_value)
    }

    #[inline(never)]
    fn evaluate_boolean(
        &mut self,
        term: &Term,
        for_no_value: impl FnOnce(&mut Self) -> Option<bool>,
    ) -> Result<bool> {
        let value = self.value(term)?;
        if value.is_nothing()
            && let Some(boolean) = for_no_value(self)
        {
            return Ok(boolean);
        }
        self.as_boolean(&value, term.span)
    }

    /// The empty string converts to every scalar without a word, so it can stand in for no value.
    #[inline(always)]
    pub fn or_blank(&mut self, value: Value, span: Span) -> Value {
        if value.is_nothing() && self.release.has(Rule::BlankForNoValue, span) {
            Value::string("")
        } else {
            value
        }
    }

    #[inline(always)]
    pub fn value_or_blank(&mut self, term: &Term) -> Result<Value> {
        let value = self.value(term)?;
        Ok(self.or_blank(value, term.span))
    }

    #[inline]
    pub fn text(&mut self, term: &Term) -> Result<Text> {
        let value = self.value_or_blank(term)?;
        self.as_text(value, term.span)
    }

    pub fn key(&mut self, term: &Term) -> Result<String> {
        let value = self.value_or_blank(term)?;
        self.as_string(value, term.span)
    }

    /// A value that is about to be stored.
    #[inline(always)]
    pub fn storable(&mut self, value: Value, span: Span) -> Result<Value> {
        match value {
            Value::Nothing | Value::Array(_) | Value::Object(_) => self.storable_whole(value, span),
            _ => Ok(value),
        }
    }

    fn storable_whole(&mut self, value: Value, span: Span) -> Result<Value> {
        self.spend_on_objects(&value, span)?;
        match &value {
            _ if value.is_whole() => Ok(value),
            Value::Nothing => Err(Trap::MissingValue.at(span)),
            Value::Array(array) if array.items.iter().any(Value::is_nothing) => {
                Err(Trap::MissingValue.at(span))
            }
            _ if self.release.has(Rule::PartialObjects, span) => Ok(value),
            _ => Err(Trap::UnrepresentableMember.at(span)),
        }
    }
}
