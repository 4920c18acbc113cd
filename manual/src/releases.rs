//! What the reference and each release make of a topic.

use crate::example::differs_by_release;
use crate::outcome::codes;
use crate::topic::{Chapter, Topic};
use roomlescript_interpreter::unstable::{BUILTINS, GEOMETRY_FUNCTIONS, Rule};
use roomlescript_interpreter::{Limits, Profile};
use spec_tests::case::RELEASE_PROFILES;
use spec_tests::{Case, Reference};

pub const COLUMNS: [(Profile, &str); 3] = [
    (Profile::Documented, "documented"),
    (Profile::Kernel, "SDK 2.80.0"),
    (Profile::Kernel2_111, "SDK 2.111.0"),
];

pub struct Row {
    pub name: &'static str,
    /// That of a rule has one.
    pub rule: Option<Rule>,
    /// For each column a text, and whether that departs from the reference.
    pub cells: [(&'static str, bool); COLUMNS.len()],
}

impl Row {
    pub fn of_rule(rule: Rule) -> Self {
        let cells = COLUMNS.map(|(profile, _)| {
            (rule.behaviour(profile), rule.erratum().is_some() && rule.holds_in(profile))
        });
        Self { name: rule.name(), rule: Some(rule), cells }
    }

    fn asking(name: &'static str, holds: impl Fn(Profile) -> bool) -> Self {
        Self {
            name,
            rule: None,
            cells: COLUMNS.map(|(profile, _)| (if holds(profile) { "yes" } else { "no" }, false)),
        }
    }
}

/// Who has it, and then each rule that makes the profiles differ on one of its cases.
pub fn rows(topic: &Topic, cases: &[&Case]) -> Vec<Row> {
    let first = match topic.chapter {
        _ if !topic.components.is_empty() => Row::asking("reported by check", |_| true),
        Chapter::Code => Row::asking("reported", |profile| {
            cases
                .iter()
                .filter_map(|case| case.expectation(profile.name()))
                .flat_map(codes)
                .any(|code| topic.name.parse() == Ok(code))
        }),
        _ => Row::asking("known", |profile| since(topic).is_none_or(|rule| rule.holds_in(profile))),
    };
    // A code turns up in the cases of rules that have nothing to do with it.
    let touched: Vec<_> =
        cases.iter().filter(|_| topic.chapter != Chapter::Code).flat_map(|case| rules_of(case)).collect();
    let rules =
        Rule::ALL.iter().filter(|rule| touched.contains(&rule.name()) && since(topic) != Some(**rule));
    [first].into_iter().chain(rules.copied().map(Row::of_rule)).collect()
}

fn since(topic: &Topic) -> Option<Rule> {
    let builtins = BUILTINS.iter().map(|builtin| (builtin.name, builtin.since));
    builtins
        .chain(GEOMETRY_FUNCTIONS.iter().map(|function| (function.name, function.since)))
        .find(|(name, _)| *name == topic.name)?
        .1
}

fn rules_of(case: &Case) -> Vec<&str> {
    let profiles =
        RELEASE_PROFILES.into_iter().filter(|_| case.erratum.is_none() && differs_by_release(case));
    let outcomes = profiles
        .filter_map(|profile| Reference::predict(&case.request.in_profile(profile), Limits::default()).ok());
    let is_change = |name: &&str| {
        Rule::ALL.iter().any(|rule| {
            rule.name() == *name && rule.holds_in(Profile::Kernel) != rule.holds_in(Profile::Kernel2_111)
        })
    };
    let changes = outcomes.flat_map(|outcome| outcome.notes).filter_map(|note| note.rule).filter(is_change);
    changes.map(|name| -> &str { name }).chain(case.erratum.as_deref()).collect()
}
