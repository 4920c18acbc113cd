//! How much sooner screening finds rare faults than plain generation does.

mod faults;

use crate::{Result, verdict};
use faults::FAULTS;
use rayon::prelude::*;
use roomlescript_differential::campaign::Campaign;
use roomlescript_differential::compare::fuzzing_limits;
use roomlescript_differential::screening::Screened;
use roomlescript_differential::sides::Sides;
use roomlescript_differential::supply::{Plain, Subject, Supply};
use roomlescript_interpreter::unstable::parse;
use spec_tests::protocol::{Diagnostic, Handshake, Reply, Request, Status};
use spec_tests::{Breakdown, Implementation, Reference};
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

const PLANTED: usize = 20;
const SAMPLE: u64 = 1_000_000;
const RARER_THAN_ONE_IN: u64 = 20_000;
const SEEDS: [u64; 3] = [101, 102, 103];
const LEAST_GAIN: f64 = 5.0;
const PROFILE: &str = "kernel-2.111";

/// What the kernel takes for a plain script on average.
const MEAN_TIME: Duration = Duration::from_millis(2);

/// The part of the kernel's time that does not grow with the request, as a number of bytes.
const BYTES_OF_ANY_REQUEST: usize = 150;

fn size(request: &Request) -> usize {
    BYTES_OF_ANY_REQUEST
        + request.script.len()
        + request.inputs.values().map(|input| input.to_string().len()).sum::<usize>()
}

/// The right reply, and the faults that would spoil it.
fn examine(request: &Request, faults: &[usize]) -> (Reply, Vec<usize>) {
    let Ok(seen) = Reference::observe(request, fuzzing_limits()) else {
        return (Reply::new(Status::Unsupported), Vec::new());
    };
    let mut statements =
        parse(&request.script, &fuzzing_limits()).map(|parsed| parsed.statements).unwrap_or_default();
    let fires = |fault: &usize| {
        seen.reply.status == Status::Ok && FAULTS[*fault].1.fires(&seen.operations, &mut statements)
    };
    let fired = faults.iter().copied().filter(fires).collect();
    (seen.reply, fired)
}

/// It has all the faults at once. No supply learns of a difference, so each is found when it would be found alone.
#[derive(Clone)]
struct Faulty {
    handshake: Handshake,
    planted: Vec<usize>,
    mean_size: f64,
    first_shown: Arc<Mutex<BTreeMap<usize, Instant>>>,
    /// Set once the median is known.
    has_shown_most: Arc<AtomicBool>,
}

impl Implementation for Faulty {
    fn handshake(&self) -> &Handshake {
        &self.handshake
    }

    fn run(&mut self, request: &Request) -> std::result::Result<Reply, Breakdown> {
        let due = Instant::now() + MEAN_TIME.mul_f64(size(request) as f64 / self.mean_size);
        let (mut reply, fired) = examine(request, &self.planted);
        // Like the kernel it takes up a core, which screening then has to compete for.
        while Instant::now() < due {}
        let mut first_shown = self.first_shown.lock().unwrap_or_else(PoisonError::into_inner);
        for fault in fired {
            first_shown.entry(fault).or_insert(due);
            reply.diagnostics.push(Diagnostic::new(1, FAULTS[fault].0));
        }
        self.has_shown_most.store(first_shown.len() > PLANTED / 2, Ordering::Relaxed);
        Ok(reply)
    }
}

/// The faults that are rare enough and were hit at all, and the mean size of a request.
fn plant() -> Result<(Vec<usize>, f64)> {
    let all = Vec::from_iter(0..FAULTS.len());
    let examined = (0..SAMPLE).into_par_iter().map(|number| {
        let request = Subject::Scripts.program(0, number).request.in_profile(PROFILE);
        (size(&request), examine(&request, &all).1)
    });
    let (sizes, fired): (Vec<_>, Vec<_>) = examined.unzip();
    let fired = fired.concat();
    let hits = all.iter().map(|fault| (*fault, fired.iter().filter(|other| *other == fault).count() as u64));
    let rare: Vec<_> =
        hits.filter(|(_, hits)| *hits > 0 && hits * RARER_THAN_ONE_IN < SAMPLE).take(PLANTED).collect();
    rare.iter().for_each(|(fault, hits)| println!("  1 in {:>7}: {}", SAMPLE / hits, FAULTS[*fault].0));
    if rare.len() < PLANTED {
        return Err(format!("only {} of the faults are rare enough", rare.len()).into());
    }
    Ok((
        rare.into_iter().map(|(fault, _)| fault).collect(),
        sizes.iter().sum::<usize>() as f64 / SAMPLE as f64,
    ))
}

fn median_seconds(
    planted: &[usize],
    mean_size: f64,
    supply: impl FnOnce(&Sides) -> Box<dyn Supply>,
) -> Result<f64> {
    let handshake = Reference::default().handshake().clone();
    let faulty = Faulty {
        handshake,
        planted: planted.into(),
        mean_size,
        first_shown: Arc::default(),
        has_shown_most: Arc::default(),
    };
    let cores = std::thread::available_parallelism()?.get();
    let workers: Vec<_> = (0..cores).map(|_| Sides::with_interpreter(faulty.clone(), PROFILE)).collect();
    let campaign = Campaign {
        programs: u64::MAX,
        interrupted: Arc::clone(&faulty.has_shown_most),
        ..Campaign::default()
    };
    let started = Instant::now();
    let results = campaign.run(supply(&workers[0]).as_mut(), workers, |_| {});
    let mut times = Vec::from_iter(
        faulty
            .first_shown
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .values()
            .map(|time| (*time - started).as_secs_f64()),
    );
    times.sort_by(f64::total_cmp);
    if results.new_differences() == 0 {
        return Err("the planted faults made no difference".into());
    }
    Ok(f64::midpoint(times[PLANTED / 2 - 1], times[PLANTED / 2]))
}

pub fn compare() -> Result {
    println!("Planted faults, by how often {SAMPLE} plain scripts hit them");
    let (planted, mean_size) = plant()?;
    println!("The median time to the first finding");
    let mut gains = Vec::new();
    for seed in SEEDS {
        let subject = Subject::Scripts;
        let screened = median_seconds(&planted, mean_size, |sides| {
            Box::new(Screened::new(subject, seed, sides, Vec::new()))
        })?;
        let plain = median_seconds(&planted, mean_size, |_| Box::new(Plain { subject, seed }))?;
        println!(
            "  seed {seed}: plain {plain:.1} s, screened {screened:.1} s, {:.1} times as fast",
            plain / screened
        );
        gains.push(plain / screened);
    }
    gains.sort_by(f64::total_cmp);
    let is_met = gains[gains.len() / 2] >= LEAST_GAIN;
    println!("  at least {LEAST_GAIN} times with the middle seed: {}", verdict(is_met));
    Ok(is_met)
}
