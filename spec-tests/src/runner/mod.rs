//! Runs a selection of cases on an implementation.

mod known_failures;
mod run;
mod selection;
mod worker;

use crate::case::{Case, Level, PROFILES};
use crate::implementation::{Breakdown, Implementation};
use crate::judge::{Mismatch, Verdict};

pub use known_failures::KnownFailures;
use roomlescript_interpreter::Limits;
use roomlescript_interpreter::unstable::with_stack;

pub use run::{Judged, Run, Standing, Summary};
pub use selection::{Selection, Shard};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use worker::Worker;

/// A case, and the profile in which it is run.
pub type Task<'a> = (&'a Case, &'static str);

/// Leaves out the cases that are limited to other profiles, unless `all` has them run in one of those, and
/// the cases above the level.
pub fn tasks<'a>(cases: &[&'a Case], profile: &'static str, all: bool, level: Level) -> Vec<Task<'a>> {
    let profiles = [profile].into_iter().chain(PROFILES.into_iter().filter(|_| all));
    let task = |case: &&'a Case| Some((*case, profiles.clone().find(|profile| case.applies_to(profile))?));
    cases.iter().filter_map(task).filter(|(case, profile)| case.level(profile) <= level).collect()
}

/// Gives each copy of an implementation a thread. The verdicts are in the order of the tasks, and
/// `progress` is called once for each task that is run.
pub fn judge_all(
    tasks: &[Task],
    copies: &mut [Box<dyn Implementation + Send>],
    progress: &(dyn Fn() + Sync),
) -> Vec<Verdict> {
    let (next, given_up) = (AtomicUsize::new(0), OnceLock::new());
    let work = |implementation: &mut dyn Implementation| {
        let mut worker = Worker::new(implementation, tasks);
        while given_up.get().is_none() {
            let index = next.fetch_add(1, Ordering::Relaxed);
            if index >= tasks.len() {
                worker.finish();
                break;
            }
            if let Err(reason) = worker.judge(index) {
                given_up.get_or_init(|| reason);
            }
            progress();
        }
        worker.verdicts
    };
    let mut verdicts = vec![None; tasks.len()];
    std::thread::scope(|scope| {
        // The interpreter would otherwise make a stack for each case.
        let threads: Vec<_> = copies
            .iter_mut()
            .map(|copy| scope.spawn(|| with_stack(&Limits::default(), || work(copy.as_mut()))))
            .collect();
        for thread in threads {
            for (index, verdict) in thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)) {
                verdicts[index] = Some(verdict);
            }
        }
    });
    let not_run = Breakdown::GivenUp(given_up.into_inner().unwrap_or_default());
    let verdicts = verdicts.into_iter().zip(tasks);
    verdicts.map(|(verdict, task)| verdict.unwrap_or_else(|| broken_down(*task, not_run.clone()))).collect()
}

fn broken_down((case, profile): Task, breakdown: Breakdown) -> Verdict {
    Verdict::Failed(Box::new(Mismatch::new(case, profile, format!("{breakdown}\n"), Some(breakdown))))
}
