//! Translates a loop into code for the types that its variables have now. Whatever the register machine
//! cannot do becomes [`Op::Quit`], which matters only if it is reached.

mod builtin;
mod expression;
mod function;
mod statement;
mod variable;

use super::LoopStart;
use super::code::{Jump, LAST_ROUND, List, Op, REGISTERS, ROUNDS, Register};
use super::exchange::{Number, Translation, Type};
use crate::eval::Machine;
use crate::resolve::{ComponentFunction, Loop, Slot};
use crate::value::Element;
use function::Activation;
use std::rc::Rc;
use variable::{Key, Scoped};

/// Calls are inlined, so a short script could have endless code.
const MOST_TERMS: usize = 1000;

/// Each pass can find further variables that hold integers and floats in turn.
const MOST_PASSES: usize = 4;

const FLOAT: Type = Type::Fixed(Element::Float);
const INTEGER: Type = Type::Fixed(Element::Integer);
const BOOLEAN: Type = Type::Fixed(Element::Boolean);

const ZERO: Register = Register(2);
const ONE: Register = Register(3);

pub(super) fn translate(machine: &Machine, parts: &Loop, start: &LoopStart) -> Option<Translation> {
    if machine.report.len() > machine.limits.diagnostics {
        return None;
    }
    let mut mixed = Vec::new();
    for _ in 0..MOST_PASSES {
        let known = mixed.len();
        let mut translator = Translator::new(machine, start, &mut mixed);
        translator.rounds(parts, ROUNDS, LAST_ROUND);
        let translation = translator.finish()?;
        if mixed.len() == known {
            return Some(translation);
        }
    }
    None
}

#[derive(Clone, Copy)]
struct Label(usize);

#[derive(Clone, Copy, PartialEq)]
enum Storage {
    Register(Register),
    List(List),
}

struct Translator<'a, 'b> {
    machine: &'a Machine<'b>,
    start: &'a LoopStart,
    out: Translation,
    /// The steps of all code so far.
    steps: i32,
    terms: usize,
    /// For each label, the index of its op and the steps before it.
    labels: Vec<Jump>,
    /// The labels to which something jumps.
    reached: Vec<bool>,
    is_reachable: bool,
    mixed: &'a mut Vec<Key>,
    /// The variables of the functions being inlined, innermost last.
    scope: Vec<Scoped>,
    /// Those of their registers that have a value however the code got here.
    assigned: Vec<Register>,
    /// Every slot that has been in the scope.
    once_scoped: Vec<Slot>,
    /// What operands wait in, and what therefore nothing may write to.
    waiting: Vec<Storage>,
    /// The labels for `continue` and `break`.
    innermost_loop: Option<(Label, Label)>,
    activation: Option<Activation>,
    calls: usize,
    /// The component functions being inlined, and their depths together.
    component_calls: Vec<Rc<ComponentFunction>>,
    component_depth: usize,
}

impl<'a, 'b> Translator<'a, 'b> {
    fn new(machine: &'a Machine<'b>, start: &'a LoopStart, mixed: &'a mut Vec<Key>) -> Self {
        let (code, variables, lists, labels, reached, scope, assigned, once_scoped, waiting) =
            Default::default();
        Self {
            machine,
            start,
            out: Translation { code, registers: vec![0.0, 0.0, 0.0, 1.0], variables, lists },
            steps: 0,
            terms: 0,
            labels,
            reached,
            is_reachable: true,
            mixed,
            scope,
            assigned,
            once_scoped,
            waiting,
            innermost_loop: None,
            activation: None,
            calls: 0,
            component_calls: Vec::new(),
            component_depth: 0,
        }
    }

    fn finish(mut self) -> Option<Translation> {
        self.emit(Op::End(self.steps));
        for op in &mut self.out.code {
            if let Op::Jump(jump)
            | Op::IfLess(.., jump)
            | Op::IfAtMost(.., jump)
            | Op::IfEqual(.., jump)
            | Op::Repeat(.., jump) = op
            {
                let target = self.labels.get(usize::from(jump.to))?;
                *jump = Jump { to: target.to, steps: jump.steps - target.steps };
            }
        }
        let can_repeat = self.out.code.iter().any(|op| matches!(op, Op::Repeat(ROUNDS, ..)));
        (can_repeat && self.terms <= MOST_TERMS && self.out.registers.len() <= REGISTERS).then_some(self.out)
    }

    /// Counts a term or an instruction. Returns whether it is worth translating.
    fn goes_on(&mut self) -> bool {
        self.terms += usize::from(self.is_reachable);
        self.is_reachable &= self.terms <= MOST_TERMS;
        self.is_reachable
    }

    fn emit(&mut self, op: Op) {
        if self.is_reachable {
            self.out.code.push(op);
            self.is_reachable = !matches!(op, Op::Jump(_) | Op::Repeat(..) | Op::Quit);
        }
    }

    /// The result stands in for a value that nothing will use.
    fn quit(&mut self) -> Number {
        self.emit(Op::Quit);
        Number { register: ZERO, kind: FLOAT }
    }

    fn register(&mut self, initial: f32) -> Register {
        self.out.registers.push(initial);
        Register((self.out.registers.len() - 1) as u16)
    }

    fn spend(&mut self, steps: u64) {
        // So many for each of the terms still fit.
        const MOST: u64 = i32::MAX as u64 / (4 * MOST_TERMS as u64);
        if steps > MOST {
            self.quit();
        } else if self.is_reachable {
            self.steps += steps as i32;
        }
    }

    fn label(&mut self) -> Label {
        self.labels.push(Jump { to: 0, steps: 0 });
        self.reached.push(false);
        Label(self.labels.len() - 1)
    }

    fn place(&mut self, Label(index): Label) {
        self.labels[index] = Jump { to: self.out.code.len() as u16, steps: self.steps };
        self.is_reachable |= self.reached[index];
    }

    /// Until [`Self::finish`], a jump names its label.
    fn jump(&mut self, Label(index): Label, op: impl FnOnce(Jump) -> Op) {
        self.reached[index] |= self.is_reachable;
        self.emit(op(Jump { to: index as u16, steps: self.steps }));
    }

    /// Translates what runs while an operand waits. For a `_.` variable that the kernel points at, even a
    /// call earns a note.
    fn while_waiting<T>(
        &mut self,
        storage: Storage,
        is_local: bool,
        later: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let calls = self.calls;
        self.waiting.push(storage);
        let result = later(self);
        self.waiting.pop();
        if is_local && self.calls != calls {
            self.quit();
        }
        result
    }
}
