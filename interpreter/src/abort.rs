//! The ways in which a script fails to run to its end.

use crate::limits::Limit;
use crate::span::Span;
use crate::syntax::{SyntaxError, SyntaxErrorKind};

macro_rules! traps {
    ($($variant:ident $name:literal $message:literal,)*) => {
        /// A cause for which Roomle's kernel stops with a WebAssembly trap.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
        pub enum Trap {
            $(#[error($message)] $variant,)*
        }

        impl Trap {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}

traps! {
    BadVector2fComponent "bad-vector2f-component" "a component of a Vector2f is not a number",
    EmptyPoint "empty-point" "an empty string stands where a vector is needed",
    IncompleteLoop "incomplete-loop" "a `for` loop needs its first and its third part",
    IncrementOfUndeclared "increment-of-undeclared" "`++` needs a declared variable",
    LongLoop "long-loop" "a loop ran for more than 100,001 rounds",
    MeshWithoutVertices "mesh-without-vertices" "the only argument of `AddMesh` holds no vertices",
    MissingValue "missing-value" "this gives no value, but its value is used",
    RemainderByZero "remainder-by-zero" "the divisor of `%` is zero as an integer",
    UnprintableCall "unprintable-call" "a message would have to quote a call of an array function that the kernel cannot print",
    UnreadableIndices "unreadable-indices" "the indices of a mesh are no list of numbers",
    UnrepresentableMember "unrepresentable-member" "the object has a member that no script can hold, such as an empty array",
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Cause {
    #[error("{message}")]
    Rejected { message: String, hint: Option<String> },
    #[error("{0}; Roomle's kernel traps here")]
    Trap(Trap),
    #[error("{0}; Roomle's kernel has no reliable result here")]
    Undefined(&'static str),
    #[error("{0}")]
    Limit(Limit),
    #[error("the kernel has `{0}`, but the reference does not, and the interpreter cannot run it")]
    Unsupported(String),
}

/// Boxed, so that the result of every evaluation stays two words long.
#[derive(Clone, Debug)]
pub(crate) struct Abort(pub Box<(Cause, Span)>);

pub(crate) type Result<T> = std::result::Result<T, Abort>;

impl Abort {
    #[cold]
    pub fn new(cause: Cause, span: Span) -> Self {
        Self(Box::new((cause, span)))
    }

    pub fn rejected(message: impl Into<String>, span: Span) -> Self {
        Self::new(Cause::Rejected { message: message.into(), hint: None }, span)
    }
}

impl Trap {
    pub(crate) fn at(self, span: Span) -> Abort {
        Abort::new(Cause::Trap(self), span)
    }
}

impl From<SyntaxError> for Abort {
    fn from(error: SyntaxError) -> Self {
        match error.kind {
            SyntaxErrorKind::Beyond(limit) => limit.at(error.span),
            _ => Self::new(
                Cause::Rejected { message: error.to_string(), hint: error.hint.map(Into::into) },
                error.span,
            ),
        }
    }
}
