//! Turns the table of `rules.rs` into its two enums.

macro_rules! rules {
    (errata { $($erratum:ident $name:literal $columns:tt { without: $without:literal, with: $with:literal, })* }
     changes { $($changes:tt)* }) => {
        /// One rule in which a kernel departs from the reference.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Erratum {
            $(#[doc = concat!("The reference ", $without, ". A kernel ", $with, ".")] $erratum,)*
        }

        impl Erratum {
            /// Every erratum.
            pub const ALL: &[Self] = &[$(Self::$erratum),*];

            /// The name used in cases and in `docs/errata.md`.
            pub fn name(self) -> &'static str {
                Rule::ALL[self as usize].name()
            }

            /// What the profile does, as a sentence without a full stop.
            pub fn behaviour(self, profile: Profile) -> &'static str {
                match (self, Rule::ALL[self as usize].holds_in(profile)) {
                    $((Self::$erratum, false) => concat!("the reference ", $without),
                      (Self::$erratum, true) => concat!("Roomle's kernel ", $with),)*
                }
            }
        }

        rules!(all $($erratum $name $columns { without: $without, with: $with, })* $($changes)*);
    };
    (all $($rule:ident $name:literal $columns:tt { without: $without:literal, with: $with:literal, })*) => {
        /// Something that some profiles do and others do not. The errata come first.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Rule { $($rule),* }

        impl Rule {
            pub const ALL: &[Self] = &[$(Self::$rule),*];

            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }

            pub fn erratum(self) -> Option<Erratum> {
                Erratum::ALL.get(self as usize).copied()
            }

            #[inline]
            pub fn holds_in(self, profile: Profile) -> bool {
                const TABLE: &[[bool; Profile::ALL.len()]] = &[$($columns),*];
                TABLE[self as usize][profile as usize]
            }

            /// Those in which it holds.
            pub fn profiles(self) -> impl Iterator<Item = Profile> {
                Profile::ALL.iter().copied().filter(move |profile| self.holds_in(*profile))
            }

            /// What the profile does, as a sentence without its subject.
            pub fn behaviour(self, profile: Profile) -> &'static str {
                const TEXTS: &[[&str; 2]] = &[$([$without, $with]),*];
                TEXTS[self as usize][usize::from(self.holds_in(profile))]
            }
        }
    };
}

pub(super) use rules;
