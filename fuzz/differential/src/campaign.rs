//! Compares many programs on several workers.

use crate::compare::{Aspect, Comparison, Difference};
use crate::finding::{Finding, Signature};
use crate::known::KnownKind;
use crate::results::Results;
use crate::shrink::shrink;
use crate::sides::Sides;
use crate::supply::{Supply, Trial};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

const TIME_PER_SHRINK: Duration = Duration::from_secs(30);

/// After so many crashes or hangs in a row, an adapter is not worth going on with.
const MOST_BREAKDOWNS_IN_A_ROW: u32 = 5;

/// So many programs are sent ahead, so that neither side waits for the other.
const BATCH: u64 = 100;

#[derive(Default)]
pub struct Campaign {
    pub programs: u64,
    pub deadline: Option<Instant>,
    pub stop_at_first_finding: bool,
    pub most_shrinks: u64,
    pub known: Vec<KnownKind>,
    /// Set from outside to end the run with what it has.
    pub interrupted: Arc<AtomicBool>,
}

/// Each trial with its number.
type Batch = Vec<(u64, Trial)>;

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Campaign {
    /// Gives each pair of sides a thread, and the supply another. `progress` is called now and then.
    pub fn run(
        &self,
        supply: &mut dyn Supply,
        workers: Vec<Sides>,
        progress: impl Fn(&Results) + Sync,
    ) -> Results {
        let results = Mutex::default();
        std::thread::scope(|scope| {
            let (sender, receiver) = sync_channel(0);
            // The last worker to end drops it, and that ends the supply.
            let receiver = Arc::new(Mutex::new(receiver));
            for mut sides in workers {
                let (results, batches, progress) = (&results, Arc::clone(&receiver), &progress);
                scope.spawn(move || self.work(&mut sides, &batches, results, progress));
            }
            drop(receiver);
            self.hand_out(supply, sender);
        });
        results.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    fn hand_out(&self, supply: &mut dyn Supply, workers: SyncSender<Batch>) {
        for first in (0..self.programs).step_by(BATCH as usize) {
            // Always a whole batch, so that a shorter run is the start of a longer one.
            let batch: Batch =
                (first..self.programs).zip(supply.batch(first..first.saturating_add(BATCH))).collect();
            if batch.is_empty() || workers.send(batch).is_err() {
                return;
            }
        }
    }

    fn is_over(&self, results: &Results) -> bool {
        self.is_interrupted()
            || results.gave_up
            || (self.stop_at_first_finding && !results.findings.is_empty())
            || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    fn is_interrupted(&self) -> bool {
        self.interrupted.load(Ordering::Relaxed)
    }

    fn work(
        &self,
        sides: &mut Sides,
        batches: &Mutex<Receiver<Batch>>,
        results: &Mutex<Results>,
        progress: &dyn Fn(&Results),
    ) {
        let mut breakdowns = 0;
        while !self.is_over(&lock(results)) {
            let Ok(batch) = lock(batches).recv() else { return };
            for finding in self.compare_batch(batch, sides, results, &mut breakdowns) {
                let is_enough = self.stop_at_first_finding && !lock(results).findings.is_empty();
                let signature = Signature::new(finding.difference.aspect.clone(), &finding.request);
                if !is_enough && lock(results).wants_shrunk(&signature, self.most_shrinks) {
                    self.file(self.shrunk(finding, sides), results);
                }
            }
            progress(&lock(results));
        }
    }

    fn file(&self, finding: Finding, results: &Mutex<Results>) {
        let signature = Signature::new(finding.difference.aspect.clone(), &finding.request);
        match self.known.iter().position(|kind| kind.covers(&finding.request, &signature)) {
            Some(kind) => lock(results).add_known(kind, finding),
            None => lock(results).add(finding),
        }
    }

    fn compare_batch(
        &self,
        batch: Batch,
        sides: &mut Sides,
        results: &Mutex<Results>,
        breakdowns: &mut u32,
    ) -> Vec<Finding> {
        let trials = batch.into_iter().map(|(index, mut trial)| {
            trial.program.request.profile = sides.second.profile.into();
            let prepared = sides.prepare(&trial.program.request);
            if prepared.is_ok() {
                sides.anticipate(&trial.program.request);
            }
            (index, trial, prepared)
        });
        let mut findings = Vec::new();
        for (index, trial, prepared) in trials.collect::<Vec<_>>() {
            let called: Vec<_> = prepared.iter().flat_map(|predicted| predicted.builtins.clone()).collect();
            let comparison = sides.compare(&trial.program.request, prepared);
            let mut results = lock(results);
            results.count(index, &trial, &comparison, called);
            match comparison {
                Comparison::Differed(difference) => {
                    *breakdowns = if difference.is_breakdown() { *breakdowns + 1 } else { 0 };
                    let (request, file, family) = (trial.program.request, trial.file, trial.family);
                    findings.push(Finding {
                        index,
                        file,
                        family,
                        request,
                        difference: *difference,
                        programs: 1,
                    });
                }
                Comparison::Agreed(_) => *breakdowns = 0,
                Comparison::Skipped(_) | Comparison::Declined(_) => {}
            }
            results.gave_up |= *breakdowns >= MOST_BREAKDOWNS_IN_A_ROW;
            let may_be_last = self.stop_at_first_finding && self.known.is_empty() && !findings.is_empty();
            if self.is_over(&results) || may_be_last {
                break;
            }
        }
        findings
    }

    /// A difference that does not happen again is kept as it was found.
    fn shrunk(&self, mut finding: Finding, sides: &mut Sides) -> Finding {
        let (deadline, difference) = (Instant::now() + TIME_PER_SHRINK, &mut finding.difference);
        let smallest = shrink(&finding.request, |candidate| {
            if Instant::now() < deadline
                && !self.is_interrupted()
                && let Comparison::Differed(found) = sides.compare(candidate, sides.prepare(candidate))
                && is_alike(&found, difference)
            {
                *difference = *found;
                return true;
            }
            false
        });
        Finding { request: smallest.unwrap_or(finding.request), ..finding }
    }
}

fn is_alike(found: &Difference, before: &Difference) -> bool {
    found.is_breakdown() == before.is_breakdown()
        // A product has so many ways to differ that all would shrink to the simplest.
        && (found.aspect == before.aspect || !matches!(before.aspect, Aspect::State(_)))
}
