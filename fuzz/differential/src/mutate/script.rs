//! Changes one part of a script's syntax tree, and leaves the rest of its text as it is.

use super::edge::{any_builtin, any_operator, any_value, value_like};
use super::operation::operation;
use crate::compare::fuzzing_limits;
use crate::dice::Dice;
use crate::generate::comparable_builtins;

use crate::walk::{Part, walk};
use roomlescript_interpreter::unstable::ast::{Expression, ExpressionKind};
use roomlescript_interpreter::unstable::parse;
use roomlescript_interpreter::unstable::token::code_tokens;
use std::ops::Range;

type Bytes = Range<usize>;

/// A longer part of another script mostly brings names that mean nothing here.
const LONGEST_SPLICE: usize = 400;

/// Where the parts of a script are.
#[derive(Default)]
pub(super) struct Anatomy<'a> {
    text: &'a str,
    statements: Vec<Bytes>,
    expressions: Vec<Bytes>,
    literals: Vec<Bytes>,
    names: Vec<Bytes>,
    /// Each with the space around it.
    operators: Vec<Bytes>,
    /// The name, and the arguments.
    calls: Vec<(Bytes, Vec<Bytes>)>,
}

fn bytes(expression: &Expression) -> Bytes {
    expression.span.start..expression.span.end
}

impl<'a> Anatomy<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let mut anatomy = Self { text, ..Self::default() };
        walk(&mut parse(text, &fuzzing_limits()).ok()?.statements, &mut |part| match part {
            Part::Block(block) => anatomy
                .statements
                .extend(block.iter().map(|statement| statement.span.start..statement.span.end)),
            Part::Expression(expression) => anatomy.add(expression),
            Part::Statement(_) | Part::Target(_) => {}
        });
        (!anatomy.expressions.is_empty()).then_some(anatomy)
    }

    fn add(&mut self, expression: &Expression) {
        use ExpressionKind as Kind;
        let place = bytes(expression);
        self.expressions.push(place.clone());
        match &expression.kind {
            Kind::Boolean(_) | Kind::Integer(_) | Kind::Float(_) | Kind::String(_) => {
                self.literals.push(place)
            }
            Kind::Name(_) => self.names.push(place),
            Kind::Chain(first, links) => {
                let lefts = [first.as_ref()].into_iter().chain(links.iter().map(|(_, operand)| operand));
                self.operators
                    .extend(lefts.zip(links).map(|(left, (_, right))| left.span.end..right.span.start));
            }
            Kind::Call(call) => {
                self.calls.push((
                    place.start..place.start + call.name.len(),
                    call.arguments.iter().map(bytes).collect(),
                ));
            }
            _ => {}
        }
    }

    /// Nothing, if the change that the dice chose finds no place.
    pub fn mutant<'d>(
        &self,
        donor: impl FnOnce(&mut Dice) -> Option<Anatomy<'d>>,
        dice: &mut Dice,
    ) -> Option<String> {
        let (place, new) = match dice.below(16) {
            0..=2 => {
                let place = dice.pick_any(&self.literals)?.clone();
                (place.clone(), value_like(self.text.get(place)?, dice))
            }
            3 => {
                let start = dice.pick_any(&self.statements)?.start;
                (start..start, operation(0, dice))
            }
            4 => (dice.pick_any(&self.expressions)?.clone(), any_value(dice)),
            5 => self.nudged_number(dice)?,
            6 | 7 => (dice.pick_any(&self.operators)?.clone(), format!(" {} ", any_operator(dice))),
            8 => self.other_builtin(dice)?,
            9 => self.other_arguments(dice)?,
            10 => (dice.pick_any(&self.expressions)?.clone(), self.piece(&self.names, dice)?.into()),
            11 => self.wrapped(dice)?,
            12 | 13 => {
                let donor = donor(dice)?;
                (
                    dice.pick_any(&self.expressions)?.clone(),
                    format!("({})", donor.piece(&donor.expressions, dice)?),
                )
            }
            14 => {
                let donor = if dice.one_in(3) { None } else { donor(dice) };
                let source = donor.as_ref().unwrap_or(self);
                let start = dice.pick_any(&self.statements)?.start;
                (start..start, ended(source.piece(&source.statements, dice)?))
            }
            _ => (dice.pick_any(&self.statements)?.clone(), String::new()),
        };
        Some([self.text.get(..place.start)?, &new, self.text.get(place.end..)?].concat())
    }

    fn piece(&self, places: &[Bytes], dice: &mut Dice) -> Option<&'a str> {
        self.text.get(dice.pick_any(places.iter().filter(|place| place.len() <= LONGEST_SPLICE))?.clone())
    }

    fn nudged_number(&self, dice: &mut Dice) -> Option<(Bytes, String)> {
        let numbers = self
            .literals
            .iter()
            .filter_map(|place| Some((place, self.text.get(place.clone())?.parse::<f32>().ok()?)));
        let (place, number) = dice.pick_any(numbers)?;
        Some((
            place.clone(),
            format!("({})", dice.pick(&[number + 1.0, number - 1.0, -number, number / 2.0, number * 10.0])),
        ))
    }

    fn other_builtin(&self, dice: &mut Dice) -> Option<(Bytes, String)> {
        let is_builtin = |name: &Bytes| {
            comparable_builtins().any(|builtin| self.text.get(name.clone()) == Some(builtin.name))
        };
        let (name, arguments) = dice.pick_any(self.calls.iter().filter(|(name, _)| is_builtin(name)))?;
        Some((name.clone(), any_builtin(arguments.len(), dice)?.into()))
    }

    fn other_arguments(&self, dice: &mut Dice) -> Option<(Bytes, String)> {
        let (_, places) = dice.pick_any(&self.calls)?;
        let mut arguments: Vec<_> = places.iter().filter_map(|place| self.text.get(place.clone())).collect();
        let all = places.first()?.start..places.last()?.end;
        let [first, second] = [(); 2].map(|()| dice.below(arguments.len()));
        if first == second {
            arguments.truncate(first + 1)
        } else {
            arguments.swap(first, second)
        }
        Some((all, arguments.join(", ")))
    }

    fn wrapped(&self, dice: &mut Dice) -> Option<(Bytes, String)> {
        let place = dice.pick_any(&self.expressions)?.clone();
        let inner = self.text.get(place.clone())?;
        let new = match dice.below(4) {
            0 => format!("({}({inner}))", dice.pick(&["-", "!"])),
            1 => format!("(({inner}) {} {})", any_operator(dice), any_value(dice)),
            2 => format!("{}({inner})", any_builtin(1, dice)?),
            _ => format!("{}({inner}, {})", any_builtin(2, dice)?, any_value(dice)),
        };
        Some((place, new))
    }
}

/// The last statement of a block may lack its semicolon.
fn ended(statement: &str) -> String {
    let first = code_tokens(statement).next().map(|token| token.text);
    let has_body = matches!(first, Some("if" | "for" | "function")) && statement.ends_with('}');
    format!("{}{}\n", statement.trim_end_matches(';'), if has_body { "" } else { ";" })
}
