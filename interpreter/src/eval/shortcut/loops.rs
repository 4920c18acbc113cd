//! A loop that has run for a while is translated into code for a small register machine, which knows only
//! numbers, booleans and arrays of them. That code runs on copies. It only repeats what has happened
//! before, so it reports nothing: at anything else it quits, and the evaluator goes on from the start of
//! that round.

use super::code::Stop;
use super::exchange::LoopStart;
use super::translate::translate;
use crate::eval::machine::Machine;
use crate::eval::statement::MOST_ROUNDS;
use crate::resolve::Loop;

impl Machine<'_> {
    #[inline]
    pub(in crate::eval) fn takes_shortcuts(&self) -> bool {
        self.budget.limits.loop_patience < u64::MAX && self.calls.has_changed.is_none()
    }

    pub(in crate::eval) fn loop_start(&self) -> LoopStart {
        let (steps_left, assignments, calls) =
            (self.budget.steps_left, self.variables.assignments(), self.release.pointers.function_calls);
        LoopStart { steps_left, assignments, calls, patience: self.budget.limits.loop_patience }
    }

    /// Between two rounds, runs as many further ones as it can. Returns whether the loop has ended.
    #[inline]
    pub(in crate::eval) fn run_ahead(
        &mut self,
        parts: &Loop,
        rounds: &mut u32,
        start: &mut LoopStart,
    ) -> bool {
        start.steps_left - self.budget.steps_left >= start.patience && self.attempt(parts, rounds, start)
    }

    #[inline(never)]
    fn attempt(&mut self, parts: &Loop, rounds: &mut u32, start: &mut LoopStart) -> bool {
        let steps_before = self.budget.steps_left;
        let has_ended = self.run_translated(parts, rounds, start).unwrap_or(false);
        start.patience =
            start.patience.saturating_mul(2).saturating_add(steps_before - self.budget.steps_left);
        has_ended
    }

    fn run_translated(&mut self, parts: &Loop, rounds: &mut u32, start: &LoopStart) -> Option<bool> {
        // Two names of one variable would get a copy each.
        let is_possible =
            *rounds < MOST_ROUNDS && self.variables.shared_count() == 0 && self.takes_shortcuts();
        let translation = translate(self, parts, start).filter(|_| is_possible)?;
        let mut copy = translation.copy_in(self, *rounds, MOST_ROUNDS);
        let mut stop = copy.run(&translation.code);
        if stop == Stop::Quit {
            // The copy is left in the middle of a round, so the whole rounds are run once more.
            let whole_rounds = Some(copy.rounds()).filter(|whole| whole > rounds)?;
            copy = translation.copy_in(self, *rounds, whole_rounds);
            stop = Some(copy.run(&translation.code)).filter(|stop| *stop == Stop::AfterLastRound)?;
        }
        translation.copy_out(&copy, self)?;
        self.trace.rounds_run_ahead += u64::from(copy.rounds() - *rounds);
        *rounds = copy.rounds();
        Some(stop == Stop::End)
    }
}
