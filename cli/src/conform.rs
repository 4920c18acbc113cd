use crate::adapters::Named;
use crate::limits::{ReplyLimit, RunningLimits};
use crate::selection::{self, Filters};
use crate::{Result, adapters, limits, output};
use indicatif::{ProgressBar, ProgressStyle};
use roomlescript_interpreter::Profile;
use spec_tests::adapter::Adapter;
use spec_tests::case::{DOCUMENTED, KERNEL, Level, PROFILES};
use spec_tests::report::{self, inert};
use spec_tests::runner::{self, KnownFailures, Run, Shard, Standing, Task};
use spec_tests::{Implementation, Reference, Suite};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

#[derive(clap::Args)]
pub struct Arguments {
    /// Judge the adapter that this shell command starts; may be repeated
    #[arg(long, value_name = "CMD")]
    adapter: Vec<String>,

    /// Judge Roomle's kernel from this SDK: a version such as 2.80.0, or a folder; needs Node.js; may be repeated
    #[arg(long, value_name = "SDK")]
    kernel: Vec<String>,

    /// Judge the reference interpreter beside those; without them it is judged anyway
    #[arg(long)]
    interpreter: bool,

    /// How much to demand: `core` for what the reference states, `stable` for all on which the releases agree too,
    /// or `exact` for all that the profile does
    #[arg(long, default_value = "exact")]
    level: Level,

    /// Judge each implementation in the documented profile and in a kernel's
    #[arg(long, conflicts_with = "profile")]
    both_profiles: bool,

    /// Judge each implementation in every profile
    #[arg(long, conflicts_with_all = ["profile", "both_profiles"])]
    all_profiles: bool,

    /// How long an adapter may take for one case
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = adapters::seconds)]
    timeout: Duration,

    /// How many cases to run at once [default: 1 for an adapter, or else one for each core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    /// Count a skipped case as failed
    #[arg(long)]
    deny_skips: bool,

    /// Expect the cases listed in this file to fail
    #[arg(long, value_name = "FILE")]
    known_failures: Option<PathBuf>,

    /// Make this file list the cases that fail now
    #[arg(long, value_name = "FILE", conflicts_with = "known_failures")]
    write_known_failures: Option<PathBuf>,

    /// The form of the report on standard output
    #[arg(long, value_enum, default_value_t = Format::Pretty)]
    format: Format,

    /// Also write the results as one web page
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,

    /// Take the cases from this folder or file instead of the built-in suite; may be repeated
    #[arg(long, value_name = "DIR")]
    cases: Vec<PathBuf>,

    /// Run only the Ith of N equal parts, such as 1/4
    #[arg(long, value_name = "I/N")]
    shard: Option<Shard>,

    #[command(flatten)]
    filters: Filters,

    #[command(flatten)]
    limits: RunningLimits,

    #[command(flatten)]
    reply: ReplyLimit,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Pretty,
    Json,
    Junit,
    Tap,
}

/// An implementation to judge, with the flags that name it. The interpreter needs no process.
struct Subject {
    named: Option<Named>,
    flags: Vec<String>,
}

impl Subject {
    fn profile(&self) -> Option<&'static str> {
        self.named.as_ref()?.profile
    }
}

pub fn conform(arguments: Arguments, profile: Option<Profile>) -> Result {
    let suite = selection::suite(&arguments.cases, arguments.limits.reading.file_size())?;
    let cases = arguments.filters.selection().apply(suite.cases())?;
    adapters::stop_on_interrupt()?;
    let subjects = subjects(&arguments)?;
    let of_first_kernel = subjects.iter().find_map(Subject::profile);
    let profiles_of = |subject: &Subject| match profile {
        _ if arguments.all_profiles => PROFILES.to_vec(),
        _ if arguments.both_profiles => {
            vec![DOCUMENTED, subject.profile().or(of_first_kernel).unwrap_or(KERNEL)]
        }
        Some(profile) => vec![profile.name()],
        None => vec![subject.profile().or(of_first_kernel).unwrap_or(DOCUMENTED)],
    };
    let planned: Vec<_> = subjects.iter().map(|subject| (subject, profiles_of(subject))).collect();
    // A user's own case that is limited to one profile runs in that one, so that every finding replays.
    let takes_all = profile.is_none() && planned[0].1 == [DOCUMENTED] && !arguments.cases.is_empty();
    let mut known =
        known_failures(&arguments, &suite, planned.iter().map(|(_, profiles)| profiles.len()).sum())?;

    let mut runs = Vec::new();
    for (subject, profiles) in planned {
        for profile in profiles {
            let tasks = runner::tasks(&cases, profile, takes_all, arguments.level);
            if tasks.is_empty() {
                let level = if arguments.level == Level::Exact {
                    String::new()
                } else {
                    format!(" at the level {}", arguments.level)
                };
                return Err(
                    format!("none of the selected cases applies to the {profile} profile{level}").into()
                );
            }
            let tasks = if let Some(shard) = arguments.shard { shard.of(tasks) } else { tasks };
            if tasks.is_empty() {
                return Err("this shard is empty: there are fewer cases than shards".into());
            }
            runs.push(run(&arguments, subject, profile, tasks)?);
        }
    }
    if let Some((known, run)) = known.as_mut().zip(runs.first_mut()) {
        known.mark(run);
        if let Some(path) =
            arguments.write_known_failures.as_ref().filter(|_| run.count(Standing::NotRun) == 0)
        {
            let (added, dropped) = (run.count(Standing::Failed), run.count(Standing::NowPasses));
            known.update(run)?;
            output::note(format_args!("note: wrote {}: {added} added, {dropped} dropped", path.display()));
        }
    }

    match arguments.format {
        Format::Pretty => output::coloured_result(&report::pretty(&runs))?,
        Format::Json => output::result(&report::json(&runs))?,
        Format::Junit => output::result(&report::junit(&runs)?)?,
        Format::Tap => output::result(&report::tap(&runs))?,
    }
    if let Some(path) = &arguments.html {
        output::file(path, &report::html(&runs))?;
    }
    Ok(runs.iter().all(Run::is_success))
}

