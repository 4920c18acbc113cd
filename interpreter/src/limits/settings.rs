/// What one run may use. A script that needs more is aborted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Statements and calls. Long expressions, and work on long strings and arrays, count by their length.
    pub steps: u64,
    /// Levels of statements, expressions and function calls inside each other. Each takes 6 KB of address space.
    pub nesting: usize,
    /// Bytes in one string.
    pub string_bytes: usize,
    /// Elements in one array.
    pub array_length: usize,
    /// Bytes in all strings, arrays and objects together, and in the syntax tree of one file.
    pub memory_bytes: usize,
    /// Diagnostics in one outcome.
    pub diagnostics: usize,
    /// Objects and groups that a geometry script makes, with copies and those that operators replace.
    pub objects: usize,
    /// The triangles of those objects.
    pub triangles: usize,
    /// Components that are docked together. `nesting` bounds the depth of their tree.
    pub components: usize,
    /// The steps of a loop before a quicker way is tried. The greatest number turns all such ways off.
    #[doc(hidden)]
    pub loop_patience: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            steps: 100_000_000,
            nesting: 1_000,
            string_bytes: 16 << 20,
            array_length: 1_000_000,
            memory_bytes: 512 << 20,
            diagnostics: 250_000,
            objects: 100_000,
            triangles: 4_000_000,
            components: 10_000,
            loop_patience: 40,
        }
    }
}

impl Limits {
    pub(crate) fn has_room_for_tree(&self, text: &str) -> bool {
        const BYTES_PER_NODE: usize = 400;
        let most = self.memory_bytes / BYTES_PER_NODE;
        text.len() <= most || estimated_nodes(text) <= most
    }
}

/// The tree of a script or a JSON text has about one node for each operator, separator and opening bracket.
pub(crate) fn estimated_nodes(text: &str) -> usize {
    text.bytes().filter(|byte| b",;+-*/%|&<>=!?([{#".contains(byte)).count()
}
