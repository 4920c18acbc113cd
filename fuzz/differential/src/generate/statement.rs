use super::Generator;
use super::expression::{float, name, string};
use super::feature::Feature;
use crate::pools;
use roomlescript_interpreter::unstable::Shape;
use roomlescript_interpreter::unstable::ast::{
    BinaryOperator, Body, Command, Expression, ExpressionKind, Loop, Statement, StatementKind,
};
use std::mem::take;

const EXPRESSION_DEPTH: usize = 3;
const STATEMENT_DEPTH: usize = 2;
const COUNTER: &str = "round";

fn assign(target: String, value: Expression) -> Command {
    Command::Assign { target: target.into(), value }
}

impl Generator<'_, '_> {
    pub(super) fn script(&mut self, most_statements: usize) -> Vec<Statement> {
        self.fuel = self.dice.between(2, 3 * most_statements);
        let mut statements = Vec::new();
        if self.has(Feature::Arrays) && !self.dice.one_in(4) {
            statements.push(StatementKind::Command(self.assignment(Shape::Array)).into());
        }
        statements.extend(self.filter_function());
        statements.extend(self.statements(1, most_statements, STATEMENT_DEPTH));
        statements
    }

    pub(super) fn statements(&mut self, least: usize, most: usize, depth: usize) -> Vec<Statement> {
        let mut statements = Vec::new();
        for _ in 0..self.dice.between(least, most) {
            let is_function = depth > 0
                && self.sometimes(Feature::Functions, if depth == STATEMENT_DEPTH { 3 } else { 12 });
            let declared = self.functions.len();
            statements.push(if is_function { self.function(depth - 1) } else { self.statement(depth, true) });
            // The kernel drops what follows a second declaration, so nothing may be declared there.
            if let Some(StatementKind::Function { name, .. }) =
                statements.last().map(|last: &Statement| &last.kind)
            {
                let earlier = &self.functions[..self.functions.len().max(declared + 1) - 1];
                if earlier.iter().any(|(known, _)| known == name) {
                    self.functions.pop();
                    statements.push(self.statement(0, false));
                    break;
                }
            }
        }
        statements
    }

    fn statement(&mut self, depth: usize, may_branch: bool) -> Statement {
        let may_nest = depth > 0 && self.burn_fuel();
        match self.dice.below(16) {
            8..=9 if may_nest && may_branch && self.has(Feature::Branches) => self.branches(depth - 1),
            10..=11 if may_nest && self.has(Feature::Loops) => self.for_loop(depth - 1),
            12 if self.has(Feature::Jumps) && (depth < STATEMENT_DEPTH || self.dice.one_in(4)) => {
                match self.dice.below(if self.loops > 0 { 6 } else { 3 }) {
                    0 => StatementKind::Return(self.dice.one_in(2).then(|| self.value(Shape::Any, 1))),
                    1 | 3 | 4 => StatementKind::Break,
                    _ => StatementKind::Continue,
                }
            }
            13 if self.dice.one_in(8) => StatementKind::Empty,
            _ => StatementKind::Command(self.command()),
        }
        .into()
    }

    fn command(&mut self) -> Command {
        let effect = match self.dice.below(12) {
            8..=10 => self.call(Shape::Nothing, 2),
            11 if self.dice.one_in(3) => Some(self.value(Shape::Any, 2)),
            11 => self.increment(),
            _ => None,
        };
        effect.map_or_else(|| self.assignment(Shape::Any), Command::Evaluate)
    }

    fn assignment(&mut self, shape: Shape) -> Command {
        if self.sometimes(Feature::Data, 3) {
            if let Some(owner) =
                self.declared(Shape::Any).filter(|owner| self.dice.one_in(3) && !owner.contains(':'))
            {
                let member = format!("{owner}.{}", self.dice.pick(&pools::KEYS[..3]));
                return assign(member, self.value(Shape::Any, 1));
            }
            if let Some(call) = self.call(Shape::Any, 1) {
                return self.declare(call, Shape::Any);
            }
        }
        // A result that goes straight into a variable shows a fault that an operator could hide.
        if shape == Shape::Any
            && self.dice.one_in(3)
            && let Some(result) = self.dice.pick_any(&self.features.builtins).map(|builtin| builtin.result)
            && result != Shape::Nothing
            && let Some(call) = self.call(result, 1)
        {
            return self.declare(call, if result == Shape::Point { Shape::Vector } else { result });
        }
        let shape = if shape == Shape::Any { self.any_shape() } else { shape };
        let value = self.value(shape, EXPRESSION_DEPTH);
        let is_literal = matches!(value.kind, ExpressionKind::Array { .. });
        let is_doubtful = shape == Shape::Array && !is_literal && !self.dice.one_in(4);
        self.declare(value, if is_doubtful { Shape::Number } else { shape })
    }

