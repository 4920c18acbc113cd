//! The typed syntax tree. Two trees are equal when they differ only in positions.
//!
//! Runs of operators and `else if` are lists, not nested nodes, so that a sum of a million terms
//! needs no more stack than a sum of two.

pub use super::operator::{BinaryOperator, UnaryOperator};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Located<T> {
    pub kind: T,
    pub span: Span,
}

impl<T: PartialEq> PartialEq for Located<T> {
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl<T> From<T> for Located<T> {
    fn from(kind: T) -> Self {
        Self { kind, span: Span::default() }
    }
}

pub type Statement = Located<StatementKind>;
pub type Expression = Located<ExpressionKind>;

#[derive(Clone, Debug, PartialEq)]
pub enum StatementKind {
    Command(Command),
    If { branches: Vec<(Expression, Body)>, otherwise: Option<Body> },
    For(Box<Loop>),
    Function { name: String, parameters: Vec<Expression>, body: Vec<Statement> },
    Return(Option<Expression>),
    Break,
    Continue,
    Empty,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Assign { target: Located<String>, value: Expression },
    Evaluate(Expression),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Loop {
    pub initializer: Option<Command>,
    pub condition: Expression,
    pub update: Option<Command>,
    pub body: Body,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Body {
    Block(Vec<Statement>),
    Single(Box<Statement>),
}

/// Numbers and strings keep their spelling: `100i`, `1e3`, `"a"` with its quotes.
#[derive(Clone, Debug, PartialEq)]
pub enum ExpressionKind {
    Boolean(bool),
    Integer(String),
    Float(String),
    String(String),
    Name(String),
    Parenthesized(Box<Expression>),
    Increment(Box<Expression>),
    Unary(UnaryOperator, Box<Expression>),
    /// Operators of one precedence, applied from left to right.
    Chain(Box<Expression>, Vec<(BinaryOperator, Expression)>),
    /// `a ? b : c ? d : e`, which groups as `(a ? b : c) ? d : e`.
    Conditional(Box<Expression>, Vec<(Expression, Expression)>),
    Call(Box<Call>),
    Vector {
        typed: bool,
        components: Vec<Expression>,
    },
    Array {
        element: Option<VectorType>,
        items: Vec<Expression>,
        trailing_comma: bool,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    pub name: String,
    pub arguments: Vec<Expression>,
    pub keywords: Vec<(Expression, Expression)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VectorType {
    Vector2f,
    Vector3f,
}

impl VectorType {
    pub fn with_components(count: usize) -> Self {
        if count == 2 { Self::Vector2f } else { Self::Vector3f }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Vector2f => "Vector2f",
            Self::Vector3f => "Vector3f",
        }
    }
}
