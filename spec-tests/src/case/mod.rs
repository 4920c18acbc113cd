//! The case format, which `docs/cases.md` describes.

mod compare;
mod edit;
mod expectation;
mod format;
mod layout;
mod level;
mod object;
mod size;
mod strict;
mod write;
mod yaml;

use crate::protocol::Request;

pub(crate) use edit::{Edit, edited};
pub use expectation::{Expectation, Expected};
pub(crate) use format::{read_cases, read_drafts};
pub use level::Level;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub use write::{write_case, write_header};

pub const DOCUMENTED: &str = "documented";
pub const KERNEL: &str = "kernel";
pub const KERNEL_2_111: &str = "kernel-2.111";
pub const PROFILES: [&str; 3] = [DOCUMENTED, KERNEL, KERNEL_2_111];

/// Those that follow a release of the kernel, from the oldest.
pub const RELEASE_PROFILES: [&str; 2] = [KERNEL, KERNEL_2_111];

/// What a case's `profile` says for all of those.
pub const KERNELS: &str = "kernels";

/// The name that cases and the protocol use for a profile.
fn canonical(profile: &str) -> &str {
    if profile == "kernel-2.80" { KERNEL } else { profile }
}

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
    /// The profiles that it is meant for.
    profiles: &'static [&'static str],
    /// One for each of [`PROFILES`].
    expectations: [Option<Arc<Expectation>>; PROFILES.len()],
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
        self.profiles.contains(&canonical(profile))
    }

    /// The key under which a new expectation for the profile belongs.
    pub(crate) fn key_for<'a>(&self, profile: &'a str) -> &'a str {
        let is_first = self.expectations.iter().all(Option::is_none) && self.erratum.is_none();
        match profile {
            KERNEL if self.erratum.is_some() => KERNEL,
            KERNEL_2_111 if self.profiles != [KERNEL_2_111] && !is_first => KERNEL_2_111,
            _ => "expect",
        }
    }

    #[doc(hidden)]
    pub fn expectation(&self, profile: &str) -> Option<&Expectation> {
        self.expectations[PROFILES.iter().position(|known| *known == canonical(profile))?].as_deref()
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
