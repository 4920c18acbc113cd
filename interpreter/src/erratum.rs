use serde::{Serialize, Serializer};
use std::fmt;
use std::str::FromStr;

/// Whom the interpreter follows where Roomle's reference and Roomle's kernel disagree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Profile {
    /// The reference wherever it is explicit, and the kernel wherever it is silent.
    #[default]
    Documented,
    /// SDK 2.80.0 everywhere.
    Kernel,
}

impl Profile {
    /// The name used on the command line and in the protocol.
    pub fn name(self) -> &'static str {
        match self {
            Self::Documented => "documented",
            Self::Kernel => "kernel",
        }
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name())
    }
}

impl FromStr for Profile {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = [Self::Documented, Self::Kernel].into_iter().find(|profile| profile.name() == name);
        known.ok_or_else(|| format!("unknown profile `{name}`: use `documented` or `kernel`"))
    }
}

macro_rules! errata {
    ($($variant:ident $name:literal { reference: $reference:literal, kernel: $kernel:literal, })*) => {
        /// One difference between the reference and the kernel.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Erratum {
            $(#[doc = concat!("The reference ", $reference, ". The kernel ", $kernel, ".")] $variant,)*
        }

        impl Erratum {
            /// Every erratum.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name used in cases and in `docs/errata.md`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }

            /// What the profile does, as a sentence without a full stop.
            pub fn behaviour(self, profile: Profile) -> &'static str {
                match (self, profile) {
                    $((Self::$variant, Profile::Documented) => concat!("the reference ", $reference),
                      (Self::$variant, Profile::Kernel) => concat!("Roomle's kernel ", $kernel),)*
                }
            }
        }
    };
}

errata! {
    ArrayElementType "array-element-type" {
        reference: "gives an array the strongest type among its values",
        kernel: "picks an array's type before the script runs, ignoring variables, and takes float if nothing else is known",
    }
    Continue "continue" {
        reference: "makes `continue` skip to the next round",
        kernel: "ignores `continue` and runs the rest of the loop's body",
    }
    CopyAttributes "copy-attributes" {
        reference: "makes `Copy` copy an object with the attributes of its material",
        kernel: "leaves the attributes of the material out of a copy",
    }
    CsgEmptyDifference "csg-empty-difference" {
        reference: "leaves nothing of an object that `MinusOperator` takes away whole",
        kernel: "keeps an object that `MinusOperator` would take away whole",
    }
    CsgEnclosed "csg-enclosed" {
        reference: "combines two objects of which one lies inside the other",
        kernel: "takes two objects to lie apart if one lies inside the other without touching it",
    }
    CsgLooseParts "csg-loose-parts" {
        reference: "keeps the parts of an operand that the other operand does not touch",
        kernel: "drops the parts of an operand that the other operand does not touch, once the two touch anywhere",
    }
    DataLocalVariables "data-local-variables" {
        reference: "evaluates data in the context of the calling script",
        kernel: "hides the script's `_.` variables from evaluated data",
    }
    DataNumericString "data-numeric-string" {
        reference: "makes `getData` return the entry \"100\" as a number",
        kernel: "makes `getData` return the entry \"100\" as a string",
    }
    FunctionReturn "function-return" {
        reference: "ends a component function at `return`",
        kernel: "ends only the outermost statement at a `return` in a component function, and runs those after it",
    }
    FunctionVariableScope "function-variable-scope" {
        reference: "keeps a new variable inside the function that assigns it",
        kernel: "makes a new variable assigned in a function a variable of the component",
    }
    GetFromExpression "get-from-expression" {
        reference: "lets `get` read from any array",
        kernel: "lets `get` read only from a variable, and otherwise traps when the result is used",
    }
    InactiveGeometry "inactive-geometry" {
        reference: "draws only an active subComponent",
        kernel: "draws a subComponent that is not active too",
    }
    IntegerArithmetic "integer-arithmetic" {
        reference: "keeps integers as integers in arithmetic and comparisons",
        kernel: "converts integers to floats for arithmetic and comparisons",
    }
    IntegerDecimals "integer-decimals" {
        reference: "makes `string` show an integer with decimals",
        kernel: "makes `string` show an integer without decimals",
    }
    LikeDollar "like-dollar" {
        reference: "matches `$` in a `like` pattern as itself",
        kernel: "matches `$` in a `like` pattern as the end of the text",
    }
    LikeLineBreak "like-line-break" {
        reference: "lets the wildcards of `like` match any character",
        kernel: "does not let the wildcards of `like` match a line break",
    }
    MeshListLengths "mesh-list-lengths" {
        reference: "wants as many UV coordinates and normals as vertices",
        kernel: "accepts any number of UV coordinates and normals",
    }
    NegativeIndex "negative-index" {
        reference: "reports a negative index as 1404",
        kernel: "reports a negative index as 1113",
    }
    NestedVector "nested-vector" {
        reference: "gives a vector the components that it lists",
        kernel: "lets a vector literal overwrite the earlier components of one that is still being evaluated",
    }
    ParameterContext "parameter-context" {
        reference: "gives the `onUpdate` of a parameter the context `parameter.`",
        kernel: "gives the context `parameter.` only to `onValueChange`",
    }
    PartialUvArguments "partial-uv-arguments" {
        reference: "wants all three UV arguments of a shape or none",
        kernel: "accepts the first one or two UV arguments of a shape",
    }
    ReadOnlyWrite "read-only-write" {
        reference: "keeps all that a read-only script writes inside that script",
        kernel: "lets a read-only script declare a variable of the component, and change one if the script is a single expression",
    }
    Recursion "recursion" {
        reference: "does not let a component function call itself",
        kernel: "lets a component function call itself",
    }
    RemoveAtNegativeIndex "remove-at-negative-index" {
        reference: "makes `removeAt` return 0 for a negative index",
        kernel: "makes `removeAt` return nothing for a negative index, and traps when the result is used",
    }
    RootDockOffset "root-dock-offset" {
        reference: "makes `getDockPositionRelativeToParentDock` a zero vector for the root",
        kernel: "makes `getDockPositionRelativeToParentDock` null for the root",
    }
    SqrtOfNegative "sqrt-of-negative" {
        reference: "gives nan for the square root of a negative number",
        kernel: "gives 0 and reports 1112 for the square root of a negative number",
    }
    StrictEquality "strict-equality" {
        reference: "uses `===` to compare",
        kernel: "rejects `===` as a syntax error",
    }
    StringBytes "string-bytes" {
        reference: "counts characters in `size`, `substring` and `like`",
        kernel: "counts UTF-8 bytes in `size`, `substring` and `like`",
    }
    SubComponentDataMissing "sub-component-data-missing" {
        reference: "reports 1308 when a subComponent's data lacks an entry",
        kernel: "reports nothing when a subComponent's data lacks an entry",
    }
    TrailingComma "trailing-comma" {
        reference: "allows a comma after an array's last element",
        kernel: "rejects a comma after an array's last element as a syntax error",
    }
    VectorPrefix "vector-prefix" {
        reference: "lets `stringToVector2f` read a text that starts with `Vector3f`",
        kernel: "gives null and reports 1301 when the text of `stringToVector2f` starts with `Vector3f`",
    }
}

impl Serialize for Erratum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
