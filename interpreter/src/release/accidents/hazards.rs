//! Recognises where the kernel has no reliable result. Each gives the words of a note, and changes nothing.

use std::collections::HashSet;

/// How two members of objects compared.
pub(crate) struct MemberComparison {
    pub is_equal: bool,
    pub was_reported: bool,
}

#[derive(Default)]
pub(crate) struct Hazards {
    /// The names of all component functions, in a run that has several components.
    pub functions_of_several: HashSet<String>,
}

impl Hazards {
    /// `evaluateData('a')` on `{"a": "f()"}`, in a component that has subComponents.
    pub fn foreign_function<'a>(&self, mut words: impl Iterator<Item = &'a str>) -> Option<&'static str> {
        words.any(|word| self.functions_of_several.contains(word)).then_some(
            "data or the step of a range calls a component function; Roomle's kernel looks for it in whichever component it loaded last",
        )
    }
}

/// `a == b` on `{"x": 1, "y": 1}` and `{"x": "s", "y": 2}`. The kernel stops at the first difference in the
/// order of a hash table, which changes as an object is copied. That shows only in what is reported.
pub(crate) fn member_order(members: &[MemberComparison]) -> Option<&'static str> {
    let noticeable = members.iter().filter(|member| member.was_reported || !member.is_equal).count();
    (noticeable > 1 && members.iter().any(|member| member.was_reported)).then_some(
        "two objects have members of different types; which of them Roomle's kernel reports depends on its hash tables",
    )
}

/// `n = log(-1); fmod(fabs(n), n);`
pub(crate) fn opposite_nans(x: f32, y: f32) -> Option<&'static str> {
    (x.is_nan() && y.is_nan() && x.is_sign_negative() != y.is_sign_negative())
        .then_some("`fmod` gets two NaNs of different signs; Roomle's kernel may give either")
}
