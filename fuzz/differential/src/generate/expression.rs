use super::Generator;
use super::feature::Feature;
use crate::pools;
use roomlescript_interpreter::unstable::ast::{
    BinaryOperator, Call, Expression, ExpressionKind, UnaryOperator, VectorType,
};
use roomlescript_interpreter::unstable::{CONSTANTS, Shape};

const SCALARS: [Shape; 4] = [Shape::Number, Shape::Text, Shape::Index, Shape::Boolean];

pub(super) fn name(text: &str) -> Expression {
    ExpressionKind::Name(text.into()).into()
}

pub(super) fn float(text: impl ToString) -> Expression {
    ExpressionKind::Float(text.to_string()).into()
}

pub(super) fn string(text: &str) -> Expression {
    ExpressionKind::String(format!("'{text}'")).into()
}

/// Puts parentheses around an expression unless it binds tighter than the given precedence.
fn tighter_than(precedence: Option<usize>, expression: Expression) -> Expression {
    let is_loose = match &expression.kind {
        ExpressionKind::Conditional(..) => true,
        ExpressionKind::Chain(_, links) => {
            links.first().map(|(operator, _)| operator.precedence()) <= precedence
        }
        _ => false,
    };
    if is_loose { ExpressionKind::Parenthesized(Box::new(expression)).into() } else { expression }
}

impl Generator<'_, '_> {
    pub(super) fn any_shape(&mut self) -> Shape {
        if self.sometimes(Feature::Arrays, 4) {
            Shape::Array
        } else if self.sometimes(Feature::Vectors, 6) {
            Shape::Vector
        } else {
            self.dice.pick(&SCALARS)
        }
    }

    fn actual_shape(&mut self, wanted: Shape) -> Shape {
        if wanted == Shape::Any || self.sometimes(Feature::IllTyped, 5) { self.any_shape() } else { wanted }
    }

    /// An expression for a place where array and vector literals are allowed too.
    pub(super) fn value(&mut self, wanted: Shape, depth: usize) -> Expression {
        match self.actual_shape(wanted) {
            Shape::Array if !self.dice.one_in(3) => self.array(depth),
            Shape::Vector if !self.dice.one_in(3) => {
                let (size, typed) = (self.dice.between(2, 3), self.dice.one_in(2));
                self.vector(size, typed, depth)
            }
            // A literal text would reject the script.
            Shape::Point if self.sometimes(Feature::IllTyped, 3) => {
                let arguments = vec![self.leaf(Shape::ListText)];
                ExpressionKind::Call(Box::new(Call {
                    name: "string".into(),
                    arguments,
                    keywords: Vec::new(),
                }))
                .into()
            }
            Shape::Point => {
                let typed = self.dice.one_in(2);
                self.vector(3, typed, depth)
            }
            shape => self.shaped(shape, depth),
        }
    }

    pub(super) fn operand(&mut self, wanted: Shape, depth: usize) -> Expression {
        let shape = self.actual_shape(wanted);
        self.shaped(shape, depth)
    }

    fn shaped(&mut self, shape: Shape, depth: usize) -> Expression {
        let is_for_literals = matches!(
            shape,
            Shape::Index | Shape::Digits | Shape::Pattern | Shape::Delimiter | Shape::ListText | Shape::Svg
        );
        if depth == 0 || self.dice.below(4) < if is_for_literals { 3 } else { 1 } || !self.burn_fuel() {
            return self.leaf(shape);
        }
        let depth = depth - 1;
        match self.dice.below(12) {
            0..=4 => self.call(shape, depth).unwrap_or_else(|| self.chain(shape, depth)),
            5 if self.has(Feature::Conditionals) => {
                let first = tighter_than(None, self.operand(Shape::Boolean, depth));
                let count = self.dice.pick(&[1, 1, 2]);
                let arms = (0..count)
                    .map(|_| (self.operand(shape, depth), tighter_than(None, self.operand(shape, depth))));
                ExpressionKind::Conditional(Box::new(first), arms.collect()).into()
            }
            6 => {
                let operator = if shape == Shape::Boolean {
                    UnaryOperator::Not
                } else {
                    self.dice.pick(&UnaryOperator::ALL)
                };
                ExpressionKind::Unary(
                    operator,
                    Box::new(tighter_than(Some(usize::MAX), self.operand(shape, depth))),
                )
                .into()
            }
            7 => ExpressionKind::Parenthesized(Box::new(self.operand(shape, depth))).into(),
            8 => self.increment().unwrap_or_else(|| self.leaf(shape)),
            _ => self.chain(shape, depth),
        }
    }

