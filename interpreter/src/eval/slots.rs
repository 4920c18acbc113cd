use crate::resolve::Slot;
use crate::value::Value;
use crate::variable::Variable;
use std::collections::{BTreeMap, HashMap};
use std::ops::{Index, IndexMut};

/// The values of all variables. An undeclared variable holds [`Value::Nothing`].
#[derive(Default)]
pub(crate) struct Slots {
    by_name: HashMap<(String, String), Slot>,
    values: Vec<Value>,
}

impl Slots {
    /// The slot of a name in a context. A component variable has the empty prefix.
    pub fn named(&mut self, prefix: &str, name: &str) -> Slot {
        *self.by_name.entry((prefix.into(), name.into())).or_insert_with(|| {
            self.values.push(Value::Nothing);
            Slot(self.values.len() - 1)
        })
    }

    pub fn component_variables(&self) -> BTreeMap<String, Variable> {
        let declared =
            self.by_name.iter().filter(|((prefix, _), slot)| prefix.is_empty() && !self[**slot].is_nothing());
        declared.map(|((_, name), slot)| (name.clone(), Variable(self[*slot].clone()))).collect()
    }
}

impl Index<Slot> for Slots {
    type Output = Value;

    #[inline]
    fn index(&self, slot: Slot) -> &Value {
        &self.values[slot.0]
    }
}

impl IndexMut<Slot> for Slots {
    #[inline]
    fn index_mut(&mut self, slot: Slot) -> &mut Value {
        &mut self.values[slot.0]
    }
}
