//! Parts of messages. Their words are not part of the language.

use crate::builtins::Builtin;
use crate::value::Value;

impl Value {
    /// The value for a message: quoted, and cut short if it is long.
    pub fn quoted(&self) -> String {
        const LONGEST: usize = 60;
        let text = self.start(&mut (4 * LONGEST + 1)).to_string();
        match text.char_indices().nth(LONGEST) {
            Some((end, _)) => format!("'{}…'", &text[..end]),
            None => format!("'{text}'"),
        }
    }

    /// A value whose text is the same for at least so many bytes, and not much longer.
    fn start(&self, bytes: &mut usize) -> Self {
        let cut = |text: &[u8], bytes: &mut usize| {
            let kept = text.len().min(*bytes);
            *bytes -= kept;
            crate::value::text(&text[..kept])
        };
        let has_room = |bytes: &mut usize| bytes.checked_sub(1).map(|rest| *bytes = rest);
        match self {
            Self::String(text) => Self::String(cut(text, bytes)),
            Self::Array(array) => {
                let items = array.items.iter().map_while(|item| has_room(bytes).map(|()| item.start(bytes)));
                Self::array(array.element, items.collect())
            }
            Self::Object(members) => {
                let entries = members.entries().iter();
                Self::object(
                    entries
                        .map_while(|(key, member)| {
                            has_room(bytes).map(|()| (key.clone(), member.start(bytes)))
                        })
                        .collect(),
                )
            }
            other => other.clone(),
        }
    }
}

/// A message can quote a name of any length, and a loop can repeat it. Its end often has the cause.
pub(crate) fn shortened(message: String) -> String {
    const HALF: usize = 300;
    if message.len() <= 2 * HALF {
        return message;
    }
    let (start, end) = (message.floor_char_boundary(HALF), message.ceil_char_boundary(message.len() - HALF));
    format!("{}…{}", &message[..start], &message[end..])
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
