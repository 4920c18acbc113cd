use super::Symbol;
use std::collections::BTreeSet;

pub(crate) struct Grammar {
    /// From the loosest to the tightest.
    pub levels: &'static [Level],
    pub postfix: &'static [Symbol],
    /// The names of types that make `(name) operand` a cast. It binds as a prefix does.
    pub casts: &'static [Symbol],
    pub forms: &'static [Form],
    /// What a name may hold besides letters, digits and `_`.
    pub name_characters: &'static str,
    /// The names that can be called.
    pub functions: fn() -> Vec<Symbol>,
    /// Those of them whose first argument is a name, and no expression.
    pub functions_of_names: &'static [Symbol],
}

/// Operators of one precedence.
pub(crate) enum Level {
    Left(&'static [Symbol]),
    Right(&'static [Symbol]),
    Prefix(&'static [Symbol]),
    /// `a ? b : c`
    Conditional,
    /// `a, b`, outside of arguments and lists.
    Sequence,
}

/// What not every language has.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Form {
    /// `[a, b]`
    Lists,
    /// `{ x => body }`, `{ body }`, `operand{ body }` and the record `{ key: value }`
    Braces,
    /// `a[i]`
    Indices,
    /// `a.name(arguments)`
    Methods,
    /// `0x1f`
    Hexadecimal,
    /// `017`
    Octal,
    /// A function's name may be in any case of letters.
    AnyCase,
    /// Either quote, all of C's escapes, and strings in a row are one.
    CStrings,
    /// `<1, 4:6>`, and `*` for the largest integer.
    BitLists,
    /// `0X1f` is a float, too many digits give the largest integer, and outside of lists `1,5` is 1.5.
    LooseNumbers,
    /// A line break is no blank.
    OneLine,
}

const PUNCTUATION: [Symbol; 11] = ["(", ")", "[", "]", "{", "}", ",", ".", "?", ":", "=>"];

impl Grammar {
    pub fn has(&self, form: Form) -> bool {
        self.forms.contains(&form)
    }

    fn operators(&self) -> impl Iterator<Item = Symbol> {
        let levels = self.levels.iter().flat_map(|level| match level {
            Level::Left(symbols) | Level::Right(symbols) | Level::Prefix(symbols) => *symbols,
            Level::Conditional | Level::Sequence => &[],
        });
        levels.chain(self.postfix).copied()
    }

    /// The longest symbol at the start of the text.
    pub(super) fn symbol(&self, text: &str) -> Option<Symbol> {
        self.operators()
            .chain(PUNCTUATION)
            .filter(|symbol| text.starts_with(symbol))
            .max_by_key(|symbol| symbol.len())
    }

    /// In the terms of [`super::vocabulary`].
    pub fn vocabulary(&self) -> BTreeSet<String> {
        let operators = self.levels.iter().flat_map(|level| match level {
            Level::Left(symbols) | Level::Right(symbols) => {
                symbols.iter().map(|symbol| format!("a {symbol} b")).collect()
            }
            Level::Prefix(symbols) => symbols.iter().map(|symbol| format!("{symbol}a")).collect(),
            Level::Conditional => vec!["a ? b".into()],
            Level::Sequence => vec!["a , b".into()],
        });
        let bits = self.has(Form::BitLists).then(|| "<a>".into());
        let postfix = self.postfix.iter().map(|symbol| format!("a{symbol}"));
        let casts = self.casts.iter().map(|name| format!("({name})a"));
        operators
            .chain(postfix)
            .chain(casts)
            .chain(bits)
            .chain((self.functions)().into_iter().map(String::from))
            .collect()
    }
}
