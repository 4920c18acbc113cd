//! Literals and names that sit on an edge of some rule.

pub(crate) const NAMES: &[&str] = &["a", "b", "c", "d"];

pub(crate) const PREFIXED_NAMES: &[&str] = &["_.a", "_.b", "_.c", "self.a", "self.b", "object.a"];

pub(crate) const ODD_NAMES: &[&str] = &[
    "shop:black",
    "M_PI",
    "NULL_VALUE",
    "null",
    "inf",
    "nan",
    "True",
    "self",
    "_",
    "continue",
    "size",
    "other.a",
    "connection.i",
    "parameter.a",
    "parent.a",
    "a.b",
    "a.k.j",
    "_.a.k",
    "self.self",
    "e",
    "A",
];

pub(crate) const FUNCTION_NAMES: &[&str] = &["f", "g", "h", "F"];

pub(crate) const KEYS: &[&str] = &["k", "j", "b", "k", "j", "b", "k", "j", "b", "0", "1", "", "k.j"];

pub(crate) const FLOATS: &[&str] =
    &["0", "1", "2", "3", "0.5", "1.5", "2.5", "10", "100", "0.1", "7", "1234.5678", "0.125"];

pub(crate) const BOUNDARY_FLOATS: &[&str] = &[
    "0.0001",
    "0.00009999",
    "1.00001",
    "1.0001",
    "0.99999",
    "2.9999999",
    "0.005",
    "0.015",
    "16777216",
    "16777217",
    "2147483520",
    "2147483648",
    "4294967040",
    "4294967296",
    "1e10",
    "1e20",
    "3.4028235e38",
    "3.4028236e38",
    "1e-30",
    "1.17549435e-38",
    "1e-40",
    "1e-45",
    "1e50",
    "1.",
    ".5",
    "1E+2",
    "007",
    "0e0",
    "88.8",
    "0.49999997",
    "8388608.5",
];

pub(crate) const INTEGERS: &[&str] = &["0i", "1i", "2i", "3i", "7i", "100i"];

pub(crate) const BOUNDARY_INTEGERS: &[&str] =
    &["2147483647i", "2147483648i", "16777216i", "16777217i", "46341i", "010i", "99999999999999999999i"];

pub(crate) const WORDS: &[&str] =
    &["", "a", "b", "ab", "abc", "a:b", "a:b:c", "a b", "Hello", "aaa", "x,y", ":a::"];

pub(crate) const NUMERIC_STRINGS: &[&str] = &[
    "0",
    "1",
    "2",
    "-1",
    "1.5",
    "-2.5",
    "1.00",
    "0.00",
    " 1",
    "1 ",
    "1a",
    "1,5",
    ".5",
    "1.",
    "+1",
    "-0",
    "1e2",
    "1E2",
    "1e",
    "1i",
    "0x10",
    "0x1p2",
    "0x.8",
    "inf",
    "-inf",
    "nan",
    "-nan",
    "infinity",
    "true",
    "false",
    "TRUE",
    "null",
    "2147483647",
    "2147483648",
    "-2147483649",
    "16777217",
    "1e40",
    "1e-40",
    "1e400",
    "0.00001",
    "[1.00]",
    "{1.00,2.00}",
    "[]",
];

/// Pieces from which numeric strings are also put together.
pub(crate) const NUMERAL_PIECES: &[&str] = &[
    "0", "1", "9", "25", ".", "-", "+", "e", "E", "0x", "p", "f", " ", "\t", "inf", "nan", "(", ")", "38",
    "45",
];

pub(crate) const ODD_STRINGS: &[&str] = &[
    "ä", "äö", "aäb", "€", "😀", "a\nb", "a\rb", "\t", " ", "\\\\", "a\\nb", "\\'", "\\\"", "%", "_", "$",
    "a.b", "/*", "//", "#", "\u{a0}", "\u{2028}",
];

pub(crate) const PATTERN_PIECES: &[&str] = &[
    "%", "%", "%", "_", "_", "a", "a", "b", ":", "ä", "$", "\\%", "\\_", "\\\\", ".", "*", "[", "]", "(",
    "^", "|", "\n", "+", "?", "{",
];

pub(crate) const DELIMITERS: &[&str] = &[":", ",", "a", "", "::", " ", ".", "aa", "ä", "0"];

pub(crate) const LIST_BRACKETS: &[(&str, &str)] = &[
    ("[", "]"),
    ("{", "}"),
    ("{", "}"),
    ("Vector2f{", "}"),
    ("Vector3f{", "}"),
    (" [ ", " ] "),
    ("[", ""),
    ("", ""),
    ("{", "}x"),
];

pub(crate) const DATA_NUMBERS: &[f64] =
    &[0.0, 1.0, 2.0, -5.0, 100.0, 1.5, -0.25, 1.00001, 16777217.0, 3e9, -3e9, 1e15, 1e19, 1e50];

pub(crate) const SPACES: &[&str] = &[
    "",
    "",
    "",
    " ",
    " ",
    "\n",
    "\t",
    "  ",
    "\r\n",
    "\u{c}",
    " /* c */ ",
    " // c\n",
    " # c\n",
    " /***/",
    " //\r",
];

/// What a mutation may put among a script's tokens.
pub(crate) const STRAY_TOKENS: &[&str] = &[
    "012",
    "012.5",
    "00.",
    "01e1",
    "007i",
    ";",
    ";",
    ",",
    "(",
    ")",
    "{",
    "}",
    "[",
    "]",
    "=",
    "==",
    "===",
    "!=",
    "!",
    "+",
    "-",
    "++",
    "*",
    "/",
    "%",
    "|",
    "||",
    "&&",
    "&",
    "<",
    ">=",
    "?",
    ":",
    ".",
    "if",
    "else",
    "for",
    "break",
    "continue",
    "return",
    "function",
    "while",
    "Vector2f",
    "Vector3f",
    "true",
    "a",
    "_.a",
    "a:b",
    "1",
    "1i",
    "1.",
    "e",
    "i",
    "'a'",
    "'",
    "\"",
    "\\",
    "/*",
    "*/",
    "//",
    "#",
    "$",
    "ä",
    "\u{b}",
    "\u{feff}",
    "sin",
    "if (a)",
    "else if (b)",
    "function f() {}",
    "for (i = 0; i < 1; i++)",
    "{}",
    "k = 1",
];
