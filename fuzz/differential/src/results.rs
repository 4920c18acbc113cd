//! What a run has counted and found.

use crate::compare::{Aspect, Comparison};
use crate::finding::{Finding, Signature};
use crate::generate::comparable_builtins;
use crate::supply::Trial;
use roomlescript_interpreter::unstable::GEOMETRY_FUNCTIONS;
use spec_tests::protocol::{Request, Status};
use std::collections::{BTreeMap, BTreeSet};

/// Shrinking is slow, so a common fault is shrunk only so often.
const SHRINKS_PER_FINDING: u64 = 3;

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
    /// How many of the skipped programs a side would not run.
    pub declined: u64,
    pub skip_reasons: BTreeMap<String, u64>,
    /// How many programs differed in each aspect, by its name.
    pub aspects: BTreeMap<&'static str, u64>,
    pub findings: BTreeMap<Signature, Finding>,
    /// The differences of each known kind, by its index in the list.
    pub known: BTreeMap<usize, Finding>,
    /// The programs that reached something first and showed no difference, by number.
    pub worth_keeping: BTreeMap<u64, Request>,
    /// The user's files that were not compared as they are, each with the reason.
    pub files_left_out: BTreeSet<(String, String)>,
    /// Differences that resemble no finding and came after the last shrink.
    pub not_shrunk: u64,
    /// Whether a worker stopped early because its adapter kept breaking down.
    pub gave_up: bool,
    /// By the index of a known kind, the family of each of its differences.
    known_families: BTreeMap<usize, Vec<Option<usize>>>,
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

    pub fn compared(&self) -> u64 {
        self.valid.compared() + self.mutated.compared()
    }

    /// Those that are of no known kind.
    pub fn new_differences(&self) -> u64 {
        self.valid.differed + self.mutated.differed
            - self.known.values().map(|finding| finding.programs).sum::<u64>()
    }

    /// The differences of a known kind. The mutants of a program that differs mostly do too, so they count as one.
    pub fn unrelated_differences(&self, kind: usize) -> u64 {
        let mut seen = BTreeSet::new();
        let families = self.known_families.get(&kind).into_iter().flatten();
        families.filter(|family| family.is_none_or(|family| seen.insert(family))).count() as u64
    }

    pub(crate) fn count(
        &mut self,
        number: u64,
        trial: &Trial,
        comparison: &Comparison,
        builtins: Vec<&'static str>,
    ) {
        if let Comparison::Agreed(_) | Comparison::Differed(_) = comparison {
            self.builtins_run.extend(builtins);
        }
        if trial.is_worth_keeping
            && let Comparison::Agreed(_) = comparison
        {
            self.worth_keeping.insert(number, trial.program.request.clone());
        }
        let tally = if trial.program.mutated { &mut self.mutated } else { &mut self.valid };
        match comparison {
            Comparison::Agreed(Status::Ok) => tally.ran_to_end += 1,
            Comparison::Agreed(Status::Rejected) => tally.rejected += 1,
            Comparison::Agreed(_) => tally.trapped += 1,
            Comparison::Differed(difference) => {
                tally.differed += 1;
                *self.aspects.entry(difference.aspect.name()).or_default() += 1;
            }
            Comparison::Skipped(reason) | Comparison::Declined(reason) => {
                tally.skipped += 1;
                self.declined += u64::from(matches!(comparison, Comparison::Declined(_)));
                let file = trial.file.clone().filter(|_| !trial.program.mutated);
                self.files_left_out.extend(file.map(|file| (file, reason.clone())));
                *self.skip_reasons.entry(reason.clone()).or_default() += 1;
            }
        }
    }

    /// Whether a difference is worth shrinking. If not, it is counted here.
    pub(crate) fn wants_shrunk(&mut self, signature: &Signature, most_shrinks: u64) -> bool {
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

    /// Keeps the first of each kind.
    pub(crate) fn add_known(&mut self, kind: usize, finding: Finding) {
        // These do not use up the shrinks that new differences need.
        self.shrinks -= 1;
        self.known_families.entry(kind).or_default().push(finding.family);
        self.known.entry(kind).and_modify(|first| first.programs += 1).or_insert(finding);
    }

    /// Merges findings of which one is within the other, and keeps the smaller.
    pub(crate) fn add(&mut self, mut finding: Finding) {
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_family_counts_once_in_each_known_kind() {
        let families = [(0, vec![Some(7), None, Some(7), None, Some(8)]), (1, vec![Some(7)])];
        let results = Results { known_families: families.into(), ..Results::default() };
        assert_eq!([0, 1, 2].map(|kind| results.unrelated_differences(kind)), [4, 1, 0]);
    }
}
