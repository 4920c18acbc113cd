//! A user's own scripts, components and configurations as programs, and mutants of them.

use crate::Program;
use crate::compare::Room;
use crate::generate::entropy;
use crate::mutate::mutant;
use crate::supply::{Supply, Trial};
use rayon::prelude::*;
use roomlescript_interpreter::unstable::token::code_tokens;
use roomlescript_interpreter::unstable::{GEOMETRY_FUNCTIONS, random_steps, unwrapped, unwrapped_json};
use roomlescript_interpreter::{Limits, Options, Profile, is_configuration};
use serde_json::{Map, Value as Json, json};
use spec_tests::catalogue::{Catalogue, Entry};
use spec_tests::protocol::{CONFIGURATION, GEOMETRY, PRICES, Request};
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

const MOST_STEPS: usize = 6;

pub struct OwnFiles {
    /// By id. Of two with one id, the first counts.
    components: BTreeMap<String, Definition>,
    items: BTreeMap<String, Definition>,
    /// Each program with the name of its file, as that spells it.
    originals: Vec<(String, Request)>,
    /// The same programs with their JSON read, so that fields can be changed.
    parents: Vec<Request>,
    /// Without one, there are no mutants.
    seed: Option<u64>,
    profile: Profile,
}

struct Definition {
    text: Json,
    json: Json,
}

impl Definition {
    fn read(text: &str) -> Self {
        let json = unwrapped_json(text).filter(Json::is_object);
        let text = Json::from(unwrapped(text));
        Self { json: json.unwrap_or_else(|| text.clone()), text }
    }
}

impl OwnFiles {
    /// `scripts` and the JSON `files` are compared, with `catalogue` as their library. With a seed, mutants follow them.
    pub fn new(
        scripts: &[Entry],
        files: &[Entry],
        catalogue: &Catalogue,
        profile: Profile,
        seed: Option<u64>,
    ) -> Self {
        let components = catalogue.components.iter().rev().map(|entry| Definition::read(&entry.text));
        let mut own = Self {
            components: components
                .filter_map(|read| Some((read.json["id"].as_str()?.into(), read)))
                .collect(),
            items: catalogue
                .items
                .iter()
                .rev()
                .map(|(id, entry)| (id.clone(), Definition::read(&entry.text)))
                .collect(),
            originals: Vec::new(),
            parents: Vec::new(),
            seed,
            profile,
        };
        for Entry { name, text } in scripts {
            let mut request = Request::new(text);
            let draws = code_tokens(text)
                .any(|token| GEOMETRY_FUNCTIONS.iter().any(|function| function.name == token.text));
            request.inputs.extend(draws.then(|| (GEOMETRY.into(), true.into())));
            own.parents.push(request.clone());
            own.originals.push((name.clone(), request));
        }
        for Entry { name, text } in files {
            let file = Definition::read(text);
            let is_saved = is_configuration(text, &Limits::default());
            let [spelt, read] = [false, true].map(|is_read| own.requests(&file, is_saved, is_read));
            own.originals.extend(spelt.into_iter().map(|request| (name.clone(), request)));
            own.parents.extend(read);
        }
        own
    }

    /// How many programs there are without the mutants.
    pub fn originals(&self) -> u64 {
        self.originals.len() as u64
    }

    /// A component is loaded, drawn if it has geometry, and made the root of a product if others can dock to it.
    fn requests(&self, file: &Definition, is_saved: bool, is_read: bool) -> Vec<Request> {
        let form =
            |definition: &Definition| if is_read { definition.json.clone() } else { definition.text.clone() };
        let has = |key: &str| !is_saved && !file.json[key].is_null();
        let (mut library, mut items) = self.needed_by(&file.json);
        let listed = |library: &[&Definition]| Json::from_iter(library.iter().copied().map(form));
        library.retain(|other| is_saved || other.json["id"] != file.json["id"]);
        let alone =
            |extra: &str| json!({ "component": form(file), "library": listed(&library), extra: true });
        let mut inputs = Vec::from_iter((!is_saved).then(|| alone(PRICES)));
        inputs.extend(has(GEOMETRY).then(|| alone(GEOMETRY)));
        if is_saved || has("parentDockings") {
            let root = if is_saved { form(file) } else { json!({ "componentId": file.json["id"] }) };
            library.splice(..0, (!is_saved).then_some(file));
            let items: Map<_, _> = items.drain(..).map(|(id, item)| (id.into(), form(item))).collect();
            inputs.push(json!({ CONFIGURATION: root, "library": listed(&library), "items": items }));
        }
        let request = |inputs: Json| {
            let mut request = Request::new("");
            request.inputs = inputs.as_object().cloned().unwrap_or_default();
            request.inputs.retain(|_, input| *input != json!([]) && *input != json!({}));
            request
        };
        inputs.into_iter().map(request).collect()
    }

    /// The components and items that it names, and those that they name. A whole catalogue would be slow to send.
    fn needed_by<'a>(&'a self, root: &'a Json) -> (Vec<&'a Definition>, Vec<(&'a str, &'a Definition)>) {
        let (mut components, mut items, mut named, mut waiting) =
            (Vec::new(), Vec::new(), BTreeSet::new(), vec![root]);
        while let Some(json) = waiting.pop() {
            waiting.extend(
                json.as_array()
                    .into_iter()
                    .flatten()
                    .chain(json.as_object().into_iter().flat_map(Map::values)),
            );
            let text = json.as_str().unwrap_or_default();
            for id in text.split(['\'', '"', '\\']).filter(|word| word.contains(':') && named.insert(*word)) {
                let (component, item) = (self.components.get(id), self.items.get(id));
                components.extend(component);
                items.extend(item.map(|item| (id, item)));
                waiting.extend(component.into_iter().chain(item).map(|found| &found.json));
            }
        }
        (components, items)
    }

    fn trial(&self, number: u64) -> Option<Trial> {
        let (index, program) = match self.originals.get(number as usize) {
            Some((_, request)) => (number as usize, Program { request: request.clone(), mutated: false }),
            None => {
                let seed = self.seed.filter(|_| !self.parents.is_empty())?;
                let (index, mut program) = mutant(&self.parents, seed, number);
                self.add_steps(&mut program.request, u64::from_le_bytes(entropy(!seed, number)));
                (index, program)
            }
        };
        Some(Trial { file: Some(self.originals[index].0.clone()), ..program.into() })
    }

    fn add_steps(&self, request: &mut Request, seed: u64) {
        let Some(configuration) = request.inputs.get(CONFIGURATION) else { return };
        let mut options = Options::new(self.profile);
        options.limits = Room::OwnFiles.limits(request);
        for component in request.inputs.get("library").and_then(Json::as_array).into_iter().flatten() {
            drop(options.library.add("", &component.to_string()));
        }
        for (id, item) in request.inputs.get("items").and_then(Json::as_object).into_iter().flatten() {
            options.library.add_item(id, id, &item.to_string());
        }
        let steps = random_steps(&configuration.to_string(), &options, seed, 1 + seed as usize % MOST_STEPS);
        request.inputs.insert("steps".into(), json!(steps));
    }
}

impl Supply for OwnFiles {
    fn batch(&mut self, numbers: Range<u64>) -> Vec<Trial> {
        numbers.into_par_iter().filter_map(|number| self.trial(number)).collect()
    }
}
