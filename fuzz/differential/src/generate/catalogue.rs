//! Small catalogues whose components dock to each other, with a user's steps.

use super::Generator;
use super::feature::Feature;
use super::field::Members;
use crate::compare::fuzzing_limits;
use roomlescript_interpreter::unstable::{Kind, Shape, random_steps};
use roomlescript_interpreter::{Options, Profile, run_configuration};
use serde_json::{Value as Json, json};
use spec_tests::protocol::CONFIGURATION;

const IDS: [&str; 3] = ["t:frame", "t:board", "t:door"];
const PART: &str = "t:screw";
const ITEM: &str = "t:item";

const ON_UPDATE: &[&str] = &[
    "if (isnull(x)) { x = 0; }",
    "x = a + b;",
    "if (c) { b = 2; }",
    "if (a > 2) { c = true; }",
    "if (isnull(x)) { x = 0; } b = x;",
    "x = zFromVector(getPosition());",
    "x = xFromVector(getAbsolutePosition());",
    "object.x = a;",
    "x = ifnull(object.x, 0);",
    "setEnabled('b', !c);",
    "setBoxForMeasurement({a * 10, 10, 10});",
];

const REQUESTS: &[&str] = &[
    "if (c) { requestDockItem('t:item', {10, 0, 0}); }",
    "if (a == 2) { requestDockItem('t:item', {0, 0, 10}, {0, 0, 0}); }",
    "if (b == 1) { requestDockItem('{\"componentId\": \"t:board\"}', {10, 0, 0}); }",
];

impl Generator<'_, '_> {
    /// The inputs of a request. The interpreter tells which steps are on offer; some are then spoilt on purpose.
    pub(super) fn configuration_inputs(&mut self) -> Members {
        let ids = &IDS[..self.dice.between(1, IDS.len())];
        self.parameters = [("a", Shape::Index), ("b", Shape::Number), ("c", Shape::Boolean)]
            .map(|(key, shape)| (key.into(), shape))
            .into();
        let mut library: Vec<_> = ids.iter().map(|id| self.dockable(id, ids)).collect();
        library.push(json!({
            "id": PART,
            "parameters": [{ "key": "b", "type": "Decimal", "defaultValue": 1, "validValues": [1, 2, 3] }],
            "articleNr": "'S' | b",
            "packageSizes": [4],
        }));
        let item = json!({ "componentId": ids[ids.len() - 1], "parameters": { "a": "2" } });
        let mut options = Options::new(Profile::Kernel2_111);
        options.limits = fuzzing_limits();
        options.library.add_item(ITEM, ITEM, &item.to_string());
        library.iter().for_each(|component| drop(options.library.add("", &component.to_string())));
        let start = self.starting_configuration(&options);
        let steps =
            random_steps(&start.to_string(), &options, self.dice.bits().into(), self.dice.between(2, 10));
        let steps = steps.iter().map(|step| self.varied(json!(step), ids)).collect();
        Members::from_iter([
            (CONFIGURATION.into(), start),
            ("library".into(), library.into()),
            ("items".into(), json!({ ITEM: item })),
            ("steps".into(), steps),
        ])
    }

    /// Now and then one that was saved earlier, and that the catalogue may have outgrown.
    fn starting_configuration(&mut self, options: &Options) -> Json {
        let plain = json!({ "componentId": IDS[0] });
        if !self.dice.one_in(4) {
            return plain;
        }
        let steps = random_steps(&plain.to_string(), options, self.dice.bits().into(), 6);
        let last = run_configuration(&plain.to_string(), &steps, options).states.pop();
        let mut saved = last.map(|state| state.configuration).filter(Json::is_object).unwrap_or(plain);
        if self.dice.one_in(2) {
            saved["parameters"][self.dice.pick(&["a", "b", "c"])] = self.dice.pick(&["0", "1", "3"]).into();
        }
        saved
    }

