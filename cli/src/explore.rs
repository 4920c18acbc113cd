use crate::adapters::{self, Named};
use crate::confirm::Witness;
use crate::coverage::{lcov, never_reached};
use crate::input::Input;
use crate::limits::ReplyLimit;
use crate::surroundings::Surroundings;
use crate::{Result, output, product, snippet};
use indicatif::{ProgressBar, ProgressStyle};
use roomlescript_interpreter::unstable::{Exploration, Explorer, Fault, Finding, Line, with_stack};
use roomlescript_interpreter::{Options, Profile, is_configuration};
use serde_json::json;
use spec_tests::report::inert;
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant, SystemTime};

#[derive(clap::Args)]
pub struct Arguments {
    /// The configuration to start from, such as a file that holds {"componentId": "shop:rack"}
    file: PathBuf,

    /// Play for this long
    #[arg(long, value_name = "N", default_value = "10", value_parser = adapters::seconds)]
    seconds: Duration,

    /// Play so many sequences of steps instead; with a seed, that always gives the same result
    #[arg(long, value_name = "N", conflicts_with = "seconds")]
    rounds: Option<u64>,

    /// The same seed gives the same steps [default: from the clock]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// Confirm each finding on Roomle's kernel from this SDK: a version such as 2.80.0, or a folder; needs Node.js
    #[arg(long, value_name = "SDK")]
    kernel: Option<String>,

    /// Where the steps of each finding are written, and the coverage as `lcov.info`
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,

    /// Print the findings and the coverage as JSON
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    surroundings: Surroundings,

    #[command(flatten)]
    reply: ReplyLimit,
}

pub fn explore(arguments: &Arguments, profile: Option<Profile>) -> Result {
    let input = Input::read(&arguments.file, &arguments.surroundings.reading())?;
    let kernel = arguments.kernel.as_ref().map(|name| Named::kernel(name, &arguments.reply)).transpose()?;
    let profile = profile.or_else(|| kernel.as_ref()?.profile?.parse().ok()).unwrap_or_default();
    let (options, catalogue) = arguments.surroundings.options(profile)?;
    if !is_configuration(&input.text, &options.limits) {
        return Err(format!(
            "{} is no configuration; the simplest is {{\"componentId\": \"catalog:name\"}}",
            input.name
        )
        .into());
    }
    let mut witness =
        kernel.map(|kernel| Witness::new(&kernel, &input.text, &catalogue, &options.host)).transpose()?;
    let (Exploration { findings, lines }, steps) =
        with_stack(&options.limits, || search(&input, &options, arguments))?;

    let (files, mut listed) =
        (snippet::Files { name: &input.name, text: &input.text, library: &options.library }, Vec::new());
    for (finding, number) in findings.iter().zip(1..) {
        let (path, verdict) = (
            arguments.out.join(format!("steps-{number}.json")),
            witness.as_mut().map(|witness| witness.verdict(finding)),
        );
        output::file(&path, &(serde_json::to_string_pretty(&finding.steps)? + "\n"))?;
        let diagnostic = if let Fault::Reported(found) | Fault::Aborted(found) = &finding.fault {
            Some(found)
        } else {
            None
        };
        if arguments.json {
            let (kind, steps) = (finding.fault.kind(), &finding.steps);
            listed.push(json!({ "kind": kind, "message": message(finding), "diagnostic": diagnostic, "steps": steps, "file": path, "kernel": verdict }));
        } else {
            output::result(&inert(&described(finding, number, &path, verdict)))?;
            files.show(diagnostic.map_or(&[], std::slice::from_ref), &[], false);
        }
    }
    output::file(&arguments.out.join("lcov.info"), &lcov(&lines))?;
    let [reached, statements] = [|line: &Line| line.reached, |line: &Line| line.statements]
        .map(|count| lines.iter().map(count).sum::<usize>());
    if arguments.json {
        let never: Vec<_> = lines
            .iter()
            .filter(|line| line.reached == 0)
            .map(|line| json!({ "file": line.file, "line": line.number }))
            .collect();
        output::json(
            &json!({ "findings": listed, "steps": steps, "coverage": { "statements": statements, "reached": reached, "linesNeverReached": never } }),
        )?;
    } else {
        let (share, plural) = (
            (100 * reached).checked_div(statements).unwrap_or(100),
            if findings.len() == 1 { "" } else { "s" },
        );
        let summary = format!(
            "{} finding{plural}; {share} % of the statements reached ({reached} of {statements})\n",
            findings.len()
        );
        output::result(&inert(&(never_reached(&lines) + &summary)))?;
    }
    if witness.is_none() && !findings.is_empty() {
        output::note(format_args!("note: {}; `--kernel` confirms each finding", product::CAVEAT));
    }
    Ok(findings.is_empty())
}

/// With the number of steps that it has played.
fn search(input: &Input, options: &Options, arguments: &Arguments) -> Result<(Exploration, u64)> {
    let seed =
        arguments.seed.unwrap_or_else(|| SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs()));
    output::note(format_args!("note: exploring from seed {seed}"));
    let (interrupted, started) = (adapters::finish_on_interrupt()?, Instant::now());
    let bar = ProgressBar::new(1000).with_style(ProgressStyle::with_template("{bar:30} {msg}")?);
    let mut explorer = Explorer::new(&input.text, options, seed);
    for round in 1.. {
        let loads = explorer.round();
        let share =
            arguments.rounds.map_or(started.elapsed().div_duration_f64(arguments.seconds), |rounds| {
                round as f64 / rounds as f64
            });
        if !loads || share >= 1.0 || interrupted.load(Ordering::Relaxed) {
            break;
        }
        let (reached, statements) = explorer.reached();
        bar.set_position((share * 1000.0) as u64);
        bar.set_message(format!(
            "{} steps, {reached} of {statements} statements, {} found",
            explorer.steps_played,
            explorer.findings()
        ));
    }
    bar.finish_and_clear();
    let steps = explorer.steps_played;
    Ok((explorer.finish(), steps))
}

fn message(finding: &Finding) -> String {
    match &finding.fault {
        Fault::Reported(found) if found.code != 0 => format!("[{}] {}", found.code, found.message),
        Fault::Reported(found) => found.message.clone(),
        Fault::Aborted(found) => format!("aborted: {}", found.message),
        Fault::Reload { subject, change } => format!("a reload changes {subject}: {change}"),
    }
}

fn described(finding: &Finding, number: usize, path: &Path, verdict: Option<&str>) -> String {
    let steps: String =
        finding.steps.iter().map(|step| format!("  {}\n", product::described(step))).collect();
    let steps = if steps.is_empty() { "  on loading\n".into() } else { steps };
    let verdict = verdict.map(|verdict| format!("; {verdict}")).unwrap_or_default();
    format!("finding {number}: {}\n{steps}  steps in {}{verdict}\n", message(finding), path.display())
}
