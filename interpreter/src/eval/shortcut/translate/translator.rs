use super::scope::{Activation, Key, Label, Scoped};
use crate::eval::machine::Machine;
use crate::eval::shortcut::code::{Jump, LAST_ROUND, List, Op, REGISTERS, ROUNDS, Register};
use crate::eval::shortcut::exchange::{LoopStart, Number, Translation, Type};
use crate::resolve::{ComponentFunction, Loop};
use crate::value::Element;
use crate::variables::Slot;
use std::rc::Rc;

/// Calls are inlined, so a short script could have endless code.
const MOST_TERMS: usize = 1000;

/// Each pass can find further variables that hold integers and floats in turn.
const MOST_PASSES: usize = 4;

pub(super) const FLOAT: Type = Type::Fixed(Element::Float);
pub(super) const INTEGER: Type = Type::Fixed(Element::Integer);
pub(super) const BOOLEAN: Type = Type::Fixed(Element::Boolean);

pub(super) const ZERO: Register = Register(2);
pub(super) const ONE: Register = Register(3);

pub(in crate::eval::shortcut) fn translate(
    machine: &Machine,
    parts: &Loop,
    start: &LoopStart,
) -> Option<Translation> {
    if machine.report.len() > machine.budget.limits.diagnostics {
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

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Storage {
    Register(Register),
    List(List),
}

pub(super) struct Translator<'a, 'b> {
    pub machine: &'a Machine<'b>,
    pub start: &'a LoopStart,
    pub out: Translation,
    /// The steps of all code so far.
    pub steps: i32,
    pub terms: usize,
    /// For each label, the index of its op and the steps before it.
    pub labels: Vec<Jump>,
    /// The labels to which something jumps.
    pub reached: Vec<bool>,
    pub is_reachable: bool,
    pub mixed: &'a mut Vec<Key>,
    /// The variables of the functions being inlined, innermost last.
    pub scope: Vec<Scoped>,
    /// Those of their registers that have a value however the code got here.
    pub assigned: Vec<Register>,
    /// Every slot that has been in the scope.
    pub once_scoped: Vec<Slot>,
    /// What operands wait in, and what therefore nothing may write to.
    pub waiting: Vec<Storage>,
    /// The labels for `continue` and `break`.
    pub innermost_loop: Option<(Label, Label)>,
    pub activation: Option<Activation>,
    pub calls: usize,
    /// The component functions being inlined, and their depths together.
    pub component_calls: Vec<Rc<ComponentFunction>>,
    pub component_depth: usize,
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
    pub fn goes_on(&mut self) -> bool {
        self.terms += usize::from(self.is_reachable);
        self.is_reachable &= self.terms <= MOST_TERMS;
        self.is_reachable
    }

    pub fn emit(&mut self, op: Op) {
        if self.is_reachable {
            self.out.code.push(op);
            self.is_reachable = !matches!(op, Op::Jump(_) | Op::Repeat(..) | Op::Quit);
        }
    }

    /// The result stands in for a value that nothing will use.
    pub fn quit(&mut self) -> Number {
        self.emit(Op::Quit);
        Number { register: ZERO, kind: FLOAT }
    }

    pub fn register(&mut self, initial: f32) -> Register {
        self.out.registers.push(initial);
        Register((self.out.registers.len() - 1) as u16)
    }

    pub fn spend(&mut self, steps: u64) {
        // So many for each of the terms still fit.
        const MOST: u64 = i32::MAX as u64 / (4 * MOST_TERMS as u64);
        if steps > MOST {
            self.quit();
        } else if self.is_reachable {
            self.steps += steps as i32;
        }
    }

    pub fn label(&mut self) -> Label {
        self.labels.push(Jump { to: 0, steps: 0 });
        self.reached.push(false);
        Label(self.labels.len() - 1)
    }

    pub fn place(&mut self, Label(index): Label) {
        self.labels[index] = Jump { to: self.out.code.len() as u16, steps: self.steps };
        self.is_reachable |= self.reached[index];
    }

    /// Until [`Self::finish`], a jump names its label.
    pub fn jump(&mut self, Label(index): Label, op: impl FnOnce(Jump) -> Op) {
        self.reached[index] |= self.is_reachable;
        self.emit(op(Jump { to: index as u16, steps: self.steps }));
    }

    /// Translates what runs while an operand waits. For a `_.` variable that the kernel points at, even a
    /// call earns a note.
    pub fn while_waiting<T>(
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
