use super::kind::ScriptKind;
use crate::builtins::BODIES;
use crate::configurator::Host;
use crate::document::Library;
use crate::eval::Machine;
use crate::limits::Limits;
use crate::release::Profile;

/// How a script is run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// Whom to follow where the reference and the kernel disagree.
    pub profile: Profile,
    /// For a lone script, the `data` that `getData` and its relatives read.
    pub data: serde_json::Value,
    /// What the configurator answers when a script asks.
    pub host: Host,
    /// Where a component's subComponents are found.
    pub library: Library,
    /// Keys of parameters and their new values, which are set one after the other as a user would.
    pub settings: Vec<(String, String)>,
    /// Whether to draw: a component then runs its `geometry` script once it has loaded, and a lone script is one.
    pub geometry: bool,
    /// What a lone script is. Without a kind, `geometry` and the host decide.
    pub kind: Option<ScriptKind>,
    /// What the run may use.
    pub limits: Limits,
    /// Whether to note operations for a fuzzer. It is not part of the API.
    #[doc(hidden)]
    pub is_observed: bool,
}

impl Options {
    /// The defaults for a profile.
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }

    pub(crate) fn machine(&self) -> Machine<'_> {
        let mut machine = Machine::new(self.profile, self.limits, &self.host, &self.data, BODIES);
        machine.trace.observer = self.is_observed.then(Default::default);
        machine
    }

    /// The kind that a lone script is taken for.
    pub(crate) fn script_kind(&self) -> ScriptKind {
        self.kind.unwrap_or(match (&self.host.collision, &self.host.dock) {
            _ if self.geometry => ScriptKind::GEOMETRY,
            (Some(_), _) => ScriptKind::COLLISION_CONDITION,
            (_, Some(_)) => ScriptKind::ASSIGNMENT_SCRIPT,
            _ => ScriptKind::ON_UPDATE,
        })
    }
}
