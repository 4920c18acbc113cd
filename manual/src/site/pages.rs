use super::frame::{TITLE, framed};
use super::markdown::{inline, rendered};
use crate::example::Example;
use crate::page::Page;
use crate::releases::{COLUMNS, Row};
use crate::topic::{Chapter, topics};
use maud::{Markup, html};
use roomlescript_interpreter::unstable::Rule;

pub fn index() -> String {
    let content = html! {
        h1 { (TITLE) }
        (rendered(include_str!("../../pages/introduction.md"), Some("")))
        nav.chapters aria-label="Chapters" {
            @for chapter in Chapter::ALL { a href={ "#" (chapter.folder()) } { (chapter.title()) } }
        }
        @for chapter in Chapter::ALL {
            h2 id=(chapter.folder()) { (chapter.title()) }
            dl {
                @for topic in topics().iter().filter(|topic| topic.chapter == chapter) {
                    dt { a href=(topic.path()) { (topic.name) } }
                    dd { (inline(&topic.summary())) }
                }
            }
        }
    };
    framed(TITLE, "", &content)
}

pub fn releases() -> String {
    let (errata, changes): (Vec<_>, Vec<_>) =
        Rule::ALL.iter().map(|rule| Row::of_rule(*rule)).partition(|row| row.cells.iter().any(|cell| cell.1));
    let content = html! {
        h1 { "Releases" }
        h2 #errata { "Errata" }
        p { "Here a kernel departs from Roomle's reference." }
        (table(&errata, None))
        h2 #changes { "Changes" }
        p { "Here the reference is silent, and the releases differ." }
        (table(&changes, None))
    };
    framed(&format!("Releases · {TITLE}"), "", &content)
}

pub fn topic(Page { topic, examples, releases, cases }: &Page) -> String {
    const ROOT: &str = "../";
    let content = html! {
        a.chapter href={ (ROOT) "index.html#" (topic.chapter.folder()) } { (topic.chapter.title()) }
        h1 { (topic.name) }
        pre.signature { (topic.signature) }
        (rendered(&topic.text, Some(ROOT)))
        h2 #examples { "Examples" }
        @for shown in examples { (example(shown)) }
        @if *cases > examples.len() { p.more { "The suite has " (cases) " cases on this." } }
        h2 #releases { "Releases" }
        (table(releases, Some(ROOT)))
    };
    framed(&format!("{} · {TITLE}", topic.name), ROOT, &content)
}

fn example(example: &Example) -> Markup {
    html! {
        figure title=[&example.case] {
            figcaption {
                @if example.case.is_some() { (example.title) } @else { (inline(&example.title)) }
                @if let Some(name) = &example.erratum { " " a.erratum href={ "../releases.html#" (name) } { "erratum" } }
            }
            pre.program { (example.program) }
            @for (givers, result) in &example.results {
                div.result { @if let Some(givers) = givers { b { (givers) } } pre { (result) } }
            }
        }
    }
}

/// With a way to the root, each rule links to the page of all rules. On that page it is the link's target.
fn table(rows: &[Row], root: Option<&str>) -> Markup {
    html! {
        table {
            thead { tr { td {} @for (_, name) in COLUMNS { th scope="col" { (name) } } } }
            tbody {
                @for row in rows {
                    tr id=[root.is_none().then_some(row.name)] {
                        th scope="row" {
                            @if row.rule.is_some() { a href={ (root.unwrap_or_default()) "releases.html#" (row.name) } { (row.name) } } @else { (row.name) }
                        }
                        @for ((_, column), (text, is_erratum)) in COLUMNS.into_iter().zip(row.cells) {
                            td data-column=(column) { (inline(text)) @if is_erratum { " " span.erratum { "erratum" } } }
                        }
                    }
                }
            }
        }
    }
}
