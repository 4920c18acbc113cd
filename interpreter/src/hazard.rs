//! Recognises values on which the kernel has no reliable result. They get a note, and nothing else changes.

use crate::report::Report;
use crate::span::Span;

/// How two members of objects compared.
pub(crate) struct MemberComparison {
    pub is_equal: bool,
    pub was_reported: bool,
}

impl Report {
    /// The kernel stops at the first difference in the order of a hash table, which changes as an object
    /// is copied. That order shows only in what the comparisons of the members report.
    pub fn note_member_order(&mut self, members: &[MemberComparison], span: Span) {
        let noticeable = members.iter().filter(|member| member.was_reported || !member.is_equal).count();
        if noticeable > 1 && members.iter().any(|member| member.was_reported) {
            let message = "two objects have members of different types; which of them Roomle's kernel reports depends on its hash tables";
            self.unpredictable(message, span);
        }
    }

    pub fn note_opposite_nans(&mut self, x: f32, y: f32, span: Span) {
        if x.is_nan() && y.is_nan() && x.is_sign_negative() != y.is_sign_negative() {
            self.unpredictable(
                "`fmod` gets two NaNs of different signs; Roomle's kernel may give either",
                span,
            );
        }
    }
}
