use crate::erratum::Profile;
use crate::limits::Limits;

/// How a script is run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whom to follow where the reference and the kernel disagree.
    pub profile: Profile,
    /// The component's `data`, which `getData` and its relatives read.
    pub data: serde_json::Value,
    /// What the run may use.
    pub limits: Limits,
}

impl Options {
    /// The defaults for a profile.
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }
}
