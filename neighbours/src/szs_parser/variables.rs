//! Variables, and the functions that ask about a name.

use super::value::Value::{self, Float, Integer, Unset, Vector};
use super::{GRAMMAR, Machine};
use crate::error::{Place, Result};
use crate::syntax::{Expression, Kind, Symbol};
use std::f64::consts;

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

/// The tool has some 700 more, for the game whose files it reads.
fn constant(name: &str) -> Option<Value> {
    Some(match name {
        "TRUE" | "YES" | "ON" | "ENABLED" => Integer(1),
        "FALSE" | "NO" | "OFF" | "DISABLED" => Integer(0),
        "INT$MIN" => Integer(i32::MIN.into()),
        "INT$MAX" => Integer(i32::MAX.into()),
        "TYPE$UNDEF" => Integer(-1),
        "TYPE$UNSET" => Integer(0),
        "TYPE$INT" => Integer(1),
        "TYPE$FLOAT" => Integer(2),
        "TYPE$VECTOR" => Integer(3),
        "TYPE$STR" | "TYPE$X" => Integer(4),
        "TYPE$Y" => Integer(5),
        "TYPE$Z" => Integer(6),
        "M$E" => Float(consts::E),
        "M$LN2" => Float(consts::LN_2),
        "M$LN10" => Float(consts::LN_10),
        "M$LOG2E" => Float(consts::LOG2_E),
        "M$LOG10E" => Float(consts::LOG10_E),
        "M$PI" => Float(consts::PI),
        "M$PI_2" => Float(consts::FRAC_PI_2),
        "M$PI_4" => Float(consts::FRAC_PI_4),
        "M$C1_PI" => Float(consts::FRAC_1_PI),
        "M$2_PI" => Float(consts::FRAC_2_PI),
        "M$2_SQRTPI" => Float(consts::FRAC_2_SQRT_PI),
        "M$SQRT2" => Float(consts::SQRT_2),
        "M$1_SQRT1" => Float(consts::FRAC_1_SQRT_2),
        "M$INF" => Float(f64::INFINITY),
        _ => return None,
    })
}

/// A variable, with the axis if the name is such as `a.x`.
type Found = Option<(Value, Option<usize>)>;

impl Machine {
    fn variable(&self, name: &str) -> Option<Value> {
        let parameter = |index: usize| self.host.params.get(index.checked_sub(1)?).cloned();
        let predefined = match name {
            "$NONE" => Some(Unset),
            "$N" => Some(Integer(self.host.params.len() as i64)),
            "INF" => Some(Float(f64::INFINITY)),
            "NAN" => Some(Float(f64::NAN)),
            _ if name.starts_with('$') => name[1..].parse().ok().and_then(parameter),
            // An erratum: a scanned string does not know the constants.
            _ => constant(name).filter(|_| !self.is_scanning),
        };
        predefined.or_else(|| self.host.variables.get(name).cloned())
    }

    fn find(&self, name: &str) -> Found {
        let name = name.to_uppercase();
        self.variable(&name).map(|value| (value, None)).or_else(|| {
            let (owner, axis) = name.rsplit_once('.')?;
            let axis = ["X", "Y", "Z"].iter().position(|known| *known == axis)?;
            Some((self.variable(owner).filter(Value::is_vector)?, Some(axis)))
        })
    }

    pub(super) fn read(&mut self, name: &str) -> Value {
        match self.find(name) {
            Some((Vector(vector), Some(axis))) => Float(vector[axis]),
            Some((value, _)) => value,
            None => {
                self.warn(format!("the variable `{name}` is not defined"));
                Unset
            }
        }
    }

    /// Except for `isDef` and `type`, these take `a.x` for the whole of `a`.
    pub(super) fn call_on_name(
        &mut self,
        function: Symbol,
        arguments: &[Expression],
        at: usize,
    ) -> Result<Value> {
        let others = self.values(arguments.get(1..).unwrap_or_default())?;
        let arity = if function == "var" { 2 } else { 1 };
        if let Some(count) = self.miscounted(function, arguments.len(), arity, arity) {
            return Ok(count);
        }
        let name = if let Kind::Name(name) = &arguments[0].kind { name.as_str() } else { "" };
        let found = self.find(name);
        let size = found.as_ref().map_or(0, |(value, _)| value.size());
        self.budget.spend(size + self.host.functions.len() + self.host.macros.len()).at(at)?;
        let graded = |is_more: bool| Integer(1 + i64::from(is_more));
        Ok(match (function, found) {
            ("isFunction" | "isMacro", _) => self.kind_of_callable(function, name),
            ("var", Some((value, _))) if value != Unset => value,
            ("var", _) => others[0].clone(),
            ("type", found) => constant(type_name(found)).unwrap_or_default(),
            ("isDef", Some((_, axis))) => graded(axis.is_none()),
            ("isInt" | "isScalar", Some((Integer(integer), _))) => graded(integer > 0),
            ("isFloat" | "isScalar", Some((Float(float), _))) => graded(float > 0.0),
            ("isStr", Some((value @ Value::String(_), _))) | ("isVector", Some((value @ Vector(_), _))) => {
                graded(value.is_true())
            }
            ("isNumeric", Some((value, _))) => (value != Unset).into(),
            _ => Integer(0),
        })
    }

    fn kind_of_callable(&self, function: Symbol, name: &str) -> Value {
        let is_it = |known: &str| known.eq_ignore_ascii_case(name);
        let is_user_function = self.host.functions.iter().any(|known| is_it(known));
        let is_other = match function {
            "isFunction" => (GRAMMAR.functions)().into_iter().any(is_it),
            _ => !is_user_function && self.host.macros.iter().any(|known| is_it(known)),
        };
        Integer(2 * i64::from(is_user_function) + i64::from(is_other))
    }
}

fn type_name(found: Found) -> &'static str {
    match found {
        None => "TYPE$UNDEF",
        Some((_, Some(axis))) => ["TYPE$X", "TYPE$Y", "TYPE$Z"][axis],
        Some((Unset, _)) => "TYPE$UNSET",
        Some((Integer(_), _)) => "TYPE$INT",
        Some((Float(_), _)) => "TYPE$FLOAT",
        Some((Vector(_), _)) => "TYPE$VECTOR",
        Some((Value::String(_), _)) => "TYPE$STR",
    }
}
