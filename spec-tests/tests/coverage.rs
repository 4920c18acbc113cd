//! The suite must exercise every built-in, code, erratum and trap, and the docs must list them.

use roomlescript_interpreter::unstable::{BUILTINS, Code, GEOMETRY_FUNCTIONS, Trap, builtins_run};
use roomlescript_interpreter::{Erratum, Limits, Outcome};
use spec_tests::case::{DOCUMENTED, KERNEL, Source};
use spec_tests::{Case, Reference, Suite};
use std::collections::BTreeSet;

/// The cases that somebody named, each with its outcome in the kernel profile.
fn cases() -> Vec<(Case, Outcome)> {
    let suite = Suite::built_in().unwrap();
    let named = suite.cases().iter().filter(|case| case.source != Source::Generated);
    named
        .map(|case| {
            (case.clone(), Reference::outcome(&case.request.in_profile(KERNEL), Limits::default()).unwrap())
        })
        .collect()
}

fn assert_none_missing<T: Ord + std::fmt::Debug>(
    all: impl IntoIterator<Item = T>,
    covered: impl IntoIterator<Item = T>,
) {
    let covered: BTreeSet<_> = covered.into_iter().collect();
    let missing: Vec<_> = all.into_iter().filter(|item| !covered.contains(item)).collect();
    assert!(missing.is_empty(), "missing: {missing:?}");
}

#[test]
fn every_builtin_runs_in_a_section_of_its_own() {
    let cases = cases();
    let covered =
        cases.iter().flat_map(|(case, outcome)| builtins_run(outcome).filter(|name| *name == case.section));
    assert_none_missing(
        BUILTINS
            .iter()
            .map(|builtin| builtin.name)
            .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name)),
        covered,
    );
}

#[test]
fn every_code_is_expected_by_a_case() {
    let cases = cases();
    let expected = cases
        .iter()
        .flat_map(|(case, _)| [DOCUMENTED, KERNEL].map(|profile| case.expectation(profile)))
        .flatten()
        .flat_map(|expectation| expectation.diagnostics.clone());
    let of_a_run = Code::ALL.iter().filter(|code| !Code::OF_CHECK_ALONE.contains(code));
    assert_none_missing(of_a_run.map(|code| *code as u32), expected);
}

#[test]
fn every_trap_ends_a_case() {
    assert_none_missing(
        Trap::ALL.iter().map(|trap| trap.name()),
        cases().iter().filter_map(|(_, outcome)| outcome.cause),
    );
}

#[test]
fn every_erratum_has_a_case() {
    let cases = cases();
    assert_none_missing(
        Erratum::ALL.iter().map(|erratum| erratum.name()),
        cases.iter().filter_map(|(case, _)| case.erratum.as_deref()),
    );
}

#[test]
fn the_case_of_an_erratum_gets_its_note_and_differs_by_profile() {
    for (case, outcome) in cases() {
        let Some(name) = &case.erratum else { continue };
        assert!(
            outcome.notes.iter().filter_map(|note| note.erratum).any(|noted| noted.name() == name),
            "{}",
            case.id()
        );
        assert_ne!(case.expectation(DOCUMENTED), case.expectation(KERNEL), "{}", case.id());
    }
}

#[test]
fn the_errata_page_lists_every_erratum_and_trap() {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/errata.md")).unwrap();
    let rows = page.lines().filter_map(|line| line.strip_prefix("| `")?.split('`').next());
    assert_none_missing(
        Erratum::ALL.iter().map(|erratum| erratum.name()).chain(Trap::ALL.iter().map(|trap| trap.name())),
        rows,
    );
}

#[test]
fn the_suite_and_the_corpus_are_large_and_distinct() {
    let suite = Suite::built_in().unwrap();
    let distinct = |generated: bool| {
        let cases = suite.cases().iter().filter(|case| (case.source == Source::Generated) == generated);
        cases.map(Case::listing).collect::<BTreeSet<_>>().len()
    };
    assert!(distinct(false) >= 600 && distinct(true) >= 2000);
    assert!(roomlescript_corpus::files().map(|(_, contents)| contents.len()).sum::<usize>() < 5_000_000);
}
