use super::machine::Machine;
use crate::diagnostics::{Result, Trap};
use crate::release::Rule;
use crate::resolve::{Instruction, InstructionKind, Loop, Term};
use crate::source::Span;
use crate::value::Value;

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

    fn execute(&mut self, instruction: &Instruction) -> Result<Flow> {
        let span = instruction.span;
        self.step(span)?;
        self.trace.add_statement(span);
        match &instruction.kind {
            InstructionKind::Assign(place, term) if self.append_in_place(place, term, span)? => {}
            InstructionKind::Assign(place, term) => {
                let value = self.stored_value(term)?;
                self.observe_assignment(place, &value);
                self.assign(place, value, span)?;
            }
            InstructionKind::Evaluate(term) if self.plain_increment(term) => self.spend_on_term(term)?,
            InstructionKind::Evaluate(term) => drop(self.whole_value(term)?),
            InstructionKind::If { branches, otherwise } => {
                for (index, (condition, body)) in branches.iter().enumerate() {
                    self.spend_on_items((index > 0).into(), span)?;
                    if self.whole_condition(condition)? {
                        return self.block(body);
                    }
                }
                return self.block(otherwise);
            }
            InstructionKind::For(parts) => {
                self.calls.loops += 1;
                let flow = self.repeat(parts, span)?;
                self.calls.loops -= 1;
                return Ok(flow);
            }
            InstructionKind::Return(None) => return Ok(Flow::Return),
            InstructionKind::Return(Some(term)) => {
                // Every `return`, in a function too, evaluates its value once more for the script's result.
                if let Some(internal) = self.calls.internal {
                    let result = self.stored_value(term)?;
                    self.store(internal, result, span)?;
                }
                let value = self.stored_value(term)?;
                self.store(self.calls.returned, value, span)?;

                return Ok(Flow::Return);
            }
            InstructionKind::Break | InstructionKind::Continue if self.calls.loops == 0 => {}
            InstructionKind::Break => return Ok(Flow::Break),
            InstructionKind::Continue if self.release.has(Rule::Continue, span) => {}
            InstructionKind::Continue => return Ok(Flow::Continue),
        }
        Ok(Flow::Next)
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

    fn repeat(&mut self, parts: &Loop, span: Span) -> Result<Flow> {
        self.execute(&parts.initializer)?;
        let (mut rounds, mut start) = (0, self.loop_start());
        while self.whole_condition(&parts.condition)? {
            match self.block(&parts.body)? {
                Flow::Next | Flow::Continue => {}
                Flow::Break => break,
                Flow::Return => return Ok(Flow::Return),
            }
            self.execute(&parts.update)?;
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
