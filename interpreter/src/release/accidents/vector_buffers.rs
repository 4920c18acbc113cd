//! The kernel collects the components of all vector literals of one size and reading in the same place,
//! so an inner literal overwrites those of the outer one that are already there:
//!
//! ```text
//! function f() { _.inner = {7, 8, 9}; return 3; } v = {1, 2, f()};    // {7, 8, 3}
//! ```

use super::pointers::Held;

#[derive(Default)]
pub(crate) struct VectorBuffers {
    buffers: [Buffer; 4],
    /// In all of them.
    pub open: u64,
}

#[derive(Default)]
struct Buffer {
    components: [Held; 3],
    /// How many literals have used it.
    uses: u64,
    /// How many are using it now.
    open: u64,
}

/// A literal whose components are being evaluated.
pub(crate) struct OpenVector {
    buffer: usize,
    components: [Held; 3],
    length: usize,
    uses_seen: u64,
}

impl VectorBuffers {
    pub fn open(&mut self, size: usize, is_quiet: bool) -> OpenVector {
        let buffer = 2 * (size - 2) + usize::from(is_quiet);
        self.buffers[buffer].open += 1;
        self.open += 1;
        OpenVector { buffer, components: Default::default(), length: 0, uses_seen: 0 }
    }

    /// `overwrites` is asked only if an inner literal has used the buffer since the last component.
    pub fn push(&self, vector: &mut OpenVector, component: Held, overwrites: impl FnOnce() -> bool) {
        let buffer = &self.buffers[vector.buffer];
        if vector.length > 0 && buffer.uses != vector.uses_seen && overwrites() {
            vector.components.clone_from(&buffer.components);
        }
        vector.components[vector.length] = component;
        (vector.length, vector.uses_seen) = (vector.length + 1, buffer.uses);
    }

    pub fn close(&mut self, vector: OpenVector) -> [Held; 3] {
        let buffer = &mut self.buffers[vector.buffer];
        buffer.open -= 1;
        self.open -= 1;
        // Only a literal around this one can see what it leaves.
        if buffer.open > 0 {
            (buffer.components, buffer.uses) = (vector.components.clone(), buffer.uses + 1);
        }
        vector.components
    }
}
