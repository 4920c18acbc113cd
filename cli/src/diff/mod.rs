mod report;
mod source;

use crate::adapters::Named;
use crate::limits::ReplyLimit;
use crate::{Result, adapters, output};
use indicatif::{ProgressBar, ProgressStyle};
use report::Report;
use roomlescript_differential::campaign::Campaign;
use roomlescript_differential::finding::{Oracle, Record};
use roomlescript_differential::known;
use roomlescript_differential::sides::{Side, Sides};
use roomlescript_interpreter::Profile;
use source::Source;
use spec_tests::adapter::Adapter;
use spec_tests::case::{DOCUMENTED, KERNEL, KERNEL_2_111};
use spec_tests::report::inert;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::{Duration, Instant, SystemTime};

const DEFAULT_PROGRAMS: u64 = 10_000;
const TIMEOUT_OF_GENERATED: Duration = Duration::from_secs(3);
const TIMEOUT_OF_FILES: Duration = Duration::from_secs(30);

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("sides").required(true).multiple(true))]
pub struct Arguments {
    /// Compare the adapter that this shell command starts; with two sides named, they are compared with each other
    #[arg(long, value_name = "CMD", group = "sides")]
    adapter: Vec<String>,

    /// Compare Roomle's kernel from this SDK: a version such as 2.80.0, or a folder; needs Node.js
    #[arg(long, value_name = "SDK", group = "sides")]
    kernel: Vec<String>,

    #[command(flatten)]
    source: Source,

    /// The same seed gives the same programs [default: from the clock]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// How many programs or mutants to compare [default: 10000]
    #[arg(long, value_name = "N")]
    cases: Option<u64>,

    /// Compare programs for this long instead
    #[arg(long, value_name = "N", conflicts_with = "cases", value_parser = adapters::seconds)]
    seconds: Option<Duration>,

    /// How many processes to use of each side [default: one for each core in all]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroUsize>,

    /// Stop at the first finding
    #[arg(long)]
    first: bool,

    /// How many differences to shrink and write; later ones are only counted
    #[arg(long, value_name = "N", default_value = "300")]
    shrinks: u64,

    /// Where findings are written, as cases that expect the kernel's reply or else the interpreter's
    #[arg(long, value_name = "DIR", default_value = "findings")]
    out: PathBuf,

    /// A list of the kinds of difference that are known, and do not fail the run
    #[arg(long, value_name = "FILE")]
    known: Option<PathBuf>,

    /// The run fails if a side declines a greater share of the programs
    #[arg(long, value_name = "PERCENT", default_value = "50", value_parser = clap::value_parser!(u8).range(..=100))]
    max_skipped: u8,

    /// How long the adapter may take for one program [default: 3, and 30 with --files]
    #[arg(long, value_name = "SECONDS", value_parser = adapters::seconds)]
    timeout: Option<Duration>,

    #[command(flatten)]
    reply: ReplyLimit,
}

