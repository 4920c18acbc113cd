//! Compares many programs on several workers, and keeps count.

use crate::Program;
use crate::compare::{Aspect, Comparison, Difference};
use crate::finding::{Finding, Signature};
use crate::generate::comparable_builtins;
use crate::shrink::shrink;
use crate::sides::Sides;
use roomlescript_interpreter::unstable::GEOMETRY_FUNCTIONS;
use spec_tests::protocol::{Request, Status};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

/// Shrinking is slow, so a common fault is shrunk only so often.
const SHRINKS_PER_FINDING: u64 = 3;
const TIME_PER_SHRINK: Duration = Duration::from_secs(30);

/// After so many crashes or hangs in a row, an adapter is not worth going on with.
const MOST_BREAKDOWNS_IN_A_ROW: u32 = 5;

/// So many programs are sent ahead, so that neither side waits for the other.
const BATCH: u64 = 100;

pub struct Campaign {
    /// Makes the program of a seed and a number.
    pub generate: fn(u64, u64) -> Program,
    pub seed: u64,
    pub programs: u64,
    pub deadline: Option<Instant>,
    pub stop_at_first_finding: bool,
    pub most_shrinks: u64,
    /// Set from outside to end the run with what it has.
    pub interrupted: Arc<AtomicBool>,
}

#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub ran_to_end: u64,
    pub rejected: u64,
    pub trapped: u64,
    pub differed: u64,
    pub skipped: u64,
}

impl Tally {
    pub fn compared(&self) -> u64 {
        self.ran_to_end + self.rejected + self.trapped + self.differed
    }
}

#[derive(Default)]
pub struct Results {
    pub valid: Tally,
    pub mutated: Tally,
    pub skip_reasons: BTreeMap<String, u64>,
    /// How many programs differed in each aspect, by its name.
    pub aspects: BTreeMap<&'static str, u64>,
    pub findings: BTreeMap<Signature, Finding>,
    /// Differences that resemble no finding and came after the last shrink.
    pub not_shrunk: u64,
    /// Whether a worker stopped early because its adapter kept breaking down.
    pub gave_up: bool,
    builtins_run: BTreeSet<&'static str>,
    shrinks: u64,
}

impl Results {
    /// Of the geometry functions, or else of the others.
    pub fn builtins_never_run(&self, of_geometry: bool) -> Vec<&'static str> {
        let mut names: Vec<_> = if of_geometry {
            GEOMETRY_FUNCTIONS.iter().map(|function| function.name).collect()
        } else {
            comparable_builtins().map(|builtin| builtin.name).collect()
        };
        // A name can be in the table once for each kind of script.
        let mut listed = std::collections::HashSet::new();
        names.retain(|name| !self.builtins_run.contains(name) && listed.insert(*name));
        names
    }

    fn count(&mut self, program: &Program, comparison: &Comparison, builtins: Vec<&'static str>) {
        if !matches!(comparison, Comparison::Skipped(_)) {
            self.builtins_run.extend(builtins);
        }
        let tally = if program.mutated { &mut self.mutated } else { &mut self.valid };
        match comparison {
            Comparison::Agreed(Status::Ok) => tally.ran_to_end += 1,
            Comparison::Agreed(Status::Rejected) => tally.rejected += 1,
            Comparison::Agreed(_) => tally.trapped += 1,
            Comparison::Differed(difference) => {
                tally.differed += 1;
                *self.aspects.entry(difference.aspect.name()).or_default() += 1;
            }
            Comparison::Skipped(reason) => {
                tally.skipped += 1;
                *self.skip_reasons.entry(reason.clone()).or_default() += 1;
            }
        }
    }

    /// Whether a difference is worth shrinking. If not, it is counted here.
    fn wants_shrunk(&mut self, signature: &Signature, most_shrinks: u64) -> bool {
        let is_spent = self.shrinks >= most_shrinks;
        let enough = if is_spent || signature.aspect == Aspect::Timeout { 1 } else { SHRINKS_PER_FINDING };
        match self
            .findings
            .iter_mut()
            .find(|(known, finding)| finding.programs >= enough && known.is_within(signature))
        {
            Some((_, finding)) => finding.programs += 1,
            None if is_spent => self.not_shrunk += 1,
            None => {
                self.shrinks += 1;
                return true;
            }
        }
        false
    }

    /// Merges findings of which one is within the other, and keeps the smaller.
    fn add(&mut self, mut finding: Finding) {
        let mut signature = Signature::new(finding.difference.aspect.clone(), &finding.request);
        let is_related = |known: &Signature, new: &Signature| {
            known == new
                || (!known.vocabulary.is_empty() && known.is_within(new))
                || (!new.vocabulary.is_empty() && new.is_within(known))
        };
        while let Some(known) = self.findings.keys().find(|known| is_related(known, &signature)).cloned()
            && let Some(other) = self.findings.remove(&known)
        {
            let programs = finding.programs + other.programs;
            let rank = |signature: &Signature, finding: &Finding| {
                (signature.vocabulary.len(), finding.request.script.len(), finding.index)
            };
            if rank(&known, &other) < rank(&signature, &finding) {
                (signature, finding) = (known, other);
            }
            finding.programs = programs;
        }
        self.findings.insert(signature, finding);
    }
}

