//! The findings as a log in SARIF 2.1.0.

use super::report::{Entry, Report};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use roomlescript_manual::topics;
use serde_json::{Value as Json, json};
use std::collections::BTreeSet;
use std::path::{MAIN_SEPARATOR, Path};

pub fn log(report: &Report) -> Json {
    let entries: Vec<_> = report.entries().collect();
    let rules: BTreeSet<_> = entries.iter().map(|entry| entry.rule.as_str()).collect();
    let driver = json!({
        "name": env!("CARGO_BIN_NAME"),
        "version": env!("CARGO_PKG_VERSION"),
        "rules": Vec::from_iter(rules.into_iter().map(rule)),
    });
    json!({
        "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": driver },
            "invocations": [{ "executionSuccessful": report.summary.unreadable == 0 }],
            "columnKind": "unicodeCodePoints",
            "results": Vec::from_iter(entries.iter().map(result)),
        }],
    })
}

fn rule(id: &str) -> Json {
    match topics().iter().find(|topic| topic.name == id) {
        Some(topic) => {
            json!({ "id": id, "shortDescription": { "text": topic.summary() }, "help": { "text": topic.text, "markdown": topic.text } })
        }
        None => json!({ "id": id }),
    }
}

fn result(entry: &Entry) -> Json {
    let region = json!({ "startLine": entry.start.0, "startColumn": entry.start.1, "endLine": entry.end.0, "endColumn": entry.end.1 });
    json!({
        "ruleId": entry.rule,
        "level": entry.level,
        "message": { "text": entry.message },
        "locations": [{ "physicalLocation": { "artifactLocation": { "uri": uri(entry.file) }, "region": region } }],
    })
}

fn uri(file: &str) -> String {
    const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_');
    let path = utf8_percent_encode(&file.replace(MAIN_SEPARATOR, "/"), ESCAPED).to_string();
    if Path::new(file).is_absolute() {
        format!("file:///{}", path.trim_start_matches('/'))
    } else {
        path.trim_start_matches("./").into()
    }
}
