//! Runs a selection of cases on an implementation, and shows the results.

mod json;
mod pretty;

use crate::case::Case;
use crate::implementation::Implementation;
use crate::judge::{Verdict, judge};
use crate::protocol::Handshake;
pub use json::json;
pub use pretty::{failure, pretty};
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
    pub fn new(cases: &[&'a Case], profile: &str, implementation: &mut dyn Implementation) -> Self {
        let cases = cases.iter().filter(|case| case.applies_to(profile));
        let results = cases.map(|case| (*case, judge(case, profile, implementation))).collect();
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
