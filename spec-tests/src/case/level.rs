//! How much an implementation must aim at for a case to be demanded of it.

use super::{Case, DOCUMENTED, Expectation, RELEASE_PROFILES, Source};
use crate::protocol::Status;
use serde::{Deserialize, Serialize};
use std::fmt;

/// The only codes that the reference names.
const NAMED_CODES: [u32; 4] = [1301, 1308, 1404, 1405];

/// Each level demands the cases of those before it too.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    /// What the reference states, and no code or failure that it does not name.
    Core,
    /// All on which the releases agree without trapping.
    Stable,
    /// All that the profile does.
    #[default]
    Exact,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Core, Self::Stable, Self::Exact];
}

impl fmt::Display for Level {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(formatter)
    }
}

impl std::str::FromStr for Level {
    type Err = serde::de::value::Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::deserialize(serde::de::value::StrDeserializer::new(name))
    }
}

impl Case {
    /// The lowest level that demands the case in the profile. Below `exact`, the profile of a release demands
    /// nothing on which the releases differ, so one implementation can pass in all of them.
    #[doc(hidden)]
    pub fn level(&self, profile: &str) -> Level {
        let Some(expected) = self.expectation(profile) else { return Level::Exact };
        let holds_in = |other: &str| self.expectation(other) == Some(expected);
        let is_stable = expected.status != Status::Aborted && RELEASE_PROFILES.into_iter().all(holds_in);
        let is_stated = self.source == Source::Documented && holds_in(DOCUMENTED) && is_named(expected);
        match (is_stated, is_stable) {
            (true, _) if is_stable || profile == DOCUMENTED => Level::Core,
            (_, true) => Level::Stable,
            _ => Level::Exact,
        }
    }
}

/// The reference calls some scripts an error, but never says that they are rejected or aborted.
fn is_named(expected: &Expectation) -> bool {
    expected.status == Status::Ok && expected.diagnostics.iter().all(|code| NAMED_CODES.contains(code))
}
