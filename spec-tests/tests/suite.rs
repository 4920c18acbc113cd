//! One named test for each case and profile, on the reference interpreter.

use libtest_mimic::{Arguments, Failed, Trial};
use spec_tests::case::PROFILES;
use spec_tests::report::failure;
use spec_tests::{Case, Reference, Suite, SuiteError, Verdict, judge};
use std::process::ExitCode;

fn check(case: &Case, profile: &str) -> Result<(), Failed> {
    match judge(case, profile, &mut Reference::default()) {
        Verdict::Passed => Ok(()),
        Verdict::Failed(mismatch) => Err(failure(case, &mismatch).into()),
        other => Err(format!("{}: {other:?}", case.place()).into()),
    }
}

/// nextest starts a process for each test, which should not read every file.
fn load(arguments: &Arguments) -> Result<Suite, SuiteError> {
    let exact = arguments.filter.as_deref().filter(|_| arguments.exact);
    if let Some((id, _profile)) = exact.and_then(|name| name.rsplit_once("::"))
        && let Some((section, name)) = id.split_once("::")
    {
        let (heading, name) = (format!("section: {section}\n"), format!("name: {name}\n"));
        let part = Suite::built_in_part(|file| {
            file.starts_with(heading.as_bytes()) && String::from_utf8_lossy(file).contains(&name)
        })?;
        if !part.cases().is_empty() {
            return Ok(part);
        }
    }
    Suite::built_in()
}

/// One failure is enough to catch a mutant, so this reads a file only when those before it have passed.
/// The shrunk findings come first, because they are the most varied, and the long programs last.
fn all_pass() -> bool {
    let mut files: Vec<_> = Suite::built_in_files().collect();
    files.sort_by_key(|(name, _)| (!name.starts_with("corpus/findings"), name.starts_with("corpus")));
    files.into_iter().all(|(name, contents)| {
        let mut suite = Suite::default();
        let passes = |case: &Case| {
            PROFILES.iter().all(|profile| !case.applies_to(profile) || check(case, profile).is_ok())
        };
        suite.add_file(&name, contents).is_ok() && suite.cases().iter().all(passes)
    })
}

fn main() -> ExitCode {
    if std::env::var_os("SUITE_FAIL_FAST").is_some() {
        return if all_pass() { ExitCode::SUCCESS } else { ExitCode::FAILURE };
    }
    let arguments = Arguments::from_args();
    let suite = match load(&arguments) {
        Ok(suite) => Box::leak(Box::new(suite)),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    };
    let trials = suite.cases().iter().flat_map(|case| {
        let profiles = PROFILES.into_iter().filter(|profile| case.applies_to(profile));
        profiles.map(move |profile| {
            Trial::test(format!("{}::{profile}", case.id()), move || check(case, profile))
        })
    });
    libtest_mimic::run(&arguments, trials.collect()).exit_code()
}
