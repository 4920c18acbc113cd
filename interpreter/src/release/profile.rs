use std::fmt;
use std::str::FromStr;

/// Whom the interpreter follows where Roomle's reference and Roomle's kernel disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The reference wherever it is explicit, and the kernel wherever it is silent.
    #[default]
    Documented,
    /// SDK 2.80.0 everywhere.
    Kernel,
}

impl Profile {
    /// Every profile, in the order of the columns of the table of rules.
    pub(crate) const ALL: &[Self] = &[Self::Documented, Self::Kernel];

    /// The name used on the command line and in the protocol.
    pub fn name(self) -> &'static str {
        match self {
            Self::Documented => "documented",
            Self::Kernel => "kernel",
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
        known.ok_or_else(|| format!("unknown profile `{name}`: use `documented` or `kernel`"))
    }
}
