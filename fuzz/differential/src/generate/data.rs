//! A component's `data`, and paths into it.

use super::Generator;
use super::expression::{float, string};
use super::feature::Feature;
use crate::pools;
use roomlescript_interpreter::unstable::ast::{Command, Expression, StatementKind};
use roomlescript_interpreter::unstable::{Shape, print};
use serde_json::{Value as Json, json};

impl Generator<'_, '_> {
    pub(super) fn data_object(&mut self, depth: usize) -> Json {
        let count = self.dice.between(usize::from(depth == 2), 3);
        // An object with a numeric key traps as a member of another.
        let keys = if depth > 0 || self.has(Feature::Traps) { pools::KEYS } else { &pools::KEYS[..3] };
        (0..count).map(|_| (self.dice.pick(keys).to_owned(), self.data_entry(depth))).collect()
    }

    fn data_entry(&mut self, depth: usize) -> Json {
        match self.dice.below(12) {
            0..=2 => {
                let number = self.dice.pick(pools::DATA_NUMBERS);
                if number.fract() == 0.0 && number.abs() < 1e10 {
                    json!(number as i64)
                } else {
                    json!(number)
                }
            }
            3 => json!(self.dice.one_in(2)),
            4 => json!(self.text(Shape::Text)),
            5 if self.dice.one_in(3) => Json::Null,
            6..=7 if depth > 0 => self.data_object(depth - 1),
            // An empty or nested array inside an object traps when the object is used.
            8..=9 if depth > 0 => {
                let is_free = depth == 2 || self.has(Feature::Traps);
                let count = self.dice.between(usize::from(!is_free), 3);
                let of_objects = self.dice.one_in(4);
                let depth = usize::from(is_free && self.dice.one_in(4));
                (0..count)
                    .map(|_| if of_objects { self.data_object(0) } else { self.data_entry(depth) })
                    .collect()
            }
            _ => json!(self.data_expression()),
        }
    }

    fn data_expression(&mut self) -> String {
        self.fuel = 2;
        self.variables = pools::NAMES.iter().map(|known| (known.to_string(), Shape::Any)).collect();
        let value = self.value(Shape::Any, 2);
        self.variables.clear();
        let text = print(&[StatementKind::Command(Command::Evaluate(value)).into()]);
        let text = text.trim_end_matches([';', '\n']);
        if self.sometimes(Feature::Oddities, 2) { self.respell(text, true) } else { text.into() }
    }

    /// Mostly a path that leads somewhere.
    pub(super) fn data_path(&mut self) -> Vec<Expression> {
        let data = self.data.clone().unwrap_or_default();
        let (mut path, mut here) = (Vec::new(), &data);
        while path.is_empty() || self.dice.one_in(2) {
            let step = match here {
                Json::Object(members) => {
                    self.dice.pick_any(members).map(|(key, member)| (string(key), member))
                }
                Json::Array(items) => {
                    self.dice.pick_any(items.iter().zip(0..)).map(|(item, index)| (float(index), item))
                }
                _ => None,
            };
            let Some((key, next)) = step else { break };
            path.push(if self.dice.one_in(12) { self.value(Shape::Index, 1) } else { key });
            here = next;
        }
        if self.dice.one_in(10) {
            path.push(self.value(Shape::Any, 0));
        }
        path
    }
}
