//! Components: parameters, functions and subComponents around short scripts.

use super::Generator;
use super::feature::Feature;
use super::field::Members;
use super::pricing::REGIONS;
use roomlescript_interpreter::unstable::ast::{Body, StatementKind};
use roomlescript_interpreter::unstable::{Kind, Shape, print};
use serde_json::{Value as Json, json};
use spec_tests::protocol::PRICES;

/// The root comes first. A component has only later ones, or itself, as subComponents.
const IDS: [&str; 3] = ["t:root", "t:left", "t:right"];
pub(super) const INTERNAL_IDS: &[&str] = &["S", "R", "S", "R", "T"];
const KEYS: [&str; 4] = ["a", "b", "c", "d"];
const FUNCTIONS: [&str; 3] = ["Sum", "Pick", "Fit"];
const ARGUMENTS: [&str; 3] = ["x", "y", "a"];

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
            let mut host = self.surroundings();
            if self.has(Feature::Pricing) {
                host["priceList"] = self.dice.pick(REGIONS).into();
            }
            inputs.insert("host".into(), host);
        }
        inputs.extend(self.has(Feature::Pricing).then(|| (PRICES.into(), true.into())));
        inputs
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
        if self.has(Feature::Pricing) {
            self.pricing(&mut component);
        }
        if self.sometimes(Feature::Connections, if index == 0 { 1 } else { 4 }) {
            self.connections(&mut component);
        }
        if self.sometimes(Feature::Presentation, if index == 0 { 1 } else { 2 }) {
            self.presentation(&mut component);
        }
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
                self.dice.between(1, if self.has(Feature::Pricing) { 9 } else { 3 }).into()
            };
            sub.insert("numberInPartList".into(), number);
        }
        self.scripts(&mut sub, &["sort"], if self.has(Feature::Pricing) { 3 } else { 20 }, Shape::Index);
        self.scripts(&mut sub, &["isMain"], 15, Shape::Boolean);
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
                this.maybe(
                    &mut superseding,
                    "overrides",
                    3,
                    |this| json!({ "key": this.dice.pick(&KEYS), "group": this.dice.pick(&["", "size"]) }),
                );
                superseding.into()
            })
        });
        sub.into()
    }
}
