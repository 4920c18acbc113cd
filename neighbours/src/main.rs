//! The `neighbours` command.

mod adapter;
mod diff;
mod generate;
mod wkmpt;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand};
use neighbours::{Error, Language, Program, Stage};
use spec_tests::files::{LARGEST_FILE, read_file};
use spec_tests::report::inert;
use std::io::{self, ErrorKind, Write};
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Evaluates the expression languages of three other 3D tools.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 fine; 1 the expression has an error, or `diff` found differences; 2 wrong usage, a bad host or no tool."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the value of an expression
    Eval {
        #[arg(value_parser = language())]
        language: Language,

        #[arg(allow_hyphen_values = true)]
        expression: String,

        /// A JSON file with variables, and whatever else the language's own tool would supply
        #[arg(long, value_name = "FILE")]
        host: Option<PathBuf>,
    },
    /// Be an adapter for `roomlescript conform` on standard input and output
    Serve {
        /// Answer for `szs-parser` with this program of Wiimms SZS Tools, in place of our evaluators
        #[arg(long, value_name = "PROGRAM", num_args = 0..=1, default_missing_value = "wkmpt")]
        wkmpt: Option<PathBuf>,
    },
    /// Compare `szs-parser` with Wiimms SZS Tools on random expressions, and print the differences as a case file
    Diff {
        /// The installed tool
        #[arg(long, value_name = "PROGRAM", default_value = "wkmpt")]
        wkmpt: PathBuf,

        /// The same seed gives the same expressions
        #[arg(long, default_value_t = 1)]
        seed: u64,

        /// How many expressions to compare
        #[arg(long, default_value = "1000")]
        cases: NonZeroU32,
    },
}

fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::ALL.iter().map(|language| language.name()))
        .try_map(|name| Language::named(&name).ok_or("unknown language"))
}

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Eval { language, expression, host } => evaluate(language, &expression, host.as_deref()),
        Command::Serve { wkmpt } => serve(wkmpt),
        Command::Diff { wkmpt, seed, cases } => compare(wkmpt, seed, cases),
    };
    result.unwrap_or_else(|error| match error.downcast_ref::<io::Error>() {
        // A reader such as `head` may stop early.
        Some(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        _ => {
            note(&format!("error: {error}"));
            ExitCode::from(2)
        }
    })
}

fn serve(tool: Option<PathBuf>) -> Result<ExitCode> {
    let (input, output) = (io::stdin().lock(), io::stdout().lock());
    match tool {
        Some(program) => spec_tests::serve(&mut wkmpt::Tool::find(program)?, input, output)?,
        None => spec_tests::serve(&mut adapter::Neighbours::default(), input, output)?,
    }
    Ok(ExitCode::SUCCESS)
}

fn compare(tool: PathBuf, seed: u64, cases: NonZeroU32) -> Result<ExitCode> {
    let tally = diff::compare(&mut wkmpt::Tool::find(tool)?, seed, cases.get(), &mut io::stdout().lock())?;
    note(&tally.to_string());
    Ok(if tally.is_clean() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn note(text: &str) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(io::stderr(), "{}", inert(text));
}

fn read_host(path: &Path) -> Result<String> {
    let text = roomlescript_interpreter::decode(&read_file(path, LARGEST_FILE)?)?;
    Ok(text.trim_start_matches('\u{feff}').into())
}

fn evaluate(language: Language, expression: &str, host_file: Option<&Path>) -> Result<ExitCode> {
    let in_host =
        |cause: &dyn std::fmt::Display| format!("{}: {cause}", host_file.unwrap_or(Path::new("")).display());
    let host = host_file.map(read_host).transpose().map_err(|cause| in_host(&cause))?;
    let mut program = Program::default();
    (program.expression, program.host) = (Some(expression), host.as_deref().unwrap_or(program.host));
    match language.run(&program) {
        Ok(outcome) => {
            outcome.log.iter().for_each(|line| note(line));
            outcome.warnings.iter().for_each(|cause| note(&format!("warning: {cause}")));
            writeln!(io::stdout(), "{}", outcome.value.map(|answer| answer.text).unwrap_or_default())?;
            Ok(ExitCode::SUCCESS)
        }
        Err(error) if error.stage == Stage::Host => Err(in_host(&error.cause).into()),
        Err(error) => {
            note(&with_caret(&error, expression));
            Ok(ExitCode::FAILURE)
        }
    }
}

/// Of a long line, only what is near the place is shown.
fn with_caret(error: &Error, expression: &str) -> String {
    const AROUND: usize = 60;
    let line = expression.lines().nth(error.line - 1).unwrap_or_default();
    let skipped = (error.column - 1).saturating_sub(AROUND);
    let shown: String = line
        .chars()
        .skip(skipped)
        .take(2 * AROUND)
        .map(|next| if next.is_control() { ' ' } else { next })
        .collect();
    format!("error: {error}\n  {shown}\n  {}^", " ".repeat(error.column - 1 - skipped))
}
