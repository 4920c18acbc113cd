//! The `roomlescript` command: arguments and printing.

mod adapters;
mod check;
mod confirm;
mod conform;
mod coverage;
mod diff;
mod explore;
mod export;
mod fmt;
mod input;
mod limits;
mod manual;
mod output;
mod product;
mod record;
mod run;
mod scene;
mod selection;
mod snippet;
mod summary;
mod surroundings;

use clap::{CommandFactory, Parser, Subcommand};
use roomlescript_interpreter::{Options, Profile};
use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

/// Parsing is mostly small allocations, and takes a fifth less time with it.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// Runs RoomleScript, and judges implementations of it. Independent of Roomle.
#[derive(Parser)]
#[command(version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Command,

    /// Whom to follow: `documented` for Roomle's reference, `kernel-2.111` for that SDK, or `kernel-2.80`, whose other
    /// name is `kernel` [default: documented, or with --kernel that kernel's]
    #[arg(long, global = true)]
    profile: Option<Profile>,
}

const EXIT_STATUS: &str = "Exit status: 0 fine; 1 a script was rejected or aborted, a case failed or a difference was found; \
                           2 wrong usage, an unreadable file, or an adapter that does not start.";

#[derive(Subcommand)]
enum Command {
    /// Run a script, load a component, or play steps on a configuration
    Run(run::Arguments),
    /// Play what a user could do on a catalogue, and report its faults and the lines never reached
    Explore(explore::Arguments),
    /// Find the faults in scripts and components without loading them
    Check(check::Arguments),
    /// Format scripts, alone or inside components
    Fmt(fmt::Arguments),
    /// Print the specification of a function, operator, statement, kind of script, code or lint
    Explain {
        #[arg(value_name = "NAME|CODE", allow_hyphen_values = true)]
        word: String,
    },
    /// Write the specification as a static site
    Spec {
        #[arg(value_name = "DIR")]
        folder: PathBuf,
    },
    /// Be a language server on standard input and output
    Lsp {
        /// Switch a lint off; may be repeated
        #[arg(long, value_name = "LINT", value_delimiter = ',', value_parser = check::lint_names())]
        allow: Vec<String>,
        /// Some editors add it
        #[arg(long = "stdio", hide = true)]
        _stdio: bool,
    },
    /// Judge the interpreter, Roomle's kernel or any adapter against the suite
    Conform(conform::Arguments),
    /// Compare an implementation with the interpreter, or with a second one, on generated programs
    Diff(diff::Arguments),
    /// Be an adapter on standard input and output; each request names its profile
    Serve(limits::RunningLimits),
    /// Fill in the expectations of cases from an adapter's replies; passing cases stay as they are
    Record(record::Arguments),
    /// Write the suite and the corpus as plain JSON, with JSON Schemas
    Export(export::Arguments),
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
}

/// Whether all was well, or else the reason why the command could not do its job.
type Result<T = bool> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let Arguments { command, profile } = Arguments::parse();
    let result = match command {
        Command::Run(arguments) => run::run(arguments, profile.unwrap_or_default()),
        Command::Explore(arguments) => explore::explore(&arguments, profile),
        Command::Check(arguments) => check::check(&arguments, profile.unwrap_or_default()),
        Command::Fmt(arguments) => fmt::fmt(&arguments),
        Command::Explain { word } => manual::explain(&word),
        Command::Spec { folder } => manual::spec(&folder),
        Command::Lsp { allow, .. } => {
            roomlescript_server::serve(Options::new(profile.unwrap_or_default()), allow)
        }
        Command::Conform(arguments) => conform::conform(arguments, profile),
        Command::Diff(arguments) => diff::diff(arguments, profile),
        Command::Serve(limits) => serve(&limits),
        Command::Record(arguments) => record::record(&arguments, profile),
        Command::Export(arguments) => export::export(&arguments),
        Command::Completions { shell } => completions(shell),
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

fn serve(limits: &limits::RunningLimits) -> Result {
    let mut reference = spec_tests::Reference::with_limits(limits.limits());
    let served = spec_tests::serve_within(
        limits.reading.file_size(),
        &mut reference,
        io::stdin().lock(),
        io::stdout().lock(),
    );
    output::unless_reader_left(served)?;
    Ok(true)
}

fn completions(shell: clap_complete::Shell) -> Result {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
    output::result(&String::from_utf8_lossy(&script))?;
    Ok(true)
}
