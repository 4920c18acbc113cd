//! The benchmark command. `scripts/bench` builds and starts it.

mod command;
mod editing;
mod products;
mod ratios;
mod scaling;
mod screening;

use clap::{Parser, ValueEnum};
use std::path::PathBuf;
use std::process::ExitCode;

/// Measures the interpreter, and fails if results disagree or a target is missed.
#[derive(Parser)]
struct Arguments {
    /// What to measure
    #[arg(value_enum, default_values = ["ratios", "command", "scaling", "products", "editing"])]
    parts: Vec<Part>,

    /// The release build of `roomlescript`
    #[arg(long, value_name = "FILE")]
    binary: PathBuf,
}

#[derive(Clone, Copy, ValueEnum)]
enum Part {
    /// The workloads beside the kernel and Lua
    Ratios,
    /// The time and memory of the whole suite and of a one-line script
    Command,
    /// The cost of ten times the input
    Scaling,
    /// Steps beside the kernel, and the cost of ten times the docked components
    Products,
    /// `check` on a large catalogue, and the language server on a large component
    Editing,
    /// The memory of `diff` over 200,000 programs
    Diff,
    /// How much sooner screening finds rare faults
    Screening,
}

/// Whether every target was met.
type Result<T = bool> = std::result::Result<T, Box<dyn std::error::Error>>;

fn verdict(is_met: bool) -> &'static str {
    if is_met { "met" } else { "MISSED" }
}

fn measure(Arguments { parts, binary }: &Arguments) -> Result {
    parts.iter().try_fold(true, |all_met, part| {
        let is_met = match part {
            Part::Ratios => ratios::compare()?,
            Part::Command => command::footprint(binary)?,
            Part::Scaling => scaling::tenfold(binary)?,
            Part::Products => products::steps()? & products::tenfold()?,
            Part::Editing => editing::check(binary)? & editing::edits(binary)?,
            Part::Diff => scaling::steady_diff(binary)?,
            Part::Screening => screening::compare()?,
        };
        println!();
        Ok(all_met && is_met)
    })
}

fn main() -> ExitCode {
    match measure(&Arguments::parse()) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