    fn varied(&mut self, mut step: Json, ids: &[&str]) -> Json {
        match (step["op"].as_str(), self.dice.below(12)) {
            (Some("dock"), 8) => return json!({ "op": "dock", "configuration": step["configuration"] }),
            (Some("dock"), 9) => return json!({ "op": "preview", "configuration": step["configuration"] }),
            (Some("dock"), 10) => {
                step["configuration"]["parameters"][self.dice.pick(&["a", "b", "c"])] =
                    self.dice.pick(&["0", "1", "2"]).into()
            }
            (Some("dock"), 11) => step["configuration"] = json!({ "componentId": self.dice.pick(ids) }),
            (Some("set"), 10) => step["key"] = self.dice.pick(&["a", "b", "c", "x"]).into(),
            (Some("set" | "setGlobal"), 11) => step["value"] = self.dice.pick(&["0", "2.5", "7", "x"]).into(),
            (Some("reload"), 11) => return json!({ "op": "delete", "path": [], "keepChildren": true }),
            _ => {}
        }
        step
    }

    /// Mostly one of the usual scripts, and else whatever `other` makes.
    pub(super) fn usual(&mut self, scripts: &[&str], other: impl FnOnce(&mut Self) -> Json) -> Json {
        if self.sometimes(Feature::Oddities, 6) { other(self) } else { self.dice.pick(scripts).into() }
    }

    fn dockable(&mut self, id: &str, ids: &[&str]) -> Json {
        let mut component = Members::from_iter([("id".into(), id.into())]);
        let parameters = [
            json!({ "key": "a", "type": "Integer", "defaultValue": self.dice.between(1, 2), "validValues": [1, 2, 3] }),
            json!({ "key": "b", "type": "Decimal", "defaultValue": 1, "validRange": { "valueFrom": 0, "valueTo": 4, "step": 0.5 } }),
            json!({ "key": "c", "type": "Boolean", "defaultValue": false }),
        ];
        component.insert(
            "parameters".into(),
            parameters.into_iter().map(|parameter| self.varied_parameter(parameter)).collect(),
        );
        self.maybe(&mut component, "onUpdate", 2, |this| {
            this.usual(ON_UPDATE, |this| this.writing_script(Kind::OnUpdate))
        });
        self.maybe(&mut component, "onUpdate", 25, |this| this.dice.pick(REQUESTS).into());
        self.one_of(&mut component, "label", &["'' | x", "'' | x | ' ' | y"]);
        self.one_of(&mut component, "articleNr", &["'A' | a", "'A' | a | b", "'A'"]);
        self.maybe(
            &mut component,
            "pricing",
            3,
            |_| json!([{ "region": "default", "currency": "EUR", "price": "a * 10 + b" }]),
        );
        self.maybe(&mut component, "packageSizes", 10, |_| json!([1, 2]));
        self.maybe(&mut component, "geometry", 3, |_| {
            "AddPlainCube({a * 10, 10, 10}); SetObjSurface('t:oak');".into()
        });
        self.maybe(&mut component, "subComponents", 6, |this| {
            let supersedings = Vec::from_iter(this.dice.one_in(2).then(|| json!({ "type": "parameter", "key": "b" })));
            json!([{ "internalId": "S", "componentId": PART, "numberInPartList": "a", "supersedings": supersedings }])
        });
        self.objects(&mut component, "possibleChildren", 4, |this, child| {
            if this.dice.one_in(4) {
                this.one_of(child, "itemId", &[ITEM])
            } else {
                this.one_of(child, "componentId", ids)
            }
            this.maybe(child, "condition", 3, |_| "!c".into());
        });
        self.dockings(&mut component);
        component.into()
    }

    fn varied_parameter(&mut self, mut parameter: Json) -> Json {
        let changes = [
            "y = parameter.userTriggeredChange;",
            "if (parameter.userTriggeredChange) { b = 0; }",
            "c = a > 1;",
            "y = ifnull(y, 0) + 1;",
        ];
        match self.dice.below(14) {
            8 | 9 => parameter["global"] = true.into(),
            10 => {
                parameter["onValueChange"] =
                    self.usual(&changes, |this| this.writing_script(Kind::Changeable))
            }
            11 => {
                parameter[self.dice.pick(&["enabled", "visible", "visibleInPartList"])] =
                    self.dice.pick(&["!c", "a < 3"]).into()
            }
            12 if self.dice.one_in(3) => parameter["volatile"] = true.into(),
            _ => {}
        }
        parameter
    }
}
