//! Vector and array literals.

use super::coerce::require_whole;
use super::machine::Machine;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::resolve::Term;
use crate::signatures::Reading;
use crate::source::Span;
use crate::value::{Element, Value};

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn vector(&mut self, components: &[Term], reading: Reading, span: Span) -> Result<Value> {
        let mut vector = self.release.open_vector(components.len(), reading == Reading::Quiet);
        for component in components {
            let value = self.value(component)?;
            let held = self.hold(value, Some(component));
            self.release.add_component(&mut vector, held, span);
        }
        let held = self.release.close_vector(vector);
        let mut floats = [0.0; 3];
        let mut failed = false;
        for ((float, held), component) in floats.iter_mut().zip(held).zip(components) {
            let value = self.resume(held, component.span);
            require_whole(&value, component.span)?;
            self.spend_on_text(&value, component.span)?;
            let converted = value.to_float();
            *float = converted.unwrap_or_else(|substitute| substitute);
            // A failure is reported again for the strings that follow it directly, even for '5'.
            failed = converted.is_err() || (failed && matches!(value, Value::String(_)));
            if failed && components.len() == 2 {
                return Err(Trap::BadVector2fComponent.at(component.span));
            } else if failed {
                self.report.add(
                    Code::BadVectorComponent,
                    component.span,
                    format!("{} is not a float", value.quoted()),
                );
            }
        }
        Ok(if components.len() == 2 {
            Value::Vector2f([floats[0], floats[1]])
        } else {
            Value::Vector3f(floats)
        })
    }

    #[inline(never)]
    pub(super) fn array(&mut self, static_element: Element, terms: &[Term], span: Span) -> Result<Value> {
        self.budget.allow_array(terms.len(), span)?;
        self.spend_on_bulk(terms.len(), span)?;
        let mut values = Vec::with_capacity(terms.len());
        for term in terms {
            values.push((self.value(term)?, self.report.len()));
        }
        let strongest = values
            .iter()
            .try_fold(Element::Boolean, |strongest, (value, _)| Some(strongest.max(value.scalar()?)));
        let element = match strongest.filter(|strongest| *strongest != static_element && !terms.is_empty()) {
            Some(strongest) if !self.release.has(Rule::ArrayElementType, span) => strongest,
            _ => static_element,
        };
        // The kernel converts each element before it evaluates the next, so a failed conversion is
        // reported right after its element.
        let reported = self.report.len();
        let mut items = Vec::with_capacity(terms.len());
        for ((value, place_in_report), term) in values.into_iter().zip(terms) {
            let before = self.report.len();
            items.push(self.as_element(element, value, term.span)?);
            if self.report.len() > before {
                self.report.move_last_to(place_in_report + before - reported);
            }
        }
        Ok(Value::array(element, items))
    }
}
