use super::program::{Term, TermKind};
use super::resolver::Resolver;
use crate::diagnostics::{Code, Result, Trap};
use crate::release::Rule;
use crate::signatures::BuiltinId;
use crate::signatures::Reading::{self, Checked, Operand, Quiet};
use crate::source::Span;
use crate::syntax::ast::{BinaryOperator, Expression, ExpressionKind, UnaryOperator, VectorType};
use crate::syntax::{collect_exactly, print_expression};
use crate::value::numeral::{read_f32, read_i32};
use crate::value::{Element, Value};

impl Resolver<'_> {
    pub(super) fn term(&mut self, expression: &Expression, reading: Reading) -> Result<Term> {
        let span = self.place(expression.span);
        Ok(Term::new(self.nested(|resolver| resolver.term_kind(&expression.kind, reading, span))?, span))
    }

    pub(super) fn terms(&mut self, expressions: &[Expression], reading: Reading) -> Result<Vec<Term>> {
        collect_exactly(expressions.iter().map(|expression| self.term(expression, reading)))
    }

    /// The name that a parameter or a keyword stands for. The kernel takes the text of any expression.
    pub(super) fn name(&mut self, expression: &Expression) -> Result<String> {
        let term = self.term(expression, Quiet)?;
        Ok(match term.kind {
            TermKind::Variable(place) => place.name.to_string(),
            TermKind::Constant(value) => value.to_string(),
            _ if term.is_printable() || !self.release.has(Rule::UnprintableCalls, term.span) => {
                print_expression(expression)
            }
            _ => return Err(Trap::UnprintableCall.at(term.span)),
        })
    }

    fn boxed(&mut self, expression: &Expression, reading: Reading) -> Result<Box<Term>> {
        self.term(expression, reading).map(Box::new)
    }

    fn term_kind(&mut self, kind: &ExpressionKind, reading: Reading, span: Span) -> Result<TermKind> {
        use ExpressionKind as Kind;
        Ok(match kind {
            Kind::Boolean(value) => TermKind::Constant(Value::Boolean(*value)),
            Kind::Integer(text) => TermKind::Constant(Value::Integer(self.integer(text, span))),
            Kind::Float(text) => TermKind::Constant(Value::Float(self.float(text, span))),
            Kind::String(text) => TermKind::Constant(Value::string(&text[1..text.len() - 1])),
            Kind::Name(name) => TermKind::Variable(self.variable(name, reading)),
            // Neither leaves a trace: `+'a'` is a string, and `pushBack((a), 1)` changes `a`.
            Kind::Parenthesized(inner) | Kind::Unary(UnaryOperator::Plus, inner) => {
                self.term(inner, reading)?.kind
            }
            // The kernel takes a number before `++` for the name of a variable.
            Kind::Increment(operand) => {
                TermKind::Increment(self.variable(&print_expression(operand), reading))
            }
            Kind::Unary(UnaryOperator::Minus, operand) => TermKind::Negate(self.boxed(operand, Quiet)?),
            Kind::Unary(UnaryOperator::Not, operand) => TermKind::Not(self.boxed(operand, Checked)?),
            Kind::Chain(first, links) => match links.first() {
                Some((operator @ (BinaryOperator::And | BinaryOperator::Or), _)) => {
                    let operands =
                        [first.as_ref()].into_iter().chain(links.iter().map(|(_, operand)| operand));
                    let operands = operands.map(|operand| self.term(operand, reading));
                    TermKind::Logic(*operator, operands.collect::<Result<_>>()?, reading)
                }
                first_link => {
                    let reading_of = |(operator, _): &(BinaryOperator, _)| {
                        if *operator == BinaryOperator::Remainder { Operand } else { Checked }
                    };
                    let first = self.boxed(first, first_link.map_or(reading, reading_of))?;
                    let links = links
                        .iter()
                        .map(|link| self.term(&link.1, reading_of(link)).map(|term| (link.0, term)));
                    TermKind::Chain(first, collect_exactly(links)?)
                }
            },
            Kind::Conditional(first, arms) => {
                let first = self.boxed(first, Checked)?;
                let arms = arms
                    .iter()
                    .map(|(then, otherwise)| Ok((self.term(then, Quiet)?, self.term(otherwise, Quiet)?)));
                TermKind::Conditional(first, arms.collect::<Result<_>>()?)
            }
            Kind::Call(call) => self.call(call, reading, span)?,
            Kind::Vector { components, .. } => self.vector(components, reading)?,
            Kind::Array { element, items, .. } => self.array(*element, items)?,
        })
    }

    fn integer(&mut self, text: &str, span: Span) -> i32 {
        read_i32(text.as_bytes()).map(|(value, _)| value).unwrap_or_else(|_| {
            self.report.add(
                Code::IntegerOutOfRange,
                span,
                format!("`{text}` does not fit an integer and counts as 0"),
            );
            0
        })
    }

    fn float(&mut self, text: &str, span: Span) -> f32 {
        read_f32(text.as_bytes()).map(|(value, _)| value).unwrap_or_else(|_| {
            self.report.add(
                Code::FloatOutOfRange,
                span,
                format!("`{text}` does not fit a float and counts as 0"),
            );
            0.0
        })
    }

    fn vector(&mut self, components: &[Expression], reading: Reading) -> Result<TermKind> {
        let (used, extra) = components.split_at(components.len().min(3));
        let used = self.terms(used, Checked)?;
        if let Some(last) = extra.last() {
            let span = self.place(last.span);
            self.report.add(
                Code::ExtraVectorComponent,
                span,
                "a vector's components after the third are ignored",
            );
        }
        Ok(TermKind::Vector(used, reading))
    }

    fn array(&mut self, declared: Option<VectorType>, items: &[Expression]) -> Result<TermKind> {
        let of_vectors =
            matches!(items.first().map(|first| &first.kind), Some(ExpressionKind::Vector { .. }));
        let items = self.terms(items, if of_vectors { Quiet } else { Checked })?;
        let vectors = items.first().and_then(|first| match &first.kind {
            TermKind::Vector(components, _) => Some(VectorType::with_components(components.len())),
            _ => None,
        });
        let element = match declared.or(vectors) {
            Some(VectorType::Vector2f) => Element::Vector2f,
            Some(VectorType::Vector3f) => Element::Vector3f,
            None => self.static_element(&items),
        };
        let string = |item: &Term| match &item.kind {
            TermKind::Constant(string @ Value::String(_)) => Some(string.clone()),
            _ => None,
        };
        let strings = items.iter().map(string).collect::<Option<_>>().filter(|_| element == Element::String);
        let made = strings.and_then(|strings| Value::array(element, strings).as_array().cloned());
        Ok(TermKind::Array(element, items, made))
    }

    /// The strongest type that is known before the script runs, or else float.
    fn static_element(&mut self, items: &[Term]) -> Element {
        let strongest = |ignores_negations: bool| {
            let counted =
                items.iter().filter(|item| !(ignores_negations && matches!(item.kind, TermKind::Negate(_))));
            counted.filter_map(Term::static_type).max().unwrap_or(Element::Float)
        };
        let is_property = |item: &&Term| {
            matches!(
                item.kind,
                TermKind::Builtin(
                    BuiltinId::GetComponentProperty
                        | BuiltinId::GetObjectProperty
                        | BuiltinId::GetUniqueRuntimeId,
                    _
                )
            )
        };
        match items.iter().find(is_property) {
            Some(item)
                if strongest(false) != Element::String
                    && self.release.has(Rule::PropertiesAreStrings, item.span) =>
            {
                Element::String
            }
            _ => strongest(
                strongest(true) != strongest(false)
                    && self.release.has(Rule::NegationHasNoType, items[0].span),
            ),
        }
    }
}
