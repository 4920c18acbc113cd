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
const PLAIN_ONE_IN: usize = 10;

/// Of the scripts, so many in a hundred have nothing but operations on values at the edges.
const EDGE_PERCENT: usize = 55;

/// Each is chosen alone. They share a script because a kernel takes as long to begin one as to run several.
const OPERATIONS_PER_SCRIPT: usize = 10;

const CANDIDATES_PER_OPERATION: usize = 4;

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
    /// For each of them, the index of its earliest ancestor.
    families: Vec<usize>,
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

    /// Returns whether the program is worth keeping: it is the first with a main mark, and not too long.
    fn add(&mut self, reach: &Reach) -> bool {
        let is_first = reach.main.iter().any(|mark| self.of(*mark) == 0);
        for mark in reach.main.iter().chain(&reach.fine).chain(&reach.pairs) {
            let count = &mut self.0[(mark % Self::PLACES) as usize];
            *count = count.saturating_add(1);
        }
        is_first && reach.cost <= DEAREST_KEPT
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
        let families = (0..kept.len()).collect();
        Self { subject, seed, profile, features, counts, kept, families, plain: 0, candidates: 0 }
    }

    /// About as many as the interpreter runs while a kernel runs one.
    fn candidates_per_program(&self) -> usize {
        match self.subject {
            Subject::Scripts | Subject::Components => 4,
            Subject::Geometry | Subject::Loops | Subject::Configurations => 2,
        }
    }

    fn examined(&self, mut program: Program) -> (Program, Option<Reach>) {
        program.request.profile = self.profile.into();
        let is_supported = program.request.inputs.keys().all(|input| self.features.contains(input));
        let reach = is_supported.then(|| Reach::of(&program.request)).flatten();
        (program, reach)
    }

    fn supplied(&mut self, program: Program, parent: Option<usize>, is_worth_keeping: bool) -> Trial {
        let mut family = parent.map(|parent| self.families[parent]);
        if is_worth_keeping {
            self.families.push(*family.get_or_insert(self.kept.len()));
            self.kept.push(program.request.clone());
        }
        Trial { program, file: None, is_worth_keeping, family }
    }

    fn plain(&mut self, count: usize) -> Vec<Trial> {
        let numbers = self.plain..self.plain + count as u64;
        self.plain = numbers.end;
        let programs: Vec<_> = numbers
            .into_par_iter()
            .map(|number| self.examined(self.subject.program(self.seed, number)))
            .collect();
        let supply = |(program, reach): (Program, Option<Reach>)| {
            let is_worth_keeping = reach.is_some_and(|reach| self.counts.add(&reach));
            self.supplied(program, None, is_worth_keeping)
        };
        programs.into_iter().map(supply).collect()
    }

    /// So many of a multiple of them. `make` gives the candidate with a number, and the kept program that it comes from.
    fn best(
        &mut self,
        count: usize,
        multiple: usize,
        make: impl Fn(&Self, u64) -> (Program, Option<usize>) + Sync,
    ) -> Vec<Chosen> {
        let numbers = self.candidates..self.candidates + (count * multiple) as u64;
        self.candidates = numbers.end;
        let examined = numbers
            .into_par_iter()
            .map(|number| (FIRST_CANDIDATE + number) * MUTATED_ONE_IN)
            .filter_map(|number| {
                let (program, parent) = make(self, number);
                let (program, reach) = self.examined(program);
                Some((number, parent, program, reach?))
            });
        let candidates: Vec<_> = examined.collect();
        let mut ranking: BinaryHeap<_> =
            candidates.iter().map(|(.., reach)| self.counts.gain(reach)).zip(0_usize..).collect();
        let mut chosen = Vec::new();
        while chosen.len() < count
            && let Some((_, index)) = ranking.pop()
        {
            // Those chosen since it was ranked may have reached the same.
            let (number, parent, program, reach) = &candidates[index];
            let rank = (self.counts.gain(reach), index);
            if ranking.peek().is_some_and(|next| *next > rank) {
                ranking.push(rank);
            } else {
                let is_worth_keeping = self.counts.add(reach);
                chosen.push(Chosen {
                    number: *number,
                    parent: *parent,
                    program: program.clone(),
                    is_worth_keeping,
                    runs_through: reach.runs_through,
                });
            }
        }
        chosen
    }

    fn whole_programs(&mut self, count: usize) -> Vec<Trial> {
        let chosen = self.best(count, self.candidates_per_program(), |screen, number| {
            if number % 2 == 1 && !screen.kept.is_empty() {
                let (parent, program) = mutant(&screen.kept, screen.seed, number);
                (program, Some(parent))
            } else {
                (screen.subject.program(screen.seed, number), None)
            }
        });
        let supply = |chosen: Chosen| self.supplied(chosen.program, chosen.parent, chosen.is_worth_keeping);
        chosen.into_iter().map(supply).collect()
    }

    /// About so many. An operation that traps has a script to itself.
    fn edge_scripts(&mut self, count: usize) -> Vec<Trial> {
        let chosen = self.best(count * OPERATIONS_PER_SCRIPT, CANDIDATES_PER_OPERATION, |screen, number| {
            (edge_script(screen.seed, &[number]), None)
        });
        let (sound, trapping): (Vec<_>, Vec<_>) = chosen.into_iter().partition(|chosen| chosen.runs_through);
        let scripts = trapping.chunks(1).take(count / 2).chain(sound.chunks(OPERATIONS_PER_SCRIPT));
        let supply = |operations: &[Chosen]| {
            let program =
                edge_script(self.seed, &Vec::from_iter(operations.iter().map(|chosen| chosen.number)));
            self.supplied(program, None, operations.iter().any(|chosen| chosen.is_worth_keeping))
        };
        scripts.map(supply).collect()
    }
}

struct Chosen {
    number: u64,
    parent: Option<usize>,
    program: Program,
    is_worth_keeping: bool,
    runs_through: bool,
}

impl Supply for Screened {
    fn batch(&mut self, numbers: Range<u64>) -> Vec<Trial> {
        let count = numbers.count();
        let at_edges = if self.subject == Subject::Scripts { count * EDGE_PERCENT / 100 } else { 0 };
        let mut trials = self.edge_scripts(at_edges);
        trials.extend(self.whole_programs((count - count / PLAIN_ONE_IN).saturating_sub(trials.len())));
        trials.extend(self.plain(count.saturating_sub(trials.len())));
        trials
    }
}
