use crate::component::Configuration;
use crate::configurator::Effects;
use crate::diagnostics::{Abort, Code, Diagnostic, Status};
use crate::eval::{Machine, Operation, Trace};
use crate::geometry::Scene;
use crate::release::Note;
use crate::source::Source;
use crate::value::Variable;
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
    pub(super) trace: Trace,
}

impl Outcome {
    pub(crate) fn empty() -> Self {
        let (cause, variables, component, effects, geometry, diagnostics, notes, trace) = Default::default();
        Self { status: Status::Ok, cause, variables, component, effects, geometry, diagnostics, notes, trace }
    }

    /// Adds how the run ended, and all that it reported.
    pub(crate) fn ended(self, abort: Option<&Abort>, mut machine: Machine, sources: &[Source]) -> Self {
        if let Some(abort) = abort {
            machine.report.add_abort(abort, Code::Uncoded);
        }
        Self {
            status: abort.map_or(Status::Ok, |abort| abort.cause().status()),
            cause: abort.and_then(|abort| abort.cause().name()),
            diagnostics: machine.report.into_diagnostics(sources),
            notes: machine.release.into_notes(sources),
            trace: machine.trace,
            ..self
        }
    }
}

/// The built-ins that a run called.
pub fn builtins_run(outcome: &Outcome) -> impl Iterator<Item = &'static str> {
    outcome.trace.builtins_run()
}

/// How many rounds of its loops a run took the shortcut for.
pub fn rounds_run_ahead(outcome: &Outcome) -> u64 {
    outcome.trace.rounds_run_ahead
}

/// Takes the first operations of a run that was observed.
pub fn take_operations(outcome: &mut Outcome) -> Vec<Operation> {
    outcome.trace.observer.take().map(|observer| observer.operations).unwrap_or_default()
}
