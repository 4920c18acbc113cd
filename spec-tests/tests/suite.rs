//! One named test for each case and profile, on the reference interpreter.

use libtest_mimic::{Arguments, Failed, Trial};
use spec_tests::case::PROFILES;
use spec_tests::report::failure;
use spec_tests::{Case, Reference, Suite, Verdict, judge};
use std::process::ExitCode;

fn check(case: &Case, profile: &str) -> Result<(), Failed> {
    match judge(case, profile, &mut Reference::default()) {
        Verdict::Passed => Ok(()),
        Verdict::Failed(mismatch) => Err(failure(case, &mismatch).into()),
        other => Err(format!("{}: {other:?}", case.place()).into()),
    }
}

fn main() -> ExitCode {
    let suite = match Suite::built_in() {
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
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}
