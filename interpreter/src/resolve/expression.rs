use super::program::{Term, TermKind};
use super::resolver::Resolver;
use crate::diagnostics::{Code, Result, Trap};
use crate::signatures::Reading::{self, Checked, Quiet};
use crate::source::Span;
use crate::syntax::ast::{BinaryOperator, Expression, ExpressionKind, UnaryOperator, VectorType};
use crate::syntax::{collect_exactly, print_expression};
use crate::value::numeral::{read_f32, read_i32};
use crate::value::{Element, Value};

impl Resolver<'_> {
    pub(super) fn term(&mut self, expression: &Expression, reading: Reading) -> Result<Term> {
        let span = self.place(expression.span);
        Ok(Term { kind: self.nested(|resolver| resolver.term_kind(&expression.kind, reading, span))?, span })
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
            _ if term.is_printable() => print_expression(expression),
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
            Kind::Chain(first, links)
                if reading == Checked && matches!(links.first(), Some((BinaryOperator::Or, _))) =>
            {
                let alternatives =
                    [first.as_ref()].into_iter().chain(links.iter().map(|(_, operand)| operand));
                TermKind::Any(
                    alternatives.map(|alternative| self.term(alternative, Checked)).collect::<Result<_>>()?,
                )
            }
            Kind::Chain(first, links) => {
                let reading_of = |operator: &BinaryOperator| match operator {
                    BinaryOperator::And | BinaryOperator::Or => reading,
                    BinaryOperator::Remainder => Quiet,
                    _ => Checked,
                };
                let first =
                    self.boxed(first, links.first().map_or(reading, |(operator, _)| reading_of(operator)))?;
                let links = links.iter().map(|(operator, operand)| {
                    self.term(operand, reading_of(operator)).map(|term| (*operator, term))
                });
                TermKind::Chain(first, collect_exactly(links)?)
            }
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
            None => items.iter().filter_map(Term::static_type).max().unwrap_or(Element::Float),
        };
        Ok(TermKind::Array(element, items))
    }
}
