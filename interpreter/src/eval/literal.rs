//! Vector and array literals.

use super::machine::Machine;
use super::whole::require_whole;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::resolve::Term;
use crate::resolve::TermKind;
use crate::signatures::Reading;
use crate::source::Span;
use crate::value::{Element, Value};

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn vector(&mut self, components: &[Term], reading: Reading, span: Span) -> Result<Value> {
        let mut vector = self.release.open_vector(components.len(), reading != Reading::Checked);
        let mut without_value = [false; 3];
        for (index, component) in components.iter().enumerate() {
            let value = self.value(component)?;
            without_value[index] = value.is_nothing();
            let value = self.or_blank(value, component.span);
            let held = self.hold(value, Some(component));
            self.release.add_component(&mut vector, held, span);
        }
        let held = self.release.close_vector(vector);
        let mut floats = [0.0; 3];
        let mut failed = false;
        for (index, ((float, held), component)) in floats.iter_mut().zip(held).zip(components).enumerate() {
            if failed && without_value[index] {
                return Err(Trap::MissingValue.at(component.span));
            }
            let value = self.resume(held, component.span);
            if value.is_nothing() {
                return Err(Trap::MissingComponent.at(component.span));
            }
            require_whole(&value, component.span)?;
            self.spend_on_text(&value, component.span)?;
            let converted = value.to_float();
            *float = converted.unwrap_or_else(|substitute| substitute);
            // A failure is reported again for the strings that follow it directly, even for '5'.
            failed = converted.is_err() || (failed && matches!(value, Value::String(_)));
            if failed
                && components.len() == 2
                && !self.release.has(Rule::VectorComponentReported, component.span)
            {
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
        let mut is_mixed = false;
        for term in terms {
            let picks_type = values.is_empty() && static_element == Element::Float;
            let value = if picks_type || is_mixed { self.quiet_element(term)? } else { self.value(term)? };
            is_mixed |= picks_type
                && matches!(value, Value::Array(_) | Value::Object(_))
                && self.release.has(Rule::MixedArrays, span);
            values.push((value, self.report.len()));
        }
        if is_mixed {
            let array = Value::array(Element::Mixed, values.into_iter().map(|(value, _)| value).collect());
            self.spend_on_objects(&array, span)?;
            return self.allow_object(&array, span).map(|()| array);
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
            let picks_type = items.is_empty() && element == Element::Float;
            let value = if picks_type { value } else { self.or_blank(value, term.span) };
            let before = self.report.len();
            items.push(self.as_element(element, value, term.span)?);
            if self.report.len() > before {
                self.report.move_last_to(place_in_report + before - reported);
            }
        }
        Ok(Value::array(element, items))
    }

    fn quiet_element(&mut self, term: &Term) -> Result<Value> {
        match &term.kind {
            TermKind::Variable(place)
                if !term.is_inert()
                    && self.look_up(place, term.span).is_none()
                    && self.release.has(Rule::QuietElements, term.span) =>
            {
                Ok(place.fallback.clone())
            }
            TermKind::Logic(..) => {
                let before = self.report.len();
                let value = self.value(term)?;
                for operand in variables_in_logic(term) {
                    for code in [Code::NoSuchMember, Code::OtherLacksVariable] {
                        let quiet = || self.release.has(Rule::QuietElements, operand.span);
                        self.report.withdraw_if(before, code, operand.span, quiet);
                    }
                }
                Ok(value)
            }
            _ => self.value(term),
        }
    }
}

fn variables_in_logic(term: &Term) -> Vec<&Term> {
    match &term.kind {
        TermKind::Logic(_, operands, _) => operands.iter().flat_map(variables_in_logic).collect(),
        _ => Vec::from_iter(term.place().map(|_| term)),
    }
}
