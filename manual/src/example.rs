//! Chooses the cases that a page shows.

use crate::outcome::{codes, describe, spaced};
use crate::releases::COLUMNS;
use crate::topic::{Chapter, Topic};
use roomlescript_interpreter::Options;
use roomlescript_interpreter::unstable::{Catalogue, Survey};
use spec_tests::Case;
use spec_tests::case::{Expectation, RELEASE_PROFILES, Source};
use std::collections::HashSet;

const MOST_PLAIN: usize = 4;
const MOST_DIFFERING: usize = 3;

/// Of a program with its results. A longer one is shown only if there is no other.
const LONGEST: usize = 900;

pub struct Example {
    pub title: String,
    /// The case's id. The example of a lint is none.
    pub case: Option<String>,
    pub program: String,
    /// Each with those that give it, unless all do.
    pub results: Vec<(Option<String>, String)>,
    pub erratum: Option<String>,
}

pub fn expectations(case: &Case) -> impl Iterator<Item = &Expectation> {
    COLUMNS.into_iter().filter_map(|(profile, _)| case.expectation(profile.name()))
}

pub fn differs_by_release(case: &Case) -> bool {
    let [older, later] = RELEASE_PROFILES.map(|profile| case.expectation(profile).map(describe));
    older.zip(later).is_some_and(|(older, later)| older != later)
}

/// All that speak of the topic.
pub fn cases_of<'c>(topic: &Topic, cases: &'c [Case]) -> Vec<&'c Case> {
    let is_about = |case: &&Case| match (topic.chapter, &topic.having) {
        (Chapter::Code, _) => expectations(case).flat_map(codes).any(|code| topic.name.parse() == Ok(code)),
        (_, Some(text)) => topic.sections.contains(&case.section) && case.listing().contains(text),
        _ => topic.sections.contains(&case.section),
    };
    cases.iter().filter(is_about).collect()
}

/// A few with different results, the reference's own first, and then some on which the profiles differ.
pub fn chosen(topic: &Topic, cases: &[&Case]) -> Vec<Example> {
    let mut examples: Vec<_> = cases.iter().map(|case| (*case, Example::new(case))).collect();
    if topic.chapter == Chapter::Code {
        examples.sort_by_key(|(_, example)| example.length());
    }
    examples.sort_by_key(|(case, _)| case.source != Source::Documented);
    let longest = examples.iter().map(|(_, example)| example.length()).min().unwrap_or(0).max(LONGEST);
    let mut seen = HashSet::new();
    examples.retain(|(case, example)| {
        example.length() <= longest
            && seen.insert(case.erratum.clone().unwrap_or_else(|| format!("{:?}", example.results)))
    });
    let (plain, differing): (Vec<_>, Vec<_>) =
        examples.into_iter().partition(|(_, example)| example.results.len() == 1);
    let mut shown: Vec<_> =
        plain.into_iter().take(MOST_PLAIN).chain(differing.into_iter().take(MOST_DIFFERING)).collect();
    // A reader wants ordinary use before the faults.
    shown.sort_by_key(|(case, _)| expectations(case).any(|expected| codes(expected).next().is_some()));
    let checked = (!topic.components.is_empty()).then(|| Example::checked(topic));
    checked.into_iter().chain(shown.into_iter().map(|(_, example)| example)).collect()
}

impl Example {
    fn new(case: &Case) -> Self {
        let mut groups: Vec<(Vec<&str>, String)> = Vec::new();
        for (name, result) in COLUMNS
            .into_iter()
            .filter_map(|(profile, name)| Some((name, describe(case.expectation(profile.name())?))))
        {
            match groups.iter_mut().find(|(_, known)| *known == result) {
                Some((names, _)) => names.push(name),
                None => groups.push((vec![name], result)),
            }
        }
        let results = groups
            .into_iter()
            .map(|(names, result)| ((names.len() < COLUMNS.len()).then(|| names.join(" and ")), result));
        let inputs = case.request.inputs.iter().filter(|(name, _)| *name != "geometry");
        let inputs = inputs.map(|(name, input)| format!("{name}: {}", spaced(input)));
        let scripts = [case.request.script.trim_end(), case.request.eval.as_deref().unwrap_or_default()];
        let program: Vec<_> =
            inputs.chain(scripts.into_iter().filter(|text| !text.is_empty()).map(Into::into)).collect();
        Self {
            title: case.name.clone(),
            case: Some(case.id()),
            program: program.join("\n"),
            results: results.collect(),
            erratum: case.erratum.clone(),
        }
    }

    fn checked(topic: &Topic) -> Self {
        let surveys: Vec<_> =
            topic.components.iter().map(|text| Survey::new(text, true, &Options::default())).collect();
        let catalogue = Catalogue::new(surveys.iter().map(|survey| &survey.interface), true);
        let found = surveys
            .iter()
            .zip(&topic.components)
            .flat_map(|(survey, text)| survey.findings(text, &catalogue, &[]).diagnostics);
        let own =
            found.filter(|found| found.lint == Some(&topic.name) || found.code.to_string() == topic.name);
        let result = own.map(|found| found.message).collect::<Vec<_>>().join("\n");
        Self {
            title: "what `check` says".into(),
            case: None,
            program: topic.components.join("\n"),
            results: vec![(None, result)],
            erratum: None,
        }
    }

    fn length(&self) -> usize {
        self.program.len() + self.results.iter().map(|(_, result)| result.len()).sum::<usize>()
    }
}
