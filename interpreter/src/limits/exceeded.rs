/// A limit that a run has passed, with its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Limit {
    #[error("the script used up its budget of {0} steps; `--max-steps` raises the limit")]
    Steps(u64),
    #[error("the script nests more than {0} levels deep; `--max-nesting` raises the limit")]
    Nesting(usize),
    #[error("a string grew beyond {0} bytes; `--max-string` raises the limit")]
    StringBytes(usize),
    #[error("an array grew beyond {0} elements; `--max-array` raises the limit")]
    ArrayLength(usize),
    #[error("the script needs more than {0} bytes of memory; `--max-memory` raises the limit")]
    Memory(usize),
    #[error("the script caused more than {0} diagnostics; `--max-diagnostics` raises the limit")]
    Diagnostics(usize),
    #[error("the geometry has more than {0} objects; `--max-objects` raises the limit")]
    Objects(usize),
    #[error("the geometry has more than {0} triangles; `--max-triangles` raises the limit")]
    Triangles(usize),
    #[error("the product has more than {0} components; `--max-components` raises the limit")]
    Components(usize),
}

impl Limit {
    pub fn name(self) -> &'static str {
        match self {
            Self::Steps(_) => "step-limit",
            Self::Nesting(_) => "nesting-limit",
            Self::StringBytes(_) => "string-limit",
            Self::ArrayLength(_) => "array-limit",
            Self::Memory(_) => "memory-limit",
            Self::Diagnostics(_) => "diagnostic-limit",
            Self::Objects(_) => "object-limit",
            Self::Triangles(_) => "triangle-limit",
            Self::Components(_) => "component-limit",
        }
    }
}
