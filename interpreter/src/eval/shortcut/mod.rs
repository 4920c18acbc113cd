//! Quicker ways to what the evaluator would do. None of this is part of the language: without it, every
//! script has the same outcome.
//!
//! A loop that has run for a while is translated into code for a small register machine, which knows only
//! numbers, booleans and arrays of them. That code runs on copies. It only repeats what has happened
//! before, so it reports nothing: at anything else it quits, and the evaluator goes on from the start of
//! that round.

mod append;
mod code;
mod exchange;
mod plain;
mod translate;

use super::Machine;
use super::statement::MOST_ROUNDS;
use crate::resolve::Loop;
use code::Stop;

/// The state of the machine when a loop began.
pub(super) struct LoopStart {
    steps_left: u64,
    assignments: u64,
    calls: u64,
    /// After how many of the loop's steps the next attempt is due. It doubles, so that failures cost little.
    patience: u64,
}

impl Machine<'_> {
    #[inline]
    fn takes_shortcuts(&self) -> bool {
        self.limits.loop_patience < u64::MAX
    }

    pub(super) fn loop_start(&self) -> LoopStart {
        let (steps_left, assignments, calls) = (self.steps_left, self.slots.assignments, self.calls);
        LoopStart { steps_left, assignments, calls, patience: self.limits.loop_patience }
    }

    /// Between two rounds, runs as many further ones as it can. Returns whether the loop has ended.
    #[inline]
    pub(super) fn run_ahead(&mut self, parts: &Loop, rounds: &mut u32, start: &mut LoopStart) -> bool {
        start.steps_left - self.steps_left >= start.patience && self.attempt(parts, rounds, start)
    }

    #[inline(never)]
    fn attempt(&mut self, parts: &Loop, rounds: &mut u32, start: &mut LoopStart) -> bool {
        let steps_before = self.steps_left;
        let has_ended = self.run_translated(parts, rounds, start).unwrap_or(false);
        start.patience = start.patience.saturating_mul(2).saturating_add(steps_before - self.steps_left);
        has_ended
    }

    fn run_translated(&mut self, parts: &Loop, rounds: &mut u32, start: &LoopStart) -> Option<bool> {
        let translation = translate::translate(self, parts, start).filter(|_| *rounds < MOST_ROUNDS)?;
        let mut copy = translation.copy_in(self, *rounds, MOST_ROUNDS);
        let mut stop = copy.run(&translation.code);
        if stop == Stop::Quit {
            // The copy is left in the middle of a round, so the whole rounds are run once more.
            let whole_rounds = Some(copy.rounds()).filter(|whole| whole > rounds)?;
            copy = translation.copy_in(self, *rounds, whole_rounds);
            stop = Some(copy.run(&translation.code)).filter(|stop| *stop == Stop::AfterLastRound)?;
        }
        translation.copy_out(&copy, self)?;
        self.report.rounds_run_ahead += u64::from(copy.rounds() - *rounds);
        *rounds = copy.rounds();
        Some(stop == Stop::End)
    }
}
