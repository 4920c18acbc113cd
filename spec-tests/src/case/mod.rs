//! The case format, which `docs/cases.md` describes.

mod compare;
mod edit;
mod expectation;
mod format;
mod object;
mod size;
mod write;
mod yaml;

use crate::protocol::Request;
pub(crate) use edit::with_entry;
pub use expectation::{Expectation, Expected};
pub(crate) use format::{read_cases, read_drafts};
use serde::{Deserialize, Serialize};
pub use write::{write_case, write_header};

pub const DOCUMENTED: &str = "documented";
pub const KERNEL: &str = "kernel";
pub const PROFILES: [&str; 2] = [DOCUMENTED, KERNEL];

/// A program and what it must do.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Case {
    /// The function or topic.
    pub section: String,
    /// What the case shows. It is unique in its section.
    pub name: String,
    /// The program.
    pub request: Request,
    /// The erratum in which the profiles differ on this program.
    pub erratum: Option<String>,
    /// What the reference prints instead of the right value.
    pub misprint: Option<String>,
    #[doc(hidden)]
    pub source: Source,
    #[doc(hidden)]
    pub file: String,
    #[doc(hidden)]
    pub line: usize,
    only_profile: Option<String>,
    documented: Option<Expectation>,
    kernel: Option<Expectation>,
}

/// Where a case's expectation comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Source {
    /// The reference states it.
    Documented,
    /// The reference is silent, and the kernel was asked.
    Observed,
    /// A fuzzer wrote the program, and an implementation's reply was recorded.
    Generated,
}

impl std::str::FromStr for Source {
    type Err = serde::de::value::Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        Self::deserialize(serde::de::value::StrDeserializer::new(name))
    }
}

impl Case {
    /// `section::name`, which is unique in a suite.
    pub fn id(&self) -> String {
        format!("{}::{}", self.section, self.name)
    }

    /// `file:line`.
    pub fn place(&self) -> String {
        format!("{}:{}", self.file, self.line)
    }

    /// Whether the case says anything about the profile.
    pub fn applies_to(&self, profile: &str) -> bool {
        self.expectation(profile).is_some()
    }

    /// Whether it applies to the profile, or will once it has an expectation.
    pub(crate) fn is_meant_for(&self, profile: &str) -> bool {
        self.only_profile.as_ref().is_none_or(|only| only == profile)
    }

    #[doc(hidden)]
    pub fn expectation(&self, profile: &str) -> Option<&Expectation> {
        match profile {
            DOCUMENTED => self.documented.as_ref(),
            KERNEL => self.kernel.as_ref(),
            _ => None,
        }
    }

    /// The program as people read it: inputs, statements, and the expression after `==>`.
    #[doc(hidden)]
    pub fn listing(&self) -> String {
        let inputs = self.request.inputs.iter().map(|(name, input)| format!("{name}: {input}"));
        let script = Some(self.request.script.trim_end().to_owned()).filter(|script| !script.is_empty());
        let eval = self.request.eval.as_ref().map(|expression| format!("==> {expression}"));
        inputs.chain(script).chain(eval).collect::<Vec<_>>().join("\n")
    }
}
