use super::Generator;
use super::expression::name;
use super::feature::Feature;
use roomlescript_interpreter::unstable::ast::{Call, Expression, ExpressionKind};
use roomlescript_interpreter::unstable::{BUILTINS, Builtin, Shape};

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
        let any_result =
            self.sometimes(Feature::Traps, 4) || (shape == Shape::Nothing && self.dice.one_in(4));
        let reads_data = shape != Shape::Nothing && self.data.is_some() && self.dice.one_in(2);
        let changes_array = shape == Shape::Nothing && self.sometimes(Feature::Arrays, 2);
        let builtin = if reads_data || changes_array {
            let first = if reads_data { Shape::DataKey } else { Shape::ArrayVariable };
            self.dice
                .pick_any(BUILTINS.iter().filter(|builtin| builtin.parameters.first() == Some(&first)))?
        } else {
            let fits = |result| {
                result == shape
                    || (result == Shape::Any && shape != Shape::Nothing)
                    || (result, shape) == (Shape::Index, Shape::Number)
            };
            *self.dice.pick_any(
                self.features.builtins.iter().filter(|builtin| any_result || fits(builtin.result)),
            )?
        };
        let arguments = self.arguments(builtin, shape == Shape::Nothing, depth)?;
        let spelling = match self.dice.below(20) {
            18 => builtin.name.to_lowercase(),
            19 => builtin.name.to_uppercase(),
            _ => builtin.name.into(),
        };
        Some(self.finish_call(spelling, arguments))
    }

    fn arguments(
        &mut self,
        builtin: &Builtin,
        result_is_unused: bool,
        depth: usize,
    ) -> Option<Vec<Expression>> {
        if builtin.parameters == [Shape::DataKey] {
            let mut arguments = self.data_path();
            arguments.extend((0..builtin.required).map(|_| self.value(Shape::Any, depth)));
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
            shape => Some(self.value(*shape, depth)),
        });
        arguments.collect()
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
