//! The two implementations that a run compares.

use crate::compare::{Comparison, Room, Terms, comparable, compare};
use roomlescript_interpreter::unstable::{BUILTINS, Shape};
use spec_tests::protocol::{DIAGNOSTICS, Request, Value};
use spec_tests::{Implementation, Prediction};

pub struct Side {
    pub implementation: Box<dyn Implementation + Send>,
    pub profile: &'static str,
}

pub struct Sides {
    /// Without one, the interpreter is the first side, in the profile of the second.
    pub first: Option<Side>,
    pub second: Side,
    pub room: Room,
}

impl Sides {
    pub fn with_interpreter(other: impl Implementation + Send + 'static, profile: &'static str) -> Self {
        Self { first: None, second: Side { implementation: Box::new(other), profile }, room: Room::Generated }
    }

    /// Those that both sides list.
    pub fn features(&self) -> Vec<String> {
        let listed = self.second.implementation.handshake().features.iter();
        listed.filter(|feature| self.support(feature)).cloned().collect()
    }

    fn support(&self, feature: &str) -> bool {
        self.first.iter().chain([&self.second]).all(|side| side.implementation.handshake().supports(feature))
    }

    /// The interpreter's outcome in the second side's profile, or why the program is not compared.
    pub(crate) fn prepare(&self, request: &Request) -> Result<Prediction, Comparison> {
        if let Some(missing) = request.inputs.keys().find(|input| !self.support(input)) {
            return Err(Comparison::Declined(format!("the adapter lacks the feature `{missing}`")));
        }
        let predict =
            |profile| comparable(&request.in_profile(profile), self.room).map_err(Comparison::Skipped);
        if let Some(first) = self.first.as_ref().filter(|first| first.profile != self.second.profile) {
            predict(first.profile)?;
        }
        predict(self.second.profile)
    }

    /// Runtime ids differ from one run of the kernel to the next, so the variables that depend on one are not compared.
    fn unsteady_variables(&self, request: &Request, predicted: &Prediction) -> Vec<String> {
        const OTHER_ID: &str = "7919i";
        let Some(builtin) = BUILTINS
            .iter()
            .find(|builtin| builtin.result == Shape::RuntimeId && predicted.builtins.contains(&builtin.name))
        else {
            return Vec::new();
        };
        let text = serde_json::json!(request.in_profile(self.second.profile))
            .to_string()
            .replace(&format!("{}()", builtin.name), OTHER_ID);
        let other = serde_json::from_str(&text).ok().and_then(|other| comparable(&other, self.room).ok());
        let has_changed = |(name, value): &(&String, &Value)| {
            other.as_ref().is_some_and(|other| other.reply.variables.get(*name) != Some(value))
        };
        predicted.reply.variables.iter().filter(has_changed).map(|(name, _)| name.clone()).collect()
    }

    pub(crate) fn anticipate(&mut self, request: &Request) {
        for side in self.first.iter_mut().chain([&mut self.second]) {
            side.implementation.anticipate(&[&request.in_profile(side.profile)]);
        }
    }

    pub(crate) fn compare(
        &mut self,
        request: &Request,
        prepared: Result<Prediction, Comparison>,
    ) -> Comparison {
        let outcome = match prepared {
            Ok(outcome) => outcome,
            Err(left_out) => return left_out,
        };
        let unsteady = self.unsteady_variables(request, &outcome);
        let ask = |side: &mut Side| side.implementation.run(&request.in_profile(side.profile));
        let terms = Terms::of(&outcome);
        let first = self.first.as_mut().map_or_else(|| Ok(outcome.reply), ask);
        let mut replies = [first, ask(&mut self.second)];
        replies
            .iter_mut()
            .flatten()
            .for_each(|reply| reply.variables.retain(|name, _| !unsteady.contains(name)));
        compare(replies.map(|reply| Ok(reply?.as_asked(request, self.support(DIAGNOSTICS)))), terms)
    }
}
