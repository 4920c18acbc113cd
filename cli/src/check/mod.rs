mod github;
mod report;
mod sarif;

use crate::input::{self, Input};
use crate::limits::ReadingLimits;
use crate::{Result, output, snippet};
use clap::builder::PossibleValuesParser;
use rayon::prelude::*;
use report::{File, Report};
use roomlescript_interpreter::unstable::{Catalogue, LINTS, Outline, Survey};
use roomlescript_interpreter::{Limits, Options, Profile, ScriptKind, is_configuration};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// Components (`.json`), scripts (`.rml`, `.rs`), folders of them, or `-` for a script on standard input. All are one
    /// catalogue.
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// More of the catalogue, which is not checked itself; may be repeated
    #[arg(long, value_name = "DIR")]
    library: Vec<PathBuf>,

    /// Take lone scripts as `geometry` instead of `onUpdate`
    #[arg(long)]
    geometry: bool,

    /// What a lone script is: the field of a component that it would stand in [default: onUpdate]
    #[arg(long, value_parser = input::kinds(), conflicts_with = "geometry")]
    kind: Option<ScriptKind>,

    /// Switch a lint off; may be repeated
    #[arg(long, value_name = "LINT", value_delimiter = ',', value_parser = lint_names())]
    allow: Vec<String>,

    /// Exit with 1 for a warning too
    #[arg(long)]
    deny_warnings: bool,

    /// How to print the findings
    #[arg(long, value_enum, default_value = "pretty")]
    format: Format,

    /// The same as `--format json`
    #[arg(long, conflicts_with = "format")]
    json: bool,

    #[command(flatten)]
    encoding: input::EncodingChoice,

    #[command(flatten)]
    limits: ReadingLimits,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Pretty,
    Json,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// Annotations in a GitHub workflow
    Github,
}

pub fn lint_names() -> PossibleValuesParser {
    PossibleValuesParser::new(LINTS.iter().map(|lint| lint.name))
}

pub fn check(arguments: &Arguments, profile: Profile) -> Result {
    let mut options = Options::new(profile);
    (options.geometry, options.kind, options.limits) =
        (arguments.geometry, arguments.kind, arguments.limits.limits());
    let reading = arguments.encoding.within(&arguments.limits);
    let (mut inputs, unreadable) = input::read_all_files(&arguments.paths, &reading);
    inputs.retain(|input| {
        arguments.paths.contains(&input.path) || !is_data_of_catalogue(input, &options.limits)
    });
    let (library, unreadable_in_library) = input::read_all_files(&arguments.library, &reading);

    let report =
        Report::new(examine(&inputs, &library, arguments, &options), unreadable + unreadable_in_library);
    match if arguments.json { Format::Json } else { arguments.format } {
        Format::Pretty => {
            for File { file, text, findings } in &report.files {
                snippet::Files { name: file, text, library: &options.library }.show(
                    &findings.diagnostics,
                    &findings.notes,
                    false,
                );
            }
            output::result(&format!("{}\n", report.summary))?;
        }
        Format::Json => output::json(&report)?,
        Format::Sarif => output::json(&sarif::log(&report))?,
        Format::Github => output::result(&format!("{}{}\n", github::annotations(&report), report.summary))?,
    }
    match report.summary.unreadable {
        0 => Ok(report.summary.errors == 0 && !(arguments.deny_warnings && report.summary.warnings > 0)),
        count => Err(format!("{count} of the paths could not be read").into()),
    }
}

/// An item or a list of steps. A catalogue's folders hold those beside its components.
fn is_data_of_catalogue(input: &Input, limits: &Limits) -> bool {
    let text = &input.text;
    let may_be_item =
        || text.contains("componentId") && (text.contains("\"configuration\"") || !text.contains("\"id\""));
    input.is_component
        && (text.trim_start().starts_with('[') || (may_be_item() && is_configuration(text, limits)))
}

fn examine<'a>(
    inputs: &'a [Input],
    library: &[Input],
    arguments: &Arguments,
    options: &Options,
) -> Vec<File<'a>> {
    let surveys: Vec<_> =
        inputs.par_iter().map(|input| Survey::new(&input.text, input.is_component, options)).collect();
    let others = library.par_iter().filter(|other| inputs.iter().all(|input| input.text != other.text));
    let others: Vec<_> = others
        .filter_map(|other| Some(Outline::of_component(&other.text, &options.limits)?.interface()))
        .collect();
    let is_whole = !library.is_empty() || arguments.paths.iter().any(|path| path.is_dir());
    let catalogue = Catalogue::new(surveys.iter().map(|survey| &survey.interface).chain(&others), is_whole);
    let file = |(input, survey): (&'a Input, &Survey)| File {
        file: &input.name,
        text: &input.text,
        findings: survey.findings(&input.text, &catalogue, &arguments.allow),
    };
    inputs.par_iter().zip(&surveys).map(file).collect()
}
