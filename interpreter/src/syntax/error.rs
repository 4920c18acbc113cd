use crate::diagnostics::{Abort, Cause};
use crate::limits::Limit;
use crate::source::Span;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{kind}")]
pub struct SyntaxError {
    pub kind: SyntaxErrorKind,
    pub span: Span,
    pub hint: Option<&'static str>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SyntaxErrorKind {
    #[error("expected {expected}, found {found}")]
    Unexpected { expected: &'static str, found: String },
    #[error("this string has no closing quote")]
    UnclosedString,
    #[error("this comment has no closing `*/`")]
    UnclosedComment,
    #[error("{0}")]
    Beyond(Limit),
    /// The grammar and the typed tree disagree: a fault of the interpreter, not of the script.
    #[error("internal error: the syntax tree has an unknown form of `{0}`")]
    UnknownShape(String),
}

impl SyntaxErrorKind {
    pub(super) fn at(self, span: impl Into<Span>) -> SyntaxError {
        SyntaxError { kind: self, span: span.into(), hint: None }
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
