use crate::adapters::Named;
use crate::limits::ReplyLimit;
use crate::{Result, adapters, output};
use indicatif::{ProgressBar, ProgressStyle};
use roomlescript_differential::Program;
use roomlescript_differential::campaign::{Campaign, Results, Tally};
use roomlescript_differential::finding::{Oracle, Record};
use roomlescript_differential::sides::{Side, Sides};
use roomlescript_interpreter::Profile;
use spec_tests::adapter::Adapter;
use spec_tests::case::{DOCUMENTED, KERNEL, KERNEL_2_111};
use spec_tests::report::inert;
use std::collections::BTreeSet;
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

const DEFAULT_PROGRAMS: u64 = 10_000;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("sides").required(true).multiple(true))]
pub struct Arguments {
    /// Compare the adapter that this shell command starts; with two sides named, they are compared with each other
    #[arg(long, value_name = "CMD", group = "sides")]
    adapter: Vec<String>,

    /// Compare Roomle's kernel from this SDK: a version such as 2.80.0, or a folder; needs Node.js
    #[arg(long, value_name = "SDK", group = "sides")]
    kernel: Vec<String>,

    /// What to generate
    #[arg(long, value_enum, default_value = "scripts")]
    generate: Subject,

    /// The same seed gives the same programs [default: from the clock]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,

    /// How many programs to generate [default: 10000]
    #[arg(long, value_name = "N")]
    cases: Option<u64>,

    /// Generate programs for this long instead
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

    /// How long the adapter may take for one program
    #[arg(long, value_name = "SECONDS", default_value = "3", value_parser = adapters::seconds)]
    timeout: Duration,

    #[command(flatten)]
    reply: ReplyLimit,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Subject {
    Scripts,
    Components,
    Geometry,
    Loops,
    Configurations,
}

pub fn diff(arguments: Arguments, profile: Option<Profile>) -> Result {
    if arguments.adapter.len() + arguments.kernel.len() > 2 {
        return Err("`diff` compares two sides: name one beside the interpreter, or both".into());
    }
    if arguments.out.exists() && !arguments.out.is_dir() {
        return Err(format!("{}: --out needs a folder", arguments.out.display()).into());
    }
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
    let side = |named: &Named, profile| -> Result<Side> {
        Ok(Side {
            implementation: Box::new(Adapter::start(named.launch.clone(), arguments.timeout)?),
            profile,
        })
    };
    let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
    let workers = (0..arguments.jobs.map_or(cores.div_ceil(named.len()), NonZeroUsize::get)).map(|_| {
        let first = first.map(|first| side(first, record.profiles[0])).transpose()?;
        Ok(Sides { first, second: side(second, record.profiles[1])? })
    });
    let workers = workers.collect::<Result<Vec<_>>>()?;

    let started = Instant::now();
    let campaign = Campaign {
        generate: match arguments.generate {
            Subject::Scripts => Program::from_seed,
            Subject::Components => Program::component_from_seed,
            Subject::Geometry => Program::scene_from_seed,
            Subject::Configurations => Program::configuration_from_seed,
            Subject::Loops => Program::loops_from_seed,
        },
        seed: arguments
            .seed
            .unwrap_or_else(|| SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs())),
        programs: if arguments.seconds.is_some() {
            u64::MAX
        } else {
            arguments.cases.unwrap_or(DEFAULT_PROGRAMS)
        },
        deadline: arguments.seconds.and_then(|seconds| started.checked_add(seconds)),
        stop_at_first_finding: arguments.first,
        most_shrinks: arguments.shrinks,
        interrupted,
    };
    let beside = first.map(|first| format!("`{}` ", first.launch.label)).unwrap_or_default();
    output::note(format_args!(
        "note: comparing {beside}with `{}` from seed {}",
        second.launch.label, campaign.seed
    ));
    let bar = ProgressBar::new(arguments.seconds.map_or(campaign.programs, |seconds| seconds.as_secs()));
    bar.set_style(ProgressStyle::with_template("{wide_bar} {percent}%  {msg}")?);
    let results = campaign.run(workers, |results| {
        let done =
            [results.valid, results.mutated].iter().map(|tally| tally.compared() + tally.skipped).sum();
        bar.set_position(if arguments.seconds.is_some() { started.elapsed().as_secs() } else { done });
        bar.set_message(format!("{done} programs, {} findings", results.findings.len()));
    });
    bar.finish_and_clear();
    let elapsed = started.elapsed();