fn lock(results: &Mutex<Results>) -> MutexGuard<'_, Results> {
    results.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Campaign {
    /// Gives each pair of sides a thread. `progress` is called now and then.
    pub fn run(&self, workers: Vec<Sides>, progress: impl Fn(&Results) + Sync) -> Results {
        let (results, next) = (Mutex::default(), AtomicU64::new(0));
        std::thread::scope(|scope| {
            for mut sides in workers {
                let (results, next, progress) = (&results, &next, &progress);
                scope.spawn(move || self.work(&mut sides, next, results, progress));
            }
        });
        results.into_inner().unwrap_or_else(PoisonError::into_inner)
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
        next: &AtomicU64,
        results: &Mutex<Results>,
        progress: &dyn Fn(&Results),
    ) {
        let mut breakdowns = 0;
        while !self.is_over(&lock(results)) {
            let first = next.fetch_add(BATCH, Ordering::Relaxed);
            if first >= self.programs {
                return;
            }
            let differences = self.compare_batch(
                first..self.programs.min(first.saturating_add(BATCH)),
                sides,
                results,
                &mut breakdowns,
            );
            for (index, request, difference) in differences {
                let is_enough = self.stop_at_first_finding && !lock(results).findings.is_empty();
                if !is_enough
                    && lock(results)
                        .wants_shrunk(&Signature::new(difference.aspect.clone(), &request), self.most_shrinks)
                {
                    let (request, difference) = self.shrunk(request, difference, sides);
                    lock(results).add(Finding { index, request, difference, programs: 1 });
                }
            }
            progress(&lock(results));
        }
    }

    fn compare_batch(
        &self,
        indices: Range<u64>,
        sides: &mut Sides,
        results: &Mutex<Results>,
        breakdowns: &mut u32,
    ) -> Vec<(u64, Request, Difference)> {
        let programs = indices.map(|index| {
            let mut program = (self.generate)(self.seed, index);
            program.request.profile = sides.second.profile.into();
            let prepared = sides.screen(&program.request);
            if prepared.is_ok() {
                sides.anticipate(&program.request);
            }
            (index, program, prepared)
        });
        let mut differences = Vec::new();
        for (index, program, prepared) in programs.collect::<Vec<_>>() {
            let called: Vec<_> = prepared.iter().flat_map(|predicted| predicted.builtins.clone()).collect();
            let comparison = sides.compare(&program.request, prepared);
            let mut results = lock(results);
            results.count(&program, &comparison, called);
            match comparison {
                Comparison::Differed(difference) => {
                    *breakdowns = if difference.is_breakdown() { *breakdowns + 1 } else { 0 };
                    differences.push((index, program.request, *difference));
                }
                Comparison::Agreed(_) => *breakdowns = 0,
                Comparison::Skipped(_) => {}
            }
            results.gave_up |= *breakdowns >= MOST_BREAKDOWNS_IN_A_ROW;
            if self.is_over(&results) || (self.stop_at_first_finding && !differences.is_empty()) {
                break;
            }
        }
        differences
    }

    /// A difference that does not happen again is kept as it was found.
    fn shrunk(
        &self,
        request: Request,
        mut difference: Difference,
        sides: &mut Sides,
    ) -> (Request, Difference) {
        let deadline = Instant::now() + TIME_PER_SHRINK;
        let smallest = shrink(&request, |candidate| {
            if Instant::now() < deadline
                && !self.is_interrupted()
                && let Comparison::Differed(found) = sides.compare(candidate, sides.screen(candidate))
                && found.is_breakdown() == difference.is_breakdown()
                // A product has so many ways to differ that all would shrink to the simplest.
                && (found.aspect == difference.aspect || !matches!(difference.aspect, Aspect::State(_)))
            {
                difference = *found;
                return true;
            }
            false
        });
        (smallest.unwrap_or(request), difference)
    }
}