    fn chain(&mut self, shape: Shape, depth: usize) -> Expression {
        let (level, operands) = match shape {
            Shape::Boolean => self.dice.pick(&[
                (0, Shape::Boolean),
                (1, Shape::Boolean),
                (2, Shape::Any),
                (2, Shape::Any),
                (3, Shape::Number),
            ]),
            Shape::Text => (4, Shape::Any),
            Shape::Array | Shape::Vector => return self.leaf(shape),
            _ => (self.dice.between(4, 5), Shape::Number),
        };
        let first = tighter_than(Some(level), self.operand(operands, depth));
        let links = (0..self.dice.pick(&[1, 1, 1, 2, 3])).map(|_| {
            let operator = match self.dice.pick(BinaryOperator::BY_PRECEDENCE[level]) {
                _ if shape == Shape::Text && !self.dice.one_in(8) => BinaryOperator::Concatenate,
                BinaryOperator::StrictEqual if !self.has(Feature::ReferenceSyntax) => BinaryOperator::Equal,
                operator => operator,
            };
            if operator == BinaryOperator::Remainder && !self.has(Feature::Traps) && !self.dice.one_in(10) {
                let divisors = [
                    float(2),
                    float(3.5),
                    float(1000),
                    string("7"),
                    ExpressionKind::Integer("5i".into()).into(),
                ];
                return (operator, self.dice.pick_any(divisors).unwrap_or_else(|| float(1)));
            }
            (operator, tighter_than(Some(level), self.operand(operands, depth)))
        });
        ExpressionKind::Chain(Box::new(first), links.collect()).into()
    }

    pub(super) fn increment(&mut self) -> Option<Expression> {
        if !self.has(Feature::Increments) {
            return None;
        }
        let operand = if self.sometimes(Feature::Traps, 4) {
            if self.dice.one_in(4) { float(1) } else { name(&self.any_name()) }
        } else {
            let shape = self.dice.pick(&[Shape::Number, Shape::Index, Shape::Any]);
            name(&self.declared(shape).filter(|found| !self.is_counter(found))?)
        };
        Some(ExpressionKind::Increment(Box::new(operand)).into())
    }

    fn array(&mut self, depth: usize) -> Expression {
        let count = self.dice.pick(&[2, 0, 1, 2, 3, 3, 4]);
        let trailing_comma = count > 0 && self.sometimes(Feature::ReferenceSyntax, 3);
        if self.sometimes(Feature::Vectors, 8) {
            let size = self.dice.between(2, 3);
            let element = self.dice.one_in(2).then(|| VectorType::with_components(size));
            let items = (0..count).map(|_| self.vector(size, false, 0)).collect();
            return ExpressionKind::Array { element, items, trailing_comma }.into();
        }
        let shape = self.dice.pick(&[
            Shape::Number,
            Shape::Number,
            Shape::Text,
            Shape::Index,
            Shape::Boolean,
            Shape::Any,
        ]);
        let items = (0..count).map(|_| self.operand(shape, depth.min(1))).collect();
        ExpressionKind::Array { element: None, items, trailing_comma }.into()
    }

