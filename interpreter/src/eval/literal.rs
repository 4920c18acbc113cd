//! Vector and array literals.

use super::Machine;
use super::coerce::require_whole;
use super::held::Held;
use crate::abort::{Result, Trap};
use crate::code::Code;
use crate::erratum::Erratum;
use crate::resolve::{Reading, Term};
use crate::span::Span;
use crate::value::{Element, Value};

impl Machine<'_> {
    /// The kernel collects the components of all literals of one size and reading in the same place, so an
    /// inner literal overwrites those of the outer one that are already there.
    #[inline(never)]
    pub(super) fn vector(&mut self, components: &[Term], reading: Reading, span: Span) -> Result<Value> {
        let kind = 2 * (components.len() - 2) + reading as usize;
        let mut held: [Held; 3] = Default::default();
        for (index, component) in components.iter().enumerate() {
            let literals_before = self.latest_vectors[kind].1;
            let value = self.value(component)?;
            if index > 0
                && self.latest_vectors[kind].1 != literals_before
                && self.report.follows_kernel(Erratum::NestedVector, span)
            {
                held.clone_from(&self.latest_vectors[kind].0);
            }
            held[index] = self.hold(value, Some(component));
        }
        self.latest_vectors[kind] = (held.clone(), self.latest_vectors[kind].1 + 1);
        let mut floats = [0.0; 3];
        let mut failed = false;
        for ((float, held), component) in floats.iter_mut().zip(held).zip(components) {
            let value = self.release(held, component.span);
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
