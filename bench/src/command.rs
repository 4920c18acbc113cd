//! The time and the memory of whole commands.

use crate::{Result, verdict};
use std::ffi::OsStr;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub struct Cost {
    pub seconds: f64,
    pub megabytes: f64,
}

/// The best time of so many runs, and the peak memory of one more.
pub fn cost(binary: &Path, arguments: &[&OsStr], runs: usize) -> Result<Cost> {
    let mut seconds = f64::INFINITY;
    for _ in 0..runs {
        let start = Instant::now();
        succeed(Command::new(binary).args(arguments))?;
        seconds = seconds.min(start.elapsed().as_secs_f64());
    }
    Ok(Cost { seconds, megabytes: peak_megabytes(binary, arguments)? })
}

/// GNU time stands in between, since Linux would count this process's own peak towards a child's.
pub fn peak_megabytes(binary: &Path, arguments: &[&OsStr]) -> Result<f64> {
    let report = tempfile::NamedTempFile::new()?;
    succeed(
        Command::new("time").args(["--format=%M", "--output"]).arg(report.path()).arg(binary).args(arguments),
    )?;
    Ok(std::fs::read_to_string(report.path())?.trim().parse::<f64>()? * 1024.0 / 1e6)
}

fn succeed(command: &mut Command) -> Result<()> {
    match command.stdout(Stdio::null()).stderr(Stdio::null()).status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(format!("{command:?} failed: {status}").into()),
        Err(cause) => Err(format!("{command:?}: {cause}").into()),
    }
}

pub fn footprint(binary: &Path) -> Result {
    let suite = cost(binary, &["conform".as_ref()], 5)?;
    let line = cost(binary, &["run", "-e", "x = 1 + 2;"].map(OsStr::new), 200)?;
    let (suite_is_met, line_is_met) = (suite.seconds < 3.0, line.seconds < 0.005 && line.megabytes < 20.0);
    println!("| command | time | memory | target |\n|---|---|---|---|");
    println!(
        "| `conform` | {:.2} s | {:.0} MB | 3 s: {} |",
        suite.seconds,
        suite.megabytes,
        verdict(suite_is_met)
    );
    println!(
        "| `run -e 'x = 1 + 2;'` | {:.1} ms | {:.0} MB | 5 ms and 20 MB: {} |",
        line.seconds * 1e3,
        line.megabytes,
        verdict(line_is_met)
    );
    Ok(suite_is_met && line_is_met)
}
