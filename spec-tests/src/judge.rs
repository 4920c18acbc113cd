use crate::case::{Case, Expectation};
use crate::implementation::{Breakdown, Implementation};
use crate::protocol::{DIAGNOSTICS, Handshake, Reply, Request, Status};

/// What one implementation made of one case.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// It did what the case expects.
    Passed,
    /// It did something else.
    Failed(Box<Mismatch>),
    /// It could not be asked, for the reason given. A skip is never a pass.
    Skipped(String),
}

/// How a case failed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Mismatch {
    /// What the case expects, one fact on each line.
    pub expected: String,
    /// What happened, in the same form.
    pub actual: String,
    /// The implementation's own words: its reason and its diagnostics.
    pub messages: Vec<String>,
    /// The fault, if the implementation gave no reply.
    pub breakdown: Option<Breakdown>,
}

/// Runs a case in a profile, `documented` or `kernel`.
pub fn judge(case: &Case, profile: &str, implementation: &mut dyn Implementation) -> Verdict {
    let Some(expectation) = case.expectation(profile) else {
        return Verdict::Skipped(format!("the case does not apply to the profile `{profile}`"));
    };
    if let Some(reason) = obstacle(implementation.handshake(), &case.request, expectation) {
        return Verdict::Skipped(reason);
    }
    let (actual, messages, breakdown) = match implementation.run(&case.request.in_profile(profile)) {
        Ok(Reply { status: Status::Unsupported, reason, .. }) => {
            return Verdict::Skipped(reason.unwrap_or_else(|| "the implementation gave no reason".into()));
        }
        Ok(reply) => match expectation.unmet_by(&reply) {
            None => return Verdict::Passed,
            Some(actual) => (actual.lines(), messages(reply), None),
        },
        Err(breakdown) => (format!("{breakdown}\n"), Vec::new(), Some(breakdown)),
    };
    Verdict::Failed(Box::new(Mismatch { expected: expectation.lines(), actual, messages, breakdown }))
}

fn obstacle(handshake: &Handshake, request: &Request, expectation: &Expectation) -> Option<String> {
    if !handshake.languages.contains(&request.language) {
        return Some(format!("the implementation does not list the language `{}`", request.language));
    }
    let mut needed =
        request.inputs.keys().map(String::as_str).chain(expectation.diagnostics.first().map(|_| DIAGNOSTICS));
    let missing = needed.find(|feature| !handshake.supports(feature))?;
    Some(format!("the implementation does not list the feature `{missing}`"))
}

fn messages(reply: Reply) -> Vec<String> {
    const MOST: usize = 10;
    const LONGEST: usize = 500;
    let diagnostics = reply
        .diagnostics
        .into_iter()
        .map(|diagnostic| format!("[{}] {}", diagnostic.code, diagnostic.message));
    reply
        .reason
        .into_iter()
        .chain(diagnostics)
        .take(MOST)
        .map(|message| message.chars().take(LONGEST).collect())
        .collect()
}
