use crate::asked::{drop_codes, has_codes};
use crate::case::{Case, Expectation};
use crate::implementation::{Breakdown, Implementation};
use crate::protocol::{DIAGNOSTICS, Handshake, Reply, Status};
use std::borrow::Cow;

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

impl Verdict {
    pub(crate) fn breakdown(&self) -> Option<&Breakdown> {
        match self {
            Self::Failed(mismatch) => mismatch.breakdown.as_ref(),
            _ => None,
        }
    }
}

impl Mismatch {
    pub(crate) fn new(case: &Case, profile: &str, actual: String, breakdown: Option<Breakdown>) -> Self {
        let expected = case.expectation(profile).map(Expectation::lines).unwrap_or_default();
        Self { expected, actual: shortened(actual), messages: Vec::new(), breakdown }
    }
}

/// Runs a case in a profile, `documented`, `kernel` or `kernel-2.111`.
pub fn judge(case: &Case, profile: &str, implementation: &mut dyn Implementation) -> Verdict {
    let Some(expectation) = case.expectation(profile) else {
        return Verdict::Skipped(format!("the case does not apply to the profile `{profile}`"));
    };
    if let Some(reason) = obstacle(case, profile, implementation.handshake()) {
        return Verdict::Skipped(reason);
    }
    let (mut expectation, reports_codes) =
        (Cow::Borrowed(expectation), implementation.handshake().supports(DIAGNOSTICS));
    if !reports_codes {
        expectation.to_mut().states.iter_mut().for_each(drop_codes);
    }
    let reply = implementation.run(&case.request.in_profile(profile));
    let mismatch = match reply.map(|reply| reply.as_asked(&case.request, reports_codes)) {
        Ok(Reply { status: Status::Unsupported, reason, .. }) => {
            return Verdict::Skipped(
                reason.map_or_else(|| "the implementation gave no reason".into(), shortened),
            );
        }
        Ok(reply) => match expectation.unmet_by(&reply) {
            None => return Verdict::Passed,
            Some(actual) => {
                Mismatch { messages: messages(reply), ..Mismatch::new(case, profile, actual.lines(), None) }
            }
        },
        Err(breakdown) => Mismatch::new(case, profile, format!("{breakdown}\n"), Some(breakdown)),
    };
    Verdict::Failed(Box::new(mismatch))
}

/// Why the implementation cannot be asked.
pub(crate) fn obstacle(case: &Case, profile: &str, handshake: &Handshake) -> Option<String> {
    let request = &case.request;
    if !handshake.languages.contains(&request.language) {
        return Some(format!("the implementation does not list the language `{}`", request.language));
    }
    let has_diagnostics = case.expectation(profile).is_some_and(|expectation| {
        !expectation.diagnostics.is_empty() || expectation.states.as_ref().is_some_and(has_codes)
    });
    let mut needed = request.inputs.keys().map(String::as_str).chain(has_diagnostics.then_some(DIAGNOSTICS));
    let missing = needed.find(|feature| !handshake.supports(feature))?;
    Some(format!("the implementation does not list the feature `{missing}`"))
}

/// Every verdict is kept for the report, so an adapter's words must not fill the memory.
fn shortened(text: String) -> String {
    const LONGEST: usize = 16 << 10;
    if text.len() <= LONGEST { text } else { format!("{}…\n", &text[..text.floor_char_boundary(LONGEST)]) }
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
