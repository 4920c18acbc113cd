//! Runs a selection of cases on an implementation, and shows the results.

mod json;
mod pretty;

use crate::case::{Case, PROFILES};
use crate::implementation::Implementation;
use crate::judge::{Verdict, judge};
use crate::protocol::Handshake;
pub use json::json;
pub use pretty::{failure, inert, pretty};
use serde::Serialize;

/// What one implementation made of the cases in one profile.
pub struct Run<'a> {
    pub handshake: Handshake,
    pub profile: String,
    pub results: Vec<(&'a Case, Verdict)>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Summary {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
}

impl<'a> Run<'a> {
    /// Leaves out the cases that are limited to the other profile, unless `all` has them run in it.
    pub fn new(
        cases: &[&'a Case],
        profile: &str,
        all: bool,
        implementation: &mut dyn Implementation,
    ) -> Self {
        let profiles = [profile].into_iter().chain(PROFILES.into_iter().filter(|_| all));
        let results = cases.iter().filter_map(|case| {
            let profile = profiles.clone().find(|profile| case.applies_to(profile))?;
            Some((*case, judge(case, profile, implementation)))
        });
        let results = results.collect();
        Self { handshake: implementation.handshake().clone(), profile: profile.into(), results }
    }

    pub fn summary(&self) -> Summary {
        let mut summary = Summary::default();
        for (_, verdict) in &self.results {
            match verdict {
                Verdict::Passed => summary.passed += 1,
                Verdict::Failed(_) => summary.failed += 1,
                Verdict::Skipped(_) => summary.skipped += 1,
            }
        }
        summary
    }

    /// A run that passes nothing has shown nothing.
    pub fn conforms(&self) -> bool {
        matches!(self.summary(), Summary { passed: 1.., failed: 0, .. })
    }
}
