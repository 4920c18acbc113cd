use super::Generator;
use super::component::INTERNAL_IDS;
use super::expression::{float, name, string};
use super::feature::Feature;
use roomlescript_interpreter::unstable::ast::{Call, Expression, ExpressionKind};
use roomlescript_interpreter::unstable::{BUILTINS, Builtin, Kind, Shape};

impl Generator<'_, '_> {
    /// A call whose result probably has the shape. `Shape::Nothing` asks for one with an effect.
    pub(super) fn call(&mut self, shape: Shape, depth: usize) -> Option<Expression> {
        if !self.functions.is_empty() && self.dice.one_in(3) {
            let (function, parameters) = self.dice.pick_any(&self.functions)?.clone();
            let is_miscounted =
                self.sometimes(if shape == Shape::Nothing { Feature::Oddities } else { Feature::Traps }, 6);
            let count = if is_miscounted { self.dice.below(4) } else { parameters };
            let arguments = (0..count).map(|_| self.value(Shape::Any, depth)).collect();
            return Some(self.finish_call(function, arguments));
        }
        if !self.component_functions.is_empty() && self.dice.one_in(2) {
            return self.component_call(depth);
        }
        let any_result =
            self.sometimes(Feature::Traps, 4) || (shape == Shape::Nothing && self.dice.one_in(4));
        let reads_data = shape != Shape::Nothing && self.data.is_some() && self.dice.one_in(2);
        let changes_array = shape == Shape::Nothing && self.sometimes(Feature::Arrays, 2);
        let builtin = if reads_data || changes_array {
            let data = if self.dice.one_in(if self.parameters.is_empty() { 12 } else { 3 }) {
                Shape::SubComponent
            } else {
                Shape::DataKey
            };
            let first = if reads_data { data } else { Shape::ArrayVariable };
            self.dice
                .pick_any(BUILTINS.iter().filter(|builtin| builtin.parameters.first() == Some(&first)))?
        } else {
            let fits = |result| {
                result == shape
                    || (result == Shape::Any && shape != Shape::Nothing)
                    || matches!(
                        (result, shape),
                        (Shape::Index, Shape::Number)
                            | (Shape::Point, Shape::Vector | Shape::Text | Shape::Number)
                    )
            };
            // Few scripts are collision conditions, so these always have their own functions.
            let boxes = BUILTINS.iter().filter(|builtin| builtin.kind == Kind::CollisionCondition);
            let known = self
                .features
                .builtins
                .iter()
                .copied()
                .chain(boxes)
                .filter(|builtin| self.kind.has_builtins_of(builtin.kind));
            self.dice.pick_any(known.filter(|builtin| any_result || fits(builtin.result)))?
        };
        let arguments = self.arguments(builtin, shape == Shape::Nothing, depth)?;
        let spelling = match self.dice.below(20) {
            18 => builtin.name.to_lowercase(),
            19 => builtin.name.to_uppercase(),
            _ => builtin.name.into(),
        };
        Some(self.finish_call(spelling, arguments))
    }

    fn component_call(&mut self, depth: usize) -> Option<Expression> {
        let (function, parameters) = self.dice.pick_any(&self.component_functions)?.clone();
        let count =
            if self.dice.one_in(3) { self.dice.below(parameters.len() + 2) } else { parameters.len() };
        // A parameter that is `inout` needs a variable.
        let arguments: Vec<_> = (0..count)
            .map(|_| if self.dice.one_in(3) { name(&self.any_name()) } else { self.value(Shape::Any, depth) })
            .collect();
        // A keyword cannot come first.
        let keyword = self.dice.pick_any(parameters).filter(|_| count > 0 && self.dice.one_in(3));
        let keywords = Vec::from_iter(keyword.map(|keyword| (name(keyword), self.value(Shape::Any, 0))));
        Some(ExpressionKind::Call(Box::new(Call { name: function, arguments, keywords })).into())
    }

