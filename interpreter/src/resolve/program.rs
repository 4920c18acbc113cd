//! A script with its names resolved: what the evaluator runs.

use crate::limits::cost_of_text;
use crate::signatures::{BuiltinId, Demand, GeometryId, Kind, Reading, Shape};
use crate::source::Span;
use crate::syntax::ast::BinaryOperator;
use crate::value::{Array, Element, Value};
use crate::variables::{Slot, Variables};
use foldhash::HashMap;
use std::rc::Rc;

pub(crate) struct Script {
    pub kind: Kind,
    pub body: Block,
    /// Its `_.` variables.
    pub locals: Vec<Slot>,
    pub depth: usize,
    pub span: Span,
    pub names_object_context: bool,
    pub names_parameter_context: bool,
    pub asks_for_group: bool,
}

impl Script {
    /// The expression `{x, y, z}`, where a missing component is 0.
    pub fn vector(components: [Option<Self>; 3]) -> Option<Self> {
        let first = components.iter().flatten().next()?;
        let (kind, span, all) = (first.kind, first.span, components.iter().flatten());
        let (depth, locals) = (
            all.clone().map(|part| part.depth).max()? + 1,
            all.clone().flat_map(|part| part.locals.clone()).collect(),
        );
        let names_object_context = all.clone().any(|part| part.names_object_context);
        let terms = components.map(|part| match part.and_then(|mut part| part.body.pop()) {
            Some(Instruction { kind: InstructionKind::Evaluate(term), .. }) => term,
            _ => Term::new(TermKind::Constant(Value::ZERO), span),
        });
        let vector = Term::new(TermKind::Vector(terms.into(), Reading::Checked), span);
        let body = vec![Instruction { kind: InstructionKind::Evaluate(vector), span }];
        Some(Self {
            kind,
            body,
            locals,
            depth,
            span,
            names_object_context,
            names_parameter_context: false,
            asks_for_group: false,
        })
    }

    pub fn is_vector_literal(&self) -> bool {
        matches!(self.expression(), Some(Term { kind: TermKind::Vector(..), .. }))
    }

    /// The expression, if the script is nothing else.
    pub fn expression(&self) -> Option<&Term> {
        match self.body.as_slice() {
            [Instruction { kind: InstructionKind::Evaluate(term), .. }] => Some(term),
            _ => None,
        }
    }
}

pub(crate) type Block = Vec<Instruction>;

pub(crate) struct Instruction {
    pub kind: InstructionKind,
    pub span: Span,
}

#[repr(u8)]
pub(crate) enum InstructionKind {
    Assign(Rc<Place>, Term),
    Evaluate(Term),
    If { branches: Vec<(Term, Block)>, otherwise: Block, table: Option<Box<Table>> },
    For(Box<Loop>),
    Return(Option<Term>),
    Break,
    Continue,
}

/// An index to branches that each begin by comparing the same variable with a string.
pub(crate) struct Table {
    pub slot: Slot,
    /// The first branch with each string.
    pub starts: HashMap<Box<[u8]>, Start>,
    /// For any other string.
    pub end: Start,
}

#[derive(Clone, Copy)]
pub(crate) struct Start {
    pub branch: usize,
    /// The steps that the conditions before it would cost.
    pub cost: u64,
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
    /// In steps, as a whole expression.
    pub cost: u32,
    /// Whether it may write, or run other code.
    pub may_act: bool,
    /// Whether a vector literal is among its operands, at any depth.
    pub holds_vector: bool,
}

