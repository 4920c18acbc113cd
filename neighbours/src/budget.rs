//! The limits, which all three languages share.

use crate::error::Unplaced;

pub(crate) const LONGEST_PROGRAM: usize = 1 << 20;
pub(crate) const DEEPEST: usize = 128;
/// The elements of a value at all its depths, with each byte of a string as one.
pub(crate) const LARGEST_VALUE: usize = 1_000_000;

pub(crate) struct Budget {
    steps: u64,
    steps_left: u64,
}

impl Budget {
    pub fn new(steps: u64) -> Self {
        Self { steps, steps_left: steps }
    }

    /// Each expression costs a step, and so does each element that is made or visited.
    pub fn spend(&mut self, steps: usize) -> Unplaced<()> {
        let left = self.steps_left.checked_sub(steps as u64);
        self.steps_left =
            left.ok_or_else(|| format!("this takes more than the limit of {} steps", self.steps))?;
        Ok(())
    }

    /// Pays for a value before it is made.
    pub fn make(&mut self, size: usize) -> Unplaced<()> {
        check_size(size)?;
        self.spend(size)
    }
}

pub(crate) fn check_size(size: usize) -> Unplaced<()> {
    if size > LARGEST_VALUE {
        Err(format!("the result is larger than the limit of {LARGEST_VALUE} elements or bytes"))
    } else {
        Ok(())
    }
}

pub(crate) fn check_depth(depth: usize) -> Unplaced<()> {
    if depth > DEEPEST {
        Err(format!("this nests deeper than the limit of {DEEPEST} levels"))
    } else {
        Ok(())
    }
}
