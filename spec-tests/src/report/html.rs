//! One page that needs nothing else. The results go into it as JSON, and its script shows them as text.

use super::json::levels;
use crate::case::{Case, PROFILES};
use crate::judge::Verdict;
use crate::runner::{Judged, Run};
use serde_json::{Value as Json, json};
use std::collections::BTreeMap;

pub fn html(runs: &[Run]) -> String {
    let mut rows = BTreeMap::<_, (&Case, Vec<Json>)>::new();
    for (column, run) in runs.iter().enumerate() {
        for judged in &run.results {
            let case = judged.case;
            let key = (case.section.to_lowercase(), &case.section, &case.file, case.line, &case.name);
            rows.entry(key).or_insert_with(|| (case, vec![Json::Null; runs.len()])).1[column] =
                cell(run, judged);
        }
    }
    let columns = runs
        .iter()
        .map(|run| json!({ "title": run.handshake.title(), "profile": run.profile, "levels": levels(run) }));
    let data = json!({
        "version": env!("CARGO_PKG_VERSION"),
        "columns": columns.collect::<Json>(),
        "cases": rows.into_values().map(|(case, cells)| row(case, cells)).collect::<Json>(),
    });
    // Without a `<`, nothing in the data can end its element. It goes in last, so that it is never searched.
    include_str!("page/page.html")
        .replace("/* style */", include_str!("page/page.css"))
        .replace("/* script */", include_str!("page/page.js"))
        .replace("/* data */", &data.to_string().replace('<', "\\u003c"))
}

fn row(case: &Case, cells: Vec<Json>) -> Json {
    let mut expected = PROFILES.map(|profile| (profile, case.expectation(profile))).to_vec();
    if expected.iter().all(|(_, expectation)| *expectation == expected[0].1) {
        expected = vec![("all", expected[0].1)];
    }
    let expected =
        expected.into_iter().filter_map(|(profile, expectation)| Some((profile, expectation?.lines())));
    json!({
        "section": case.section,
        "name": case.name,
        "source": case.source,
        "erratum": case.erratum,
        "place": case.place(),
        "script": case.listing(),
        "expected": expected.collect::<Json>(),
        "cells": cells,
    })
}

fn cell(run: &Run, judged: &Judged) -> Json {
    let (standing, level) = (judged.standing(), judged.level());
    match &judged.verdict {
        Verdict::Passed => json!({ "standing": standing, "level": level }),
        Verdict::Skipped(reason) => json!({ "standing": standing, "level": level, "actual": reason }),
        Verdict::Failed(mismatch) => {
            json!({ "standing": standing, "level": level, "actual": mismatch.actual, "said": mismatch.messages, "command": run.command_for(judged) })
        }
    }
}
