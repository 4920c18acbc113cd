//! A small case file can stand for a huge one. This measures it before anything is spelled out.

use crate::suite::SuiteError;
use serde::de::{
    DeserializeSeed, Deserializer, EnumAccess, Error, MapAccess, SeqAccess, VariantAccess, Visitor,
};
use std::cell::Cell;
use std::fmt;

/// Each value takes memory beyond its text, so it counts as so many bytes more.
const BYTES_PER_VALUE: usize = 16;

/// The parser takes quadratic time over open brackets. Those in scripts count too, so this is generous.
const MOST_OPEN_BRACKETS: usize = 2_000;

pub(super) fn check_shape(file: &str, text: &str, largest: usize) -> Result<(), SuiteError> {
    let (mut open, mut values) = (0_usize, 0);
    for (number, line) in (1..).zip(text.lines()) {
        open *= usize::from(!line.trim_start().starts_with("- "));
        for byte in line.bytes() {
            open = (open + usize::from(matches!(byte, b'[' | b'{')))
                .saturating_sub(usize::from(matches!(byte, b']' | b'}')));
            values += usize::from(byte == b',');
            if open > MOST_OPEN_BRACKETS {
                let cause = format!("more than {MOST_OPEN_BRACKETS} brackets are open");
                return Err(SuiteError::new(format!("{file}:{number}"), cause));
            }
        }
        values += 1;
    }
    let allowance = Allowance::new(largest);
    allowance.spend(values * BYTES_PER_VALUE);
    allowance.check(file, "its values")
}

/// An anchor is `&name`, and the `&&` of a script is none.
pub(super) fn may_have_aliases(text: &str) -> bool {
    text.match_indices('&').any(|(index, _)| {
        !text[..index].ends_with('&')
            && text[index + 1..].starts_with(|next: char| next.is_ascii_alphanumeric() || "_-".contains(next))
    })
}

/// As a deserializer's visitor, it keeps nothing and fails once it is used up.
pub(super) struct Allowance {
    largest: usize,
    used: Cell<usize>,
}

impl Allowance {
    pub fn new(largest: usize) -> Self {
        Self { largest, used: Cell::new(0) }
    }

    pub fn spend(&self, bytes: usize) {
        self.used.set(self.used.get().saturating_add(bytes));
    }

    pub fn check(&self, file: &str, what: &str) -> Result<(), SuiteError> {
        if self.used.get() <= self.largest {
            return Ok(());
        }
        let largest = self.largest;
        Err(SuiteError::new(
            file,
            format!(
                "with {what} spelled out it has more than {largest} bytes; `--max-file-size` raises the limit"
            ),
        ))
    }

    fn value<E: Error>(&self, bytes: usize) -> Result<(), E> {
        self.spend(BYTES_PER_VALUE + bytes);
        if self.used.get() > self.largest { Err(E::custom("too large")) } else { Ok(()) }
    }
}

impl<'de> DeserializeSeed<'de> for &Allowance {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($visit:ident($($kind:ty)?)),*) => {
        $(fn $visit<E: Error>(self $(, _: $kind)?) -> Result<(), E> { self.value(0) })*
    };
}

impl<'de> Visitor<'de> for &Allowance {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any value")
    }

    scalars!(
        visit_unit(),
        visit_none(),
        visit_bool(bool),
        visit_i64(i64),
        visit_u64(u64),
        visit_i128(i128),
        visit_u128(u128),
        visit_f64(f64)
    );

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.value(text.len())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<(), A::Error> {
        while items.next_element_seed(self)?.is_some() {}
        self.value(0)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<(), A::Error> {
        while entries.next_entry_seed(self, self)?.is_some() {}
        self.value(0)
    }

    /// A value with a tag.
    fn visit_enum<A: EnumAccess<'de>>(self, tagged: A) -> Result<(), A::Error> {
        tagged.variant_seed(self)?.1.newtype_variant_seed(self)
    }
}
