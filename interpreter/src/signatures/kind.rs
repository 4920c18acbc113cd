/// The type of a script or of a component function. It decides which functions may be called.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Default,
    Changeable,
    OnUpdate,
    Geometry,
    CollisionCondition,
    /// Of a function that only an exporter calls.
    Export,
}

impl Kind {
    const ALL: [Self; 6] = [
        Self::Default,
        Self::Changeable,
        Self::OnUpdate,
        Self::Geometry,
        Self::CollisionCondition,
        Self::Export,
    ];

    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Default => "default",
            Self::Changeable => "changeable",
            Self::OnUpdate => "onUpdate",
            Self::Geometry => "geometry",
            Self::CollisionCondition => "collisionCondition",
            Self::Export => "export",
        }
    }

    /// Whether a script of this kind knows the built-ins of the other.
    pub fn has_builtins_of(self, other: Self) -> bool {
        self.tables().contains(&other)
    }

    /// The kinds whose built-ins it knows, in the order in which the kernel searches them.
    pub(crate) fn tables(self) -> &'static [Self] {
        match self {
            Self::Default | Self::Export => &[Self::Default],
            Self::Changeable => &[Self::Changeable, Self::Default],
            Self::OnUpdate => &[Self::OnUpdate, Self::Changeable, Self::Default],
            Self::Geometry => &[Self::Geometry, Self::Default],
            Self::CollisionCondition => &[Self::CollisionCondition, Self::Default],
        }
    }

    /// Whether a script of this kind may call a component function of the other.
    pub(crate) fn may_call(self, other: Self) -> bool {
        other == Self::Default || other == self
    }

    /// Where the functions of this kind may be called, for a message.
    pub fn places(self) -> &'static str {
        match self {
            Self::Default => "any script",
            Self::Changeable => "`onUpdate` and `onValueChange`",
            Self::OnUpdate => "`onUpdate`",
            Self::Geometry => "geometry scripts",
            Self::CollisionCondition => "`collisionCondition`",
            Self::Export => "an export",
        }
    }
}
