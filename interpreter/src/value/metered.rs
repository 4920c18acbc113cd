//! Counts the memory that values take, for the limit. Values never leave their thread, so each thread has a count.

use std::cell::Cell;
use std::ops::Deref;

thread_local! {
    static USED: Cell<usize> = const { Cell::new(0) };
}

/// About what the allocator and the reference counts add to each string, array and object.
const OVERHEAD: usize = 64;

/// The bytes in all metered things of this thread.
#[inline]
pub(crate) fn memory_in_use() -> usize {
    USED.get()
}

#[inline]
pub(super) fn count(bytes: usize) {
    USED.set(USED.get() + bytes);
}

#[inline]
pub(super) fn count_new(bytes: usize) {
    count(OVERHEAD + bytes);
}

/// For something that is dropped.
#[inline]
pub(super) fn discount(bytes: usize) {
    USED.set(USED.get() - OVERHEAD - bytes);
}

/// A vector whose elements are counted while it lives.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Metered<T>(Vec<T>);

impl<T> Metered<T> {
    pub fn new(items: Vec<T>) -> Self {
        count_new(size_of_val(items.as_slice()));
        Self(items)
    }

    #[inline]
    pub fn change<R>(&mut self, change: impl FnOnce(&mut Vec<T>) -> R) -> R {
        let before = size_of_val(self.0.as_slice());
        let result = change(&mut self.0);
        USED.set(USED.get() + size_of_val(self.0.as_slice()) - before);
        result
    }
}

impl<T> Drop for Metered<T> {
    fn drop(&mut self) {
        discount(size_of_val(self.0.as_slice()));
    }
}

impl<T: Clone> Clone for Metered<T> {
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

impl<T> Default for Metered<T> {
    fn default() -> Self {
        Self::new(Vec::new())
    }
}

impl<T> Deref for Metered<T> {
    type Target = Vec<T>;

    #[inline]
    fn deref(&self) -> &Vec<T> {
        &self.0
    }
}
