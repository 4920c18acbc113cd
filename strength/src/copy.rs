//! A copy of the project, in which mutants are built and the cases are run.

use anyhow::{Context, Result, ensure};
use serde::Deserialize;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use wait_timeout::ChildExt;

pub struct ProjectCopy {
    folder: PathBuf,
}

/// Where the compiler has found an error.
#[derive(Debug, Deserialize)]
pub struct Fault {
    pub file_name: String,
    pub byte_start: usize,
    pub byte_end: usize,
    is_primary: bool,
}

#[derive(Deserialize)]
struct CargoLine {
    message: Option<Message>,
    executable: Option<PathBuf>,
}

#[derive(Deserialize)]
struct Message {
    level: String,
    spans: Vec<Fault>,
}

impl ProjectCopy {
    /// Of the files that git does not ignore. Earlier builds in the folder are used again.
    pub fn make(folder: &Path) -> Result<Self> {
        let copy = Self { folder: folder.into() };
        let listed = Command::new("git").args(["ls-files", "-z", "-co", "--exclude-standard"]).output()?;
        ensure!(listed.status.success(), "git cannot list the project's files");
        let listed = String::from_utf8(listed.stdout)?;
        let files: Vec<_> = listed.split('\0').filter(|file| Path::new(file).is_file()).collect();
        let list = folder.join("copied");
        for stale in fs::read_to_string(&list).unwrap_or_default().lines().filter(|old| !files.contains(old))
        {
            fs::remove_file(folder.join(stale))
                .with_context(|| format!("cannot remove the copy of {stale}"))?;
        }
        files.iter().try_for_each(|file| copy.write(file, &fs::read(file)?))?;
        fs::write(list, files.join("\n"))?;
        Ok(copy)
    }

    /// A file that stays the same is not touched, or cargo would build it again.
    pub fn write(&self, file: &str, contents: &[u8]) -> Result<()> {
        let path = self.folder.join(file);
        if !fs::read(&path).is_ok_and(|old| old == contents) {
            path.parent().map(fs::create_dir_all).transpose()?;
            fs::write(&path, contents).with_context(|| format!("cannot write {}", path.display()))?;
        }
        Ok(())
    }

    fn cargo(&self, words: &[&str]) -> Result<(bool, Vec<CargoLine>)> {
        let mut cargo = Command::new("cargo");
        cargo.args(words).args([
            "--profile",
            "mutants",
            "--message-format",
            "json",
            "--target-dir",
            "target",
        ]);
        let output = cargo.current_dir(&self.folder).output()?;
        let lines = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
        Ok((output.status.success(), lines.collect::<Result<_, _>>()?))
    }

    pub fn faults(&self) -> Result<Vec<Fault>> {
        let (is_sound, lines) = self.cargo(&["check", "--package", "roomlescript-interpreter"])?;
        let errors = lines.into_iter().filter_map(|line| line.message).filter(|found| found.level == "error");
        let faults: Vec<_> = errors.flat_map(|error| error.spans).filter(|span| span.is_primary).collect();
        ensure!(is_sound || !faults.is_empty(), "`cargo check` fails in {}", self.folder.display());
        Ok(faults)
    }

    /// The program that runs the cases, unless it does not compile.
    pub fn build(&self) -> Result<Option<Cases>> {
        let (is_built, lines) =
            self.cargo(&["test", "--no-run", "--package", "spec-tests", "--test", "suite"])?;
        Ok(lines.into_iter().rev().find_map(|line| line.executable).filter(|_| is_built).map(Cases))
    }
}

pub struct Cases(PathBuf);

impl Cases {
    pub fn pass(&self, mutant: Option<usize>, patience: Duration) -> Result<bool> {
        let mut run = Command::new(&self.0)
            .envs([("SUITE_FAIL_FAST", "1"), ("RUST_BACKTRACE", "0")])
            .env("MUTANT", mutant.map(|number| number.to_string()).unwrap_or_default())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()?;
        if run.wait_timeout(patience)?.is_none() {
            run.kill()?;
        }
        Ok(run.wait()?.success())
    }
}
