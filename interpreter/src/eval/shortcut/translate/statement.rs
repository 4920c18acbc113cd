use super::scope::Label;
use super::translator::{Translator, ZERO};
use crate::eval::shortcut::code::{Op, Register};
use crate::eval::statement::MOST_ROUNDS;
use crate::release::Rule;
use crate::resolve::{Block, Instruction, InstructionKind, Loop, Term, TermKind};

impl Translator<'_, '_> {
    pub(super) fn block(&mut self, instructions: &[Instruction]) {
        for instruction in instructions {
            if !self.is_reachable {
                return;
            }
            self.instruction(instruction);
        }
    }

    fn instruction(&mut self, instruction: &Instruction) {
        if !self.goes_on() {
            return;
        }
        self.spend(1);
        match (&instruction.kind, self.innermost_loop) {
            (InstructionKind::Assign(place, term), _) => {
                self.spend(term.cost.into());
                if let TermKind::Array(element, items, _) = &term.kind {
                    self.assign_array(place, *element, items).unwrap_or_else(|| _ = self.quit());
                } else {
                    self.assign(place, term, instruction.span);
                }
            }
            (InstructionKind::Evaluate(term), _) => {
                self.spend(term.cost.into());
                self.effect(term);
            }
            (InstructionKind::If { branches, otherwise, .. }, _) => self.branches(branches, otherwise),
            (InstructionKind::For(parts), _) => {
                self.instruction(&parts.initializer);
                let (rounds, last) = (self.register(0.0), self.register((MOST_ROUNDS + 1) as f32));
                self.emit(Op::Copy(rounds, ZERO));
                self.rounds(parts, rounds, last);
            }
            (InstructionKind::Return(term), _) => self.leave(term.as_ref()),
            (InstructionKind::Break | InstructionKind::Continue, None) => {}
            (InstructionKind::Break, Some((_, end))) => self.jump(end, Op::Jump),
            (InstructionKind::Continue, Some((update, _))) => {
                match self.machine.release.had(Rule::Continue, instruction.span) {
                    Some(true) => {}
                    Some(false) => self.jump(update, Op::Jump),
                    None => _ = self.quit(),
                }
            }
        }
    }

    fn effect(&mut self, term: &Term) {
        match &term.kind {
            TermKind::Increment(place) => self.increment(place),
            TermKind::Builtin(id, arguments) => _ = self.builtin(*id, arguments, None),
            _ => _ = self.number(term, None),
        }
    }

    fn unless(&mut self, condition: &Term, label: Label) {
        self.spend(condition.cost.into());
        self.jump_if(condition, false, label);
    }

    fn branches(&mut self, branches: &[(Term, Block)], otherwise: &Block) {
        let (end, before) = (self.label(), self.assigned.clone());
        let mut by_branch = Vec::new();
        for (index, (condition, body)) in branches.iter().enumerate() {
            if !self.is_reachable {
                break;
            }
            let next = self.label();
            self.spend((index > 0).into());
            self.unless(condition, next);
            self.block(body);
            let assigned = std::mem::replace(&mut self.assigned, before.clone());
            by_branch.extend(self.is_reachable.then_some(assigned));
            if index + 1 < branches.len() || !otherwise.is_empty() {
                self.jump(end, Op::Jump);
            }
            self.place(next);
        }
        self.block(otherwise);
        self.place(end);
        self.assigned.retain(|register| by_branch.iter().all(|assigned| assigned.contains(register)));
    }

    /// A loop without its first part.
    pub(super) fn rounds(&mut self, parts: &Loop, rounds: Register, last: Register) {
        let (head, update, end, before) = (self.label(), self.label(), self.label(), self.assigned.clone());
        self.place(head);
        self.unless(&parts.condition, end);
        let outer = self.innermost_loop.replace((update, end));
        self.block(&parts.body);
        self.innermost_loop = outer;
        self.place(update);
        self.assigned.clone_from(&before);
        self.instruction(&parts.update);
        self.jump(head, |jump| Op::Repeat(rounds, last, jump));
        self.place(end);
        self.assigned = before;
    }
}
