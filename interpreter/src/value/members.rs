//! The members of an object.

use super::bytes::Text;
use super::metered::Metered;
use super::types::{Members, Value};
use std::rc::Rc;

impl Members {
    /// The keys must differ.
    pub fn new(mut entries: Vec<(Text, Value)>) -> Self {
        entries.sort_by(|(left, _), (right, _)| left.cmp(right));
        let mut members = Self { entries: Metered::new(entries), is_whole: true, depth: 0, weight: 0 };
        members.sum_up();
        members
    }

    fn sum_up(&mut self) {
        let values = || self.entries.iter().map(|(_, value)| value);
        self.is_whole = values().all(Value::is_whole);
        self.depth = 1 + values().map(Value::depth).max().unwrap_or(0);
        let weights = self
            .entries
            .iter()
            .map(|(key, value)| value.weight().saturating_add(key.len() + size_of::<Value>()));
        self.weight = weights.fold(0, usize::saturating_add);
    }

    pub fn entries(&self) -> &[(Text, Value)] {
        &self.entries
    }

    fn position(&self, key: &[u8]) -> Option<usize> {
        self.entries.binary_search_by(|(found, _)| found.as_slice().cmp(key)).ok()
    }

    pub fn get(&self, key: &[u8]) -> Option<&Value> {
        self.position(key).map(|index| &self.entries[index].1)
    }

    /// Changes a member, if there is one with the key.
    pub fn change(&mut self, key: &[u8], change: impl FnOnce(&mut Value)) {
        if let Some(index) = self.position(key) {
            self.entries.change(|entries| change(&mut entries[index].1));
            self.sum_up();
        }
    }
}

impl Value {
    /// The member at the end of a path of keys. The empty path leads to the value itself.
    #[inline]
    pub fn member(&self, path: &[String]) -> Option<&Self> {
        path.iter().try_fold(self, |value, key| match value {
            Self::Object(members) => members.get(key.as_bytes()).filter(|member| !member.is_nothing()),
            _ => None,
        })
    }

    /// Does nothing unless there is such a member.
    pub fn replace_member(&mut self, path: &[String], value: Self) {
        match (path.split_first(), self) {
            (None, owner) => *owner = value,
            (Some((key, rest)), Self::Object(members)) => {
                Rc::make_mut(members).change(key.as_bytes(), |member| member.replace_member(rest, value))
            }
            _ => {}
        }
    }
}
