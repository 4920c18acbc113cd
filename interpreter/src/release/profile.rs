use std::fmt;
use std::str::FromStr;

/// Whom the interpreter follows where Roomle's reference and Roomle's kernel disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The reference wherever it is explicit, and SDK 2.80.0 wherever it is silent.
    #[default]
    Documented,
    /// SDK 2.80.0 everywhere. Its names are `kernel` and `kernel-2.80`.
    Kernel,
    /// SDK 2.111.0 everywhere.
    Kernel2_111,
}

impl Profile {
    /// Every profile, in the order of the columns of the table of rules.
    pub(crate) const ALL: &[Self] = &[Self::Documented, Self::Kernel, Self::Kernel2_111];

    /// The name used on the command line and in the protocol.
    pub fn name(self) -> &'static str {
        match self {
            Self::Documented => "documented",
            Self::Kernel => "kernel",
            Self::Kernel2_111 => "kernel-2.111",
        }
    }

    /// The release that it follows, unless it follows the reference.
    pub(super) fn release(self) -> Option<&'static str> {
        match self {
            Self::Documented => None,
            Self::Kernel => Some("SDK 2.80.0"),
            Self::Kernel2_111 => Some("SDK 2.111.0"),
        }
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl FromStr for Profile {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::ALL.iter().copied().find(|profile| profile.name() == name);
        let known = known.or((name == "kernel-2.80").then_some(Self::Kernel));
        known.ok_or_else(|| {
            format!(
                "unknown profile `{name}`: use `documented`, `kernel-2.80` (or `kernel`) or `kernel-2.111`"
            )
        })
    }
}