#[repr(u8)]
pub(crate) enum TermKind {
    Constant(Value),
    Variable(Rc<Place>),
    Increment(Rc<Place>),
    Negate(Box<Term>),
    Not(Box<Term>),
    Chain(Box<Term>, Vec<(BinaryOperator, Term)>),
    /// The operands of `&&` or of `||`.
    Logic(BinaryOperator, Vec<Term>, Reading),
    Conditional(Box<Term>, Vec<(Term, Term)>),
    Builtin(BuiltinId, Vec<Term>),
    Function(Rc<Function>, Vec<Term>),
    ComponentFunction(Box<ComponentCall>),
    Geometry(Box<GeometryCall>),
    Vector(Vec<Term>, Reading),
    /// A list of literal strings is made only once.
    Array(Element, Vec<Term>, Option<Rc<Array>>),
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
    Parameter,
    Connection,
    /// `other.`, `other_connection.` and their like. A script that has it has `connection.` too.
    OtherSide,
    /// A context that no script that is run here has.
    Absent,
}

/// A variable, or a member of the object in a variable.
pub(crate) struct Place {
    pub slot: Slot,
    pub context: Context,
    /// Whether this is the second spelling of a name: `self.a` for `a`, or `parent.a` for `other.a`.
    pub is_aliased: bool,
    pub members: Vec<String>,
    /// Whether it means the whole value in its slot, in every release.
    pub is_plain: bool,
    pub reading: Reading,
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

/// An entry of a component's `functions`.
pub(crate) struct ComponentFunction {
    pub kind: Kind,
    pub function: Function,
    /// For each parameter; no value if it has no default.
    pub defaults: Vec<Value>,
    /// For each parameter, whether its direction is `inout`.
    pub is_inout: Vec<bool>,
    pub asks_for_group: bool,
}

impl ComponentFunction {
    pub fn wrong_type(&self, caller: Kind) -> String {
        let (name, kind, caller) = (&self.function.name, self.kind.name(), caller.name());
        format!("`{name}` has the type `{kind}`, and cannot be called in a script of the type `{caller}`")
    }
}

pub(crate) struct ComponentCall {
    pub sub_component: Option<String>,
    pub name: String,
    pub arguments: Vec<Term>,
    pub keywords: Vec<(String, Term)>,
    /// How deep the call lies in an expression from `data`, which no function's depth counts.
    pub depth: usize,
}

pub(crate) struct GeometryCall {
    pub id: GeometryId,
    pub arguments: Vec<Term>,
    pub keywords: Vec<(String, Term)>,
}

impl Term {
    #[inline]
    pub(super) fn new(kind: TermKind, span: Span) -> Self {
        let may_act = match &kind {
            TermKind::Increment(_)
            | TermKind::Function(..)
            | TermKind::ComponentFunction(_)
            | TermKind::Geometry(_) => true,
            TermKind::Builtin(id, _) => id.signature().acts || id.signature().result == Shape::Nothing,
            _ => false,
        };
        let may_act = may_act || kind.any_operand(&mut |operand| operand.may_act);
        let holds_vector = kind
            .any_operand(&mut |operand| operand.holds_vector || matches!(operand.kind, TermKind::Vector(..)));
        Self { kind, span, cost: cost_of_text(span.range().len()), may_act, holds_vector }
    }

    /// The value of a literal or a declared variable, and no value for a term that takes work. Most terms are of
    /// the first kind, and a call would cost more than they do.
    #[inline(always)]
    pub fn at_hand<'t>(&'t self, variables: &'t Variables) -> &'t Value {
        match &self.kind {
            TermKind::Constant(value) => value,
            TermKind::Variable(place) if place.is_plain => variables.unshared(place.slot),
            _ => &Value::Nothing,
        }
    }

    /// The type of a literal. Within it, an array has none.
    pub fn literal_type(&self) -> Option<Option<Element>> {
        match &self.kind {
            TermKind::Constant(value) => value.element().map(Some),
            TermKind::Vector(components, _) if components.len() == 2 => Some(Some(Element::Vector2f)),
            TermKind::Vector(..) => Some(Some(Element::Vector3f)),
            TermKind::Array(..) => Some(None),
            _ => None,
        }
    }

