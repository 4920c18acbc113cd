//! A shrunk difference, and the case that replays it.

use crate::compare::{Aspect, Comparison, Difference, Room, Terms, comparable, compare, portable};
use crate::states::{first_difference, shown_at};
use roomlescript_interpreter::unstable::token::{TokenKind, code_tokens};
use roomlescript_interpreter::unstable::{BUILTINS, GEOMETRY_FUNCTIONS, Rule};
use roomlescript_interpreter::{Note, Profile};
use spec_tests::case::{KERNEL_2_111, KERNELS, RELEASE_PROFILES, write_case, write_header};
use spec_tests::protocol::{CONFIGURATION, Reply, Request, Status};
use spec_tests::{Implementation, Reference};
use std::collections::BTreeSet;

/// What two findings must share to count as one: how they differ, and the built-ins, operators and
/// keywords that they use. For components, the keys of the JSON count too, and so do the kinds of step.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Signature {
    pub aspect: Aspect,
    pub vocabulary: BTreeSet<String>,
}

impl Signature {
    pub fn new(aspect: Aspect, request: &Request) -> Self {
        let (mut scripts, mut keys) = (vec![request.script.as_str()], Vec::new());
        let mut waiting: Vec<_> =
            ["component", "library"].iter().filter_map(|input| request.inputs.get(*input)).collect();
        while let Some(json) = waiting.pop() {
            scripts.extend(json.as_str());
            keys.extend(json.as_object().into_iter().flat_map(|members| members.keys().map(String::as_str)));
            waiting.extend(
                json.as_array()
                    .into_iter()
                    .flatten()
                    .chain(json.as_object().into_iter().flat_map(|members| members.values())),
            );
        }
        let steps = request.inputs.get("steps").and_then(|steps| steps.as_array());
        keys.extend(request.inputs.contains_key(CONFIGURATION).then_some(CONFIGURATION));
        keys.extend(steps.into_iter().flatten().filter_map(|step| step["op"].as_str()));
        let words = scripts.into_iter().flat_map(code_tokens).filter_map(|token| match token.kind {
            TokenKind::Name => BUILTINS
                .iter()
                .map(|builtin| builtin.name)
                .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name))
                // The one built-in that is a variable.
                .chain(["collidingComponentIDs"])
                .find(|name| name.eq_ignore_ascii_case(token.text)),
            TokenKind::Keyword => Some(token.text).filter(|keyword| !keyword.starts_with("Vector")),
            TokenKind::Symbol => Some(token.text).filter(|symbol| !"(){}[],;=:".contains(symbol)),
            _ => None,
        });
        Self { aspect, vocabulary: words.chain(keys).map(Into::into).collect() }
    }

    /// Whether the other program differs in the same way and uses all that this one does. Faults of products
    /// come from the order of things more than from any word, so there it has to use the same.
    pub fn is_within(&self, other: &Self) -> bool {
        self.aspect == other.aspect
            && self.vocabulary.is_subset(&other.vocabulary)
            && (!self.vocabulary.contains(CONFIGURATION) || self.vocabulary == other.vocabulary)
    }
}

pub struct Finding {
    /// The number of the program that it was shrunk from.
    pub index: u64,
    /// The user's file that the program came from.
    pub file: Option<String>,
    /// That of its [`Trial`](crate::supply::Trial).
    pub family: Option<usize>,
    pub request: Request,
    pub difference: Difference,
    /// How many programs were merged into it.
    pub programs: u64,
}

/// Whose reply a finding's case expects.
#[derive(Clone, Copy, PartialEq)]
pub enum Oracle {
    First,
    Second,
    /// The sides are SDK 2.80.0 and 2.111.0, and the case has the outcome of each. The index is that of the older.
    BothReleases(usize),
}

/// How the findings of a run are written down.
pub struct Record {
    pub names: [String; 2],
    pub profiles: [&'static str; 2],
    pub oracle: Oracle,
}

impl Finding {
    /// A whole case file. Where the oracle broke down, it expects what the other side or the interpreter did.
    pub fn to_case_file(&self, name: &str, record: &Record) -> String {
        let replies = &self.difference.replies;
        let printable = |line: &str| line.replace(|c: char| !c.is_ascii_graphic() && c != ' ', "?");
        let comments: String =
            self.describe(record).lines().map(|line| format!("# {}\n", printable(line))).collect();
        let side = match record.oracle {
            Oracle::First => 0,
            Oracle::Second => 1,
            Oracle::BothReleases(older) => older,
        };
        let case = match (&replies[side], &replies[1 - side]) {
            (Ok(older), Ok(later)) if matches!(record.oracle, Oracle::BothReleases(_)) => {
                case_of_both_releases(name, &self.request, [older, later])
            }
            (Ok(reply), _) => recorded_case(name, &self.request.in_profile(record.profiles[side]), reply),
            (_, Ok(reply)) => recorded_case(name, &self.request.in_profile(record.profiles[1 - side]), reply),
            _ => {
                let reply = Reference::default().run(&self.request).unwrap_or(Reply::new(Status::Aborted));
                recorded_case(name, &self.request, &reply)
            }
        };
        comments + &write_header("diff", &self.request.language) + &case
    }

