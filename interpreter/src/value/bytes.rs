//! The contents of strings. They are bytes, because the kernel's `substring` can cut a character in two.

use super::metered::{Metered, count, count_new, discount};
use smallvec::SmallVec;
use std::borrow::Cow;
use std::ops::Deref;
use std::rc::Rc;

pub(crate) type Text = Rc<Bytes>;

/// Keys, ids and article numbers fit beside the reference count.
#[derive(Debug)]
pub(crate) struct Bytes(SmallVec<[u8; 32]>);

#[inline]
pub(crate) fn text(bytes: impl AsRef<[u8]>) -> Text {
    Rc::new(Bytes::new(bytes.as_ref()))
}

/// As `==`, without a call for a key of the usual length.
#[inline(always)]
pub(crate) fn same_bytes(left: &[u8], right: &[u8]) -> bool {
    left.len() == right.len()
        && match left.len() {
            0 => true,
            length @ 1..4 => [0, length / 2, length - 1].into_iter().all(|index| left[index] == right[index]),
            4..8 => {
                (left.first_chunk::<4>(), left.last_chunk::<4>()) == (right.first_chunk(), right.last_chunk())
            }
            8..=16 => {
                (left.first_chunk::<8>(), left.last_chunk::<8>()) == (right.first_chunk(), right.last_chunk())
            }
            _ => left == right,
        }
}

impl Bytes {
    #[inline]
    fn new(bytes: &[u8]) -> Self {
        count_new(bytes.len());
        Self(SmallVec::from_slice(bytes))
    }

    pub fn append(&mut self, suffix: &[u8]) {
        count(suffix.len());
        self.0.extend_from_slice(suffix);
    }

    /// Bytes that are not UTF-8 become U+FFFD.
    pub fn lossy(&self) -> Cow<'_, str> {
        str::from_utf8(self).map_or_else(|_| String::from_utf8_lossy(self), Cow::Borrowed)
    }

    #[inline]
    pub fn as_slice(&self) -> &[u8] {
        &self.0
    }
}

impl Drop for Bytes {
    #[inline]
    fn drop(&mut self) {
        discount(self.0.len());
    }
}

impl Clone for Bytes {
    fn clone(&self) -> Self {
        Self::new(self)
    }
}

impl Default for Bytes {
    fn default() -> Self {
        Self::new(&[])
    }
}

impl PartialEq for Bytes {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        same_bytes(self, other)
    }
}

impl Deref for Bytes {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.0
    }
}

/// The strings that are being written, one behind the other, since an operand of one may write the next.
#[derive(Default)]
pub(crate) struct Drafts(Metered<u8>);

/// Where one of them starts.
#[derive(Clone, Copy)]
pub(crate) struct Draft(usize);

impl Drafts {
    #[inline]
    pub fn begin(&self) -> Draft {
        Draft(self.0.len())
    }

    /// Appends to the latest, and returns how many bytes that added.
    #[inline]
    pub fn write(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> usize {
        let before = self.0.len();
        self.0.change(write);
        self.0.len() - before
    }

    #[inline]
    pub fn length(&self, draft: Draft) -> usize {
        self.0.len() - draft.0
    }

    #[inline]
    pub fn finish<T>(&mut self, draft: Draft, keep: impl FnOnce(&[u8]) -> T) -> T {
        let kept = keep(&self.0[draft.0..]);
        self.0.change(|bytes| bytes.truncate(draft.0));
        kept
    }

    /// A string that is written in one go.
    #[inline]
    pub fn text(&mut self, write: impl FnOnce(&mut Vec<u8>)) -> Text {
        let draft = self.begin();
        self.write(write);
        self.finish(draft, |bytes| text(bytes))
    }
}
