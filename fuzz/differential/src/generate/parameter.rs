//! A component's parameters.

use super::Generator;
use super::feature::Feature;
use super::field::Members;
use roomlescript_interpreter::unstable::{Kind, Shape};
use serde_json::{Value as Json, json};

const LISTS: &[&str] = &[
    "[1, 2]",
    "[1,2]",
    "[]",
    "[3]",
    "[1 2.5]",
    "[1,]",
    "[a]",
    "[",
    "[1",
    "[ 1 ]",
    "[inf]",
    "{1, 2}",
    "{1,2,3}",
    "{1,x}",
    "{1}",
    "{1,2,3,4}",
    "{1,2",
];

impl Generator<'_, '_> {
    pub(super) fn parameter(&mut self, index: usize) -> Json {
        let (key, shape) = self.parameters[index].clone();
        let key = if self.sometimes(Feature::Oddities, 12) { "a".into() } else { key };
        let mut parameter = Members::from_iter([("key".into(), key.into())]);
        let type_name = match shape {
            Shape::Number => "Decimal",
            Shape::Index => "Integer",
            Shape::Boolean => "Boolean",
            _ => self.dice.pick(&["String", "String", "Material"]),
        };
        if !self.dice.one_in(10) {
            parameter.insert("type".into(), type_name.into());
        }
        if !self.dice.one_in(8) {
            parameter.insert("defaultValue".into(), self.scalar(shape));
        }
        self.maybe(&mut parameter, "validValues", 4, |this| this.list(1, 3, |this, _| this.scalar(shape)));
        self.maybe(&mut parameter, "valueObjects", 4, |this| {
            this.list(1, 3, |this, _| this.value_object(shape))
        });
        self.maybe(
            &mut parameter,
            "validRange",
            if matches!(shape, Shape::Number | Shape::Index) { 3 } else { 30 },
            Self::range,
        );
        self.maybe(&mut parameter, "validGroups", 30, |_| json!(["t:woods"]));
        for flag in ["visible", "enabled", "visibleInPartList"] {
            self.maybe(&mut parameter, flag, 6, |this| this.field(Shape::Boolean));
        }
        self.labels(&mut parameter, 10);
        if self.has(Feature::Presentation) {
            self.presentation_of_parameter(&mut parameter, shape);
        }
        self.maybe(&mut parameter, "onValueChange", 4, |this| this.writing_script(Kind::Changeable));
        self.maybe(&mut parameter, "onUpdate", 25, |this| this.writing_script(Kind::OnUpdate));
        parameter.into()
    }

    fn presentation_of_parameter(&mut self, parameter: &mut Members, shape: Shape) {
        self.maybe(parameter, "unitType", 4, |this| {
            this.dice.pick(&["length", "length", "area", "count", "angle", "weight"]).into()
        });
        self.maybe(parameter, "conditionalGroups", 10, |this| {
            this.list(1, 2, |this, _| this.value_object(shape))
        });
        self.maybe(parameter, "group", 8, Self::group_key);
        self.fields(parameter, &["visibleAsGlobal"], 12, Shape::Boolean);
        self.scalars(parameter, &["sort", "level"], 12, Shape::Index);
        self.scalars(
            parameter,
            &["global", "visibleInPlanner", "volatile", "highlighted"],
            12,
            Shape::Boolean,
        );
        self.scalars(parameter, &["value"], 20, shape);
        self.with_inputs(&[("level", Shape::Index)], |this| {
            this.scripts(parameter, &["levelCondition"], 12, Shape::Boolean)
        });
    }

    fn value_object(&mut self, shape: Shape) -> Json {
        let is_list = self.dice.one_in(if shape == Shape::Text { 5 } else { 40 });
        let value = if is_list { self.dice.pick(LISTS).into() } else { self.scalar(shape) };
        let mut object = Members::from_iter([("value".into(), value)]);
        self.maybe(&mut object, "thumbnail", 30, |_| "oak.png".into());
        self.maybe(&mut object, "condition", 2, |this| this.reading_script("condition", Shape::Boolean));
        self.labels(&mut object, 15);
        object.into()
    }

    fn range(&mut self) -> Json {
        let bounds = [
            ("valueFrom", [0.0, 1.0, -2.5, 0.3]),
            ("valueTo", [2.0, 10.0, 7.7, 1000.0]),
            ("step", [1.0, 0.5, 0.0, 0.3]),
        ];
        let bounds = bounds.into_iter().filter_map(|(key, usual)| match self.dice.below(12) {
            11 => None,
            9 | 10 => Some((key, self.field(Shape::Number))),
            _ => Some((key, self.dice.pick(&usual).into())),
        });
        let mut range: Members = bounds.map(|(key, bound)| (key.into(), bound)).collect();
        self.fields(&mut range, &["unitRelativeStep"], 8, Shape::Boolean);
        range.into()
    }
}
