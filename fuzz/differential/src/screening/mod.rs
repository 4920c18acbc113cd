//! Runs many candidates on the interpreter, and supplies those that reach what the fewest programs before them did.

mod class;
pub mod kept;
mod reach;

use crate::Program;
use crate::generate::MUTATED_ONE_IN;
use crate::mutate::{edge_script, mutant};
use crate::sides::Sides;
use crate::supply::{Subject, Supply, Trial};
use rayon::prelude::*;
use reach::{Mark, Reach};
use spec_tests::protocol::Request;
use std::collections::BinaryHeap;
use std::ops::Range;

/// The interpreter cannot see what it does not know, so some programs pass unseen.
const PLAIN_ONE_IN: usize = 5;

/// Candidates are numbered apart from the plain programs, and so that none has its tokens mutated.
const FIRST_CANDIDATE: u64 = 1 << 60;

/// A mutant of a longer program would cost a kernel more than it is likely to show.
const DEAREST_KEPT: f64 = 6000.0;

pub struct Screened {
    subject: Subject,
    seed: u64,
    profile: &'static str,
    /// Those of the sides. A candidate that needs another is of no use.
    features: Vec<String>,
    counts: Counts,
    /// The programs that are mutated.
    kept: Vec<Request>,
    plain: u64,
    candidates: u64,
}

/// How many of the programs supplied had each mark. Marks that share a place only look less new than they are.
struct Counts(Vec<u8>);

impl Counts {
    const PLACES: u64 = 1 << 24;

    fn of(&self, mark: Mark) -> u8 {
        self.0[(mark % Self::PLACES) as usize]
    }

    /// What the program would add, for the time that it takes.
    fn gain(&self, reach: &Reach) -> u64 {
        const MAIN_WEIGHT: f64 = 2.0;
        const PAIR_WEIGHT: f64 = 0.1;
        const PRECISION: f64 = 1e12;
        let rarity = |marks: &[Mark]| -> f64 {
            marks.iter().map(|mark| (1.0 + f64::from(self.of(*mark))).powi(-2)).sum()
        };
        (PRECISION
            * (MAIN_WEIGHT * rarity(&reach.main) + rarity(&reach.fine) + PAIR_WEIGHT * rarity(&reach.pairs))
            / reach.cost) as u64
    }

    /// Returns whether a main mark was new.
    fn add(&mut self, reach: &Reach) -> bool {
        let is_first = reach.main.iter().any(|mark| self.of(*mark) == 0);
        for mark in reach.main.iter().chain(&reach.fine).chain(&reach.pairs) {
            let count = &mut self.0[(mark % Self::PLACES) as usize];
            *count = count.saturating_add(1);
        }
        is_first
    }
}

impl Screened {
    /// What the kept programs reach counts as seen.
    pub fn new(subject: Subject, seed: u64, sides: &Sides, kept: Vec<Request>) -> Self {
        let (profile, features) = (sides.second.profile, sides.features());
        let mut counts = Counts(vec![0; Counts::PLACES as usize]);
        let reaches: Vec<_> =
            kept.par_iter().filter_map(|request| Reach::of(&request.in_profile(profile))).collect();
        reaches.iter().for_each(|reach| _ = counts.add(reach));
        Self { subject, seed, profile, features, counts, kept, plain: 0, candidates: 0 }
    }

    /// About as many as the interpreter runs while a kernel runs one.
    fn candidates_per_program(&self) -> u64 {
        match self.subject {
            Subject::Scripts => 10,
            Subject::Components => 5,
            Subject::Geometry | Subject::Loops | Subject::Configurations => 2,
        }
    }

    fn candidate(&self, number: u64) -> Program {
        let place = (FIRST_CANDIDATE + number) * MUTATED_ONE_IN;
        match number % 4 {
            0 | 1 if self.subject == Subject::Scripts => edge_script(self.seed, place),
            1 | 3 if !self.kept.is_empty() => mutant(&self.kept, self.seed, place).1,
            _ => self.subject.program(self.seed, place),
        }
    }

    fn examined(&self, mut program: Program) -> (Program, Option<Reach>) {
        program.request.profile = self.profile.into();
        let is_supported = program.request.inputs.keys().all(|input| self.features.contains(input));
        let reach = is_supported.then(|| Reach::of(&program.request)).flatten();
        (program, reach)
    }

    fn supplied(&mut self, program: Program, reach: Option<&Reach>) -> Trial {
        let is_worth_keeping =
            reach.is_some_and(|reach| self.counts.add(reach) && reach.cost <= DEAREST_KEPT);
        self.kept.extend(is_worth_keeping.then(|| program.request.clone()));
        Trial { program, file: None, is_worth_keeping }
    }

    fn plain(&mut self, count: usize) -> Vec<Trial> {
        let numbers = self.plain..self.plain + count as u64;
        self.plain = numbers.end;
        let programs: Vec<_> = numbers
            .into_par_iter()
            .map(|number| self.examined(self.subject.program(self.seed, number)))
            .collect();
        programs.into_iter().map(|(program, reach)| self.supplied(program, reach.as_ref())).collect()
    }

    fn best(&mut self, count: usize) -> Vec<Trial> {
        let numbers = self.candidates..self.candidates + count as u64 * self.candidates_per_program();
        self.candidates = numbers.end;
        let examined = numbers.into_par_iter().map(|number| self.examined(self.candidate(number)));
        let candidates: Vec<_> = examined.filter_map(|(program, reach)| Some((program, reach?))).collect();
        let mut ranking: BinaryHeap<_> =
            candidates.iter().map(|(_, reach)| self.counts.gain(reach)).zip(0..).collect();
        let mut chosen = Vec::new();
        while chosen.len() < count
            && let Some((_, index)) = ranking.pop()
        {
            // Those chosen since it was ranked may have reached the same.
            let (program, reach): &(Program, Reach) = &candidates[index];
            let rank = (self.counts.gain(reach), index);
            if ranking.peek().is_some_and(|next| *next > rank) {
                ranking.push(rank);
            } else {
                chosen.push(self.supplied(program.clone(), Some(reach)));
            }
        }
        chosen
    }
}

impl Supply for Screened {
    fn batch(&mut self, numbers: Range<u64>) -> Vec<Trial> {
        let count = numbers.count();
        let mut trials = self.best(count - count / PLAIN_ONE_IN);
        trials.extend(self.plain(count - trials.len()));
        trials
    }
}