fn subjects(arguments: &Arguments) -> Result<Vec<Subject>> {
    let mut subjects = Vec::new();
    if arguments.interpreter || (arguments.adapter.is_empty() && arguments.kernel.is_empty()) {
        subjects.push(Subject { named: None, flags: Vec::new() });
    }
    for command in &arguments.adapter {
        subjects.push(Subject {
            named: Some(Named::adapter(command, &arguments.reply)),
            flags: vec!["--adapter".into(), command.clone()],
        });
    }
    for version in &arguments.kernel {
        subjects.push(Subject {
            named: Some(Named::kernel(version, &arguments.reply)?),
            flags: vec!["--kernel".into(), version.clone()],
        });
    }
    Ok(subjects)
}

fn known_failures(arguments: &Arguments, suite: &Suite, runs: usize) -> Result<Option<KnownFailures>> {
    let Some(path) = arguments.known_failures.as_ref().or(arguments.write_known_failures.as_ref()) else {
        return Ok(None);
    };
    if runs > 1 {
        return Err("a list of known failures belongs to one implementation in one profile".into());
    }
    let known = KnownFailures::read(
        path,
        arguments.limits.reading.file_size(),
        arguments.write_known_failures.is_some(),
    )?;
    if let [(place, id), others @ ..] = known.strangers(suite).as_slice() {
        let more = if others.is_empty() {
            String::new()
        } else {
            format!(", nor for {} more entries", others.len())
        };
        output::note(inert(&format!("warning: {place}: there is no case for `{id}`{more}")));
    }
    Ok(Some(known))
}

fn run<'a>(
    arguments: &Arguments,
    subject: &Subject,
    profile: &'static str,
    tasks: Vec<Task<'a>>,
) -> Result<Run<'a>> {
    let cores = std::thread::available_parallelism().ok().filter(|_| subject.named.is_none());
    let jobs = arguments.jobs.or(cores).map_or(1, NonZeroUsize::get).min(tasks.len());
    let copies = (0..jobs).map(|_| -> Result<Box<dyn Implementation + Send>> {
        Ok(match &subject.named {
            Some(named) => Box::new(Adapter::start(named.launch.clone(), arguments.timeout)?),
            None => Box::new(Reference::with_limits(arguments.limits.limits())),
        })
    });
    let mut copies = copies.collect::<Result<Vec<_>>>()?;
    let handshake = copies[0].handshake().clone();
    let bar = ProgressBar::new(tasks.len() as u64).with_message(inert(&handshake.title()));
    bar.set_style(ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}")?);
    let verdicts = runner::judge_all(&tasks, &mut copies, &|| bar.inc(1));
    bar.finish_and_clear();

    let mut run = Run::new(
        handshake,
        profile,
        arguments.level,
        tasks.into_iter().zip(verdicts),
        command(arguments, subject),
    );
    if arguments.deny_skips {
        run.deny_skips();
    }
    Ok(run)
}

/// What a rerun of one case has to repeat.
fn command(arguments: &Arguments, subject: &Subject) -> Vec<String> {
    let program =
        std::env::args_os().next().map_or("roomlescript".into(), |path| path.to_string_lossy().into_owned());
    let mut words = [vec![program, "conform".into()], subject.flags.clone()].concat();
    if subject.named.is_some() && arguments.timeout != adapters::DEFAULT_TIMEOUT {
        words.extend(["--timeout".into(), arguments.timeout.as_secs_f64().to_string()]);
    }
    words.extend(limits::as_given());
    words.extend(arguments.deny_skips.then(|| "--deny-skips".into()));
    words.extend(arguments.cases.iter().flat_map(|path| ["--cases".into(), path.display().to_string()]));
    words
}
