//! The tables in the docs must say what the code does.

use roomlescript_interpreter::unstable::{Rule, Trap};
use roomlescript_interpreter::{Erratum, Profile};
use std::path::PathBuf;

fn path(page: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "../docs", page].iter().collect()
}

fn read(page: &str) -> String {
    std::fs::read_to_string(path(page)).unwrap().replace("\r\n", "\n")
}

/// The cells of the row that starts with the name.
fn row<'a>(page: &'a str, name: &str) -> Vec<&'a str> {
    let row = page.lines().find(|line| line.starts_with(&format!("| `{name}` |")));
    row.unwrap_or_else(|| panic!("`{name}` has no row")).trim_matches(['|', ' ']).split(" | ").collect()
}

#[test]
fn the_errata_page_says_which_releases_have_each_erratum() {
    let page = read("errata.md");
    for rule in Rule::ALL.iter().filter(|rule| rule.erratum().is_some()) {
        let releases = match [Profile::Kernel, Profile::Kernel2_111].map(|profile| rule.holds_in(profile)) {
            [true, false] => "2.80; fixed in 2.111",
            [false, true] => "2.111",
            _ => "both",
        };
        assert_eq!(row(&page, rule.name()).last(), Some(&releases), "{}", rule.name());
    }
    assert_eq!(Rule::ALL.iter().filter_map(|rule| rule.erratum()).count(), Erratum::ALL.len());
}

#[test]
fn the_errata_page_lists_every_trap() {
    let page = read("errata.md");
    assert!(Trap::ALL.iter().all(|trap| row(&page, trap.name()).len() > 2));
}

fn table_of_changes() -> String {
    let (older, later) = (Profile::Kernel, Profile::Kernel2_111);
    let mut changed: Vec<_> =
        Rule::ALL.iter().filter(|rule| rule.holds_in(older) != rule.holds_in(later)).collect();
    changed.sort_by_key(|rule| rule.name());
    let rows = changed.into_iter().map(|rule| {
        let [before, after] = [older, later].map(|profile| {
            let mark = if rule.erratum().is_some() && rule.holds_in(profile) { " (erratum)" } else { "" };
            format!("{}{mark}", rule.behaviour(profile).replace('|', "\\|"))
        });
        format!("| `{}` | {before} | {after} |\n", rule.name())
    });
    format!("| rule | SDK 2.80.0 | SDK 2.111.0 |\n|---|---|---|\n{}", rows.collect::<String>())
}

#[test]
fn the_table_of_changes_is_that_of_the_code() {
    let page = read("kernels.md");
    let (before, rest) = page.split_once("<!-- generated -->\n").unwrap();
    let (table, after) = rest.split_once("<!-- end -->\n").unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        let page = format!("{before}<!-- generated -->\n{}<!-- end -->\n{after}", table_of_changes());
        return spec_tests::files::write_atomically(&path("kernels.md"), page.as_bytes()).unwrap();
    }
    pretty_assertions::assert_eq!(table, table_of_changes(), "run this test with UPDATE_DOCS=1");
}
