use super::{ALL_SKIPPED, NOW_PASSES, inert, level_verdicts};
use crate::judge::Verdict;
use crate::runner::{Judged, Run, Standing};
use quick_junit::{NonSuccessKind, Report, SerializeError, TestCase, TestCaseStatus, TestSuite};

/// A suite for each run. A known failure counts as skipped, and a breakdown as an error.
pub fn junit(runs: &[Run]) -> Result<String, SerializeError> {
    let mut report = Report::new("roomlescript conform");
    for run in runs {
        let mut suite = TestSuite::new(xml_text(&run.title()));
        suite.add_properties(level_verdicts(run));
        for judged in &run.results {
            let mut test = TestCase::new(xml_text(&judged.case.name), status(run, judged));
            test.set_classname(xml_text(&judged.case.section));
            suite.add_test_case(test);
        }
        if run.is_empty() {
            suite.add_test_case(TestCase::new("any case runs", because(failed(), ALL_SKIPPED)));
        }
        report.add_test_suite(suite);
    }
    report.to_string()
}

fn status(run: &Run, judged: &Judged) -> TestCaseStatus {
    match (&judged.verdict, judged.standing()) {
        (_, Standing::NowPasses) => because(failed(), NOW_PASSES),
        (_, Standing::KnownFailure) => because(TestCaseStatus::skipped(), "known failure"),
        (Verdict::Passed, _) => TestCaseStatus::success(),
        (Verdict::Skipped(reason), _) => because(TestCaseStatus::skipped(), reason),
        (Verdict::Failed(mismatch), _) => {
            let mut status = match &mismatch.breakdown {
                Some(breakdown) => {
                    because(TestCaseStatus::non_success(NonSuccessKind::Error), &breakdown.to_string())
                }
                None => because(failed(), "the reply differs from what the case expects"),
            };
            let said: String = mismatch.messages.iter().map(|message| format!("said: {message}\n")).collect();
            status.set_description(xml_text(&format!(
                "at {}\n{}\n\nexpected:\n{}\nactual:\n{}\n{said}run alone: {}",
                judged.case.place(),
                judged.case.listing(),
                mismatch.expected,
                mismatch.actual,
                run.command_for(judged)
            )));
            status
        }
    }
}

fn failed() -> TestCaseStatus {
    TestCaseStatus::non_success(NonSuccessKind::Failure)
}

fn because(mut status: TestCaseStatus, message: &str) -> TestCaseStatus {
    status.set_message(xml_text(message));
    status
}

/// XML has no way to write most control characters, nor these two.
fn xml_text(text: &str) -> String {
    inert(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
