use super::{ALL_SKIPPED, NOW_PASSES, inert, level_verdicts};
use crate::judge::Verdict;
use crate::runner::{Judged, Run, Standing};
use serde_json::json;

/// TAP version 13, which `prove` and later readers all take. A known failure is a `TODO`.
pub fn tap(runs: &[Run]) -> String {
    let (mut points, mut comments) = (Vec::new(), String::new());
    for run in runs {
        let prefix = if runs.len() > 1 { format!("{}: ", run.title()) } else { String::new() };
        points.extend(run.results.iter().map(|judged| {
            let (is_ok, rest) = point(run, judged);
            (is_ok, one_line(&format!("{prefix}{}", judged.case.id())) + &rest)
        }));
        points.extend(run.is_empty().then(|| (false, one_line(&prefix) + ALL_SKIPPED)));
        comments.extend(
            level_verdicts(run)
                .map(|(level, verdict)| format!("# {}{level}: {verdict}\n", one_line(&prefix))),
        );
    }
    let lines = (1..).zip(&points).map(|(number, (is_ok, rest))| {
        format!("{} {number} - {rest}\n", if *is_ok { "ok" } else { "not ok" })
    });
    format!("TAP version 13\n1..{}\n{}{comments}", points.len(), lines.collect::<String>())
}

/// Whether the point is `ok`, and what follows its description.
fn point(run: &Run, judged: &Judged) -> (bool, String) {
    match (&judged.verdict, judged.standing()) {
        (_, Standing::NowPasses) => (false, block(&[("message", NOW_PASSES)])),
        (_, Standing::KnownFailure) => (false, " # TODO known failure".into()),
        (Verdict::Passed, _) => (true, String::new()),
        (Verdict::Skipped(reason), _) => (true, format!(" # SKIP {}", one_line(reason))),
        (Verdict::Failed(mismatch), _) => {
            let fields = [
                ("at", &*judged.case.place()),
                ("script", &judged.case.listing()),
                ("expected", mismatch.expected.trim_end()),
                ("actual", mismatch.actual.trim_end()),
                ("said", &mismatch.messages.join("\n")),
                ("command", &run.command_for(judged)),
            ];
            (false, block(&fields))
        }
    }
}

/// A JSON string is a YAML string too.
fn block(fields: &[(&str, &str)]) -> String {
    let lines = fields.iter().map(|(key, text)| format!("  {key}: {}\n", json!(inert(text))));
    format!("\n  ---\n{}  ...", lines.collect::<String>())
}

/// A `#` would start a directive, and a line break a new point.
fn one_line(text: &str) -> String {
    inert(text).replace('\\', "\\\\").replace('#', "\\#").replace(['\n', '\u{2028}', '\u{2029}'], " ")
}
