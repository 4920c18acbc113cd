//! The report for a terminal. It holds colour codes, which the caller may strip.

use super::{Run, Summary};
use crate::case::Case;
use crate::judge::{Mismatch, Verdict};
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

pub fn pretty(runs: &[Run]) -> String {
    let mut text = String::new();
    for run in runs {
        let mut skipped = BTreeMap::<_, Vec<_>>::new();
        for (case, verdict) in &run.results {
            match verdict {
                Verdict::Passed => {}
                Verdict::Skipped(reason) => skipped.entry(inert(reason)).or_default().push(case.id()),
                Verdict::Failed(mismatch) => {
                    text += &format!("FAIL {}\n{}\n", inert(&case.id()), failure(case, mismatch))
                }
            }
        }
        for (reason, ids) in skipped {
            let others = if ids.len() > 1 { format!(" and {} more", ids.len() - 1) } else { String::new() };
            text += &format!("SKIP {}{others}: {reason}\n", inert(&ids[0]));
        }
        let Summary { passed, failed, skipped } = run.summary();
        let title = inert(&run.handshake.title());
        text += &format!(
            "{title}, {} profile: {passed} passed, {failed} failed, {skipped} skipped\n",
            run.profile
        );
    }
    text
}
