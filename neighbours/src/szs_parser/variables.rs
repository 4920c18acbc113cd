//! Variables, and the functions that ask about a name.

use super::value::Value::{self, Float, Integer, Unset, Vector};
use super::{GRAMMAR, Machine};
use crate::error::{Place, Result, check_arity, fault};
use crate::syntax::{Expression, Kind, Symbol};

pub(super) const OF_NAMES: [Symbol; 11] = [
    "isDef",
    "isFloat",
    "isFunction",
    "isInt",
    "isMacro",
    "isNumeric",
    "isScalar",
    "isStr",
    "isVector",
    "type",
    "var",
];

/// `TYPE$` and one of these is a constant. They count from -1.
const TYPES: [&str; 9] = ["UNDEF", "UNSET", "INT", "FLOAT", "VECTOR", "STR", "X", "Y", "Z"];

/// What a name stands for.
struct Found {
    value: Value,
    /// For a name such as `a.x`.
    axis: Option<usize>,
}

pub(super) fn axis(name: &str) -> Option<usize> {
    ["x", "y", "z"].iter().position(|axis| axis.eq_ignore_ascii_case(name))
}

fn type_number(name: &str) -> Option<Value> {
    TYPES.iter().position(|known| *known == name).map(|index| Integer(index as i64 - 1))
}

impl Machine {
    pub(super) fn variable(&self, name: &str) -> Option<Value> {
        let name = name.to_uppercase();
        let parameter = |index: usize| self.host.params.get(index.checked_sub(1)?).cloned();
        let predefined = match name.strip_prefix('$') {
            Some("NONE") => Some(Unset),
            Some("N") => Some(Integer(self.host.params.len() as i64)),
            Some(index) => index.parse().ok().and_then(parameter),
            None => name.strip_prefix("TYPE$").and_then(type_number),
        };
        predefined.or_else(|| self.host.variables.get(&name).cloned())
    }

    /// Any other expression than a name counts as a variable with its value.
    fn find(&mut self, expression: &Expression) -> Result<Option<Found>> {
        let (name, member) = match &expression.kind {
            Kind::Name(name) => (name, None),
            Kind::Member(owner, member) => match &owner.kind {
                Kind::Name(name) => (name, Some(member)),
                _ => return self.value(expression).map(|value| Some(Found { value, axis: None })),
            },
            _ => return self.value(expression).map(|value| Some(Found { value, axis: None })),
        };
        Ok(match (self.variable(name), member.map(|member| axis(member))) {
            (Some(value), None) => Some(Found { value, axis: None }),
            (Some(Vector(vector)), Some(Some(axis))) => {
                Some(Found { value: Float(vector[axis]), axis: Some(axis) })
            }
            _ => None,
        })
    }

    pub(super) fn call_on_name(
        &mut self,
        function: Symbol,
        arguments: &[Expression],
        at: usize,
    ) -> Result<Value> {
        let arity = if function == "var" { 2 } else { 1 };
        check_arity(function, arguments.len(), arity, arity).at(at)?;
        if matches!(function, "isFunction" | "isMacro") {
            return self.kind_of_callable(function, &arguments[0]);
        }
        let found = self.find(&arguments[0])?;
        self.budget.spend(found.as_ref().map_or(0, |found| found.value.size())).at(at)?;
        let graded = |is_more: bool| Integer(1 + i64::from(is_more));
        Ok(match (function, found) {
            ("var", Some(Found { value, .. })) if value != Unset => value,
            ("var", _) => self.value(&arguments[1])?,
            ("type", found) => type_number(type_name(found)).unwrap_or_default(),
            ("isDef", Some(Found { axis, .. })) => graded(axis.is_none()),
            ("isInt" | "isScalar", Some(Found { value: Integer(integer), .. })) => graded(integer > 0),
            ("isFloat" | "isScalar", Some(Found { value: Float(float), .. })) => graded(float > 0.0),
            ("isStr", Some(Found { value: Value::String(text), .. })) => graded(!text.is_empty()),
            ("isNumeric", Some(Found { value: Integer(_) | Float(_) | Vector(_), .. }))
            | ("isVector", Some(Found { value: Vector(_), .. })) => Integer(1),
            _ => Integer(0),
        })
    }

    fn kind_of_callable(&mut self, function: Symbol, argument: &Expression) -> Result<Value> {
        let Kind::Name(name) = &argument.kind else {
            return fault(argument.at, format!("`{function}` needs a name"));
        };
        self.budget.spend(self.host.functions.len() + self.host.macros.len()).at(argument.at)?;
        let is_it = |known: &str| known.eq_ignore_ascii_case(name);
        let is_user_function = self.host.functions.iter().any(|known| is_it(known));
        let is_other = match function {
            "isFunction" => (GRAMMAR.functions)().into_iter().any(is_it),
            _ => !is_user_function && self.host.macros.iter().any(|known| is_it(known)),
        };
        Ok(Integer(2 * i64::from(is_user_function) + i64::from(is_other)))
    }
}

fn type_name(found: Option<Found>) -> &'static str {
    match found {
        None => "UNDEF",
        Some(Found { axis: Some(axis), .. }) => ["X", "Y", "Z"][axis],
        Some(Found { value: Unset, .. }) => "UNSET",
        Some(Found { value: Integer(_), .. }) => "INT",
        Some(Found { value: Float(_), .. }) => "FLOAT",
        Some(Found { value: Vector(_), .. }) => "VECTOR",
        Some(Found { value: Value::String(_), .. }) => "STR",
    }
}
