//! The static site. It needs no server, and all its links are relative.

mod frame;
mod markdown;
mod pages;

use crate::page::Page;
use crate::topic::topics;
use serde_json::json;
use spec_tests::Case;

/// Each file with its path.
pub fn site(cases: &[Case]) -> Vec<(String, String)> {
    let entries = topics().iter().map(|topic| {
        json!({ "name": topic.name, "words": topic.words, "path": topic.path(), "summary": topic.summary(), "text": topic.text })
    });
    let fixed = [
        ("index.html", pages::index()),
        ("releases.html", pages::releases()),
        ("style.css", include_str!("style.css").into()),
        ("search.js", include_str!("search.js").into()),
        // A script, since a page from a file may not fetch JSON.
        ("topics.js", format!("globalThis.TOPICS = {};\n", json!(Vec::from_iter(entries)))),
    ];
    let of_topics = topics().iter().map(|topic| (topic.path(), pages::topic(&Page::new(topic, cases))));
    fixed.into_iter().map(|(path, contents)| (path.into(), contents)).chain(of_topics).collect()
}
