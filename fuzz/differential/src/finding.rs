//! A shrunk difference, and the case that replays it.

use crate::compare::{Aspect, Difference, Terms, limits_for, portable};
use roomlescript_interpreter::unstable::token::{TokenKind, code_tokens};
use roomlescript_interpreter::unstable::{BUILTINS, GEOMETRY_FUNCTIONS};
use spec_tests::Reference;
use spec_tests::case::{write_case, write_header};
use spec_tests::protocol::{Reply, Request};
use std::collections::BTreeSet;

/// What two findings must share to count as one: how they differ, and the built-ins, operators and
/// keywords that they use. For components, the keys of the JSON count too.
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
        let words = scripts.into_iter().flat_map(code_tokens).filter_map(|token| match token.kind {
            TokenKind::Name => BUILTINS
                .iter()
                .map(|builtin| builtin.name)
                .chain(GEOMETRY_FUNCTIONS.iter().map(|function| function.name))
                .find(|name| name.eq_ignore_ascii_case(token.text)),
            TokenKind::Keyword => Some(token.text).filter(|keyword| !keyword.starts_with("Vector")),
            TokenKind::Symbol => Some(token.text).filter(|symbol| !"(){}[],;=:".contains(symbol)),
            _ => None,
        });
        Self { aspect, vocabulary: words.chain(keys).map(Into::into).collect() }
    }

    /// Whether the other program differs in the same way and uses all that this one does.
    pub fn is_within(&self, other: &Self) -> bool {
        self.aspect == other.aspect && self.vocabulary.is_subset(&other.vocabulary)
    }
}

pub struct Finding {
    /// The number of the program that it was shrunk from.
    pub index: u64,
    pub request: Request,
    pub difference: Difference,
    /// How many programs were merged into it.
    pub programs: u64,
}

/// Whose reply a finding's case expects.
#[derive(Clone, Copy, PartialEq)]
pub enum Oracle {
    Interpreter,
    Other,
}

impl Finding {
    /// A whole case file.
    pub fn to_case_file(&self, name: &str, oracle: Oracle) -> String {
        let expected = match (&self.difference.other, oracle) {
            (Ok(reply), Oracle::Other) => reply,
            _ => &self.difference.interpreter,
        };
        let comments: String = self
            .describe()
            .lines()
            .map(|line| format!("# {}\n", line.replace(|c: char| !c.is_ascii_graphic() && c != ' ', "?")))
            .collect();
        comments
            + &write_header("diff", &self.request.language)
            + &recorded_case(name, &self.request, expected)
    }

    /// What each side did, on a line each.
    pub fn describe(&self) -> String {
        let other = self.difference.other.as_ref().map_or_else(
            |breakdown| format!("{breakdown:?}"),
            |reply| {
                format!(
                    "{} {}",
                    portable(reply, &self.difference.terms),
                    reply.reason.as_deref().unwrap_or_default().escape_debug()
                )
            },
        );
        format!(
            "interpreter: {}\nadapter:     {other}\n",
            portable(&self.difference.interpreter, &self.difference.terms)
        )
    }
}

/// A case that expects the reply. It is limited to the request's profile if it touches an erratum.
pub fn recorded_case(name: &str, request: &Request, reply: &Reply) -> String {
    let outcome = Reference::outcome(request, limits_for(request)).ok();
    let touches_erratum = outcome.as_ref().is_some_and(|outcome| !outcome.notes.is_empty());
    let terms = outcome.as_ref().map(Terms::of).unwrap_or_default();
    write_case(name, request, touches_erratum.then_some(&request.profile), &portable(reply, &terms))
}