    fn declare(&mut self, value: Expression, shape: Shape) -> Command {
        let target = self.any_name();
        self.variables
            .retain(|(known, _)| known.trim_start_matches("self.") != target.trim_start_matches("self."));
        if !target.contains('.') || pools::PREFIXED_NAMES.contains(&target.as_str()) {
            self.variables.push((target.clone(), shape));
        }
        assign(target, value)
    }

    /// What a body assigns is forgotten after it, since the body may not have run.
    fn body(&mut self, depth: usize, follows_else: bool) -> Body {
        let before = self.variables.clone();
        let body = if !follows_else && self.sometimes(Feature::Oddities, 12) {
            let known = self.functions.len();
            let skipped = self.function(0);
            self.functions.truncate(known);
            Body::Single(Box::new(skipped))
        } else if self.dice.one_in(4) {
            Body::Single(Box::new(self.statement(depth, !follows_else)))
        } else {
            Body::Block(self.statements(0, 3, depth))
        };
        self.variables = before;
        body
    }

    fn branches(&mut self, depth: usize) -> StatementKind {
        let count = self.dice.pick(&[1, 1, 1, 2, 3]);
        let branches =
            (0..count).map(|index| (self.operand(Shape::Boolean, 2), self.body(depth, index > 0))).collect();
        StatementKind::If { branches, otherwise: self.dice.one_in(2).then(|| self.body(depth, true)) }
    }

    pub(super) fn is_counter(&self, variable: &str) -> bool {
        variable.contains(COUNTER)
    }

    /// Each loop has a counter that nothing else writes to, so it ends.
    fn for_loop(&mut self, depth: usize) -> StatementKind {
        self.counters += 1;
        let counter = format!("{}{COUNTER}{}", self.dice.pick(&["_.", "_.", ""]), self.counters);
        let start = if self.dice.one_in(4) { ExpressionKind::Integer("0i".into()).into() } else { float(0) };
        let chain = |operator, right| {
            Expression::from(ExpressionKind::Chain(Box::new(name(&counter)), vec![(operator, right)]))
        };
        let mut condition = chain(
            self.dice.pick(&[BinaryOperator::Less, BinaryOperator::LessOrEqual]),
            float(self.dice.pick(&[2, 0, 1, 2, 3])),
        );
        if self.dice.one_in(5) {
            let also = ExpressionKind::Parenthesized(Box::new(self.operand(Shape::Boolean, 1))).into();
            condition = ExpressionKind::Chain(Box::new(condition), vec![(BinaryOperator::And, also)]).into();
        }
        let update = match self.dice.one_in(3) {
            true => assign(counter.clone(), chain(BinaryOperator::Add, float(1))),
            false => Command::Evaluate(ExpressionKind::Increment(Box::new(name(&counter))).into()),
        };
        let initializer = (!self.sometimes(Feature::Traps, 12)).then(|| assign(counter.clone(), start));
        let update = (!self.sometimes(Feature::Traps, 12)).then_some(update);
        self.variables.push((counter, Shape::Index));
        self.loops += 1;
        let body = self.body(depth, false);
        self.loops -= 1;
        self.variables.pop();
        StatementKind::For(Box::new(Loop { initializer, condition, update, body }))
    }

    /// Now and then, a function that a search in the data can name.
    pub(super) fn filter_function(&mut self) -> Option<Statement> {
        self.sometimes(Feature::Data, 4).then(|| self.function_of(vec!["key", "value"], Shape::Boolean, 0))
    }

    fn function(&mut self, depth: usize) -> Statement {
        let names = (0..self.dice.below(4)).map(|_| self.dice.pick(&["p", "q", "r", "a", "b"])).collect();
        self.function_of(names, Shape::Any, depth)
    }

    fn function_of(&mut self, names: Vec<&str>, result: Shape, depth: usize) -> Statement {
        let is_free = |name: &&&str| !self.functions.iter().any(|(known, _)| known == **name);
        let free = pools::FUNCTION_NAMES.iter().find(is_free).copied();
        let function = match free {
            _ if self.sometimes(Feature::Oddities, 5) => self.dice.pick(&["f", "g", "sinh", "Tools.f"]),
            free => free.unwrap_or("f"),
        };
        let parameters = names.iter().map(|parameter| match self.sometimes(Feature::Oddities, 10) {
            true => self
                .dice
                .pick_any([string(parameter), float(1), name("_.a"), name("self.a")])
                .unwrap_or_else(|| float(1)),
            false => name(parameter),
        });
        let parameters = parameters.collect();
        let callers_variables = self.variables.clone();
        self.variables.retain(|(known, _)| !known.starts_with("_.") && !known.contains(COUNTER));
        self.variables.extend(names.iter().map(|parameter| (parameter.to_string(), Shape::Any)));
        let callers_loops = take(&mut self.loops);
        let mut body = self.statements(0, 2, depth);
        if !self.dice.one_in(4) {
            body.push(StatementKind::Return(Some(self.value(result, 2))).into());
        }
        self.loops = callers_loops;
        self.variables = callers_variables;
        self.functions.push((function.into(), names.len()));
        StatementKind::Function { name: function.into(), parameters, body }.into()
    }
}
