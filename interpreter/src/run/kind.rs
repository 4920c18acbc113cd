use crate::document::fields::{EXPRESSION, GEOMETRY, Role, reading, writing};
use crate::resolve::Context;
use crate::signatures::Kind;
use crate::value::Value;
use std::str::FromStr;

/// What a lone script is taken for. It is parsed from the name of a component's field, such as `articleNr`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ScriptKind(usize);

/// A name, what the script may do, and the value with which its result starts.
type Entry = (&'static str, Role, Option<fn() -> Value>);

const CONNECTED: Option<Context> = Some(Context::OtherSide);

const KINDS: &[Entry] = &[
    ("onUpdate", writing(Kind::OnUpdate), None),
    ("geometry", GEOMETRY, None),
    ("assignmentScript", Role { context: CONNECTED, ..writing(Kind::Default) }, None),
    ("collisionCondition", Role { context: CONNECTED, ..writing(Kind::CollisionCondition) }, None),
    ("onValueChange", Role { context: Some(Context::Parameter), ..writing(Kind::Changeable) }, None),
    ("label", reading("label"), Some(|| Value::string(""))),
    ("articleNr", reading("articleNr"), Some(|| Value::string(""))),
    ("condition", reading("condition"), Some(|| Value::Boolean(true))),
    ("valid", reading("valid"), Some(|| Value::Boolean(true))),
    ("active", reading("active"), Some(|| Value::Boolean(true))),
    ("numberInPartList", reading("number"), Some(|| Value::ZERO)),
    ("sort", reading("sort"), Some(|| Value::Integer(-1))),
    ("price", reading("price"), Some(|| Value::ZERO)),
    ("retailPrice", reading("retailPrice"), Some(|| Value::ZERO)),
    ("expression", EXPRESSION, Some(|| Value::Nothing)),
];

impl ScriptKind {
    pub(super) const ON_UPDATE: Self = Self(0);
    pub(super) const GEOMETRY: Self = Self(1);
    pub(super) const ASSIGNMENT_SCRIPT: Self = Self(2);
    pub(super) const COLLISION_CONDITION: Self = Self(3);

    /// The names of all kinds.
    pub fn names() -> impl Iterator<Item = &'static str> {
        KINDS.iter().map(|(name, ..)| *name)
    }

    pub(crate) fn role(self) -> Role {
        KINDS[self.0].1
    }

    /// For a script that gives a result.
    pub(super) fn initial(self) -> Option<Value> {
        KINDS[self.0].2.map(|initial| initial())
    }
}

impl FromStr for ScriptKind {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let found = Self::names().position(|known| known == name).map(Self);
        found.ok_or_else(|| {
            format!("the kinds of script are {}", Self::names().collect::<Vec<_>>().join(", "))
        })
    }
}
