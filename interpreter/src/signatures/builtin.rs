use super::kind::Kind;
use crate::release::Rule;
use crate::value::Element;
use std::ops::RangeInclusive;

/// What can be known of a built-in without running it.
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
    /// How its arguments are read. None means checked if the call is, and otherwise as an operand.
    pub(crate) reading: Option<Reading>,
    pub(crate) demand: Demand,
    /// Whether it may write or run other code, although it gives a value.
    pub(crate) acts: bool,
    /// The rule that brought it, unless every release knows it.
    pub since: Option<Rule>,
    /// Whether a function of the type `export` may call it too, without arguments.
    pub(crate) is_for_export: bool,
}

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
    /// A text that spells a drawing.
    Svg,
    Vector,
    Array,
    ArrayVariable,
    Variable,
    DataKey,
    /// The name of a function that takes a key and a value.
    Filter,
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
pub(crate) enum Demand {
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

impl Builtin {
    /// Whether its last argument names a function.
    pub fn takes_filter(&self) -> bool {
        self.parameters.last() == Some(&Shape::Filter)
    }

    /// Whether it reads the data of the component that calls it.
    pub(crate) fn reads_own_data(&self) -> bool {
        self.parameters.first() == Some(&Shape::DataKey)
    }

    pub fn arity(&self) -> RangeInclusive<usize> {
        self.required..=if self.variadic { usize::MAX } else { self.parameters.len() }
    }

    pub(crate) fn describe_arity(&self) -> String {
        let plural = if self.required == 1 { "" } else { "s" };
        match self.required {
            least if self.variadic => format!("at least {least} argument{plural}"),
            least if least < self.parameters.len() => {
                let word = if least + 1 == self.parameters.len() { "or" } else { "to" };
                format!("{least} {word} {} arguments", self.parameters.len())
            }
            exactly => format!("{exactly} argument{plural}"),
        }
    }
}

/// The kernel has two ways to evaluate a term, and the place in the script decides which. The main
/// difference is that only the checked way reports a member that does not exist.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Checked,
    Quiet,
    /// Of `%` and of rounding. It is quiet in some releases, and checked in others.
    Operand,
}
