//! The ways in which a script fails to run to its end.

use crate::limits::Limit;
use crate::source::Span;
use serde::Serialize;

/// How a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// The script ran to its end, with or without diagnostics.
    Ok,
    /// The script is invalid, and none of it ran.
    Rejected,
    /// The script made the kernel trap, or passed a limit.
    Aborted,
}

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
    DockingWithoutPosition "docking-without-position" "a child is docked at a docking that has no `position`",
    EmptyPoint "empty-point" "an empty string stands where a vector is needed",
    GroupBesideEmpty "group-beside-empty" "one operand is empty, and the other is a group of several objects",
    HeirCollides "heir-collides" "a child that takes its deleted parent's place fails a `collisionCondition`",
    IncompleteLoop "incomplete-loop" "a `for` loop needs its first and its third part",
    IncrementOfUndeclared "increment-of-undeclared" "`++` needs a declared variable",
    LeftOutParent "left-out-parent" "a component has to be loaded for the children of a saved child that is left out",
    LongLoop "long-loop" "a loop ran for more than 100,001 rounds",
    MeshWithoutVertices "mesh-without-vertices" "the only argument of `AddMesh` holds no vertices",
    MissingComponent "missing-value" "this gives no value, but is a component of a vector",
    MissingValue "missing-value" "this gives no value, but its value is used",
    NestedGlobal "nested-global" "a global parameter supersedes one two levels up, and the component between has none with its key",
    RangeFromExpression "range-from-expression" "the position of a docking range is no vector literal",
    RemainderByZero "remainder-by-zero" "the divisor of `%` is zero as an integer",
    RepeatedIncrement "repeated-increment" "an array in the data has the same increment twice",
    RequestedDocking "requested-asset" "a component has to be loaded for `requestDockItem`",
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
    /// It ends no more than a user's step.
    #[error("`{0}` is updated after it has lost its docking")]
    LostDocking(String),
}

/// Boxed, so that the result of every evaluation stays two words long.
#[derive(Clone, Debug)]
pub(crate) struct Abort(Box<(Cause, Span)>);

pub(crate) type Result<T> = std::result::Result<T, Abort>;

impl Abort {
    #[cold]
    pub fn new(cause: Cause, span: Span) -> Self {
        Self(Box::new((cause, span)))
    }

    pub fn cause(&self) -> &Cause {
        &self.0.0
    }

    pub fn span(&self) -> Span {
        self.0.1
    }

    pub fn moved_to(self, span: Span) -> Self {
        Self::new(self.0.0, span)
    }

    pub fn is_rejection(&self) -> bool {
        self.cause().status() == Status::Rejected
    }

    /// Whether the kernel catches it, gives up the call of its interface, and keeps the product.
    pub fn is_caught(&self) -> bool {
        matches!(self.cause(), Cause::LostDocking(_)) || self.caught_trap().is_some()
    }

    /// The trap, if it is one of those that the kernel can catch.
    pub fn caught_trap(&self) -> Option<&Trap> {
        use Trap::{
            BadVector2fComponent, IncrementOfUndeclared, LongLoop, MissingComponent, UnreadableIndices,
        };
        match self.cause() {
            Cause::Trap(
                trap @ (BadVector2fComponent
                | IncrementOfUndeclared
                | LongLoop
                | MissingComponent
                | UnreadableIndices),
            ) => Some(trap),
            _ => None,
        }
    }

    pub fn rejected(message: impl Into<String>, span: Span) -> Self {
        Self::new(Cause::Rejected { message: message.into(), hint: None }, span)
    }
}

impl Cause {
    pub fn status(&self) -> Status {
        if matches!(self, Self::Rejected { .. }) { Status::Rejected } else { Status::Aborted }
    }

    /// Its name in an outcome. A rejection has none.
    pub fn name(&self) -> Option<&'static str> {
        Some(match self {
            Self::Rejected { .. } => return None,
            Self::Trap(trap) => trap.name(),
            Self::Undefined(_) | Self::LostDocking(_) => "undefined",
            Self::Limit(limit) => limit.name(),
        })
    }
}

impl Trap {
    pub(crate) fn at(self, span: Span) -> Abort {
        Abort::new(Cause::Trap(self), span)
    }
}

impl Limit {
    #[cold]
    pub(crate) fn at(self, span: Span) -> Abort {
        Abort::new(Cause::Limit(self), span)
    }
}