pub fn diff(arguments: Arguments, profile: Option<Profile>) -> Result {
    if arguments.adapter.len() + arguments.kernel.len() > 2 {
        return Err("`diff` compares two sides: name one beside the interpreter, or both".into());
    }
    if arguments.out.exists() && !arguments.out.is_dir() {
        return Err(format!("{}: --out needs a folder", arguments.out.display()).into());
    }
    let known = arguments.known.as_deref().map(known::read).transpose()?.unwrap_or_default();
    let interrupted = adapters::finish_on_interrupt()?;
    let kernels = arguments.kernel.iter().map(|name| Named::kernel(name, &arguments.reply));
    let others = arguments.adapter.iter().map(|command| Ok(Named::adapter(command, &arguments.reply)));
    let named = kernels.chain(others).collect::<Result<Vec<_>>>()?;
    let (first, second) = match named.as_slice() {
        [first, second] => (Some(first), second),
        [only] => (None, only),
        _ => return Err("name a side with --adapter or --kernel".into()),
    };
    let record = record(first, second, profile);
    let workers = workers(&arguments, first, second, &record)?;
    let seed =
        arguments.seed.unwrap_or_else(|| SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs()));
    let mut opened = arguments.source.open(seed, &workers[0])?;
    let further = match arguments.seconds {
        _ if !opened.is_endless => 0,
        Some(_) => u64::MAX,
        None => arguments.cases.unwrap_or(DEFAULT_PROGRAMS),
    };
    let originals = arguments
        .cases
        .filter(|_| !opened.is_endless)
        .map_or(opened.originals, |most| most.min(opened.originals));

    let started = Instant::now();
    let campaign = Campaign {
        programs: originals.saturating_add(further),
        deadline: arguments.seconds.and_then(|seconds| started.checked_add(seconds)),
        stop_at_first_finding: arguments.first,
        most_shrinks: arguments.shrinks,
        known,
        interrupted,
    };
    let beside = first.map(|first| format!("`{}` ", first.launch.label)).unwrap_or_default();
    output::note(format_args!("note: comparing {beside}with `{}` from seed {seed}", second.launch.label));
    let bar = ProgressBar::new(arguments.seconds.map_or(campaign.programs, |seconds| seconds.as_secs()));
    bar.set_style(ProgressStyle::with_template("{wide_bar} {percent}%  {msg}")?);
    let results = campaign.run(opened.supply.as_mut(), workers, |results| {
        let done = results.compared() + results.valid.skipped + results.mutated.skipped;
        bar.set_position(if arguments.seconds.is_some() { started.elapsed().as_secs() } else { done });
        bar.set_message(format!("{done} programs, {} findings", results.findings.len()));
    });
    bar.finish_and_clear();
    let elapsed = started.elapsed();

    let report = Report {
        results: &results,
        known: &campaign.known,
        record: &record,
        seed,
        subject: arguments.source.subject(),
    };
    report.write_findings(&arguments.out)?;
    output::result(&report.summary(elapsed))?;
    arguments.source.keep(&results, seed)?;
    let faults = faults(&report, arguments.max_skipped);
    faults.iter().for_each(|fault| output::note(inert(&format!("error: {fault}"))));
    Ok(faults.is_empty() && results.new_differences() == 0)
}

/// At least one.
fn workers(
    arguments: &Arguments,
    first: Option<&Named>,
    second: &Named,
    record: &Record,
) -> Result<Vec<Sides>> {
    let usual = if arguments.source.subject().is_some() { TIMEOUT_OF_GENERATED } else { TIMEOUT_OF_FILES };
    let side = |named: &Named, profile| -> Result<Side> {
        let adapter = Adapter::start(named.launch.clone(), arguments.timeout.unwrap_or(usual))?;
        Ok(Side { implementation: Box::new(adapter), profile })
    };
    let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
    let jobs = arguments.jobs.map_or(cores.div_ceil(1 + usize::from(first.is_some())), NonZeroUsize::get);
    let worker = |_| {
        let first = first.map(|first| side(first, record.profiles[0])).transpose()?;
        Ok(Sides { first, second: side(second, record.profiles[1])?, room: arguments.source.room() })
    };
    (0..jobs).map(worker).collect()
}

/// What fails a run, apart from its findings.
fn faults(report: &Report, most_skipped: u8) -> Vec<String> {
    let (compared, declined) = (report.results.compared(), report.results.declined);
    let too_common = report.excesses().map(|(kind, first)| {
        format!("{} differences are more than the known kind `{}` accounts for", first.programs, kind.name)
    });
    let mut faults: Vec<_> = too_common.collect();
    if compared == 0 {
        faults.push("no program was compared".into());
    } else if 100 * declined > u64::from(most_skipped) * (compared + declined) {
        faults.push(format!("a side declined {declined} of {} programs, which is more than {most_skipped} %; `--max-skipped` raises the limit", compared + declined));
    }
    if report.results.gave_up {
        faults.push(
            "the adapter crashed or hung on several programs in a row, so the run was cut short".into(),
        );
    }
    faults
}

/// A kernel's reply is the one to expect, or else the first side's. A side without a profile takes the kernel's.
fn record(first: Option<&Named>, second: &Named, chosen: Option<Profile>) -> Record {
    let own = [first.and_then(|first| first.profile), second.profile];
    let profiles =
        own.map(|profile| chosen.map(Profile::name).or(profile).or(own[0]).or(own[1]).unwrap_or(DOCUMENTED));
    let oracle = match (own, profiles) {
        (_, [KERNEL, KERNEL_2_111]) => Oracle::BothReleases(0),
        (_, [KERNEL_2_111, KERNEL]) => Oracle::BothReleases(1),
        ([None, Some(_)], _) => Oracle::Second,
        _ => Oracle::First,
    };
    let names = match first {
        Some(first) => [first, second].map(|named| named.launch.label.clone()),
        None => ["interpreter", "adapter"].map(Into::into),
    };
    Record { names, profiles, oracle }
}
