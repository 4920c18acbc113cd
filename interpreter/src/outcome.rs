use crate::component::Configuration;
use crate::erratum::Erratum;
use crate::geometry::Scene;
use crate::host::Effects;
use crate::variable::Variable;
use serde::Serialize;
use std::collections::BTreeMap;

/// Everything that can be seen of a run. It serializes to the output of `roomlescript run --json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// How the run ended.
    pub status: Status,
    /// Why the run was aborted: a name from `docs/errata.md`, or one that ends in `-limit`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cause: Option<&'static str>,
    /// The component's parameters and variables when the run ended. A script of a connection also has
    /// those of its contexts here, such as `other.width`.
    pub variables: BTreeMap<String, Variable>,
    /// What the configurator would show of a component that loaded.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub component: Option<Configuration>,
    /// What the scripts asked of the configurator.
    pub effects: Effects,
    /// What the geometry script drew, if the options asked for it.
    pub geometry: Scene,
    /// In the order of their occurrence. Unless the status is `Ok`, the last one says why.
    pub diagnostics: Vec<Diagnostic>,
    /// The places where the other profile or the real kernel may do something else.
    pub notes: Vec<Note>,
    #[serde(skip)]
    pub(crate) builtins_run: Vec<bool>,
    #[serde(skip)]
    pub(crate) rounds_run_ahead: u64,
}

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// The script ran to its end, with or without diagnostics.
    Ok,
    /// The script is invalid, and none of it ran.
    Rejected,
    /// The script made the kernel trap, or passed a limit.
    Aborted,
}

/// A message about the script.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Roomle's code. As in the kernel, syntax errors and whatever else has no code of its own are 0.
    /// A warning with the code 0 is the interpreter's own: the kernel is silent about it.
    pub code: u32,
    /// How serious it is.
    pub severity: Severity,
    /// What happened.
    pub message: String,
    /// What to write instead.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hint: Option<String>,
    /// Where it happened.
    #[serde(flatten)]
    pub position: Position,
}

/// How serious a diagnostic is. Execution goes on after both kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The script may mean it.
    Warning,
    /// The script is at fault.
    Error,
}

/// A place where production may differ from this run.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Note {
    /// The erratum. Without one, the kernel has no reliable result for this place.
    pub erratum: Option<Erratum>,
    /// What the other profile does, or why the kernel is unreliable.
    pub message: String,
    /// The place.
    #[serde(flatten)]
    pub position: Position,
}

/// A stretch of the source text.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Position {
    /// The name of the library's file, unless it is in the text that was run.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The line of its start, from 1.
    pub line: usize,
    /// The column of its start in characters, from 1.
    pub column: usize,
    /// Its bytes in the text.
    #[serde(skip)]
    pub bytes: std::ops::Range<usize>,
}
