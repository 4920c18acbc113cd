//! Components: parameters, functions and subComponents around short scripts.

use super::Generator;
use super::feature::Feature;
use super::host::LANGUAGES;
use roomlescript_interpreter::unstable::ast::{Body, Command, Statement, StatementKind};
use roomlescript_interpreter::unstable::{Kind, Shape, print};
use serde_json::{Map, Value as Json, json};

/// The root comes first. A component has only later ones, or itself, as subComponents.
const IDS: [&str; 3] = ["t:root", "t:left", "t:right"];
pub(super) const INTERNAL_IDS: &[&str] = &["S", "R", "S", "R", "T"];
const KEYS: [&str; 4] = ["a", "b", "c", "d"];
const FUNCTIONS: [&str; 3] = ["Sum", "Pick", "Fit"];
const ARGUMENTS: [&str; 3] = ["x", "y", "a"];

type Members = Map<String, Json>;

impl Generator<'_, '_> {
    /// The inputs of a request.
    pub(super) fn component_inputs(&mut self) -> Members {
        let count = if self.dice.one_in(2) { self.dice.between(2, IDS.len()) } else { 1 };
        let mut components: Vec<_> = (0..count).rev().map(|index| self.component(index, count)).collect();
        let mut inputs = Members::from_iter(components.pop().map(|root| ("component".into(), root)));
        inputs.extend((count > 1).then(|| ("library".into(), components.into())));
        let settings: Vec<_> = (0..self.dice.below(3))
            .map(|_| {
                format!(
                    "{}={}",
                    self.dice.pick(&KEYS),
                    self.dice.pick(&["1", "2", "3", "0", "2.5", "x", "true", "100", "-1", ""])
                )
            })
            .collect();
        inputs.extend((!settings.is_empty()).then(|| ("set".into(), settings.into())));
        if self.dice.one_in(4) {
            inputs.insert("host".into(), self.surroundings());
        }
        inputs
    }

    fn maybe(&mut self, owner: &mut Members, key: &str, odds: usize, make: impl FnOnce(&mut Self) -> Json) {
        if self.dice.one_in(odds) {
            owner.insert(key.into(), make(self));
        }
    }

    fn list(&mut self, least: usize, most: usize, mut make: impl FnMut(&mut Self, usize) -> Json) -> Json {
        (0..self.dice.between(least, most)).map(|index| make(self, index)).collect()
    }

    fn component(&mut self, index: usize, count: usize) -> Json {
        let mut component = Members::from_iter([("id".into(), IDS[index].into())]);
        self.data = self.has(Feature::Data).then(|| self.data_object(1));
        component.extend(self.data.clone().map(|data| ("data".into(), data)));
        let keys = self.dice.between(0, if index == 0 { 4 } else { 2 });
        self.parameters = KEYS[..keys]
            .iter()
            .map(|key| {
                (
                    (*key).into(),
                    self.dice.pick(&[
                        Shape::Number,
                        Shape::Number,
                        Shape::Index,
                        Shape::Boolean,
                        Shape::Text,
                    ]),
                )
            })
            .collect();
        self.component_functions.retain(|(name, _)| !name.contains('.'));
        for (name, _) in &mut self.component_functions {
            name.insert_str(0, "S.");
        }
        if self.sometimes(Feature::Functions, 1) {
            component.insert("functions".into(), self.list(1, 2, Self::component_function));
        }
        component.insert("parameters".into(), (0..keys).map(|index| self.parameter(index)).collect());
        self.maybe(&mut component, "onUpdate", 2, |this| this.writing_script(Kind::OnUpdate));
        self.labels(&mut component, 4);
        self.maybe(&mut component, "articleNr", 3, |this| this.reading_script("articleNr", Shape::Text));
        self.maybe(&mut component, "valid", 10, |this| this.reading_script("valid", Shape::Boolean));
        self.maybe(&mut component, "numberInPartList", 6, |this| this.own_field("number", index));
        self.maybe(&mut component, "sortInPartList", 20, |this| this.own_field("sort", index));
        if index + 1 < count || self.dice.one_in(20) {
            component.insert(
                "subComponents".into(),
                self.list(1, 2, |this, position| this.sub_component(position, index, count)),
            );
        }
        component.into()
    }