    fn vector(&mut self, size: usize, typed: bool, depth: usize) -> Expression {
        let count =
            if size == 3 && self.sometimes(Feature::Oddities, 6) { self.dice.between(4, 5) } else { size };
        // A Vector2f traps on what is no number.
        let is_careful = size == 2 && !self.has(Feature::Traps) && !self.dice.one_in(10);
        let components = (0..count).map(|_| {
            if is_careful { self.number(Shape::Number) } else { self.operand(Shape::Number, depth.min(1)) }
        });
        ExpressionKind::Vector { typed, components: components.collect() }.into()
    }

    fn leaf(&mut self, shape: Shape) -> Expression {
        if self.sometimes(Feature::UndeclaredNames, 10) || (!self.contexts.is_empty() && self.dice.one_in(6))
        {
            return name(&self.any_name());
        }
        if self.sometimes(Feature::Data, 8)
            && let Some(owner) = self.declared(Shape::Any).filter(|owner| !owner.contains(':'))
        {
            return name(&format!("{owner}.{}", self.dice.pick(&pools::KEYS[..3])));
        }
        if (matches!(shape, Shape::Array | Shape::Vector) || self.dice.one_in(2))
            && let Some(found) = self.declared(shape)
        {
            return name(&found);
        }
        match shape {
            Shape::Boolean => ExpressionKind::Boolean(self.dice.one_in(2)).into(),
            Shape::Text | Shape::Pattern | Shape::Delimiter | Shape::ListText | Shape::Svg => {
                let text = self.text(shape);
                ExpressionKind::String(if self.dice.one_in(8) {
                    format!("\"{text}\"")
                } else {
                    format!("'{text}'")
                })
                .into()
            }
            _ if self.sometimes(Feature::NumericStrings, 10) => string(&self.numeral()),
            _ => self.number(shape),
        }
    }

    fn number(&mut self, shape: Shape) -> Expression {
        let is_integer = self.dice.one_in(if shape == Shape::Number { 8 } else { 2 });
        let is_boundary =
            self.sometimes(Feature::BoundaryNumbers, if shape == Shape::Number { 3 } else { 8 });
        let magnitude = match (is_integer, is_boundary) {
            (true, false) => ExpressionKind::Integer(self.dice.pick(pools::INTEGERS).into()).into(),
            (true, true) => ExpressionKind::Integer(self.dice.pick(pools::BOUNDARY_INTEGERS).into()).into(),
            (false, false) if shape != Shape::Number => float(self.dice.below(4)),
            (false, false) => match self.dice.below(8) {
                0..=4 => float(self.dice.pick(pools::FLOATS)),
                5 => name(self.dice.pick(&CONSTANTS).0),
                _ => float(f64::from(self.dice.bits() % 1_000_000) / self.dice.pick(&[1e3, 1e4, 1e5, 1e6])),
            },
            (false, true) if self.dice.one_in(4) => {
                float(format!("{:e}", f32::from_bits(self.dice.bits() % 0x7f80_0000)))
            }
            (false, true) => float(self.dice.pick(pools::BOUNDARY_FLOATS)),
        };
        if self.dice.one_in(7) {
            ExpressionKind::Unary(UnaryOperator::Minus, Box::new(magnitude)).into()
        } else {
            magnitude
        }
    }

    pub(super) fn any_name(&mut self) -> String {
        let pool = if !self.contexts.is_empty() && self.dice.one_in(3) {
            &self.contexts
        } else if self.sometimes(Feature::UndeclaredNames, 6) {
            pools::ODD_NAMES
        } else if self.sometimes(Feature::Prefixes, 2) {
            pools::PREFIXED_NAMES
        } else {
            pools::NAMES
        };
        self.dice.pick(pool).into()
    }

    pub(super) fn declared(&mut self, shape: Shape) -> Option<String> {
        let fitting = self
            .variables
            .iter()
            .filter(|(_, held)| shape == Shape::Any || *held == Shape::Any || *held == shape);
        self.dice.pick_any(fitting).map(|(found, _)| found.clone())
    }
}
