use crate::limits::{FileLimit, ReplyLimit};
use crate::selection::Filters;
use crate::{Result, adapters, output};
use roomlescript_interpreter::Profile;
use spec_tests::adapter::Adapter;
use spec_tests::case::{DOCUMENTED, Source};
use spec_tests::files::files_below;
use spec_tests::record::Recorded;
use spec_tests::report::inert;
use std::path::PathBuf;
use std::time::Duration;

#[derive(clap::Args)]
pub struct Arguments {
    /// Case files, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,

    #[command(flatten)]
    other: adapters::Other,

    /// How long the adapter may take for one case
    #[arg(long, value_name = "SECONDS", default_value = "5", value_parser = adapters::seconds)]
    timeout: Duration,

    #[command(flatten)]
    filters: Filters,

    #[command(flatten)]
    file: FileLimit,

    #[command(flatten)]
    reply: ReplyLimit,
}

pub fn record(arguments: &Arguments, profile: Option<Profile>) -> Result {
    let mut files = Vec::new();
    for path in &arguments.paths {
        files.extend(
            files_below(path, &["yaml", "yml"]).map_err(|cause| format!("{}: {cause}", path.display()))?,
        );
    }
    adapters::stop_on_interrupt()?;
    let other = arguments.other.named(&arguments.reply)?;
    let profile = profile.map(Profile::name).or(other.profile).unwrap_or(DOCUMENTED);
    let selection = arguments.filters.selection();
    let mut adapter = Adapter::start(other.launch, arguments.timeout)?;
    let (mut kept, mut written, mut missed, mut bad_files) = (0, 0, 0, 0);
    for file in files {
        let results = spec_tests::record::record(
            &file,
            arguments.file.max_file_size,
            &selection,
            profile,
            &mut adapter,
        )
        .unwrap_or_else(|error| {
            output::note(inert(&format!("error: {error}")));
            bad_files += 1;
            Vec::new()
        });
        for (case, recorded) in results {
            match recorded {
                Recorded::Kept => kept += 1,
                Recorded::Written { old, new } => {
                    written += 1;
                    if old.is_some() && case.source == Source::Documented {
                        output::note(inert(&format!(
                            "warning: {}: the case says that the reference states what it expected; is this an erratum?",
                            case.place()
                        )));
                    }
                    let old = old.map(|old| format!("  was: {old}\n")).unwrap_or_default();
                    output::result(&inert(&format!("RECORDED {}\n{old}  now: {new}\n", case.id())))?;
                }
                Recorded::Missed(reason) => {
                    missed += 1;
                    output::result(&inert(&format!("MISSED {}: {reason}\n", case.id())))?;
                }
            }
        }
    }
    output::result(&format!("{written} recorded, {kept} already passed, {missed} without a reply\n"))?;
    match (bad_files, kept + written + missed) {
        (1.., _) => Err(format!("{bad_files} of the files could not be recorded").into()),
        (_, 0) => Err(format!("no case was selected that applies to the {profile} profile").into()),
        _ => Ok(missed == 0),
    }
}