    fn arguments(
        &mut self,
        builtin: &Builtin,
        result_is_unused: bool,
        depth: usize,
    ) -> Option<Vec<Expression>> {
        if let Some(owners) = builtin.parameters.iter().position(|shape| *shape == Shape::DataKey) {
            let mut arguments: Vec<_> = (0..owners).map(|_| string(self.dice.pick(INTERNAL_IDS))).collect();
            arguments.extend(self.data_path());
            if builtin.takes_filter() {
                arguments.push(self.filter()?);
                return Some(arguments);
            }
            arguments.extend((owners..builtin.required).map(|_| self.value(Shape::Any, depth)));
            return Some(arguments);
        }
        let most = builtin.parameters.len() + if builtin.variadic && self.dice.one_in(2) { 3 } else { 0 };
        let count = self.dice.between(builtin.required, most);
        let shapes = builtin.parameters.iter().chain(builtin.parameters.last().into_iter().cycle());
        let arguments = shapes.take(count).map(|shape| match shape {
            // Several functions give no value for anything but a variable that holds an array.
            Shape::ArrayVariable
                if self.sometimes(Feature::Traps, 3)
                    || (result_is_unused && self.sometimes(Feature::IllTyped, 6)) =>
            {
                Some(self.value(Shape::Array, depth))
            }
            Shape::ArrayVariable => self.declared(Shape::Array).map(|found| name(&found)),
            Shape::Variable if builtin.result == Shape::Nothing || !self.dice.one_in(3) => {
                Some(name(&self.any_name()))
            }
            Shape::Variable if builtin.result == Shape::Boolean && self.dice.one_in(4) => {
                self.call(Shape::Nothing, 0)
            }
            Shape::Variable => Some(self.value(Shape::Any, depth)),
            Shape::Svg if !self.sometimes(Feature::IllTyped, 8) => Some(string(&self.svg())),
            Shape::Key if self.sometimes(Feature::IllTyped, 5) => Some(self.value(Shape::Text, depth)),
            Shape::Key => Some(string(self.dice.pick(super::host::KEYS))),
            // Only these two mean the same on both sides: the component itself, and none at all.
            Shape::RuntimeId if self.kind != Kind::CollisionCondition || self.dice.one_in(8) => {
                Some(float(if self.sometimes(Feature::Traps, 2) { 1 << 30 } else { 0 }))
            }
            Shape::RuntimeId => {
                let arguments = vec![name("collidingComponentIDs"), float(0)];
                Some(
                    ExpressionKind::Call(Box::new(Call {
                        name: "get".into(),
                        arguments,
                        keywords: Vec::new(),
                    }))
                    .into(),
                )
            }
            shape => Some(self.value(*shape, depth)),
        });
        arguments.collect()
    }

    /// Mostly the name of a function that has two parameters.
    fn filter(&mut self) -> Option<Expression> {
        let own = self.component_functions.iter().filter(|(function, _)| !function.contains('.'));
        let own = own.map(|(function, parameters)| (function.clone(), parameters.len()));
        let mut known: Vec<_> = self.functions.iter().cloned().chain(own).collect();
        if !self.sometimes(Feature::Oddities, 4) {
            known.retain(|(_, parameters)| *parameters == 2);
        }
        let (function, _) = self.dice.pick_any(known)?;
        Some(if self.dice.one_in(10) { string(&function) } else { name(&function) })
    }

    fn finish_call(&mut self, mut function: String, arguments: Vec<Expression>) -> Expression {
        let keywords = Vec::from_iter(
            self.sometimes(Feature::Oddities, 12)
                .then(|| (name(&self.any_name()), self.value(Shape::Any, 0))),
        );
        if self.sometimes(Feature::Oddities, 40) {
            function = "Library.f".into();
        }
        ExpressionKind::Call(Box::new(Call { name: function, arguments, keywords })).into()
    }
}
