//! Finds the profile that an unknown kernel is nearest to, by asking it.

use super::error::KernelError;
use crate::adapter::{Adapter, Launch};
use crate::case::{Case, KERNEL, RELEASE_PROFILES};
use crate::judge::{Verdict, judge};
use crate::suite::Suite;
use std::time::Duration;

const PROBES: usize = 40;

/// Of the cases on which the known releases differ, it is asked a sample. A tie goes to the older release.
pub(super) fn nearest_profile(launch: &Launch) -> Result<&'static str, KernelError> {
    let failed = |cause: &dyn std::fmt::Display| KernelError::Probe(cause.to_string());
    let suite =
        Suite::built_in_part(|file| !file.starts_with(b"section: corpus")).map_err(|cause| failed(&cause))?;
    let is_telling = |case: &&Case| {
        let expected = RELEASE_PROFILES.map(|profile| case.expectation(profile));
        case.request.inputs.is_empty()
            && expected.iter().all(Option::is_some)
            && expected.iter().any(|found| *found != expected[0])
    };
    let telling: Vec<_> = suite.cases().iter().filter(is_telling).collect();
    let mut kernel =
        Adapter::start(launch.clone(), Duration::from_secs(10)).map_err(|cause| failed(&cause))?;
    let passes = |profile: &&str| {
        let sample = telling.iter().step_by(telling.len().div_ceil(PROBES).max(1));
        sample.filter(|case| matches!(judge(case, profile, &mut kernel), Verdict::Passed)).count()
    };
    Ok(RELEASE_PROFILES.into_iter().rev().max_by_key(passes).unwrap_or(KERNEL))
}
