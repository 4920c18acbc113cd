//! Measures which share of a random sample of mutants the cases catch. `scripts/mutants` runs it in the project's root.

mod copy;
mod mutant;
mod sample;
mod switch;

use anyhow::Result;
use clap::Parser;
use copy::ProjectCopy;
use sample::Sample;
use std::collections::BTreeMap;
use std::path::Path;
use std::process::ExitCode;

const LEAST_PERCENT: usize = 95;

#[derive(Parser)]
#[command(name = "scripts/mutants", about)]
struct Arguments {
    /// The same seed draws the same sample, until the code moves
    seed: u64,
    /// How many mutants that compile
    #[arg(default_value_t = 400)]
    count: usize,
    /// Only those whose name has this text, such as a folder
    #[arg(long, default_value = "", hide_default_value = true)]
    only: String,
}

fn main() -> Result<ExitCode> {
    let Arguments { seed, count, only } = Arguments::parse();
    let mut mutants = mutant::shuffled(seed)?;
    mutants.retain(|mutant| mutant.name.contains(&only));
    // Far more than half compile.
    mutants.truncate(count.saturating_mul(2).saturating_add(20));
    let verdicts =
        Sample::prepare(ProjectCopy::make(Path::new("target/strength"))?, &mutants)?.judge(count)?;

    let mut folders = BTreeMap::<_, [usize; 2]>::new();
    for (mutant, is_caught) in &verdicts {
        let [caught, viable] = folders.entry(mutant.folder()).or_default();
        (*caught, *viable) = (*caught + usize::from(*is_caught), *viable + 1);
        if !is_caught {
            println!("missed {}", mutant.name);
        }
    }
    folders.iter().for_each(|(folder, [caught, viable])| println!("{folder:<14} {caught:>4} of {viable:>4}"));
    let caught = verdicts.iter().filter(|(_, is_caught)| *is_caught).count();
    println!("caught {caught} of {} viable mutants", verdicts.len());
    let is_strong = caught > 0 && 100 * caught >= LEAST_PERCENT * verdicts.len();
    Ok(if is_strong { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
