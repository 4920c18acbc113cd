//! What a component shows beside its parameters: groups, animations, offers and dimensionings.

use super::Generator;
use super::field::Members;
use roomlescript_interpreter::unstable::Shape;
use serde_json::{Value as Json, json};

const GROUPS: &[&str] = &["size", "look", "size", ""];

impl Generator<'_, '_> {
    pub(super) fn presentation(&mut self, component: &mut Members) {
        self.objects(component, "parameterGroups", 4, |this, group| {
            this.one_of(group, "key", GROUPS);
            this.fields(group, &["collapsed"], 3, Shape::Boolean);
            this.fields(group, &["sort"], 3, Shape::Index);
            this.labels(group, 3);
        });
        self.objects(component, "animations", 6, Self::animation);
        self.objects(component, "possibleChildren", 5, |this, child| {
            let key = this.dice.pick(&["componentId", "itemId"]);
            this.one_of(child, key, &["t:left", "t:other"]);
            this.scripts(child, &["condition", "default"], 3, Shape::Boolean);
            this.maybe(child, "group", 4, Self::group_key);
            this.fields(child, &["visible", "visibleAsGlobal"], 5, Shape::Boolean);
            this.scalars(child, &["level"], 8, Shape::Index);
        });
        self.objects(component, "addOnSpots", 8, |this, spot| {
            spot.insert("position".into(), this.position());
            this.scripts(spot, &["visible", "condition"], 3, Shape::Boolean);
            this.scalars(spot, &["mask"], 6, Shape::Text);
        });
        self.dimensionings(component);
        self.maybe(component, "planInteraction", 15, Self::plan_interaction);
        self.maybe(component, "dimensioning", 40, |_| json!([{ "type": "x", "from": "1 / 0" }]));
        self.maybe(component, "validChildren", 20, |this| this.list(0, 1, |_, _| "t:left".into()));
        self.maybe(
            component,
            "plugin-data",
            30,
            |this| json!({ "imos": { "rootzone": this.field(Shape::Text) } }),
        );
        for key in ["boundingGeometry", "previewGeometry", "geometryHD", "environmentGeometry"] {
            self.maybe(component, key, 15, Self::small_geometry);
        }
    }

    pub(super) fn group_key(&mut self) -> Json {
        if self.dice.one_in(4) { self.field(Shape::Text) } else { self.dice.pick(GROUPS).into() }
    }

    fn animation(&mut self, animation: &mut Members) {
        self.one_of(animation, "key", &["open", "turn"]);
        self.labels(animation, 3);
        self.maybe(animation, "group", 3, Self::group_key);
        self.fields(animation, &["enabled", "visible", "visibleAsGlobal"], 4, Shape::Boolean);
        self.scalars(animation, &["global", "visibleInPlanner"], 4, Shape::Boolean);
        self.scalars(animation, &["sort", "level"], 8, Shape::Index);
        self.objects(animation, "actions", 2, |this, action| {
            this.one_of(action, "key", &["open", "close"]);
            this.one_of(action, "type", &["origin", "matrix"]);
            this.labels(action, 3);
        });
    }

    fn dimensionings(&mut self, component: &mut Members) {
        self.objects(component, "dimensionings", 5, |this, line| {
            let key = this.dice.pick(&["type", "type", "axis"]);
            this.one_of(line, key, &["x", "y", "z", "X", "slope"]);
            this.scripts(line, &["from", "to"], 2, Shape::Number);
            this.scripts(line, &["visible"], 3, Shape::Boolean);
            this.scalars(line, &["level"], 3, Shape::Index);
            this.labels(line, 5);
        });
        self.objects(component, "dimensioningAxes", 15, |this, axis| {
            this.one_of(axis, "key", &["slope", "other"]);
            for key in ["origin", "direction", "labelDirection"] {
                this.maybe(axis, key, 2, Self::position);
            }
        });
    }

    fn plan_interaction(&mut self) -> Json {
        let mut interaction = Members::new();
        self.fields(&mut interaction, &["intersectWithWalls", "fixedSnapLevels"], 2, Shape::Boolean);
        self.objects(&mut interaction, "snapLevels", 2, |this, level| {
            this.fields(level, &["level"], 2, Shape::Number);
            this.fields(level, &["default", "enabled"], 2, Shape::Boolean);
        });
        interaction.into()
    }

    fn small_geometry(&mut self) -> Json {
        let shape = format!("AddPlainCube({{{}, 10, 10}});", self.dice.pick(&["10", "a", "1 / 0 + 5"]));
        (shape + self.dice.pick(&["", "", " SetObjSurface('t:oak');", " SubComponent('S');"])).into()
    }
}
