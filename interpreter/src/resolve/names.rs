use super::program::{Context, Place};
use super::resolver::Resolver;
use crate::signatures::Reading;
use crate::value::Value;
use std::f32::consts;
use std::rc::Rc;

/// The names that have a value until a script assigns them.
pub const CONSTANTS: [(&str, f32); 13] = [
    ("M_E", consts::E),
    ("M_LOG2E", consts::LOG2_E),
    ("M_LOG10E", consts::LOG10_E),
    ("M_LN2", consts::LN_2),
    ("M_LN10", consts::LN_10),
    ("M_PI", consts::PI),
    ("M_PI_2", consts::FRAC_PI_2),
    ("M_PI_4", consts::FRAC_PI_4),
    ("M_1_PI", consts::FRAC_1_PI),
    ("M_2_PI", consts::FRAC_2_PI),
    ("M_2_SQRTPI", consts::FRAC_2_SQRT_PI),
    ("M_SQRT2", consts::SQRT_2),
    ("M_SQRT1_2", consts::FRAC_1_SQRT_2),
];

impl Resolver<'_> {
    /// All uses of a name in a script share one place, except in a connection, where each reports a missing variable.
    pub(super) fn variable(&mut self, name: &str, reading: Reading) -> Rc<Place> {
        let place = self.places[reading as usize].get(name).cloned().unwrap_or_else(|| {
            let place = Rc::new(self.new_place(name, reading));
            if place.context != Context::OtherSide {
                self.places[reading as usize].insert(Rc::clone(&place.name), Rc::clone(&place));
            }
            place
        });
        if place.context == Context::Local {
            self.locals.insert(place.slot);
        }
        place
    }

    fn new_place(&mut self, name: &str, reading: Reading) -> Place {
        let (context, path) = match name.split_once('.') {
            Some(("self", path)) => (Context::Component, path),
            Some(("_", path)) if self.data_call.is_some() => (Context::LocalFromData, path),
            Some(("_", path)) => (Context::Local, path),
            Some(("object", path)) => (Context::Object, path),
            Some(("parameter", path)) => (Context::Parameter, path),
            Some(("connection", path)) => (Context::Connection, path),
            Some(("other" | "other_connection", path)) => (Context::OtherSide, path),
            Some((prefix, path)) if self.other_sides.contains(&prefix) => (Context::OtherSide, path),
            Some(("parent" | "child" | "sibling", path)) => (Context::Absent, path),
            _ => (Context::Unprefixed, name),
        };
        let mut segments = path.split('.');
        let root = segments.next().unwrap_or(path);
        let (prefix, is_aliased) = match &name[..name.len() - path.len()] {
            "self." => ("", true),
            "parent." | "child." | "sibling." if context == Context::OtherSide => ("other.", true),
            prefix => (prefix, false),
        };
        let slot = self.variables.named(prefix, root);
        self.names_object_context |= context == Context::Object;
        self.names_parameter_context |= context == Context::Parameter;

        let constant = CONSTANTS.iter().find(|(constant, _)| *constant == name);
        let fallback = match constant {
            Some((_, value)) => Value::Float(*value),
            None if name == "NULL_VALUE" => Value::Null,
            None => Value::string(name),
        };
        Place {
            is_plain: root == path && context != Context::LocalFromData,
            slot,
            context,
            is_aliased,
            reading,
            members: segments.map(Into::into).collect(),
            name: name.into(),
            fallback,
        }
    }
}
