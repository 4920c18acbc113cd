//! The suite must exercise every built-in, code, rule and trap.

use roomlescript_interpreter::unstable::{BUILTINS, Code, GEOMETRY_FUNCTIONS, Rule, Trap};
use roomlescript_interpreter::{Erratum, Limits, Profile};
use spec_tests::case::{DOCUMENTED, Expectation, Level, PROFILES, RELEASE_PROFILES, Source};
use spec_tests::{Case, Prediction, Reference, Suite};
use std::collections::BTreeSet;
use std::sync::LazyLock;

static SUITE: LazyLock<Suite> = LazyLock::new(|| Suite::built_in().unwrap());

fn named_cases() -> Vec<Case> {
    SUITE.cases().iter().filter(|case| case.source != Source::Generated).cloned().collect()
}

/// In each release that the case applies to.
fn outcomes(case: &Case) -> impl Iterator<Item = Prediction> {
    let profiles = RELEASE_PROFILES.into_iter().filter(|profile| case.applies_to(profile));
    profiles.map(|profile| Reference::predict(&case.request.in_profile(profile), Limits::default()).unwrap())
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
    let cases = named_cases();
    let runs_its_function =
        |case: &&Case| outcomes(case).any(|outcome| outcome.builtins.contains(&case.section.as_str()));
    assert_none_missing(
        BUILTINS
            .iter()
            .map(|builtin| builtin.name)
            .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name)),
        cases.iter().filter(runs_its_function).map(|case| case.section.as_str()),
    );
}

fn expected_codes(expectation: &Expectation) -> Vec<u32> {
    let states = expectation.states.iter().filter_map(|states| states.as_array()).flatten();
    let of_states = states.filter_map(|state| state["diagnostics"].as_array()).flatten();
    of_states.map(|code| code.as_u64().unwrap() as u32).chain(expectation.diagnostics.clone()).collect()
}

#[test]
fn every_code_is_expected_by_a_case() {
    let cases = named_cases();
    let expected = cases
        .iter()
        .flat_map(|case| PROFILES.map(|profile| case.expectation(profile)))
        .flatten()
        .flat_map(expected_codes);
    let of_a_run = Code::ALL.iter().filter(|code| !Code::OF_CHECK_ALONE.contains(code));
    assert_none_missing(of_a_run.map(|code| *code as u32), expected);
}

#[test]
fn every_trap_ends_a_case() {
    assert_none_missing(
        Trap::ALL.iter().map(|trap| trap.name()),
        named_cases().iter().flat_map(outcomes).filter_map(|outcome| outcome.cause),
    );
}

#[test]
fn every_erratum_has_a_case() {
    let cases = named_cases();
    assert_none_missing(
        Erratum::ALL.iter().map(|erratum| erratum.name()),
        cases.iter().filter_map(|case| case.erratum.as_deref()),
    );
}

#[test]
fn the_case_of_an_erratum_gets_its_note_and_differs_by_profile() {
    for case in named_cases() {
        let Some(name) = &case.erratum else { continue };
        let mut noted = outcomes(&case).flat_map(|outcome| outcome.notes).filter_map(|note| note.erratum);
        assert!(noted.any(|erratum| erratum.name() == name), "{}", case.id());
        let departs = |profile: &&str| case.expectation(profile) != case.expectation(DOCUMENTED);
        assert!(RELEASE_PROFILES.iter().any(departs), "{}", case.id());
    }
}

fn differs_by_release(case: &&Case) -> bool {
    let [older, later] = RELEASE_PROFILES.map(|profile| case.expectation(profile));
    older.zip(later).is_some_and(|(older, later)| older != later)
}

fn changes() -> impl Iterator<Item = &'static str> {
    let changed =
        Rule::ALL.iter().filter(|rule| rule.holds_in(Profile::Kernel) != rule.holds_in(Profile::Kernel2_111));
    changed.map(|rule| rule.name())
}

#[test]
fn every_change_between_releases_shows_in_a_case() {
    let cases = named_cases();
    let notes = cases.iter().filter(differs_by_release).flat_map(outcomes).flat_map(|outcome| outcome.notes);
    assert_none_missing(changes(), notes.filter_map(|note| note.rule));
}

#[test]
fn a_scripter_is_told_wherever_the_releases_differ() {
    let (suite, changes) = (&SUITE, changes().collect::<BTreeSet<_>>());
    let tells = |outcome: Prediction| {
        outcome.notes.iter().any(|note| note.rule.is_none_or(|rule| changes.contains(rule)))
    };
    let silent = suite.cases().iter().filter(differs_by_release).filter(|case| !outcomes(case).all(tells));
    // What two kernels draw differs in its last digits, too.
    assert_none_missing(silent.filter(|case| !case.request.wants_geometry()).map(Case::id), []);
}

#[test]
fn most_cases_are_stable() {
    let suite = &SUITE;
    for profile in RELEASE_PROFILES {
        let levels: Vec<_> = suite
            .cases()
            .iter()
            .filter(|case| case.applies_to(profile))
            .map(|case| case.level(profile))
            .collect();
        assert!(levels.iter().filter(|level| **level <= Level::Stable).count() * 5 >= levels.len() * 4);
    }
}

#[test]
fn the_suite_and_the_corpus_are_large_and_distinct() {
    let suite = &SUITE;
    let distinct = |generated: bool| {
        let cases = suite.cases().iter().filter(|case| (case.source == Source::Generated) == generated);
        cases.map(Case::listing).collect::<BTreeSet<_>>().len()
    };
    assert!(distinct(false) >= 600 && distinct(true) >= 2000);
    assert!(roomlescript_corpus::files().map(|(_, contents)| contents.len()).sum::<usize>() < 5_000_000);
}
