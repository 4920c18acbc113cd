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
use smallvec::SmallVec;

impl Machine<'_> {
    #[inline(never)]
    pub(super) fn vector(&mut self, literal: &Term, components: &[Term], reading: Reading) -> Result<Value> {
        let mut values: [Value; 3] = Default::default();
        let mut without_value = [false; 3];
        if literal.may_act || literal.holds_vector || self.release.is_in_vector() {
            (values, without_value) = self.held_components(components, reading, literal.span)?;
        } else {
            for (index, component) in components.iter().enumerate() {
                (values[index], without_value[index]) = self.component(component)?;
            }
        }
        let floats = match values {
            [Value::Float(x), Value::Float(y), Value::Float(z)] => [x, y, z],
            [Value::Float(x), Value::Float(y), _] if components.len() == 2 => [x, y, 0.0],
            _ => self.converted_components(values, without_value, components)?,
        };
        Ok(if components.len() == 2 {
            Value::Vector2f([floats[0], floats[1]])
        } else {
            Value::Vector3f(floats)
        })
    }

    /// And whether it had no value.
    #[inline(always)]
    fn component(&mut self, term: &Term) -> Result<(Value, bool)> {
        let value = self.value(term)?;
        let is_missing = value.is_nothing();
        Ok((self.or_blank(value, term.span), is_missing))
    }

    /// For components of which a later one can change an earlier one.
    #[inline(never)]
    fn held_components(
        &mut self,
        components: &[Term],
        reading: Reading,
        span: Span,
    ) -> Result<([Value; 3], [bool; 3])> {
        let mut vector = self.release.open_vector(components.len(), reading != Reading::Checked);
        let (mut values, mut without_value) = <([Value; 3], [bool; 3])>::default();
        for (index, component) in components.iter().enumerate() {
            let value;
            (value, without_value[index]) = self.component(component)?;
            let held = self.hold(value, Some(component));
            self.release.add_component(&mut vector, held, span);
        }
        for ((value, held), component) in
            values.iter_mut().zip(self.release.close_vector(vector)).zip(components)
        {
            *value = self.resume(held, component.span);
        }
        Ok((values, without_value))
    }

    #[inline(never)]
    fn converted_components(
        &mut self,
        values: [Value; 3],
        without_value: [bool; 3],
        components: &[Term],
    ) -> Result<[f32; 3]> {
        let (mut floats, mut failed) = ([0.0; 3], false);
        for (index, ((float, value), component)) in floats.iter_mut().zip(values).zip(components).enumerate()
        {
            if value.is_nothing() && components.len() == 3 {
                return Err(Trap::MissingComponent.at(component.span));
            }
            if value.is_nothing() || (failed && without_value[index]) {
                return Err(Trap::MissingValue.at(component.span));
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
        Ok(floats)
    }

    #[inline(never)]
    pub(super) fn array(&mut self, static_element: Element, terms: &[Term], span: Span) -> Result<Value> {
        self.allow_literal(terms, span)?;
        let mut values = Vec::with_capacity(terms.len());
        let (mut is_mixed, mut places_in_report) = (false, SmallVec::<[usize; 32]>::new());
        for term in terms {
            let picks_type = values.is_empty() && static_element == Element::Float;
            let value = if picks_type || is_mixed { self.quiet_element(term)? } else { self.value(term)? };
            is_mixed |= picks_type
                && matches!(value, Value::Array(_) | Value::Object(_))
                && self.release.has(Rule::MixedArrays, span);
            values.push(value);
            places_in_report.push(self.report.len());
        }
        if is_mixed {
            let array = Value::array(Element::Mixed, values);
            self.spend_on_objects(&array, span)?;
            return self.allow_object(&array, span).map(|()| array);
        }
        if values.iter().all(|value| value.element() == Some(static_element)) {
            return Ok(Value::array(static_element, values));
        }
        let strongest =
            values.iter().try_fold(Element::Boolean, |strongest, value| Some(strongest.max(value.scalar()?)));
        let element = match strongest.filter(|strongest| *strongest != static_element && !terms.is_empty()) {
            Some(strongest) if !self.release.has(Rule::ArrayElementType, span) => strongest,
            _ => static_element,
        };
        // The kernel converts each element before it evaluates the next, so a failed conversion is
        // reported right after its element.
        let reported = self.report.len();
        let mut items = Vec::with_capacity(terms.len());
        for ((value, place_in_report), term) in values.into_iter().zip(places_in_report).zip(terms) {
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
