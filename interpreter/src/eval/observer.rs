//! Notes each operation with its operands, so that a fuzzer can tell what is new in a program. It changes no result.

use super::machine::Machine;
use super::observed::{MOST_OPERATIONS, Observer, Operand, Operation};
use crate::diagnostics::Result;
use crate::resolve::{Place, Term, TermKind};
use crate::value::Value;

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
    #[inline(always)]
    pub(super) fn is_observed(&self) -> bool {
        self.trace.observer.is_some()
    }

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
        term.kind.any_operand(&mut |operand| {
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

    /// Literals and variables are seldom evaluated.
    fn peek(&self, term: &Term) -> Operand {
        match &term.kind {
            TermKind::Constant(value) => Operand::of(value),
            TermKind::Variable(place) => self.peek_variable(place),
            _ => Operand::Unknown,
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
