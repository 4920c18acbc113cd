use crate::builtins::BODIES;
use crate::configurator::Host;
use crate::document::Library;
use crate::eval::Machine;
use crate::limits::Limits;
use crate::release::Profile;
use crate::signatures::Kind;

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
    /// What the run may use.
    pub limits: Limits,
}

impl Options {
    /// The defaults for a profile.
    pub fn new(profile: Profile) -> Self {
        Self { profile, ..Self::default() }
    }

    pub(crate) fn machine(&self) -> Machine<'_> {
        Machine::new(self.profile, self.limits, &self.host, &self.data, BODIES)
    }

    /// The kind that a lone script is taken for.
    pub(crate) fn kind(&self) -> Kind {
        match (&self.host.collision, &self.host.dock) {
            _ if self.geometry => Kind::Geometry,
            (Some(_), _) => Kind::CollisionCondition,
            (_, Some(_)) => Kind::Default,
            _ => Kind::OnUpdate,
        }
    }
}
