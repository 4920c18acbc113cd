//! The order in which the kernel passes on what a script wrote. Its journal is a hash table of names as they were spelt.
//!
//! ```text
//! a = 1; self.a = 2;    // two entries, although it is one variable
//! ```

use super::hash_order::hash_order;
use crate::variables::{Slot, Variables, Write};
use std::borrow::Cow;

/// A script mostly writes the same names in each update, so the latest order is kept.
#[derive(Default)]
pub(crate) struct JournalOrder {
    names: Vec<(Slot, bool)>,
    order: Vec<usize>,
}

impl JournalOrder {
    /// The indices of the writes.
    pub fn of(&mut self, writes: &[Write], variables: &Variables) -> &[usize] {
        if writes.len() < 2 {
            return &[0][..writes.len()];
        }
        let names = writes.iter().map(|write| (write.slot, write.is_aliased));
        let has_member = writes.iter().any(|write| write.member.is_some());
        if has_member || !names.clone().eq(self.names.iter().copied()) {
            self.order = hash_order(writes.iter().map(|write| spelling(write, variables)));
            self.names.clear();
            self.names.extend(names.filter(|_| !has_member));
        }
        &self.order
    }
}

fn spelling<'w>(write: &'w Write, variables: &'w Variables) -> Cow<'w, [u8]> {
    match &write.member {
        Some(name) => name.as_bytes().into(),
        None if write.is_aliased => [b"self.", variables.name(write.slot).as_bytes()].concat().into(),
        None => variables.name(write.slot).as_bytes().into(),
    }
}
