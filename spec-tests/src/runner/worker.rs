//! Judges cases one after the other, and finds out which one is to blame when an adapter breaks down.

use super::{Task, broken_down};
use crate::implementation::{Breakdown, Implementation};
use crate::judge::{Verdict, judge, obstacle};
use crate::protocol::Request;

/// How often an adapter that has answered a case may fail on the trivial program.
const MOST_FAILED_PROBES: u32 = 3;

/// Each of these takes the whole timeout, so a few thousand would take hours.
const MOST_TIMEOUTS_IN_A_ROW: u32 = 25;

pub(super) struct Worker<'a> {
    implementation: &'a mut dyn Implementation,
    tasks: &'a [Task<'a>],
    /// With the index of its task. A later verdict replaces an earlier one.
    pub verdicts: Vec<(usize, Verdict)>,
    /// The last task that the running process has answered.
    previous: Option<usize>,
    has_answered: bool,
    failed_probes: u32,
    timeouts_in_a_row: u32,
}

impl<'a> Worker<'a> {
    pub fn new(implementation: &'a mut dyn Implementation, tasks: &'a [Task<'a>]) -> Self {
        Self {
            implementation,
            tasks,
            verdicts: Vec::new(),
            previous: None,
            has_answered: false,
            failed_probes: 0,
            timeouts_in_a_row: 0,
        }
    }

    /// An error is the reason to give up on the implementation.
    pub fn judge(&mut self, index: usize) -> Result<(), String> {
        let (case, profile) = self.tasks[index];
        if let Some(reason) = obstacle(case, profile, self.implementation.handshake()) {
            self.verdicts.push((index, Verdict::Skipped(reason)));
            return Ok(());
        }
        let verdict = judge(case, profile, self.implementation);
        let breakdown = verdict.breakdown().cloned();
        self.verdicts.push((index, verdict));
        let Some(breakdown) = breakdown else {
            (self.previous, self.has_answered, self.timeouts_in_a_row) = (Some(index), true, 0);
            return Ok(());
        };
        self.timeouts_in_a_row =
            if matches!(breakdown, Breakdown::Timeout(_)) { self.timeouts_in_a_row + 1 } else { 0 };
        if self.timeouts_in_a_row >= MOST_TIMEOUTS_IN_A_ROW {
            return Err(format!("{MOST_TIMEOUTS_IN_A_ROW} cases in a row timed out"));
        }
        match self.blame_previous(index) {
            Ok(true) => self.judge(index),
            Ok(false) => Ok(()),
            Err(_) if self.has_answered && self.failed_probes < MOST_FAILED_PROBES => Ok(()),
            Err(cause) => Err(format!("the adapter cannot even evaluate `1` twice ({cause})")),
        }
    }

    /// Nothing follows the last case, so only this shows whether it left the process broken.
    pub fn finish(&mut self) {
        if let Some(last) = self.previous
            && self.probe(last).is_err()
        {
            // With no case left, there is nothing to give up on.
            drop(self.blame_previous(last));
        }
    }

    /// A process may answer and then exit, hang or write more, and the next request shows it. Returns
    /// whether the previous case does that to a new process that is otherwise sound.
    fn blame_previous(&mut self, index: usize) -> Result<bool, Breakdown> {
        let previous = self.previous.take();
        self.probe(index).and_then(|()| self.probe(index)).inspect_err(|_| self.failed_probes += 1)?;
        let Some(previous) = previous else { return Ok(false) };
        let (case, profile) = self.tasks[previous];
        if self.implementation.run(&case.request.in_profile(profile)).is_err() {
            return Ok(false);
        }
        let Err(breakdown) = self.probe(previous) else { return Ok(false) };
        let mut verdict = broken_down((case, profile), breakdown);
        if let Verdict::Failed(mismatch) = &mut verdict {
            mismatch.actual.insert_str(0, "after its reply, ");
        }
        self.verdicts.push((previous, verdict));
        Ok(true)
    }

    /// Any reply to a trivial program in the task's language will do.
    fn probe(&mut self, index: usize) -> Result<(), Breakdown> {
        let (case, profile) = self.tasks[index];
        let request =
            Request { language: case.request.language.clone(), eval: Some("1".into()), ..Request::new("") };
        self.implementation.run_trivial(&request.in_profile(profile)).map(drop)
    }
}
