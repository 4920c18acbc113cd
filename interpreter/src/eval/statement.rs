use super::machine::Machine;
use crate::diagnostics::{Result, Trap};
use crate::release::Rule;
use crate::resolve::{Block, Instruction, InstructionKind, Loop, Place, Start, Term, cost_of_branch};
use crate::source::Span;
use crate::value::Value;
use std::slice::from_ref;

/// The kernel traps at the end of the round after this many.
pub(super) const MOST_ROUNDS: u32 = 100_001;

/// Where execution goes after a statement.
pub(super) enum Flow {
    Next,
    Break,
    Continue,
    Return,
}

impl Machine<'_> {
    pub(super) fn block(&mut self, instructions: &[Instruction]) -> Result<Flow> {
        for instruction in instructions {
            match self.execute(instruction)? {
                Flow::Next => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Next)
    }

    #[inline(always)]
    fn execute(&mut self, instruction: &Instruction) -> Result<Flow> {
        let span = instruction.span;
        self.step(span)?;
        self.trace.add_statement(span);
        match &instruction.kind {
            InstructionKind::Assign(place, term) if self.append_in_place(place, term, span)? => {}
            InstructionKind::Assign(place, term) => {
                let value = self.whole_value(term)?;
                if let Some(value) = self.overwrite(place, value) {
                    self.assign_stored(place, value, term.span, span)?;
                }
            }
            InstructionKind::Evaluate(term) => drop(self.whole_value(term)?),
            InstructionKind::If { branches, otherwise, table } => {
                let table = table.as_ref().filter(|_| self.takes_shortcuts());
                let start = table.map_or(Start::FIRST, |table| table.start(&self.variables));
                self.budget.spend(start.cost, span)?;
                let chosen = self.choose(branches, start.branch)?.unwrap_or(otherwise);
                return if chosen.is_empty() { Ok(Flow::Next) } else { self.block(chosen) };
            }
            InstructionKind::For(parts) => {
                self.calls.loops += 1;
                let flow = self.repeat(parts, span)?;
                self.calls.loops -= 1;
                return Ok(flow);
            }
            InstructionKind::Return(None) => return Ok(Flow::Return),
            InstructionKind::Return(Some(term)) => return self.give(term, span).map(|()| Flow::Return),
            InstructionKind::Break | InstructionKind::Continue if self.calls.loops == 0 => {}
            InstructionKind::Break => return Ok(Flow::Break),
            InstructionKind::Continue if self.release.has(Rule::Continue, span) => {}
            InstructionKind::Continue => return Ok(Flow::Continue),
        }
        Ok(Flow::Next)
    }

    #[inline(never)]
    fn assign_stored(&mut self, place: &Place, value: Value, value_span: Span, span: Span) -> Result<()> {
        let value = self.storable(value, value_span)?;
        self.observe_assignment(place, &value);
        self.assign(place, value, span)
    }

    /// The body of the first branch whose condition holds.
    #[inline(always)]
    fn choose<'b>(&mut self, branches: &'b [(Term, Block)], first: usize) -> Result<Option<&'b Block>> {
        for (index, (condition, body)) in branches.iter().enumerate().skip(first) {
            self.budget.spend(cost_of_branch(index, condition), condition.span)?;
            if self.condition(condition)? {
                return Ok(Some(body));
            }
        }
        Ok(None)
    }

    /// Every `return`, in a function too, evaluates its value once more for the script's result.
    #[inline(never)]
    fn give(&mut self, term: &Term, span: Span) -> Result<()> {
        if let Some(internal) = self.calls.internal {
            let result = self.stored_value(term)?;
            self.store(internal, result, span)?;
        }
        let value = self.stored_value(term)?;
        self.store(self.calls.returned, value, span)
    }

    /// The value of a term that is not part of another.
    #[inline(always)]
    pub(super) fn whole_value(&mut self, term: &Term) -> Result<Value> {
        self.spend_on_term(term)?;
        self.value(term)
    }

    #[inline(always)]
    fn whole_condition(&mut self, term: &Term) -> Result<bool> {
        self.spend_on_term(term)?;
        self.condition(term)
    }

    #[inline(always)]
    fn stored_value(&mut self, term: &Term) -> Result<Value> {
        let value = self.whole_value(term)?;
        self.storable(value, term.span)
    }

    #[inline(never)]
    fn repeat(&mut self, parts: &Loop, span: Span) -> Result<Flow> {
        self.block(from_ref(&parts.initializer))?;
        let (mut rounds, mut start) = (0, self.loop_start());
        while self.whole_condition(&parts.condition)? {
            match self.block(&parts.body)? {
                Flow::Next | Flow::Continue => {}
                Flow::Break => break,
                Flow::Return => return Ok(Flow::Return),
            }
            self.block(from_ref(&parts.update))?;
            rounds += 1;
            if rounds > MOST_ROUNDS {
                return Err(Trap::LongLoop.at(span));
            }
            if self.run_ahead(parts, &mut rounds, &mut start) {
                break;
            }
        }
        Ok(Flow::Next)
    }
}