    /// What each side did, on a line each. Of a product's states it is the first thing that differs.
    pub fn describe(&self, record: &Record) -> String {
        let width = record.names.iter().map(String::len).max().unwrap_or(0) + 1;
        let place = match &self.difference.replies {
            [Ok(first), Ok(second)] => {
                let expected = portable(first, &self.difference.terms);
                expected.unmet_by(second).and_then(|seen| first_difference(&expected, &seen))
            }
            _ => None,
        };
        let line = |(name, reply): (&String, &Result<Reply, _>)| {
            let result = match (reply, &place) {
                (Ok(reply), Some(place)) => shown_at(place, reply),
                (Ok(reply), None) => {
                    let reason = reply.reason.as_deref().unwrap_or_default().escape_debug();
                    format!("{} {reason}", portable(reply, &self.difference.terms))
                }
                (Err(breakdown), _) => format!("{breakdown:?}"),
            };
            format!("{:width$} {}\n", format!("{name}:"), result.trim_end())
        };
        record.names.iter().zip(&self.difference.replies).map(line).collect()
    }

    /// The known rules that account for it: those that the program touches and in which the sides' profiles differ,
    /// provided that the interpreter gives each side's reply. Only the report uses them, and not the search.
    pub fn known_rules(&self, record: &Record) -> BTreeSet<&'static str> {
        let touched = |(profile, reply): (&str, &Result<Reply, _>)| {
            let request = self.request.in_profile(profile);
            let outcome = comparable(&request, Room::OwnFiles).ok()?;
            let rules: Vec<_> = outcome.notes.iter().filter_map(|note| note.rule).collect();
            let replies = [Ok(outcome.reply), reply.clone()];
            matches!(compare(replies, self.difference.terms.clone()), Comparison::Agreed(_)).then_some(rules)
        };
        let both: Option<Vec<_>> =
            record.profiles.into_iter().zip(&self.difference.replies).map(touched).collect();
        let [first, second] = record.profiles.map(|profile| profile.parse().unwrap_or_default());
        let changed = Rule::ALL
            .iter()
            .filter(|rule| rule.holds_in(first) != rule.holds_in(second))
            .map(|rule| rule.name());
        changed.filter(|name| both.iter().flatten().any(|rules| rules.contains(name))).collect()
    }
}

/// A case that expects the reply. It is limited to the request's profile if it touches a rule.
pub fn recorded_case(name: &str, request: &Request, reply: &Reply) -> String {
    let outcome = Reference::predict(request, Room::OwnFiles.limits(request)).ok();
    let touches_rule = outcome.as_ref().is_some_and(|outcome| !outcome.notes.is_empty());
    let terms = outcome.as_ref().map(Terms::of).unwrap_or_default();
    write_case(name, request, touches_rule.then_some(&request.profile), &portable(reply, &terms))
}

/// A case that expects the replies of SDK 2.80.0 and 2.111.0. It holds in the documented profile too, unless the
/// reference departs from the older release on it.
pub fn case_of_both_releases(name: &str, request: &Request, [older, later]: [&Reply; 2]) -> String {
    let outcomes = RELEASE_PROFILES
        .map(|profile| Reference::predict(&request.in_profile(profile), Room::OwnFiles.limits(request)).ok());
    let [older_terms, later_terms] =
        outcomes.each_ref().map(|outcome| outcome.as_ref().map(Terms::of).unwrap_or_default());
    let departs = |note: &Note| {
        note.erratum.is_some_and(|erratum| {
            erratum.behaviour(Profile::Documented) != erratum.behaviour(Profile::Kernel)
        })
    };
    let is_limited = outcomes[0].as_ref().is_none_or(|outcome| outcome.notes.iter().any(departs));
    let expected = portable(older, &older_terms);
    let case = write_case(name, request, is_limited.then_some(KERNELS), &expected);
    let expected_later = portable(later, &later_terms);
    let is_same = expected.unmet_by(later).is_none()
        && expected.relative_tolerance >= expected_later.relative_tolerance;
    if is_same { case } else { format!("{case}    {KERNEL_2_111}: {expected_later}\n") }
}
