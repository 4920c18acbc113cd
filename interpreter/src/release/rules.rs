//! The table of all in which the profiles differ. A new release is a new column.

use super::declare::rules;
use super::profile::Profile;
use serde::{Serialize, Serializer};

const NO: bool = false;
const YES: bool = true;

// The columns: documented, SDK 2.80.0, SDK 2.111.0.
rules! {
    errata {
        ArrayElementType "array-element-type" [NO, YES, YES] {
            without: "gives an array the strongest type among its values",
            with: "picks an array's type before the script runs, ignoring variables, and takes float if nothing else is known",
        }
        Continue "continue" [NO, YES, YES] {
            without: "makes `continue` skip to the next round",
            with: "ignores `continue` and runs the rest of the loop's body",
        }
        CopyAttributes "copy-attributes" [NO, YES, YES] {
            without: "makes `Copy` copy an object with the attributes of its material",
            with: "leaves the attributes of the material out of a copy",
        }
        CsgEmptyDifference "csg-empty-difference" [NO, YES, YES] {
            without: "leaves nothing of an object that `MinusOperator` takes away whole",
            with: "keeps an object that `MinusOperator` would take away whole",
        }
        CsgEnclosed "csg-enclosed" [NO, YES, YES] {
            without: "combines two objects of which one lies inside the other",
            with: "takes two objects to lie apart if one lies inside the other without touching it",
        }
        CsgLooseParts "csg-loose-parts" [NO, YES, YES] {
            without: "keeps the parts of an operand that the other operand does not touch",
            with: "drops the parts of an operand that the other operand does not touch, once the two touch anywhere",
        }
        DataLocalVariables "data-local-variables" [NO, YES, YES] {
            without: "evaluates data in the context of the calling script",
            with: "hides the script's `_.` variables from evaluated data",
        }
        DataNumericString "data-numeric-string" [NO, YES, YES] {
            without: "makes `getData` return the entry \"100\" as a number",
            with: "makes `getData` return the entry \"100\" as a string",
        }
        FunctionReturn "function-return" [NO, YES, YES] {
            without: "ends a component function at `return`",
            with: "ends only the outermost statement at a `return` in a component function, and runs those after it",
        }
        FunctionVariableScope "function-variable-scope" [NO, YES, YES] {
            without: "keeps a new variable inside the function that assigns it",
            with: "makes a new variable assigned in a function a variable of the component",
        }
        GetFromExpression "get-from-expression" [NO, YES, YES] {
            without: "lets `get` read from any array",
            with: "lets `get` read only from a variable, and otherwise traps when the result is used",
        }
        InactiveGeometry "inactive-geometry" [NO, YES, YES] {
            without: "draws only an active subComponent",
            with: "draws a subComponent that is not active too",
        }
        IntegerArithmetic "integer-arithmetic" [NO, YES, YES] {
            without: "keeps integers as integers in arithmetic and comparisons",
            with: "converts integers to floats for arithmetic and comparisons",
        }
        IntegerDecimals "integer-decimals" [NO, YES, YES] {
            without: "makes `string` show an integer with decimals",
            with: "makes `string` show an integer without decimals",
        }
        LikeDollar "like-dollar" [NO, YES, YES] {
            without: "matches `$` in a `like` pattern as itself",
            with: "matches `$` in a `like` pattern as the end of the text",
        }
        LikeLineBreak "like-line-break" [NO, YES, YES] {
            without: "lets the wildcards of `like` match any character",
            with: "does not let the wildcards of `like` match a line break",
        }
        MeshListLengths "mesh-list-lengths" [NO, YES, YES] {
            without: "wants as many UV coordinates and normals as vertices",
            with: "accepts any number of UV coordinates and normals",
        }
        NegativeIndex "negative-index" [NO, YES, YES] {
            without: "reports a negative index as 1404",
            with: "reports a negative index as 1113",
        }
        NestedVector "nested-vector" [NO, YES, YES] {
            without: "gives a vector the components that it lists",
            with: "lets a vector literal overwrite the earlier components of one that is still being evaluated",
        }
        ParameterContext "parameter-context" [NO, YES, YES] {
            without: "gives the `onUpdate` of a parameter the context `parameter.`",
            with: "gives the context `parameter.` only to `onValueChange`",
        }
        PartialUvArguments "partial-uv-arguments" [NO, YES, YES] {
            without: "wants all three UV arguments of a shape or none",
            with: "accepts the first one or two UV arguments of a shape",
        }
        ReadOnlyWrite "read-only-write" [NO, YES, YES] {
            without: "keeps all that a read-only script writes inside that script",
            with: "lets a read-only script declare a variable of the component, and change one if the script is a single expression",
        }
        Recursion "recursion" [NO, YES, YES] {
            without: "does not let a component function call itself",
            with: "lets a component function call itself",
        }
        RemoveAtNegativeIndex "remove-at-negative-index" [NO, YES, YES] {
            without: "makes `removeAt` return 0 for a negative index",
            with: "makes `removeAt` return nothing for a negative index, and traps when the result is used",
        }
        RootDockOffset "root-dock-offset" [NO, YES, YES] {
            without: "makes `getDockPositionRelativeToParentDock` a zero vector for the root",
            with: "makes `getDockPositionRelativeToParentDock` null for the root",
        }
        SqrtOfNegative "sqrt-of-negative" [NO, YES, YES] {
            without: "gives nan for the square root of a negative number",
            with: "gives 0 and reports 1112 for the square root of a negative number",
        }
        StrictEquality "strict-equality" [NO, YES, YES] {
            without: "uses `===` to compare",
            with: "rejects `===` as a syntax error",
        }
        StringBytes "string-bytes" [NO, YES, YES] {
            without: "counts characters in `size`, `substring` and `like`",
            with: "counts UTF-8 bytes in `size`, `substring` and `like`",
        }
        SubComponentDataMissing "sub-component-data-missing" [NO, YES, YES] {
            without: "reports 1308 when a subComponent's data lacks an entry",
            with: "reports nothing when a subComponent's data lacks an entry",
        }
        TrailingComma "trailing-comma" [NO, YES, YES] {
            without: "allows a comma after an array's last element",
            with: "rejects a comma after an array's last element as a syntax error",
        }
        VectorPrefix "vector-prefix" [NO, YES, YES] {
            without: "lets `stringToVector2f` read a text that starts with `Vector3f`",
            with: "gives null and reports 1301 when the text of `stringToVector2f` starts with `Vector3f`",
        }
    }
    changes {
    }
}

impl Serialize for Erratum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
