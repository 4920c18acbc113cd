//! The members of a component's JSON, and the scripts in them.

use super::Generator;
use super::feature::Feature;
use super::host::LANGUAGES;
use roomlescript_interpreter::unstable::ast::{Command, Statement, StatementKind};
use roomlescript_interpreter::unstable::{Kind, Shape, print};
use serde_json::{Map, Value as Json};

pub(super) type Members = Map<String, Json>;

impl Generator<'_, '_> {
    /// Each of the members is there one time in `odds`, and holds an expression.
    pub(super) fn fields(&mut self, owner: &mut Members, keys: &[&str], odds: usize, shape: Shape) {
        for key in keys {
            self.maybe(owner, key, odds, |this| this.field(shape));
        }
    }

    /// As [`Self::fields`], for scripts that give their results in variables of those names.
    pub(super) fn scripts(&mut self, owner: &mut Members, keys: &[&str], odds: usize, shape: Shape) {
        for key in keys {
            self.maybe(owner, key, odds, |this| this.reading_script(key, shape));
        }
    }

    /// As [`Self::fields`], for members that are no scripts.
    pub(super) fn scalars(&mut self, owner: &mut Members, keys: &[&str], odds: usize, shape: Shape) {
        for key in keys {
            self.maybe(owner, key, odds, |this| this.scalar(shape));
        }
    }

    /// One time in `odds`, a list of one or two objects.
    pub(super) fn objects(
        &mut self,
        owner: &mut Members,
        key: &str,
        odds: usize,
        mut fill: impl FnMut(&mut Self, &mut Members),
    ) {
        self.maybe(owner, key, odds, |this| {
            this.list(1, 2, |this, _| {
                let mut object = Members::new();
                fill(this, &mut object);
                object.into()
            })
        });
    }

    pub(super) fn one_of(&mut self, owner: &mut Members, key: &str, choices: &[&str]) {
        owner.insert(key.into(), self.dice.pick(choices).into());
    }

    pub(super) fn maybe(
        &mut self,
        owner: &mut Members,
        key: &str,
        odds: usize,
        make: impl FnOnce(&mut Self) -> Json,
    ) {
        if self.dice.one_in(odds) {
            owner.insert(key.into(), make(self));
        }
    }

    pub(super) fn list(
        &mut self,
        least: usize,
        most: usize,
        mut make: impl FnMut(&mut Self, usize) -> Json,
    ) -> Json {
        (0..self.dice.between(least, most)).map(|index| make(self, index)).collect()
    }

    pub(super) fn labels(&mut self, owner: &mut Members, odds: usize) {
        self.maybe(owner, "labels", odds, |this| {
            LANGUAGES
                .iter()
                .filter(|_| this.dice.one_in(2))
                .map(|language| (*language, format!("in {language}")))
                .collect()
        });
        self.maybe(owner, "label", odds, |this| this.reading_script("label", Shape::Text));
    }

    /// A value in the JSON itself.
    pub(super) fn scalar(&mut self, shape: Shape) -> Json {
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

    pub(super) fn begin_script(&mut self, kind: Kind) {
        (self.kind, self.fuel) = (kind, self.dice.between(1, 4));
        self.variables.clone_from(&self.parameters);
        self.variables.extend(
            (kind == Kind::Changeable).then(|| ("parameter.userTriggeredChange".into(), Shape::Boolean)),
        );
        self.variables.extend(self.inputs.iter().map(|(name, shape)| ((*name).into(), *shape)));
        self.functions.clear();
        self.contexts =
            if kind == Kind::Changeable { vec!["parameter.a", "parameter.b"] } else { Vec::new() };
        self.contexts.extend(self.inputs.iter().map(|(name, _)| name).filter(|name| name.ends_with(".a")));
    }

    /// The scripts that `make` makes know of these variables too.
    pub(super) fn with_inputs(
        &mut self,
        inputs: &'static [(&'static str, Shape)],
        make: impl FnOnce(&mut Self),
    ) {
        let outer = std::mem::replace(&mut self.inputs, inputs);
        make(self);
        self.inputs = outer;
    }

    pub(super) fn field(&mut self, shape: Shape) -> Json {
        if self.dice.one_in(4) {
            return self.scalar(shape);
        }
        self.begin_script(Kind::Default);
        let statement = StatementKind::Command(Command::Evaluate(self.operand(shape, 2))).into();
        print(&[statement]).trim_end_matches([';', '\n']).into()
    }

    pub(super) fn writing_script(&mut self, kind: Kind) -> Json {
        self.begin_script(kind);
        let mut statements = Vec::from_iter(self.filter_function());
        statements.extend(self.statements(1, 2, 1));
        print(&statements).into()
    }

    pub(super) fn reading_script(&mut self, internal: &str, shape: Shape) -> Json {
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
