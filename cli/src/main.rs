//! The `roomlescript` command: arguments and printing.

mod adapters;
mod check;
mod conform;
mod diff;
mod fmt;
mod input;
mod output;
mod run;
mod scene;
mod snippet;

use clap::{Parser, Subcommand};
use roomlescript_interpreter::Profile;
use std::io;
use std::process::ExitCode;

/// Runs RoomleScript, and judges implementations of it. Independent of Roomle.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,

    /// Whom to follow where Roomle's reference and kernel disagree: `documented` or `kernel`
    /// [default: documented, or kernel with --kernel]
    #[arg(long, global = true)]
    profile: Option<Profile>,
}

const EXIT_STATUS: &str = "Exit status: 0 fine; 1 a script was rejected or aborted, a case failed or a difference was found; \
                           2 wrong usage, an unreadable file, or an adapter that does not start.";

#[derive(Subcommand)]
enum Command {
    /// Run a script, or load a component, and show its variables
    Run(run::Arguments),
    /// Find the faults in scripts and components without loading them
    Check(check::Arguments),
    /// Format scripts, alone or inside components
    Fmt(fmt::Arguments),
    /// Judge the interpreter, Roomle's kernel or any adapter against the suite
    Conform(conform::Arguments),
    /// Compare the interpreter with another implementation on generated programs
    Diff(diff::Arguments),
    /// Be an adapter on standard input and output; each request names its profile
    Serve,
}

/// Whether all was well, or else the reason why the command could not do its job.
type Result<T = bool> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let Arguments { command, profile } = Arguments::parse();
    let result = match command {
        Command::Run(arguments) => run::run(arguments, profile.unwrap_or_default()),
        Command::Check(arguments) => check::check(&arguments, profile.unwrap_or_default()),
        Command::Fmt(arguments) => fmt::fmt(&arguments),
        Command::Conform(arguments) => conform::conform(arguments, profile),
        Command::Diff(arguments) => diff::diff(arguments, profile),
        Command::Serve => serve(),
    };
    match result {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            output::note(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

fn serve() -> Result {
    let served =
        spec_tests::serve(&mut spec_tests::Reference::default(), io::stdin().lock(), io::stdout().lock());
    output::unless_reader_left(served)?;
    Ok(true)
}
