use crate::diagnostics::{Result, Trap};
use crate::source::Span;
use crate::value::Value;

/// Traps unless the value can be stored and shown.
#[inline]
pub(super) fn require_whole(value: &Value, span: Span) -> Result<()> {
    match value {
        _ if value.is_whole() => Ok(()),
        Value::Nothing => Err(Trap::MissingValue.at(span)),
        _ => Err(Trap::UnrepresentableMember.at(span)),
    }
}
