use crate::limits::ReadingLimits;
use crate::{Result, input, output, snippet};
use roomlescript_interpreter::{Findings, Options, Profile, ScriptKind, Severity, check_component};
use serde::Serialize;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// Components (`.json`), scripts (`.rml`, `.rs`), folders of them, or `-` for a script on standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    /// Take lone scripts as `geometry` instead of `onUpdate`
    #[arg(long)]
    geometry: bool,

    /// What a lone script is: the field of a component that it would stand in [default: onUpdate]
    #[arg(long, value_parser = input::kinds(), conflicts_with = "geometry")]
    kind: Option<ScriptKind>,

    /// Print the findings as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    encoding: input::EncodingChoice,

    #[command(flatten)]
    limits: ReadingLimits,
}

#[derive(Default, Serialize)]
struct Report {
    summary: Summary,
    files: Vec<File>,
}

#[derive(Default, Serialize)]
struct Summary {
    files: usize,
    unreadable: usize,
    errors: usize,
    warnings: usize,
    notes: usize,
}

#[derive(Serialize)]
struct File {
    file: String,
    #[serde(flatten)]
    findings: Findings,
}

pub fn check(arguments: &Arguments, profile: Profile) -> Result {
    let (mut options, mut report) = (Options::new(profile), Report::default());
    (options.geometry, options.limits) = (arguments.geometry, arguments.limits.limits());
    options.kind = arguments.kind;
    report.summary.unreadable =
        input::for_each_file(&arguments.paths, &arguments.encoding.within(&arguments.limits), |_, input| {
            let findings = if input.is_component { check_component } else { roomlescript_interpreter::check }(
                &input.text,
                &options,
            );
            let errors =
                findings.diagnostics.iter().filter(|found| found.severity == Severity::Error).count();
            report.summary.files += 1;
            report.summary.errors += errors;
            report.summary.warnings += findings.diagnostics.len() - errors;
            report.summary.notes += findings.notes.len();
            if arguments.json {
                report.files.push(File { file: input.name, findings });
            } else {
                snippet::Files { name: &input.name, text: &input.text, library: &options.library }.show(
                    &findings.diagnostics,
                    &findings.notes,
                    false,
                );
            }
            Ok(())
        });
    let Summary { files, unreadable, errors, warnings, notes } = report.summary;
    output::result(&if arguments.json {
        serde_json::to_string_pretty(&report)? + "\n"
    } else {
        format!("{files} files checked: {errors} errors, {warnings} warnings, {notes} notes\n")
    })?;
    if unreadable > 0 {
        Err(format!("{unreadable} of the paths could not be read").into())
    } else {
        Ok(errors == 0)
    }
}
