use crate::case::Level;
use crate::judge::Verdict;
use crate::runner::{Judged, Run, Summary};
use serde_json::{Value as Json, json};

/// A report of one run repeats its summary at the top level.
pub fn json(runs: &[Run]) -> String {
    let mut report = json!({ "format": 1, "success": runs.iter().all(Run::is_success) });
    if let [only] = runs {
        report["summary"] = json!(only.summary());
        report["levels"] = levels(only);
    }
    report["runs"] = runs.iter().map(run).collect();
    format!("{report:#}\n")
}

fn run(run: &Run) -> Json {
    json!({
        "implementation": { "name": run.handshake.name, "version": run.handshake.version },
        "profile": run.profile,
        "success": run.is_success(),
        "summary": run.summary(),
        "level": run.level,
        "levels": levels(run),
        "cases": run.results.iter().map(|judged| result(run, judged)).collect::<Json>(),
    })
}

pub(super) fn levels(run: &Run) -> Json {
    let entry = |(level, summary): (Level, Summary)| {
        let mut entry = json!(summary);
        entry["verdict"] = summary.verdict().into();
        (level.to_string(), entry)
    };
    run.levels().into_iter().map(entry).collect()
}

fn result(run: &Run, judged: &Judged) -> Json {
    let Judged { case, verdict, is_listed, .. } = judged;
    let mut result = match verdict {
        Verdict::Passed => json!({ "id": case.id(), "result": "passed" }),
        Verdict::Skipped(reason) => json!({ "id": case.id(), "result": "skipped", "reason": reason }),
        Verdict::Failed(mismatch) => json!({
            "id": case.id(),
            "result": "failed",
            "script": case.listing(),
            "expected": mismatch.expected,
            "actual": mismatch.actual,
            "messages": mismatch.messages,
            "command": run.command_for(judged),
        }),
    };
    result["source"] = json!(case.source);
    result["level"] = json!(judged.level());
    result["file"] = json!(case.file);
    result["line"] = json!(case.line);
    let optional = [
        ("erratum", case.erratum.as_deref().map(Json::from)),
        ("breakdown", verdict.breakdown().map(|breakdown| breakdown.kind().into())),
        ("listed", is_listed.then_some(true.into())),
    ];
    for (key, value) in optional.into_iter().filter_map(|(key, value)| Some((key, value?))) {
        result[key] = value;
    }
    result
}
