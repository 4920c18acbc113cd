//! The two implementations that a run compares.

use crate::compare::{Comparison, Terms, comparable, compare};
use spec_tests::protocol::{DIAGNOSTICS, Request};
use spec_tests::{Implementation, Prediction};

pub struct Side {
    pub implementation: Box<dyn Implementation + Send>,
    pub profile: &'static str,
}

pub struct Sides {
    /// Without one, the interpreter is the first side, in the profile of the second.
    pub first: Option<Side>,
    pub second: Side,
}

impl Sides {
    pub fn with_interpreter(other: impl Implementation + Send + 'static, profile: &'static str) -> Self {
        Self { first: None, second: Side { implementation: Box::new(other), profile } }
    }

    pub(crate) fn support(&self, feature: &str) -> bool {
        self.first.iter().chain([&self.second]).all(|side| side.implementation.handshake().supports(feature))
    }

    /// The interpreter's outcome in the second side's profile, or the reason why the program is not compared.
    pub(crate) fn screen(&self, request: &Request) -> Result<Prediction, String> {
        if let Some(missing) = request.inputs.keys().find(|input| !self.support(input)) {
            return Err(format!("the adapter lacks the feature `{missing}`"));
        }
        if let Some(first) = self.first.as_ref().filter(|first| first.profile != self.second.profile) {
            comparable(&request.in_profile(first.profile))?;
        }
        comparable(&request.in_profile(self.second.profile))
    }

    pub(crate) fn anticipate(&mut self, request: &Request) {
        for side in self.first.iter_mut().chain([&mut self.second]) {
            side.implementation.anticipate(&[&request.in_profile(side.profile)]);
        }
    }

    pub(crate) fn compare(&mut self, request: &Request, screened: Result<Prediction, String>) -> Comparison {
        let outcome = match screened {
            Ok(outcome) => outcome,
            Err(reason) => return Comparison::Skipped(reason),
        };
        let ask = |side: &mut Side| side.implementation.run(&request.in_profile(side.profile));
        let terms = Terms::of(&outcome);
        let first = self.first.as_mut().map_or_else(|| Ok(outcome.reply), ask);
        let mut replies = [first, ask(&mut self.second)];
        if !self.support(DIAGNOSTICS) {
            replies.iter_mut().flatten().for_each(|reply| reply.diagnostics.clear());
        }
        compare(replies, terms)
    }
}
