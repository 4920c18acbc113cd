use crate::abort::{Abort, Cause};
use crate::span::Span;

/// What one run may use. A script that needs more is aborted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Statements and loop rounds. Work on long strings and arrays counts by their length.
    pub steps: u64,
    /// Levels of statements, expressions and function calls inside each other.
    pub nesting: usize,
    /// Bytes in one string.
    pub string_bytes: usize,
    /// Elements in one array.
    pub array_length: usize,
    /// Diagnostics in one outcome.
    pub diagnostics: usize,
    /// Objects and groups that a geometry script makes, with copies and those that operators replace.
    pub objects: usize,
    /// The triangles of those objects.
    pub triangles: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            steps: 50_000_000,
            nesting: 256,
            string_bytes: 16 << 20,
            array_length: 1_000_000,
            diagnostics: 250_000,
            objects: 100_000,
            triangles: 4_000_000,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Limit {
    #[error("the script used up its budget of {0} steps")]
    Steps(u64),
    #[error("the script nests more than {0} levels deep")]
    Nesting(usize),
    #[error("a string grew beyond {0} bytes")]
    StringBytes(usize),
    #[error("an array grew beyond {0} elements")]
    ArrayLength(usize),
    #[error("the script caused more than {0} diagnostics")]
    Diagnostics(usize),
    #[error("the geometry has more than {0} objects")]
    Objects(usize),
    #[error("the geometry has more than {0} triangles")]
    Triangles(usize),
}

impl Limit {
    pub fn name(self) -> &'static str {
        match self {
            Self::Steps(_) => "step-limit",
            Self::Nesting(_) => "nesting-limit",
            Self::StringBytes(_) => "string-limit",
            Self::ArrayLength(_) => "array-limit",
            Self::Diagnostics(_) => "diagnostic-limit",
            Self::Objects(_) => "object-limit",
            Self::Triangles(_) => "triangle-limit",
        }
    }

    pub fn at(self, span: Span) -> Abort {
        Abort::new(Cause::Limit(self), span)
    }
}
