//! One named test for each case, through `neighbours serve`.

mod support {
    pub mod cases;
}

use libtest_mimic::{Arguments, Failed, Trial};
use spec_tests::adapter::{Adapter, LONGEST_REPLY, Launch};
use spec_tests::case::DOCUMENTED;
use spec_tests::report::failure;
use spec_tests::{Case, Verdict, judge};
use std::process::ExitCode;
use std::time::Duration;

fn check(case: &Case) -> Result<(), Failed> {
    let launch = Launch {
        is_verbatim: false,
        label: "neighbours serve".into(),
        program: env!("CARGO_BIN_EXE_neighbours").into(),
        arguments: vec!["serve".into()],
        longest_reply: LONGEST_REPLY,
    };
    match judge(case, DOCUMENTED, &mut Adapter::start(launch, Duration::from_secs(60))?) {
        Verdict::Passed => Ok(()),
        Verdict::Failed(mismatch) => Err(failure(case, &mismatch).into()),
        other => Err(format!("{}: {other:?}", case.place()).into()),
    }
}

fn main() -> ExitCode {
    let trials = support::cases::all().into_iter().map(|case| Trial::test(case.id(), move || check(&case)));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}
