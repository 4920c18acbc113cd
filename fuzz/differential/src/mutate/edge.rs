//! Values at the edges, as text.

use crate::dice::Dice;
use crate::generate::comparable_builtins;
use crate::pools;
use roomlescript_interpreter::unstable::ast::BinaryOperator;
use roomlescript_interpreter::unstable::{Kind, Shape};

/// No literal has these values.
const COMPUTED_NUMBERS: &[&str] = &["asin(2)", "(1e38*10)", "(-1e38*10)", "(-0)"];

pub(super) fn any_operator(dice: &mut Dice) -> &'static str {
    dice.pick_any(BinaryOperator::BY_PRECEDENCE.into_iter().flatten())
        .map_or("+", |operator| operator.symbol())
}

pub(super) fn any_builtin(arguments: usize, dice: &mut Dice) -> Option<&'static str> {
    let fitting = comparable_builtins()
        .filter(|builtin| builtin.kind == Kind::Default && builtin.arity().contains(&arguments));
    Some(dice.pick_any(fitting)?.name)
}

pub(super) fn number(dice: &mut Dice) -> String {
    let pools =
        [pools::FLOATS, pools::FLOATS, pools::BOUNDARY_FLOATS, pools::INTEGERS, pools::BOUNDARY_INTEGERS];
    let pool = if dice.one_in(6) { COMPUTED_NUMBERS } else { dice.pick(&pools) };
    let digits = dice.pick(pool);
    if dice.one_in(3) { format!("(-{digits})") } else { digits.into() }
}

fn text(dice: &mut Dice) -> String {
    let pool = dice.pick(&[pools::WORDS, pools::NUMERIC_STRINGS, pools::NUMERIC_STRINGS, pools::ODD_STRINGS]);
    format!("'{}'", dice.pick(pool))
}

fn vector(dice: &mut Dice) -> String {
    format!("{{{}}}", Vec::from_iter((0..dice.between(2, 3)).map(|_| number(dice))).join(","))
}

fn array(dice: &mut Dice) -> String {
    let item = dice.pick(&[number, number, text, text, vector, boolean]);
    let (mut items, first) = (Vec::new(), item(dice));
    for index in 0..dice.below(4) {
        items.push(if index == 0 || dice.one_in(3) { first.clone() } else { item(dice) });
    }
    let prefix =
        if first.starts_with('{') { format!("Vector{}f", first.split(',').count()) } else { String::new() };
    format!("{prefix}[{}]", items.join(","))
}

fn boolean(dice: &mut Dice) -> String {
    dice.pick(&["true", "false"]).into()
}

pub(super) fn any_value(dice: &mut Dice) -> String {
    let null = |_: &mut Dice| "NULL_VALUE".into();
    dice.pick(&[
        number, number, number, number, number, text, text, text, text, vector, vector, array, array,
        boolean, null,
    ])(dice)
}

/// Mostly one of the literal's own type.
pub(super) fn value_like(literal: &str, dice: &mut Dice) -> String {
    value_for(if literal.starts_with(['\'', '"']) { Shape::Text } else { Shape::Number }, dice)
}

pub(super) fn value_for(shape: Shape, dice: &mut Dice) -> String {
    match shape {
        _ if dice.one_in(4) => any_value(dice),
        Shape::Number | Shape::Index | Shape::Digits => number(dice),
        Shape::Text | Shape::Pattern | Shape::ListText => text(dice),
        Shape::Delimiter => format!("'{}'", dice.pick(pools::DELIMITERS)),
        Shape::Array | Shape::ArrayVariable => array(dice),
        Shape::Vector | Shape::Point => vector(dice),
        _ => any_value(dice),
    }
}
