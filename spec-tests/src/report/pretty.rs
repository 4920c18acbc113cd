//! The report for a terminal. It holds colour codes, which the caller may strip.

use super::{ALL_SKIPPED, NOW_PASSES, level_verdicts};
use crate::case::Case;
use crate::judge::{Mismatch, Verdict};
use crate::runner::{Run, Standing, Summary};
use pretty_assertions::StrComparison;
use std::collections::BTreeMap;

/// Keeps an adapter's words from steering the terminal.
pub fn inert(text: &str) -> String {
    let is_safe = |character: char| !character.is_control() || matches!(character, '\n' | '\t');
    text.chars()
        .map(
            |character| {
                if is_safe(character) { character.into() } else { character.escape_default().to_string() }
            },
        )
        .collect()
}

fn indented(text: &str) -> String {
    text.lines().map(|line| format!("    {line}\n")).collect()
}

/// Where the case is, its script, and how the reply differs from what it expects.
pub fn failure(case: &Case, mismatch: &Mismatch) -> String {
    let (expected, actual) = (inert(mismatch.expected.trim_end()), inert(mismatch.actual.trim_end()));
    let diff = StrComparison::new(&expected, &actual).to_string();
    let diff = diff.replacen("left", "expected", 1).replacen("right", "actual", 1);
    let messages: String =
        mismatch.messages.iter().map(|message| format!("  said: {}\n", inert(message))).collect();
    let erratum = case.erratum.as_ref().map(|name| format!(" (erratum {name})")).unwrap_or_default();
    format!(
        "  at {}{erratum}\n{}{}{messages}",
        case.place(),
        indented(&inert(&case.listing())),
        indented(&diff)
    )
}

/// The summaries come last, so that they are still in view after many failures.
pub fn pretty(runs: &[Run]) -> String {
    runs.iter().map(findings).chain(runs.iter().map(summary)).collect()
}

fn findings(run: &Run) -> String {
    let (mut text, mut grouped) = (String::new(), BTreeMap::<_, Vec<_>>::new());
    for judged in &run.results {
        let id = inert(&judged.case.id());
        match (&judged.verdict, judged.standing()) {
            (_, Standing::NowPasses) => text += &format!("FIXED {id}: {NOW_PASSES}\n"),
            (Verdict::Passed, _) | (_, Standing::KnownFailure) => {}
            (Verdict::Skipped(reason), _) => grouped.entry(("SKIP", reason.as_str())).or_default().push(id),
            (Verdict::Failed(mismatch), Standing::NotRun) => {
                grouped.entry(("FAIL", &mismatch.actual)).or_default().push(id)
            }
            (Verdict::Failed(mismatch), _) => {
                let command = inert(&run.command_for(judged));
                text += &format!("FAIL {id}\n{}  run alone: {command}\n\n", failure(judged.case, mismatch));
            }
        }
    }
    for ((word, reason), ids) in grouped {
        let others = if ids.len() > 1 { format!(" and {} more", ids.len() - 1) } else { String::new() };
        text += &format!("{word} {}{others}: {}\n", ids[0], inert(reason.trim_end()).replace('\n', "\n    "));
    }
    text
}

fn summary(run: &Run) -> String {
    let Summary { passed, failed, skipped } = run.summary();
    let among = |standing, words| match run.count(standing) {
        0 => String::new(),
        count => format!(" ({count} {words})"),
    };
    let levels: String =
        level_verdicts(run).map(|(level, verdict)| format!("  {level}: {verdict}\n")).collect();
    format!(
        "{levels}{}: {passed} passed{}, {failed} failed{}{}, {skipped} skipped{}\n",
        inert(&run.title()).replace('\n', " "),
        among(Standing::NowPasses, "listed as failing"),
        among(Standing::KnownFailure, "known"),
        among(Standing::NotRun, "not run"),
        if run.is_empty() { format!("; {ALL_SKIPPED}") } else { String::new() }
    )
}
