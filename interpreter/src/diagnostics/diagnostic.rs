use crate::source::Position;
use serde::Serialize;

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
    /// The lint that found it, if one did.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lint: Option<&'static str>,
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
