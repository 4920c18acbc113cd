//! The built-in functions. Each is declared once, in [`BUILTINS`].

mod array_access;
mod array_change;
mod array_search;
mod configurator;
mod data;
mod effects;

mod like;
mod math;
mod nulls;
mod parsing;
mod power;
mod strings;
mod table;
pub(crate) mod typed;

use crate::abort::Result;
use crate::eval::Machine;

use crate::kind::Kind;

use crate::resolve::{Reading, Term};
use crate::span::Span;
use crate::value::{Element, Value};
pub(crate) use data::{DataExpressions, scalar_from_json};
use foldhash::HashMap;
pub(crate) use parsing::floats_in_brackets;
use std::ops::RangeInclusive;
use std::sync::LazyLock;
pub use table::BUILTINS;

/// The kernel updates a component for a newly opened group only if one of its scripts calls this.
pub(crate) const ACTIVE_GROUP: &str = "activeGroupInView";

pub struct Builtin {
    pub name: &'static str,
    pub parameters: &'static [Shape],
    /// How many arguments must be given.
    pub required: usize,
    /// Whether any number of arguments may be given.
    pub variadic: bool,
    pub result: Shape,
    /// The kind of script that has it.
    pub kind: Kind,
    /// The result's type, if the kernel knows it before the script runs.
    pub(crate) static_type: Option<Element>,
    /// How its arguments are read. None means as the call itself is.
    pub(crate) reading: Option<Reading>,
    pub(crate) rule: Rule,
    pub(crate) run: Run,
    pub(crate) formula: Option<Formula>,
}

/// What a function gives for numbers, as long as that is no NaN. It has no other effect then.
#[derive(Clone, Copy)]
pub(crate) enum Formula {
    Unary(fn(f32) -> f32),
    Binary(fn(f32, f32) -> f32),
}

/// A built-in gets its arguments unevaluated, because some skip them or need a variable.
type Run = fn(&mut Machine, Call) -> Result<Value>;

/// What an argument or a result is meant to be. Nothing enforces it; the generator aims by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Any,
    Boolean,
    Number,
    Index,
    Digits,
    Text,
    Pattern,
    Delimiter,
    /// A text that spells an array or a vector.
    ListText,
    Vector,
    Array,
    ArrayVariable,
    Variable,
    DataKey,
    Point,
    /// The key of a parameter, a property or a material.
    Key,
    SubComponent,
    /// A number that differs from one run of the kernel to the next.
    RuntimeId,
    Nothing,
}

/// A check that the resolver makes beyond the number of arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    None,
    /// The argument must be a name.
    NeedsName,
    /// It does nothing unless its first argument is a name.
    WantsVariable,
    /// A wrong number of arguments does not reject the script.
    ReadsData,
    /// A literal argument of the wrong type rejects the script.
    Typed,
}

#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub name: &'static str,
    pub arguments: &'a [Term],
    pub span: Span,
}

impl Builtin {
    pub fn arity(&self) -> RangeInclusive<usize> {
        self.required..=if self.variadic { usize::MAX } else { self.parameters.len() }
    }
}

/// The indices in [`BUILTINS`] of the functions of a name, in any case of letters. Each is for another kind of script.
pub(crate) fn indices_of(name: &str) -> &'static [usize] {
    static BY_NAME: LazyLock<HashMap<String, Vec<usize>>> = LazyLock::new(|| {
        let mut by_name = HashMap::<_, Vec<_>>::default();
        for (index, builtin) in BUILTINS.iter().enumerate() {
            by_name.entry(builtin.name.to_ascii_lowercase()).or_default().push(index);
        }
        by_name
    });
    BY_NAME.get(&name.to_ascii_lowercase()).map_or(&[], Vec::as_slice)
}

/// The index of the function that a name means in a kind of script.
pub(crate) fn index_of(name: &str, kind: Kind) -> Option<usize> {
    let indices = indices_of(name);
    kind.tables()
        .iter()
        .find_map(|table| indices.iter().copied().find(|index| BUILTINS[*index].kind == *table))
}
