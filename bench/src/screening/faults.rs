//! Mistakes that an implementation could make, each as the condition under which it shows.

use roomlescript_differential::walk::{Part, walk};
use roomlescript_interpreter::unstable::Operand::{self, *};
use roomlescript_interpreter::unstable::Operation;
use roomlescript_interpreter::unstable::ast::{Statement, StatementKind};

pub enum Trigger {
    /// An operation of this name, with such operands.
    Operation(&'static str, fn(&[Operand]) -> bool),
    /// A statement that the script has, whether or not it runs. The screen sees little of these.
    Statement(fn(&StatementKind) -> bool),
}

impl Trigger {
    pub fn fires(&self, operations: &[Operation], statements: &mut Vec<Statement>) -> bool {
        match self {
            Self::Operation(name, holds) => {
                operations.iter().any(|found| found.name == *name && holds(&found.operands))
            }
            Self::Statement(holds) => count(statements, *holds) > 0,
        }
    }
}

fn count(statements: &mut Vec<Statement>, holds: fn(&StatementKind) -> bool) -> usize {
    let mut found = 0;
    walk(statements, &mut |part| {
        found += usize::from(matches!(part, Part::Statement(inner) if holds(&inner.kind)))
    });
    found
}

/// With the outer one.
fn inside(outer: &StatementKind, holds: fn(&StatementKind) -> bool) -> usize {
    count(&mut vec![outer.clone().into()], holds)
}

fn is_loop(statement: &StatementKind) -> bool {
    matches!(statement, StatementKind::For(_))
}

fn is_function(statement: &StatementKind) -> bool {
    matches!(statement, StatementKind::Function { .. })
}

macro_rules! on {
    ($name:literal, $($operands:tt)*) => { Trigger::Operation($name, |operands| matches!(operands, $($operands)*)) };
}

/// The benchmark takes the first twenty that plain generation hits rarely enough.
pub const FAULTS: &[(&str, Trigger)] = &[
    (
        "a function in a loop loses its break",
        Trigger::Statement(|outer| {
            is_function(outer)
                && inside(outer, is_loop) > 1
                && inside(outer, |inner| matches!(inner, StatementKind::Break)) > 0
        }),
    ),
    (
        "getData reads a negative index from the end",
        on!("getData", [Text(_), Float(index)] if *index <= -1.0),
    ),
    (
        "asin of a string with an exponent is NaN",
        on!("asin", [Text(text)] if text.contains('e') && text.parse::<f32>().is_ok_and(|x| x.abs() <= 1.0)),
    ),
    (
        "round with many digits overflows",
        on!("round", [Float(x), Float(digits)] if x.abs() >= 1e7 && *digits >= 7.0),
    ),
    (
        "three nested loops share a counter",
        Trigger::Statement(|outer| {
            is_loop(outer) && inside(outer, |inner| is_loop(inner) && inside(inner, is_loop) > 1) > 1
        }),
    ),
    (
        "an array keeps its type when a vector array is assigned",
        on!("=", [Array { element: "string", .. }, Array { element: "vector3f", .. }]),
    ),
    (
        "substring of a negative length goes backwards",
        on!("substring", [Text(text), Float(start), Float(length)] if text.len() > 2 && *start >= 1.0 && *length < 0.0),
    ),
    (
        "fmod by an infinite number is NaN",
        on!("fmod", [Float(x), Float(y)] if x.is_finite() && y.is_infinite()),
    ),
    (
        "getDataWithDefault drops a vector default",
        on!("getDataWithDefault", [Text(_), Text(_), Vector(components)] if components.len() == 2),
    ),
    ("/ of integers truncates a negative quotient", on!("/", [Integer(x), Integer(y)] if *x < 0 && *y > 1)),
    ("++ wraps the greatest integer otherwise", on!("++", [Integer(i32::MAX)])),
    ("insert into booleans keeps a string", on!("insert", [Array { element: "boolean", .. }, _, Text(_)])),
    ("a function's NaN argument becomes 0", on!("function", [Float(x), ..] if x.is_nan())),
    (
        "like takes % in the text for a pattern",
        on!("like", [Text(text), Text(pattern)] if text.contains('%') && !pattern.contains('%')),
    ),
    ("? takes an empty array for true", on!("?", [Array { length: 0, .. }, Float(_), Text(_)])),
    (
        "indexOf compares integers as floats",
        on!("indexOf", [Integer(x), Array { element: "integer", .. }] if *x > 1 << 24),
    ),
    ("evaluateData rounds an index of one half", on!("evaluateData", [.., Float(index)] if *index == 2.5)),
    (
        "> on two hexadecimal strings compares texts",
        on!(">", [Text(left), Text(_)] if left.starts_with("0x")),
    ),
    (
        "stringSplit by a longer delimiter skips a byte",
        on!("stringSplit", [Text(text), Text(mark)] if mark.len() > 1 && text.len() > mark.len() && text.contains(mark.as_str())),
    ),
    (
        "a vector takes an infinite third component for 0",
        on!("vector", [Integer(_), _, Float(z)] if z.is_infinite()),
    ),
    (
        "pow of -0 and an odd number loses the sign",
        on!("pow", [Float(x), Float(y)] if *x == 0.0 && x.is_sign_negative() && y % 2.0 == 1.0),
    ),
    (
        "set beyond the end of a vector array grows it",
        on!("set", [Array { element: "vector2f", length, .. }, Float(index), Vector(_)] if *index >= *length as f32),
    ),
    (
        "string of an integer ignores its digits",
        on!("string", [Integer(x), Float(digits)] if *x < 0 && *digits >= 1.0),
    ),
    (
        "a function with four parameters binds three",
        Trigger::Statement(
            |outer| matches!(outer, StatementKind::Function { parameters, .. } if parameters.len() > 3),
        ),
    ),
    ("cosh of a tiny negative number is less than 1", on!("cosh", [Float(x)] if *x < 0.0 && *x > -1e-3)),
    (
        "== on vectors ignores a NaN",
        on!("==", [Vector(left), Vector(_)] if left.iter().any(|x| !x.is_finite())),
    ),
    ("ifnull replaces the text null", on!("ifnull", [Text(text), _] if text == "null")),
    ("a negated integer keeps the least value positive", on!("negation", [Integer(i32::MIN)])),
    (
        "pushBack of true to strings gives the word",
        on!("pushBack", [Array { element: "string", length: 2.., .. }, Boolean(true)]),
    ),
    ("&& takes a tiny number for false", on!("&&", [Float(x), Boolean(_)] if *x != 0.0 && x.abs() < 1e-3)),
    (
        "length of a vector is its dimension",
        on!("length", [Vector(components)] if components.iter().any(|x| x.abs() > 1e6)),
    ),
    (
        "stringPart with a fallback that is a vector traps",
        on!("stringPart", [Text(_), Text(_), Float(_), Vector(_)]),
    ),
    (
        "intersection of floats and booleans is empty",
        on!("intersection", [Array { element: "float", .. }, Array { element: "boolean", .. }]),
    ),
    ("findData in an array passes no index", on!("findData", [Integer(_), Text(_), ..])),
    ("an array literal takes a null for 0", on!("array", [Text(_), Null, ..])),
    ("log of a subnormal number is infinite", on!("log", [Float(x)] if x.is_subnormal())),
    ("% of a large float saturates", on!("%", [Float(x), Integer(_)] if *x > 3e9)),
    ("an object assigned to a vector variable is dropped", on!("=", [Vector(_), Object])),
    (
        "ceil with a fraction of digits rounds them up",
        on!("ceil", [Float(x), Float(digits)] if x.fract() != 0.0 && digits.fract() == 0.5),
    ),
    ("size counts a line break twice", on!("size", [Text(text)] if text.contains('\r'))),
    (
        "inArray finds true among numeric strings",
        on!("inArray", [Boolean(true), Array { element: "string", .. }]),
    ),
    (
        "+ on an infinite string and a boolean is NaN",
        on!("+", [Text(text), Boolean(_)] if text.contains("inf")),
    ),
    ("atan of a large integer is exact", on!("atan", [Integer(x)] if *x < -1000)),
    (
        "removeAt with a boolean index does nothing",
        on!("removeAt", [Array { length: 2.., .. }, Boolean(true)]),
    ),
];
