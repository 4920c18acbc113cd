//! A variable that the other side of a connection lacks is reported once for each place, and gives its
//! name. That string is 0 without a fault for `%`, for `==` and as a lone operand:
//!
//! ```text
//! x = other.absent == 1i;      // 1104 alone
//! y = 'other.absent' == 1i;    // 1102
//! ```
//!
//! A place that a preview's assignment meets first is never reported, and gives an ordinary string.

use crate::value::{Text, Value, text};
use std::collections::HashMap;
use std::rc::Rc;

#[derive(Default)]
pub(crate) struct MissingNames {
    /// By a number that tells the places apart. An ordinary string is not kept.
    names: HashMap<usize, Option<Text>>,
    pub is_in_preview: bool,
}

impl MissingNames {
    pub fn value(&mut self, place: usize, name: &str, at_first: impl FnOnce()) -> Value {
        let first = || (!self.is_in_preview).then(at_first).map(|()| text(name));
        Value::String(self.names.entry(place).or_insert_with(first).clone().unwrap_or_else(|| text(name)))
    }

    #[inline(always)]
    pub fn contains(&self, value: &Value) -> bool {
        matches!(value, Value::String(text) if self.has_given(text))
    }

    fn has_given(&self, text: &Text) -> bool {
        self.names.values().flatten().any(|name| Rc::ptr_eq(name, text))
    }
}
