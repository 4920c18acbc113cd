//! What the configurator answers.

use super::Generator;
use roomlescript_interpreter::unstable::Kind;
use serde_json::{Value as Json, json};

pub(super) const LANGUAGES: &[&str] = &["de", "en", "fr"];

/// Parameters, materials, and properties of materials, components and the environment.
pub(super) const KEYS: &[&str] = &[
    "a",
    "b",
    "c",
    "a",
    "b",
    "t:oak",
    "t:oak",
    "grain",
    "grain",
    "catalogId",
    "externalId",
    "language",
    "unit",
    "configurationLoaded",
    "",
];

const CONNECTION_NAMES: [&str; 8] = [
    "other.a",
    "other.b",
    "parent.a",
    "child.a",
    "connection.a",
    "other_connection.b",
    "connection.position",
    "connection.index",
];

impl Generator<'_, '_> {
    fn point(&mut self) -> [f32; 3] {
        [(); 3].map(|()| self.dice.pick(&[0.0, 1.0, 2.5, 100.0, -30.0]))
    }

    fn cuboid(&mut self) -> Json {
        json!({ "origin": self.point(), "size": self.point().map(|side| side.abs() + 1.0) })
    }

    pub(super) fn surroundings(&mut self) -> Json {
        json!({
            "language": self.dice.pick(LANGUAGES),
            "activeGroup": self.dice.pick(&["", "size"]),
            "materials": { "t:oak": { "grain": self.dice.pick(&["fine", "30", ""]) } },
        })
    }

    /// It sets the kind of the script too.
    pub(super) fn script_host(&mut self) -> Json {
        match self.dice.below(4) {
            0 | 1 => self.surroundings(),
            2 => {
                self.kind = Kind::Default;
                self.contexts.extend(CONNECTION_NAMES);
                json!({ "dock": { "parentPoint": self.point(), "childPoint": self.point(), "other": { "a": self.dice.pick(&[2.5, 7.0]) } } })
            }
            _ => {
                self.kind = Kind::CollisionCondition;
                self.contexts.extend(CONNECTION_NAMES);
                let obstacle = json!({ "id": "t:shelf", "position": self.point(), "box": self.cuboid() });
                json!({ "collision": { "point": self.point(), "box": self.cuboid(), "measurementBox": self.cuboid(), "colliding": [obstacle] } })
            }
        }
    }
}
