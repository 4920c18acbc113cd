//! Where the programs of a run come from.

use crate::Program;
use rayon::prelude::*;
use std::ops::Range;

/// What is generated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Scripts,
    Components,
    Geometry,
    Loops,
    Configurations,
}

impl Subject {
    pub const ALL: [Self; 5] =
        [Self::Scripts, Self::Components, Self::Geometry, Self::Loops, Self::Configurations];

    pub fn name(self) -> &'static str {
        match self {
            Self::Scripts => "scripts",
            Self::Components => "components",
            Self::Geometry => "geometry",
            Self::Loops => "loops",
            Self::Configurations => "configurations",
        }
    }

    pub fn program(self, seed: u64, index: u64) -> Program {
        match self {
            Self::Scripts => Program::from_seed(seed, index),
            Self::Components => Program::component_from_seed(seed, index),
            Self::Geometry => Program::scene_from_seed(seed, index),
            Self::Loops => Program::loops_from_seed(seed, index),
            Self::Configurations => Program::configuration_from_seed(seed, index),
        }
    }
}

/// A program on its way to the comparison.
pub struct Trial {
    pub program: Program,
    /// The user's file that it is, or that it was made from.
    pub file: Option<String>,
    /// Whether it was the first to reach something, so that later runs should start from it.
    pub is_worth_keeping: bool,
    /// A program that screening keeps, and all its mutants, have the same number here.
    pub family: Option<usize>,
}

impl From<Program> for Trial {
    fn from(program: Program) -> Self {
        Self { program, file: None, is_worth_keeping: false, family: None }
    }
}

/// It never learns how a comparison ended, so a run is the same with any number of workers.
pub trait Supply: Send {
    /// The programs with these numbers, which follow those of the last call. At its end it gives fewer.
    fn batch(&mut self, numbers: Range<u64>) -> Vec<Trial>;
}

/// Every generated program.
pub struct Plain {
    pub subject: Subject,
    pub seed: u64,
}

impl Supply for Plain {
    fn batch(&mut self, numbers: Range<u64>) -> Vec<Trial> {
        numbers.into_par_iter().map(|number| self.subject.program(self.seed, number).into()).collect()
    }
}
