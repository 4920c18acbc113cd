//! Builds a sample of mutants, and finds out which of them the cases catch.

use crate::copy::{Fault, ProjectCopy};
use crate::mutant::Mutant;
use crate::switch::{Placed, Plan, READER, plan, weave};
use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::fs::read_to_string;
use std::time::{Duration, Instant};

const CRATE_ROOT: &str = "interpreter/src/lib.rs";

/// A mutant that makes the cases this many times as slow counts as hanging.
const SLOWEST: u32 = 8;

pub struct Sample<'a> {
    copy: ProjectCopy,
    mutants: &'a [Mutant],
    plans: Vec<Plan>,
    sources: BTreeMap<&'a str, String>,
}

impl<'a> Sample<'a> {
    /// Leaves the copy with a switch for each mutant that compiles behind one.
    pub fn prepare(copy: ProjectCopy, mutants: &'a [Mutant]) -> Result<Self> {
        let (mut sources, mut syntax) = (BTreeMap::new(), BTreeMap::new());
        for file in mutants.iter().map(|mutant| mutant.file.as_str()).chain([CRATE_ROOT]) {
            if !sources.contains_key(file) {
                let source = read_to_string(file).with_context(|| format!("cannot read {file}"))?;
                syntax
                    .insert(file, syn::parse_file(&source).with_context(|| format!("cannot parse {file}"))?);
                sources.insert(file, source);
            }
        }
        let plan_for = |(number, mutant): (usize, &Mutant)| {
            plan(number, mutant, &sources[&*mutant.file], &syntax[&*mutant.file])
        };
        let plans = mutants.iter().enumerate().map(plan_for).collect();
        let mut sample = Self { copy, mutants, plans, sources };
        while sample.drop_faulty_switches()? {}
        Ok(sample)
    }

    fn write_switches(&self, file: &str) -> Result<Vec<Placed>> {
        let switches = self.plans.iter().zip(self.mutants).filter_map(|(plan, mutant)| match plan {
            Plan::Switched(switch) if mutant.file == file => Some(switch),
            _ => None,
        });
        let (woven, placed) = weave(&self.sources[file], switches.collect());
        self.write(file, woven).map(|()| placed)
    }

    fn write(&self, file: &str, source: String) -> Result<()> {
        self.copy.write(file, (source + if file == CRATE_ROOT { READER } else { "" }).as_bytes())
    }

    /// Returns whether there were any.
    fn drop_faulty_switches(&mut self) -> Result<bool> {
        let placed = self.sources.keys().map(|file| Ok((*file, self.write_switches(file)?)));
        let placed = placed.collect::<Result<BTreeMap<_, _>>>()?;
        let faults = self.copy.faults()?;
        let mut blamed: Vec<_> =
            faults.iter().filter_map(|fault| blame(fault, placed.get(&*fault.file_name)?)).collect();
        ensure!(
            faults.is_empty() || !blamed.is_empty(),
            "the compiler fails apart from any mutant: {faults:?}"
        );
        // An error in a mutant's own code can cause others around it.
        if blamed.iter().any(|(_, plan)| matches!(plan, Plan::Unviable)) {
            blamed.retain(|(_, plan)| matches!(plan, Plan::Unviable));
        }
        blamed.into_iter().for_each(|(number, plan)| self.plans[number] = plan);
        Ok(!faults.is_empty())
    }

    /// The first so many that compile, each with whether it is caught.
    pub fn judge(&self, count: usize) -> Result<Vec<(&'a Mutant, bool)>> {
        let cases = self.copy.build()?.context("the switches do not compile")?;
        let started = Instant::now();
        ensure!(cases.pass(None, Duration::from_secs(3600))?, "the cases fail without any mutant");
        let patience = started.elapsed() * SLOWEST;
        let numbers = 0..self.mutants.len();
        let switched: Vec<_> = numbers
            .clone()
            .filter(|number| matches!(self.plans[*number], Plan::Switched(_)))
            .take(count)
            .collect();
        let passed = switched.into_par_iter().map(|number| Ok((number, cases.pass(Some(number), patience)?)));
        let passed = passed.collect::<Result<BTreeMap<_, _>>>()?;
        let verdicts = numbers.filter_map(|number| {
            let passes = match self.plans[number] {
                Plan::BuiltAlone => self.passes_alone(&self.mutants[number], patience).transpose()?,
                _ => Ok(*passed.get(&number)?),
            };
            Some(passes.map(|passes| (&self.mutants[number], !passes)))
        });
        verdicts.take(count).collect()
    }

    /// Nothing, if it does not compile.
    fn passes_alone(&self, mutant: &Mutant, patience: Duration) -> Result<Option<bool>> {
        self.write(&mutant.file, mutant.applied_to(&self.sources[&*mutant.file]))?;
        let passes = self.copy.build()?.map(|cases| cases.pass(None, patience)).transpose()?;
        self.write_switches(&mutant.file).map(|_| passes)
    }
}

/// A fault that is not in a mutant's own code may be that of the switch, so the mutant gets a build without one.
fn blame(fault: &Fault, placed: &[Placed]) -> Option<(usize, Plan)> {
    if let Some(switch) = placed.iter().find(|switch| switch.own_code.contains(&fault.byte_start)) {
        return Some((switch.number, Plan::Unviable));
    }
    let touched = placed
        .iter()
        .filter(|switch| switch.whole.start < fault.byte_end && fault.byte_start < switch.whole.end);
    touched.min_by_key(|switch| switch.whole.len()).map(|switch| (switch.number, Plan::BuiltAlone))
}
