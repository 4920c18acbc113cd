//! Vector and array literals.

use super::Machine;
use super::coerce::require_whole;
use crate::abort::{Result, Trap};
use crate::code::Code;
use crate::erratum::Erratum;
use crate::resolve::Term;
use crate::span::Span;
use crate::value::{Element, Value};

impl Machine<'_> {
    pub(super) fn vector(&mut self, components: &[Term]) -> Result<Value> {
        let mut values: [Value; 3] = Default::default();
        for (value, component) in values.iter_mut().zip(components) {
            *value = self.value(component)?;
        }
        let mut floats = [0.0; 3];
        let mut failed = false;
        for ((float, value), component) in floats.iter_mut().zip(&values).zip(components) {
            require_whole(value, component.span)?;
            let converted = value.to_float();
            *float = converted.unwrap_or_else(|substitute| substitute);
            if converted.is_err() && components.len() == 2 {
                return Err(Trap::BadVector2fComponent.at(component.span));
            }
            failed |= converted.is_err();
        }
        if failed {
            // Once one component has failed, the kernel reports all that are not numbers, even '5'.
            for (value, component) in values.iter().zip(components) {
                if value.scalar().is_none_or(|scalar| scalar == Element::String) {
                    self.report.add(
                        Code::BadVectorComponent,
                        component.span,
                        format!("{} is not a float", value.quoted()),
                    );
                }
            }
        }
        Ok(if components.len() == 2 {
            Value::Vector2f([floats[0], floats[1]])
        } else {
            Value::Vector3f(floats)
        })
    }

    pub(super) fn array(&mut self, static_element: Element, terms: &[Term], span: Span) -> Result<Value> {
        self.allow_array(terms.len(), span)?;
        self.spend_on_bulk(terms.len(), span)?;
        let mut values = Vec::with_capacity(terms.len());
        for term in terms {
            values.push((self.value(term)?, self.report.len()));
        }
        let strongest = values
            .iter()
            .try_fold(Element::Boolean, |strongest, (value, _)| Some(strongest.max(value.scalar()?)));
        let element = match strongest.filter(|strongest| *strongest != static_element && !terms.is_empty()) {
            Some(strongest) if !self.report.follows_kernel(Erratum::ArrayElementType, span) => strongest,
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
