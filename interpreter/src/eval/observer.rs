//! Notes each operation with its operands, so that a fuzzer can tell what is new in a program. It changes no result.

use super::machine::Machine;
use crate::diagnostics::Result;
use crate::resolve::{Place, Term, TermKind};
use crate::signatures::Kind;
use crate::value::Value;

/// Later ones mostly repeat these.
const MOST_OPERATIONS: usize = 300;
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
    fn of(value: &Value) -> Self {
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
    open: Vec<(Operation, Vec<usize>)>,
    /// How many diagnostics have been put down to an operation.
    reported: usize,
}

fn address(term: &Term) -> usize {
    std::ptr::from_ref(term).addr()
}

fn name(term: &Term) -> Option<&'static str> {
    Some(match &term.kind {
        TermKind::Constant(_) | TermKind::Variable(_) => return None,
        TermKind::Increment(_) => "++",
        TermKind::Negate(_) => "negation",
        TermKind::Not(_) => "!",
        TermKind::Chain(_, links) => links.last()?.0.symbol(),
        TermKind::Logic(operator, ..) => operator.symbol(),
        TermKind::Conditional(..) => "?",
        TermKind::Builtin(id, _) => id.signature().name,
        TermKind::Geometry(call) => call.id.signature().name,
        TermKind::Function(..) => "function",
        TermKind::ComponentFunction(_) => "component function",
        TermKind::Vector(..) => "vector",
        TermKind::Array(..) => "array",
    })
}

impl Machine<'_> {
    #[cold]
    pub(super) fn evaluate_observed(&mut self, term: &Term) -> Result<Value> {
        let is_opened = name(term).is_some_and(|name| self.open_operation(name, term));
        let result = self.compute(term);
        if is_opened {
            self.claim_codes();
        }
        let Some(observer) = &mut self.trace.observer else { return result };
        let shown = || result.as_ref().map_or(Operand::Unknown, Operand::of);
        if let Some((operation, _)) = observer.open.pop_if(|_| is_opened) {
            observer.close(Operation { result: shown(), ..operation }, term);
        }
        if let Some((outer, terms)) = observer.open.last_mut()
            && let Some(index) = terms.iter().position(|operand| *operand == address(term))
        {
            outer.operands[index] = shown();
        }
        result
    }

    #[inline]
    pub(super) fn observe_assignment(&mut self, place: &Place, value: &Value) {
        if self.has_room_to_observe() {
            let operation = self.operation("=", vec![self.peek_variable(place), Operand::of(value)]);
            self.trace.observer.iter_mut().for_each(|observer| observer.operations.push(operation.clone()));
        }
    }

    #[inline]
    fn has_room_to_observe(&self) -> bool {
        self.trace.observer.as_ref().is_some_and(|observer| observer.operations.len() < MOST_OPERATIONS)
    }

    fn open_operation(&mut self, name: &'static str, term: &Term) -> bool {
        if !self.has_room_to_observe() {
            return false;
        }
        self.claim_codes();
        let (mut operands, mut terms) =
            (Vec::from_iter(term.place().map(|place| self.peek_variable(place))), Vec::new());
        term.any_operand(&mut |operand| {
            operands.push(self.peek(operand));
            terms.push(address(operand));
            false
        });
        let operation = self.operation(name, operands);
        self.trace.observer.get_or_insert_default().open.push((operation, terms));
        true
    }

    fn operation(&self, name: &'static str, operands: Vec<Operand>) -> Operation {
        let within = self.trace.observer.as_ref().and_then(|observer| Some(observer.open.last()?.0.name));
        Operation {
            name,
            operands,
            result: Operand::Unknown,
            within,
            codes: Vec::new(),
            script: self.calls.kind,
        }
    }

    /// Some built-ins use a variable without evaluating it, and shortcuts evaluate nothing.
    fn peek(&self, term: &Term) -> Operand {
        match &term.kind {
            TermKind::Constant(value) => Operand::of(value),
            TermKind::Variable(place) => self.peek_variable(place),
            _ => self.plain_float(term).map_or(Operand::Unknown, Operand::Float),
        }
    }

    fn peek_variable(&self, place: &Place) -> Operand {
        self.variables[place.slot].member(&place.members).map_or(Operand::Nothing, Operand::of)
    }

    fn claim_codes(&mut self) {
        let Some(Observer { open, reported, .. }) = self.trace.observer.as_deref_mut() else { return };
        if let Some((operation, _)) = open.last_mut() {
            operation.codes.extend(self.report.codes_after(*reported));
        }
        *reported = self.report.len();
    }
}

impl Observer {
    /// A chain gives one operation for each operator.
    fn close(&mut self, mut operation: Operation, term: &Term) {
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
