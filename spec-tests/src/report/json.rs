use super::Run;
use crate::case::Case;
use crate::judge::Verdict;
use serde_json::{Value as Json, json};

/// A report of one run repeats its summary at the top level.
pub fn json(runs: &[Run]) -> String {
    let mut report = json!({ "format": 1, "runs": runs.iter().map(run).collect::<Json>() });
    if let [only] = runs {
        report["summary"] = json!(only.summary());
    }
    format!("{report:#}\n")
}

fn run(run: &Run) -> Json {
    json!({
        "implementation": { "name": run.handshake.name, "version": run.handshake.version },
        "profile": run.profile,
        "summary": run.summary(),
        "cases": run.results.iter().map(|(case, verdict)| result(case, verdict)).collect::<Json>(),
    })
}

fn result(case: &Case, verdict: &Verdict) -> Json {
    let mut result = match verdict {
        Verdict::Passed => json!({ "result": "passed" }),
        Verdict::Skipped(reason) => json!({ "result": "skipped", "reason": reason }),
        Verdict::Failed(mismatch) => json!({
            "result": "failed",
            "script": case.listing(),
            "expected": mismatch.expected,
            "actual": mismatch.actual,
            "messages": mismatch.messages,
        }),
    };
    result["id"] = json!(case.id());
    result["file"] = json!(case.file);
    result["line"] = json!(case.line);
    if let Some(erratum) = &case.erratum {
        result["erratum"] = json!(erratum);
    }
    result
}
