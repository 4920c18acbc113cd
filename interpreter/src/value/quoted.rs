//! Values as messages show them. That is not part of the language.

use super::bytes::text as shared;
use super::types::Value;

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
            shared(&text[..kept])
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
