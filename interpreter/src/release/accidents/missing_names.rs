//! A variable that the other side of a connection lacks is reported once for each place, and gives its
//! name. That string is 0 without a fault for `%`, for `==` and as a lone operand:
//!
//! ```text
//! x = other.absent == 1i;      // 1104 alone
//! y = 'other.absent' == 1i;    // 1102
//! ```

use crate::value::{Text, Value, text};
use std::collections::HashMap;
use std::rc::Rc;

/// By a number that tells the places apart.
#[derive(Default)]
pub(crate) struct MissingNames(HashMap<usize, Text>);

impl MissingNames {
    pub fn value(&mut self, place: usize, name: &str, at_first: impl FnOnce()) -> Value {
        Value::String(Rc::clone(self.0.entry(place).or_insert_with(|| {
            at_first();
            text(name)
        })))
    }

    #[inline]
    pub fn contains(&self, value: &Value) -> bool {
        matches!(value, Value::String(text) if self.0.values().any(|name| Rc::ptr_eq(name, text)))
    }
}
