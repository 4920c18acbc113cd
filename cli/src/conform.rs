use crate::{Result, adapters, output};
use roomlescript_interpreter::Profile;
use spec_tests::adapter::{Adapter, Launch};
use spec_tests::report::{self, Run};
use spec_tests::{Reference, Suite};
use std::path::PathBuf;
use std::time::Duration;

#[derive(clap::Args)]
pub struct Arguments {
    /// Judge the adapter that this shell command starts; may be repeated
    #[arg(long, value_name = "CMD")]
    adapter: Vec<String>,

    /// Judge Roomle's kernel from this SDK, such as 2.80.0; needs Node.js; may be repeated
    #[arg(long, value_name = "SDK")]
    kernel: Vec<String>,

    /// Take the cases from this folder or file instead of the built-in suite; may be repeated
    #[arg(long, value_name = "DIR")]
    cases: Vec<PathBuf>,

    /// Run only the cases whose `section::name` contains this text
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    filter: Option<String>,

    /// How long an adapter may take for one case
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = adapters::seconds)]
    timeout: Duration,

    #[arg(long, value_enum, default_value_t = Format::Pretty)]
    format: Format,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Pretty,
    Json,
}

pub fn conform(arguments: Arguments, profile: Option<Profile>) -> Result {
    let mut suite = if arguments.cases.is_empty() { Suite::built_in()? } else { Suite::default() };
    for path in &arguments.cases {
        suite.add_path(path)?;
    }
    let filter = arguments.filter.as_deref().unwrap_or_default();
    let cases: Vec<_> = suite.cases().iter().filter(|case| case.id().contains(filter)).collect();
    if cases.is_empty() {
        return Err(format!("the filter `{filter}` matches none of the {} cases", suite.cases().len()).into());
    }
    let all = profile.is_none() && arguments.kernel.is_empty() && !arguments.cases.is_empty();
    let profile =
        profile.unwrap_or(if arguments.kernel.is_empty() { Profile::Documented } else { Profile::Kernel });

    let mut launches: Vec<_> = arguments.adapter.iter().map(|command| Launch::shell(command)).collect();
    for version in &arguments.kernel {
        launches.push(adapters::kernel(version)?);
    }
    adapters::stop_on_interrupt()?;
    let mut runs = Vec::new();
    for launch in launches {
        runs.push(Run::new(&cases, profile.name(), all, &mut Adapter::start(launch, arguments.timeout)?));
    }
    if runs.is_empty() {
        runs.push(Run::new(&cases, profile.name(), all, &mut Reference::default()));
    }

    match arguments.format {
        Format::Pretty => output::coloured_result(&report::pretty(&runs))?,
        Format::Json => output::result(&report::json(&runs))?,
    }
    Ok(runs.iter().all(Run::conforms))
}
