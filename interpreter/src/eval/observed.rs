//! What the observer notes.

use crate::resolve::{Term, TermKind};
use crate::signatures::Kind;
use crate::value::Value;

/// Later ones mostly repeat these.
pub(super) const MOST_OPERATIONS: usize = 300;
const MOST_ITEMS: usize = 8;
const MOST_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub struct Operation {
    /// That of a built-in, the symbol of an operator, or a word for another kind of term.
    pub name: &'static str,
    pub operands: Vec<Operand>,
    pub result: Operand,
    /// The operation whose operand it is.
    pub within: Option<&'static str>,
    /// Those that it reported itself.
    pub codes: Vec<u32>,
    pub script: Kind,
}

/// The start of a value.
#[derive(Clone, Debug, PartialEq)]
pub enum Operand {
    /// It was not evaluated, it trapped, or it lies inside a chain of operators.
    Unknown,
    Nothing,
    Null,
    Boolean(bool),
    Integer(i32),
    Float(f32),
    Text(String),
    Vector(Vec<f32>),
    Array {
        element: &'static str,
        length: usize,
        first: Vec<Operand>,
    },
    Object,
}

impl Operand {
    pub(super) fn of(value: &Value) -> Self {
        match value {
            Value::Nothing => Self::Nothing,
            Value::Null => Self::Null,
            Value::Boolean(boolean) => Self::Boolean(*boolean),
            Value::Integer(integer) => Self::Integer(*integer),
            Value::Float(float) => Self::Float(*float),
            Value::Vector2f(components) => Self::Vector(components.into()),
            Value::Vector3f(components) => Self::Vector(components.into()),
            Value::String(text) => {
                Self::Text(String::from_utf8_lossy(&text[..text.len().min(MOST_BYTES)]).into())
            }
            Value::Array(array) => Self::Array {
                element: array.element.name(),
                length: array.items.len(),
                first: array.items.iter().take(MOST_ITEMS).map(Self::of).collect(),
            },
            Value::Object(_) => Self::Object,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Observer {
    pub operations: Vec<Operation>,
    /// Those under way, each with the addresses of its operands' terms.
    pub(super) open: Vec<(Operation, Vec<usize>)>,
    /// How many diagnostics have been put down to an operation.
    pub(super) reported: usize,
}

impl Observer {
    /// A chain gives one operation for each operator.
    pub(super) fn close(&mut self, mut operation: Operation, term: &Term) {
        if let TermKind::Chain(_, links) = &term.kind {
            for (operator, _) in &links[..links.len().min(MOST_OPERATIONS + 1) - 1] {
                let operands = operation.operands.splice(..2, [Operand::Unknown]).collect();
                let (name, within) = (operator.symbol(), Some(operation.name));
                self.operations.push(Operation {
                    name,
                    operands,
                    within,
                    result: Operand::Unknown,
                    codes: Vec::new(),
                    ..operation
                });
            }
        }
        self.operations.push(operation);
    }
}
