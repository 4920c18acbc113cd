use super::{Resolver, Term, TermKind};
use crate::abort::Result;
use crate::code::Code;
use crate::span::Span;
use crate::syntax::ast::{Expression, ExpressionKind, UnaryOperator, VectorType};
use crate::value::numeral::{read_f32, read_i32};
use crate::value::{Element, Value};

impl Resolver<'_> {
    pub(super) fn term(&mut self, expression: &Expression) -> Result<Term> {
        let span = self.place(expression.span);
        Ok(Term { kind: self.nested(|resolver| resolver.term_kind(&expression.kind, span))?, span })
    }

    pub(super) fn terms(&mut self, expressions: &[Expression]) -> Result<Vec<Term>> {
        expressions.iter().map(|expression| self.term(expression)).collect()
    }

    fn boxed(&mut self, expression: &Expression) -> Result<Box<Term>> {
        self.term(expression).map(Box::new)
    }

    fn term_kind(&mut self, kind: &ExpressionKind, span: Span) -> Result<TermKind> {
        use ExpressionKind as Kind;
        Ok(match kind {
            Kind::Boolean(value) => TermKind::Constant(Value::Boolean(*value)),
            Kind::Integer(text) => TermKind::Constant(Value::Integer(self.integer(text, span))),
            Kind::Float(text) => TermKind::Constant(Value::Float(self.float(text, span))),
            Kind::String(text) => TermKind::Constant(Value::string(&text[1..text.len() - 1])),
            Kind::Name(name) => TermKind::Variable(self.variable(name)),
            // Neither leaves a trace: `+'a'` is a string, and `pushBack((a), 1)` changes `a`.
            Kind::Parenthesized(inner) | Kind::Unary(UnaryOperator::Plus, inner) => self.term(inner)?.kind,
            Kind::Increment(operand) => TermKind::Increment(self.boxed(operand)?),
            Kind::Unary(UnaryOperator::Minus, operand) => TermKind::Negate(self.boxed(operand)?),
            Kind::Unary(UnaryOperator::Not, operand) => TermKind::Not(self.boxed(operand)?),
            Kind::Chain(first, links) => {
                let first = self.boxed(first)?;
                let links = links.iter().map(|(operator, operand)| Ok((*operator, self.term(operand)?)));
                TermKind::Chain(first, links.collect::<Result<_>>()?)
            }
            Kind::Conditional(first, arms) => {
                let first = self.boxed(first)?;
                let arms = arms.iter().map(|(then, otherwise)| Ok((self.term(then)?, self.term(otherwise)?)));
                TermKind::Conditional(first, arms.collect::<Result<_>>()?)
            }
            Kind::Call(call) => self.call(call, span)?,
            Kind::Vector { components, .. } => self.vector(components)?,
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

    fn vector(&mut self, components: &[Expression]) -> Result<TermKind> {
        let (used, extra) = components.split_at(components.len().min(3));
        let used = self.terms(used)?;
        if let Some(last) = extra.last() {
            let span = self.place(last.span);
            self.report.add(
                Code::ExtraVectorComponent,
                span,
                "a vector's components after the third are ignored",
            );
        }
        Ok(TermKind::Vector(used))
    }

    fn array(&mut self, declared: Option<VectorType>, items: &[Expression]) -> Result<TermKind> {
        let items = self.terms(items)?;
        let vectors = items.first().and_then(|first| match &first.kind {
            TermKind::Vector(components) => Some(VectorType::with_components(components.len())),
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
