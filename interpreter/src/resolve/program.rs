//! A script with its names resolved: what the evaluator runs.

use crate::builtins::Builtin;
use crate::span::Span;
use crate::syntax::ast::BinaryOperator;
use crate::value::{Element, Value};
use std::rc::Rc;

/// Where a variable's value is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Slot(pub usize);

pub(crate) type Block = Vec<Instruction>;

pub(crate) struct Instruction {
    pub kind: InstructionKind,
    pub span: Span,
}

pub(crate) enum InstructionKind {
    Assign(Place, Term),
    Evaluate(Term),
    If { branches: Vec<(Term, Block)>, otherwise: Block },
    For(Box<Loop>),
    Return(Option<Term>),
    Break,
    Continue,
}

pub(crate) struct Loop {
    pub initializer: Instruction,
    pub condition: Term,
    pub update: Instruction,
    pub body: Block,
}

pub(crate) struct Term {
    pub kind: TermKind,
    pub span: Span,
}

pub(crate) enum TermKind {
    Constant(Value),
    Variable(Place),
    Increment(Box<Term>),
    Negate(Box<Term>),
    Not(Box<Term>),
    Chain(Box<Term>, Vec<(BinaryOperator, Term)>),
    Conditional(Box<Term>, Vec<(Term, Term)>),
    Builtin(&'static Builtin, Vec<Term>),
    Function(Rc<Function>, Vec<Term>),
    /// A call into a subComponent that does not exist.
    MissingSubComponent(String),
    Vector(Vec<Term>),
    Array(Element, Vec<Term>),
}

/// The prefix of a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Context {
    Unprefixed,
    Component,
    Local,
    /// A `_.` variable in an expression from `data`.
    LocalFromData,
    Object,
    /// A context that this kind of script does not have.
    Absent,
}

/// A variable, or a member of the object in a variable.
pub(crate) struct Place {
    pub slot: Slot,
    pub context: Context,
    pub members: Vec<String>,
    pub name: Rc<str>,
    /// What the name means while it is undeclared: a constant such as `M_PI`, or its own text.
    pub fallback: Value,
}

pub(crate) struct Function {
    pub name: String,
    pub parameters: Vec<(String, Slot)>,
    pub locals: Vec<Slot>,
    pub body: Block,
    pub depth: usize,
}

impl Term {
    pub fn place(&self) -> Option<&Place> {
        match &self.kind {
            TermKind::Variable(place) => Some(place),
            _ => None,
        }
    }

    /// The type that the kernel knows before the script runs. It decides the type of an array
    /// literal, and whether a negation stays an integer.
    pub fn static_type(&self) -> Option<Element> {
        use BinaryOperator::{Add, Concatenate, Divide, Multiply, Remainder, Subtract};
        match &self.kind {
            TermKind::Constant(value) => value.scalar(),
            TermKind::Increment(_) => Some(Element::Float),
            TermKind::Negate(operand) => {
                operand.static_type().filter(|known| *known == Element::Integer).or(Some(Element::Float))
            }
            TermKind::Not(_) => Some(Element::Boolean),
            TermKind::Chain(_, links) => links.last().map(|(operator, _)| match operator {
                Add | Subtract | Multiply | Divide => Element::Float,
                Remainder => Element::Integer,
                Concatenate => Element::String,
                _ => Element::Boolean,
            }),
            TermKind::Builtin(builtin, _) => builtin.static_type,
            _ => None,
        }
    }
}