    /// A subComponent runs it before it has a reliable hold of its data and functions, so there it seldom calls anything.
    fn own_field(&mut self, internal: &str, index: usize) -> Json {
        if index == 0 || self.dice.one_in(8) {
            return self.reading_script(internal, Shape::Index);
        }
        let (name, number) =
            (self.dice.pick(&["a", "b", "c", "x"]), self.dice.pick(&["1", "2", "0.5", "-1", "0"]));
        self.dice
            .pick(&[
                name,
                number,
                &format!("{name} * {number}"),
                &format!("if ({name} > 1) {{ {internal} = {number}; }}"),
            ])
            .into()
    }

    fn component_function(&mut self, index: usize) -> Json {
        // The last name hides a parameter of the component.
        let names = &ARGUMENTS[..self.dice.below(ARGUMENTS.len() + usize::from(self.has(Feature::Oddities)))];
        let arguments: Vec<_> = names
            .iter()
            .map(|name| {
                let mut argument = Members::from_iter([("key".into(), (*name).into())]);
                self.maybe(&mut argument, "defaultValue", 2, |this| this.scalar(Shape::Any));
                self.maybe(&mut argument, "direction", 4, |this| {
                    this.dice.pick(&["inout", "inout", "inout", "in"]).into()
                });
                argument
            })
            .collect();
        let (kind, type_name) = self.dice.pick(&[
            (Kind::Default, "default"),
            (Kind::Default, "default"),
            (Kind::Default, ""),
            (Kind::OnUpdate, "onUpdate"),
            (Kind::Changeable, "changeable"),
        ]);
        let (kind, type_name) =
            if self.dice.one_in(20) { (Kind::Default, "export") } else { (kind, type_name) };
        self.begin_script(kind);
        self.variables.extend(names.iter().map(|name| ((*name).into(), Shape::Any)));
        let mut body = self.statements(0, 1, 1);
        if self.sometimes(Feature::Jumps, 2) {
            let early = StatementKind::Return(self.dice.one_in(2).then(|| self.value(Shape::Any, 0))).into();
            let branches = vec![(self.operand(Shape::Boolean, 1), Body::Block(vec![early]))];
            body.push(StatementKind::If { branches, otherwise: None }.into());
        }
        if !self.dice.one_in(8) {
            body.push(StatementKind::Return(Some(self.value(Shape::Any, 1))).into());
        }
        self.component_functions.push((FUNCTIONS[index].into(), names.to_vec()));
        json!({ "key": FUNCTIONS[index], "type": type_name, "arguments": arguments, "script": print(&body) })
    }

    fn parameter(&mut self, index: usize) -> Json {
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
        self.maybe(&mut parameter, "onValueChange", 4, |this| this.writing_script(Kind::Changeable));
        self.maybe(&mut parameter, "onUpdate", 25, |this| this.writing_script(Kind::OnUpdate));
        parameter.into()
    }

    fn value_object(&mut self, shape: Shape) -> Json {
        let mut object = Members::from_iter([("value".into(), self.scalar(shape))]);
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
        bounds.collect()
    }

    fn labels(&mut self, owner: &mut Members, odds: usize) {
        self.maybe(owner, "labels", odds, |this| {
            LANGUAGES
                .iter()
                .filter(|_| this.dice.one_in(2))
                .map(|language| (*language, format!("in {language}")))
                .collect()
        });
        self.maybe(owner, "label", odds, |this| this.reading_script("label", Shape::Text));
    }

