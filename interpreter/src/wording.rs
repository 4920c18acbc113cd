//! Parts of messages. Their words are not part of the language.

use crate::builtins::Builtin;
use crate::value::Value;

impl Value {
    /// The value for a message: quoted, and cut short if it is long.
    pub fn quoted(&self) -> String {
        const LONGEST: usize = 60;
        let start = match self {
            Self::String(text) => Self::string(&text[..text.len().min(4 * LONGEST + 1)]),
            Self::Array(array) if array.items.len() > LONGEST => {
                Self::array(array.element, array.items[..LONGEST].into())
            }
            other => other.clone(),
        };
        let text = start.to_string();
        match text.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("'{}…'", &text[..end]),
            None => format!("'{text}'"),
        }
    }
}

impl Builtin {
    pub(crate) fn describe_arity(&self) -> String {
        let plural = if self.required == 1 { "" } else { "s" };
        match self.required {
            least if self.variadic => format!("at least {least} argument{plural}"),
            least if least < self.parameters.len() => {
                format!("{least} or {} arguments", self.parameters.len())
            }
            exactly => format!("{exactly} argument{plural}"),
        }
    }
}

pub(crate) fn hint_for_unknown(name: &str) -> Option<String> {
    let hint = match name {
        "while" => "`for` is the only loop",
        "abs" => "the absolute value is `fabs`",
        "min" | "max" => "there is no `min` or `max`; write `a < b ? a : b`",
        "parseFloat" | "parseInt" | "Number" => "`float` turns a string into a number",
        _ => "a function of your own must be declared before its first call, and cannot call itself",
    };
    Some(hint.into())
}