    write_findings(&results, campaign.seed, &record, &arguments.out)?;
    output::result(&summary(&results, campaign.seed, arguments.generate, elapsed))?;
    let compared = results.valid.compared() + results.mutated.compared();
    if compared == 0 {
        output::note("error: no program was compared");
    }
    if results.gave_up {
        output::note(
            "error: the adapter crashed or hung on several programs in a row, so the run was cut short",
        );
    }
    Ok(compared > 0 && results.valid.differed + results.mutated.differed == 0)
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

fn write_findings(results: &Results, seed: u64, record: &Record, folder: &Path) -> Result<()> {
    let (mut all_rules, mut unknown) = (BTreeSet::new(), 0);
    for finding in results.findings.values() {
        // A file from an earlier run with the same seed is kept.
        let names = (1..).map(|copy| {
            format!(
                "seed-{seed}-program-{}{}",
                finding.index,
                if copy == 1 { String::new() } else { format!("-{copy}") }
            )
        });
        let mut files =
            names.map(|name| (folder.join(format!("{name}.yaml")), finding.to_case_file(&name, record)));
        let free = files
            .find(|(path, text)| std::fs::read(path).map_or(true, |existing| existing == text.as_bytes()));
        let Some((path, text)) = free else { continue };
        let inputs: String =
            finding.request.inputs.iter().map(|(name, input)| format!("{name}: {input}\n")).collect();
        let mut listing =
            format!("{inputs}{}\n{}", finding.request.script.trim_end(), finding.describe(record));
        let rules = Vec::from_iter(finding.known_rules(record));
        if rules.is_empty() {
            unknown += 1;
        } else {
            listing += &format!("known as: {}", rules.join(", "));
        }
        all_rules.extend(rules);
        let listing: String = inert(&listing).lines().map(|line| format!("    {line}\n")).collect();
        output::result(&format!(
            "DIFFERENCE {} ({} programs)\n{listing}\n",
            path.display(),
            finding.programs
        ))?;
        output::file(&path, &text)?;
    }
    if !all_rules.is_empty() {
        output::result(&format!(
            "the findings show {} known changes, and {unknown} are of no known one\n",
            all_rules.len()
        ))?;
    }
    Ok(())
}

fn summary(results: &Results, seed: u64, subject: Subject, elapsed: Duration) -> String {
    let row = |title: &str, tally: Tally| {
        let Tally { ran_to_end, rejected, trapped, differed, skipped } = tally;
        let share = 100.0 * ran_to_end as f64 / (tally.compared() + skipped).max(1) as f64;
        format!(
            "  {title}: {ran_to_end} ran to the end ({share:.1} %), {rejected} rejected by both, \
             {trapped} trapped on both, {differed} differed, {skipped} skipped\n"
        )
    };
    let compared = results.valid.compared() + results.mutated.compared();
    let (seconds, never_run) =
        (elapsed.as_secs_f64(), results.builtins_never_run(matches!(subject, Subject::Geometry)));
    let mut text = format!(
        "seed {seed}: {compared} programs compared in {seconds:.1} s, {:.0} a second\n",
        compared as f64 / seconds
    );
    text += &(row("valid by construction", results.valid) + &row("mutated", results.mutated));
    text.extend(results.aspects.iter().map(|(aspect, count)| format!("  differed in {aspect}: {count}\n")));
    text.extend(
        results.skip_reasons.iter().map(|(reason, count)| format!("  skipped for {reason}: {count}\n")),
    );
    if !matches!(subject, Subject::Loops) {
        text += &format!(
            "  built-ins that never ran: {}\n",
            if never_run.is_empty() { "none".into() } else { never_run.join(", ") }
        );
    }
    let not_shrunk = if results.not_shrunk > 0 {
        format!(", and {} differences not shrunk", results.not_shrunk)
    } else {
        String::new()
    };
    text + &format!("{} findings{not_shrunk}\n", results.findings.len())
}