    /// The variable, for the functions that want one. To them `a++` is just `a`.
    pub fn place(&self) -> Option<&Place> {
        match &self.kind {
            TermKind::Variable(place) | TermKind::Increment(place) => Some(place),
            _ => None,
        }
    }

    /// Whether the kernel can show the term in a message. It traps on an array function that wants
    /// a variable and has none, and on one that lacks its optional argument.
    pub fn is_printable(&self) -> bool {
        match &self.kind {
            TermKind::Constant(_)
            | TermKind::Variable(_)
            | TermKind::Increment(_)
            | TermKind::ComponentFunction(_)
            | TermKind::Geometry(_) => true,
            TermKind::Negate(operand) | TermKind::Not(operand) => operand.is_printable(),
            TermKind::Chain(first, links) => {
                first.is_printable() && links.iter().all(|(_, operand)| operand.is_printable())
            }
            TermKind::Conditional(first, arms) => {
                first.is_printable()
                    && arms.iter().all(|(then, otherwise)| then.is_printable() && otherwise.is_printable())
            }
            TermKind::Builtin(id, terms)
                if id.signature().demand == Demand::WantsVariable
                    && (terms[0].place().is_none() || terms.len() < id.signature().parameters.len()) =>
            {
                false
            }
            TermKind::Builtin(id, terms) if id.signature().is_for_export && terms.is_empty() => false,
            // The kernel does not quote the default here.
            TermKind::Builtin(id, terms)
                if id.signature().name.ends_with("SubComponentDataWithDefault") && terms.len() > 1 =>
            {
                terms.iter().rev().skip(1).all(Self::is_printable)
            }
            TermKind::Builtin(_, terms)
            | TermKind::Function(_, terms)
            | TermKind::Logic(_, terms, _)
            | TermKind::Vector(terms, _)
            | TermKind::Array(_, terms, _) => terms.iter().all(Self::is_printable),
        }
    }

    /// Whether it calls `getBoxSize` or its like without an argument, which no release can show.
    pub fn asks_for_own_box(&self) -> bool {
        matches!(&self.kind, TermKind::Builtin(id, terms) if id.signature().is_for_export && terms.is_empty())
            || self.kind.any_operand(&mut Self::asks_for_own_box)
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
            TermKind::Not(_) | TermKind::Logic(..) => Some(Element::Boolean),
            TermKind::Chain(_, links) => links.last().map(|(operator, _)| match operator {
                Add | Subtract | Multiply | Divide => Element::Float,
                Remainder => Element::Integer,
                Concatenate => Element::String,
                _ => Element::Boolean,
            }),
            TermKind::Builtin(id, _) => id.signature().static_type,
            _ => None,
        }
    }
}

impl TermKind {
    /// Stops at the first operand for which `holds` is true.
    pub fn any_operand<'a>(&'a self, holds: &mut impl FnMut(&'a Term) -> bool) -> bool {
        let mut of_call = |arguments: &'a [Term], keywords: &'a [(String, Term)]| {
            arguments.iter().chain(keywords.iter().map(|(_, term)| term)).any(&mut *holds)
        };
        match self {
            Self::Constant(_) | Self::Variable(_) | Self::Increment(_) => false,
            Self::ComponentFunction(call) => of_call(&call.arguments, &call.keywords),
            Self::Geometry(call) => of_call(&call.arguments, &call.keywords),
            Self::Negate(operand) | Self::Not(operand) => holds(operand),
            Self::Chain(first, links) => holds(first) || links.iter().any(|(_, term)| holds(term)),
            Self::Conditional(first, arms) => {
                holds(first) || arms.iter().any(|(then, otherwise)| holds(then) || holds(otherwise))
            }
            Self::Logic(_, terms, _)
            | Self::Builtin(_, terms)
            | Self::Function(_, terms)
            | Self::Vector(terms, _)
            | Self::Array(_, terms, _) => terms.iter().any(holds),
        }
    }
}
