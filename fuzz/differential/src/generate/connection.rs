//! Dockings and sibling points of a component that stands alone.

use super::Generator;
use super::feature::Feature;
use super::field::Members;
use roomlescript_interpreter::unstable::{Kind, Shape};
use serde_json::{Value as Json, json};

const INPUTS: &[(&str, Shape)] = &[
    ("connection.a", Shape::Number),
    ("connection.index", Shape::Index),
    ("connection.position", Shape::Vector),
    ("connection.isPreview", Shape::Boolean),
];

const EVENTS: [&str; 3] = ["onDock", "onUpdate", "onUnDock"];

impl Generator<'_, '_> {
    pub(super) fn connections(&mut self, component: &mut Members) {
        self.with_inputs(INPUTS, |this| {
            let (mut of_parent, mut of_child) = (Members::new(), Members::new());
            this.objects(&mut of_parent, "points", 3, Self::docking);
            this.objects(&mut of_parent, "ranges", 4, |this, range| {
                this.docking(range);
                this.steps(range);
            });
            this.objects(&mut of_parent, "lines", 8, Self::line);
            this.objects(&mut of_parent, "lineRanges", 10, |this, range| {
                this.line(range);
                this.steps(range);
            });
            this.objects(&mut of_child, "points", 5, Self::docking);
            component.extend([
                ("parentDockings".into(), of_parent.into()),
                ("childDockings".into(), of_child.into()),
            ]);
            this.objects(component, "siblings", 5, Self::connection);
        });
    }

    pub(super) fn position(&mut self) -> Json {
        if self.dice.one_in(8) {
            return self.field(Shape::Vector);
        }
        let [x, y, z] = [(); 3].map(|()| self.dice.pick(&["0", "0", "0", "1", "2", "2.5", "-1", "a"]));
        format!("{{{x}, {y}, {z}}}").into()
    }

    fn connection(&mut self, connection: &mut Members) {
        connection.insert("position".into(), self.position());
        connection
            .insert("mask".into(), if self.dice.one_in(5) { self.field(Shape::Text) } else { "m".into() });
        self.maybe(connection, "onUpdate", 2, |this| this.writing_script(Kind::Default));
        self.fields(connection, &["maxConnections"], 8, Shape::Index);
        for key in
            ["assignmentsOnDock", "assignmentsOnUpdate", "assignmentsOnUpdateSilent", "assignmentsOnUnDock"]
        {
            self.maybe(connection, key, 25, |this| json!({ "a": this.field(Shape::Number) }));
        }
        let event = self.dice.pick(&EVENTS);
        self.maybe(
            connection,
            "selfAssignments",
            20,
            |this| json!({ event: { "a": this.field(Shape::Number) } }),
        );
        self.maybe(
            connection,
            "assignmentScripts",
            20,
            |this| json!({ event: this.writing_script(Kind::Default) }),
        );
    }

    fn docking(&mut self, docking: &mut Members) {
        self.connection(docking);
        self.maybe(docking, "rotation", 6, Self::position);
        self.maybe(docking, "rotationaxis", 25, Self::position);
        self.scripts(docking, &["condition", "collisionCondition"], 15, Shape::Boolean);
        self.fields(docking, &["persistent", "childDeletionLocked"], 25, Shape::Boolean);
        self.fields(docking, &["priority", "rotationangle"], 25, Shape::Index);
    }

    fn line(&mut self, line: &mut Members) {
        self.docking(line);
        line.insert("positionTo".into(), self.position());
        self.fields(line, &["maxChildren"], 4, Shape::Index);
    }

    fn steps(&mut self, range: &mut Members) {
        for key in ["stepX", "stepY", "stepZ"] {
            self.maybe(range, key, 2, |this| {
                if this.sometimes(Feature::IllTyped, 6) {
                    this.field(Shape::Number)
                } else {
                    this.dice.pick(&["1", "1", "2", "0", "-1", "1.5"]).into()
                }
            });
        }
        self.maybe(range, "step", 8, Self::position);
        range.insert("stepEnd".into(), self.position());
    }
}