    fn sub_component(&mut self, position: usize, main: usize, count: usize) -> Json {
        let id = match self.dice.below(12) {
            11 => "t:missing",
            choice if choice == 10 || main + 1 == count => IDS[main],
            _ => IDS[self.dice.between(main + 1, count - 1)],
        };
        let internal_id = INTERNAL_IDS[if self.sometimes(Feature::Oddities, 8) { 0 } else { position }];
        let mut sub = Members::from_iter([
            ("internalId".into(), internal_id.into()),
            ("componentId".into(), id.into()),
        ]);
        self.maybe(&mut sub, "active", 3, |this| this.reading_script("active", Shape::Boolean));
        if !self.dice.one_in(5) {
            let number = if self.dice.one_in(3) {
                self.reading_script("number", Shape::Index)
            } else {
                self.dice.between(1, 3).into()
            };
            sub.insert("numberInPartList".into(), number);
        }
        self.maybe(&mut sub, "assignments", 2, |this| {
            (0..this.dice.between(1, 2))
                .map(|_| (this.dice.pick(&KEYS[..3]), this.field(Shape::Number)))
                .collect()
        });
        self.maybe(&mut sub, "supersedings", 3, |this| {
            this.list(1, 2, |this, _| {
                let mut superseding = Members::from_iter([
                    ("type".into(), "parameter".into()),
                    ("key".into(), this.dice.pick(&KEYS[..2]).into()),
                ]);
                this.maybe(&mut superseding, "overrides", 3, |this| json!({ "key": this.dice.pick(&KEYS) }));
                superseding.into()
            })
        });
        sub.into()
    }

    /// A value in the JSON itself.
    fn scalar(&mut self, shape: Shape) -> Json {
        match if shape == Shape::Any || self.sometimes(Feature::IllTyped, 8) {
            self.any_shape()
        } else {
            shape
        } {
            Shape::Number if self.dice.one_in(2) => self.dice.pick(&[2.5, 0.125, 1.0, -1.5, 1234.567]).into(),
            Shape::Number | Shape::Index => self.dice.pick(&[1, 2, 3, 0, 100]).into(),
            Shape::Boolean => self.dice.one_in(2).into(),
            _ => self.dice.pick(&["x", "y", "2", "2.5", "true", "", "t:oak", "ä"]).into(),
        }
    }

    fn begin_script(&mut self, kind: Kind) {
        (self.kind, self.fuel) = (kind, self.dice.between(1, 4));
        self.variables.clone_from(&self.parameters);
        self.variables.extend(
            (kind == Kind::Changeable).then(|| ("parameter.userTriggeredChange".into(), Shape::Boolean)),
        );
        self.functions.clear();
        self.contexts =
            if kind == Kind::Changeable { vec!["parameter.a", "parameter.b"] } else { Vec::new() };
    }

    fn field(&mut self, shape: Shape) -> Json {
        if self.dice.one_in(4) {
            return self.scalar(shape);
        }
        self.begin_script(Kind::Default);
        let statement = StatementKind::Command(Command::Evaluate(self.operand(shape, 2))).into();
        print(&[statement]).trim_end_matches([';', '\n']).into()
    }

    fn writing_script(&mut self, kind: Kind) -> Json {
        self.begin_script(kind);
        print(&self.statements(1, 2, 1)).into()
    }

    fn reading_script(&mut self, internal: &str, shape: Shape) -> Json {
        if self.dice.one_in(2) {
            return self.field(shape);
        }
        self.begin_script(Kind::Default);
        self.variables.push((internal.into(), shape));
        let mut statements: Vec<Statement> = self.statements(0, 1, 1);
        let value = self.operand(shape, 2);
        statements.push(
            if self.dice.one_in(2) {
                StatementKind::Return(Some(value))
            } else {
                StatementKind::Command(Command::Assign { target: internal.to_owned().into(), value })
            }
            .into(),
        );
        print(&statements).into()
    }
}
