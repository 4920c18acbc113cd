//! The dockings and sibling points of a catalogue. Their points lie on a grid, so that they meet.

use super::Generator;
use super::field::Members;
use roomlescript_interpreter::unstable::{Kind, Shape};
use serde_json::{Value as Json, json};

const INPUTS: &[(&str, Shape)] = &[
    ("other.a", Shape::Index),
    ("other.b", Shape::Number),
    ("connection.a", Shape::Number),
    ("connection.index", Shape::Index),
    ("connection.isPreview", Shape::Boolean),
];

const OF_PARENT: &[&str] = &[
    "{10, 0, 0}",
    "{a * 10, 0, 0}",
    "{0, 0, 10}",
    "{0, 0, b * 10}",
    "{0, 10, 0}",
    "{-10, 0, 0}",
    "{a * 10, 0, 10}",
];
const OF_CHILD: &[&str] =
    &["{0, 0, 0}", "{0, 0, 0}", "{0, 0, 0}", "{a * 10, 0, 0}", "{1, 2, 3}", "{0, b, 0}"];
const OF_SIBLING: &[&str] = &["{0, 0, 0}", "{10, 0, 0}", "{a * 10, 0, 0}", "{0, 0, 10}"];
const ROTATIONS: &[&str] = &[
    "{0, 0, 90}",
    "{0, 0, -90}",
    "{0, 0, 180}",
    "{90, 0, 0}",
    "{0, 45, 0}",
    "{0, 0, a * 30}",
    "{10, 20, 30}",
];
const MASKS: &[&str] = &["m", "m", "m", "m", "m", "m", "m", "n", "c ? 'n' : 'm'"];
const VALUES: &[&str] = &["a", "b", "c", "1", "2", "0", "other.a", "connection.index", "a + 1"];

const CONDITIONS: &[&str] = &[
    "!c",
    "a < 3",
    "a == other.a",
    "other.b < 3",
    "!connection.isPreview || b < 2",
    "connection.index != 1",
    "ifnull(x, 0) < 4",
    "zFromVector(connection.position) <= b * 10",
];

const SCRIPTS: &[&str] = &[
    "other.a = a;",
    "self.b = other.b;",
    "x = other.a;",
    "other.x = connection.index;",
    "other.c = c;",
    "y = 1;",
    "y = 0;",
    "connection.a = other.a;",
    "y = ifnull(connection.a, 9);",
    "other.y = other_connection.position;",
    "if (!connection.isPreview) { other.x = b; }",
    "object.x = other.a;",
];

const COLLISIONS: &[&str] = &[
    "false",
    "c",
    "length(collidingComponentIDs) < 2",
    "xFromVector(getBoxSize(get(collidingComponentIDs, 0))) < 15",
];

impl Generator<'_, '_> {
    pub(super) fn dockings(&mut self, component: &mut Members) {
        self.with_inputs(INPUTS, |this| {
            let (mut of_parent, mut of_child) = (Members::new(), Members::new());
            for _ in 0..this.dice.between(1, 2) {
                let list = this.dice.pick(&[
                    "points",
                    "points",
                    "points",
                    "points",
                    "ranges",
                    "ranges",
                    "lines",
                    "lineRanges",
                ]);
                this.objects(&mut of_parent, list, 1, |this, docking| this.parent_docking(docking, list));
            }
            this.objects(&mut of_child, "points", 1, |this, docking| this.side(docking, OF_CHILD, 10));
            component.extend([
                ("parentDockings".into(), of_parent.into()),
                ("childDockings".into(), of_child.into()),
            ]);
            this.objects(component, "siblings", 3, |this, point| {
                this.one_of(point, "position", OF_SIBLING);
                this.one_of(point, "mask", &["s", "s", "s", "s", "c ? 't' : 's'"]);
                this.maybe(point, "maxConnections", 6, |this| this.dice.pick(&["2", "a"]).into());
                this.exchanges(point, 2);
            });
        });
    }

    fn side(&mut self, docking: &mut Members, positions: &[&str], rotation_odds: usize) {
        self.one_of(docking, "position", positions);
        self.one_of(docking, "mask", MASKS);
        self.maybe(docking, "rotation", rotation_odds, |this| this.dice.pick(ROTATIONS).into());
        self.maybe(docking, "condition", 4, |this| {
            this.usual(CONDITIONS, |this| this.reading_script("condition", Shape::Boolean))
        });
        self.maybe(docking, "collisionCondition", 12, |this| this.dice.pick(COLLISIONS).into());
        self.maybe(docking, "onUpdate", 12, |this| this.dice.pick(&["connection.a = a;", "y = a;"]).into());
        self.exchanges(docking, 1);
    }

    fn parent_docking(&mut self, docking: &mut Members, list: &str) {
        self.side(docking, OF_PARENT, 6);
        if list.starts_with("line") {
            self.one_of(docking, "positionTo", &["{40, 0, 0}", "{a * 20, 10, 0}", "{0, 0, 20 + b * 10}"]);
            self.maybe(docking, "maxChildren", 3, |this| this.dice.pick(&["1", "2", "a"]).into());
        } else {
            self.maybe(docking, "maxConnections", 8, |this| this.dice.pick(&["2", "a", "c ? 0 : 1"]).into());
        }
        if list.ends_with("anges") {
            self.one_of(docking, "stepZ", &["10", "10", "a * 5"]);
            self.maybe(docking, "stepX", 6, |_| "10".into());
            self.one_of(docking, "stepEnd", &["{30, 0, 30}", "{20, 0, a * 10}", "{30, 0, 10 + b * 10}"]);
        }
        self.maybe(docking, "priority", 6, |this| this.dice.pick(&["1", "2", "a"]).into());
        self.maybe(docking, "persistent", 10, |this| this.dice.pick(&["false", "c"]).into());
        self.maybe(docking, "childDeletionLocked", 15, |_| "c".into());
        if self.dice.one_in(30) {
            self.one_of(docking, "rotationaxis", &["{0, 0, 1}", "{1, 0, 0}"]);
            self.one_of(docking, "rotationangle", &["90", "a * 30"]);
        }
    }

    fn exchanges(&mut self, connection: &mut Members, most: usize) {
        for _ in 0..self.dice.between(0, most + 1) {
            let event = self.dice.pick(&["onDock", "onUpdate", "onUpdate", "onUnDock"]);
            let lists = [
                "assignmentsOnDock",
                "assignmentsOnUpdate",
                "assignmentsOnUpdateSilent",
                "assignmentsOnUnDock",
            ];
            let (key, value) = match self.dice.below(5) {
                0 | 1 => (self.dice.pick(&lists), self.assignment_of_one()),
                2 => ("selfAssignments", json!({ event: self.assignment_of_one() })),
                _ => (
                    "assignmentScripts",
                    json!({ event: self.usual(SCRIPTS, |this| this.writing_script(Kind::Default)) }),
                ),
            };
            connection.insert(key.into(), value);
        }
    }

    fn assignment_of_one(&mut self) -> Json {
        let key = self.dice.pick(&["a", "b", "c", "x"]);
        let value = if self.dice.one_in(2) && key != "x" {
            key.into()
        } else {
            self.usual(VALUES, |this| this.field(Shape::Number))
        };
        json!({ key: value })
    }
}
