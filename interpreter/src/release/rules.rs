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
        CopyAttributes "copy-attributes" [NO, YES, NO] {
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
        FunctionReturn "function-return" [NO, YES, NO] {
            without: "ends a component function at `return`",
            with: "ends only the outermost statement at a `return` in a component function, and runs those after it",
        }
        FunctionVariableScope "function-variable-scope" [NO, YES, YES] {
            without: "keeps a new variable inside the function that assigns it",
            with: "makes a new variable assigned in a function a variable of the component",
        }
        GetFromExpression "get-from-expression" [NO, YES, NO] {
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
        NestedVector "nested-vector" [NO, YES, NO] {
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
        RemoveAtNegativeIndex "remove-at-negative-index" [NO, YES, NO] {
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
        IntegerNegation "integer-negation" [NO, YES, NO] {
            without: "keeps an integer as an integer when it is negated",
            with: "gives a float for the negative of an integer variable",
        }
        RemoveAtResult "remove-at-result" [NO, NO, YES] {
            without: "makes `removeAt` return the next element",
            with: "makes `removeAt` return the element that it removed",
        }
        StrongerElement "stronger-element" [NO, NO, YES] {
            without: "refuses a value of a stronger type than the array's",
            with: "converts a value of a stronger type than the array's",
        }
        RequestedDocking "requested-docking" [NO, YES, NO] {
            without: "makes `requestDockItem` dock the item",
            with: "traps when it has had to load a component without subComponents for `requestDockItem`",
        }
    }
    changes {
        AnimatedOperand "animated-operand" [NO, NO, YES] {
            without: "lets an animated object go into an operator",
            with: "reports 3232 for an animated object in an operator, and drops the operands",
        }
        AnimationGroups "animation-groups" [NO, NO, YES] {
            without: "ignores the `group`, `sort`, `level` and `visibleInPlanner` of an animation",
            with: "reads the `group`, `sort`, `level` and `visibleInPlanner` of an animation, and evaluates animations before the first update too",
        }
        ArgumentsBeforeBinding "arguments-before-binding" [NO, NO, YES] {
            without: "binds each argument of a function before it evaluates the next",
            with: "evaluates all arguments of a function before it binds any",
        }
        ArrayMembers "array-members" [NO, NO, YES] {
            without: "makes the functions that change an array take `a.b` for `a`",
            with: "lets the functions that change an array work on a member of an object",
        }
        BareOperand "bare-operand" [NO, NO, YES] {
            without: "gives the pieces without a material in an operator the first material of any piece",
            with: "gives the pieces without a material in an operator the first material of an operand's first object",
        }
        BevelOfThinCube "bevel-of-thin-cube" [NO, NO, YES] {
            without: "limits the bevel of a cube with several materials along each axis on its own",
            with: "limits the bevel on each face of a cube with several materials by the cube's thickness there too",
        }
        BlankForNoValue "blank-for-no-value" [NO, NO, YES] {
            without: "traps on a term without a value in a text, a condition or a literal",
            with: "takes a term without a value for '', 0 or false in a text, a condition or a literal",
        }
        CheckedOperands "checked-operands" [NO, NO, YES] {
            without: "does not report a missing member in an operand of `%`, or of `round`, `floor` and `ceil` inside a call",
            with: "reports a missing member in every operand of `%`, `round`, `floor` and `ceil`",
        }
        ClipKeepsMembers "clip-keeps-members" [NO, NO, YES] {
            without: "unites a group for `ClipOperator`, fills in missing materials, and makes the cap an object of its own",
            with: "clips each member of a group as it is, and groups the cap with the body",
        }
        CompoundNotAdded "compound-not-added" [NO, NO, YES] {
            without: "makes `pushBack` and `insert` add the text of null, an array or an object to strings, and report it for vectors",
            with: "makes `pushBack` and `insert` skip null, an object or another kind of array in silence, for strings and vectors",
        }
        ConfigurationLoaded "configuration-loaded" [NO, NO, YES] {
            without: "has no object property `configurationLoaded`",
            with: "makes the object property `configurationLoaded` true after the first update",
        }
        CopyArgument "copy-argument" [NO, NO, YES] {
            without: "ignores the argument of `Copy`, and never copies an animation",
            with: "copies animations too if the argument of `Copy` is true",
        }
        DataEmptyArray "data-empty-array" [NO, NO, YES] {
            without: "cannot read an empty array from data",
            with: "reads an empty array from data",
        }
        DataEmptyKey "data-empty-key" [NO, NO, YES] {
            without: "drops a scalar with an empty key from data",
            with: "keeps a scalar with an empty key in data",
        }
        DataKeyWithoutValue "data-key-without-value" [NO, NO, YES] {
            without: "gives null for a data key without a value",
            with: "takes a data key without a value for one that is not found",
        }
        DataNull "data-null" [NO, NO, YES] {
            without: "drops null from data",
            with: "keeps null in data",
        }
        DimensioningAxes "dimensioning-axes" [NO, NO, YES] {
            without: "ignores `dimensioningAxes`, and the `label` and an unknown axis of a dimensioning",
            with: "evaluates `dimensioningAxes` and the `label` of a dimensioning, and reports an unknown axis",
        }
        DoorArch "door-arch" [NO, NO, YES] {
            without: "does not know `AddDoorArch`",
            with: "knows `AddDoorArch`",
        }
        EarlyDockRequest "early-dock-request" [NO, NO, YES] {
            without: "takes a `requestDockItem` from any update",
            with: "drops a `requestDockItem` from the first of the two updates of a load, and so from a lone script",
        }
        EdgeStyles "edge-styles" [NO, NO, YES] {
            without: "ignores `edgeStyle`",
            with: "draws a bevel in the `edgeStyle` `edge`, `chamfer` or `fillet`",
        }
        EmptyArrayNotAdded "empty-array-not-added" [NO, NO, YES] {
            without: "makes `pushBack` and `insert` add nothing for an empty array, in silence",
            with: "makes `pushBack` and `insert` report an empty array as a value that does not fit",
        }
        EmptyOperand "empty-operand" [NO, NO, YES] {
            without: "takes an empty operand for nothing",
            with: "gives the other operand if one is empty, and traps if that is a group of several objects",
        }
        ExportFunctions "export-functions" [NO, NO, YES] {
            without: "reports 6304 for a function of the type `export`, and lets any script call it",
            with: "has functions of the type `export`, which no script of the configurator may call",
        }
        FailedRemoval "failed-removal" [NO, NO, YES] {
            without: "counts a `popBack` or `removeAt` that finds no element as a write",
            with: "counts a `popBack` or `removeAt` as a write only if it removes something",
        }
        FallenChildUpdate "fallen-child-update" [NO, NO, YES] {
            without: "finishes the update of a child that has fallen off, and lets it wait for a docking if its parent displaced it",
            with: "gives up a step, with a report, when it updates a child that has fallen off",
        }
        FilterValueUnwatched "filter-value-unwatched" [NO, NO, YES] {
            without: "leaves the second parameter of a search's function behind if a read-only script changes it",
            with: "never leaves the second parameter of a search's function behind",
        }
        FilterWithoutParameters "filter-without-parameters" [NO, NO, YES] {
            without: "calls the function of a search even if it has no parameters",
            with: "finds nothing with a function that has no parameters",
        }
        FloatAmongIntegers "float-among-integers" [NO, NO, YES] {
            without: "reports 1102 when `inArray` looks for a float among integers",
            with: "rounds a float down when `inArray` looks for it among integers",
        }
        GetFromNoArray "get-from-no-array" [NO, NO, YES] {
            without: "makes `get` give no value for an expression that is no array",
            with: "makes `get` give 0 and report 1402 for an expression that is no array",
        }
        GlobalsKept "globals-kept" [NO, NO, YES] {
            without: "gives a child that docks anew the product's global values",
            with: "lets a child that docks anew keep its global values",
        }
        GlobalsReleased "globals-released" [NO, NO, YES] {
            without: "leaves a global parameter at the value that a neighbour assigned, once that is undocked",
            with: "gives a global parameter the product's value again once no neighbour assigns it",
        }
        GroupUpdateOnDemand "group-update-on-demand" [NO, NO, YES] {
            without: "updates a component when a group is opened if its own text has `activeGroupInView`",
            with: "updates a component when a group is opened if it or a subComponent has called `activeGroupInView`",
        }
        GroupUvOrder "group-uv-order" [NO, NO, YES] {
            without: "applies the UV modifiers of a group after those of its members",
            with: "applies the UV modifiers of a group before those of its members",
        }
        HeirCollision "heir-collision" [NO, NO, YES] {
            without: "deletes a kept child that collides in its new place",
            with: "traps when a kept child collides in its new place",
        }
        IncompleteCall "incomplete-call" [NO, NO, YES] {
            without: "binds the other arguments of a component function that lacks one, and gives what a script last returned",
            with: "gives null at once for a call of a component function that lacks an argument",
        }
        IndexBeforeValue "index-before-value" [NO, NO, YES] {
            without: "evaluates the value of `set` before its index",
            with: "evaluates and checks the index of `set` before its value",
        }
        InoutParameters "inout-parameters" [NO, NO, YES] {
            without: "ignores `\"direction\": \"inout\"`",
            with: "makes a parameter with `\"direction\": \"inout\"` another name for the caller's variable",
        }
        IntersectionFaults "intersection-faults" [NO, NO, YES] {
            without: "reports each argument of `intersection` that is no array of scalars, and 1406 if only one is",
            with: "reports only the first argument of `intersection` that is no array, and 1406 for vectors and objects",
        }
        KeywordsAfterPositions "keywords-after-positions" [NO, NO, YES] {
            without: "ignores material keywords beside a list in its position, and takes the first of a repeated keyword",
            with: "adds material keywords to a list in its position, and takes the last of a repeated keyword",
        }
        KeywordsIgnoredSilently "keywords-ignored-silently" [NO, NO, YES] {
            without: "reports 1322 for keywords that a function ignores",
            with: "says nothing of keywords that a function ignores",
        }
        LastSideAfterCut "last-side-after-cut" [NO, NO, YES] {
            without: "keeps the sides of a shape together after `ClipOperator`",
            with: "makes only the last side of a shape the last object after `ClipOperator` or `StretchOperator` without a material",
        }
        LineEndContext "line-end-context" [NO, NO, YES] {
            without: "gives the `positionTo` of a docking line no `connection.`",
            with: "gives the `positionTo` of a docking line its `connection.`",
        }
        LocalsApart "locals-apart" [NO, NO, YES] {
            without: "lets the names of `_.` variables decide in which order it undoes the writes to `a` and `self.a`",
            with: "undoes the writes to `a` and `self.a` in an order that `_.` variables do not change",
        }
        LongSubstring "long-substring" [NO, NO, YES] {
            without: "takes a length of 2³² or more in `substring` for 0",
            with: "takes a length of 2³² or more in `substring` for the rest of the text",
        }
        MissingNameIsZero "missing-name-is-zero" [NO, NO, YES] {
            without: "reports 1102 or 1103 when the name of a variable that `other.` lacks is used as a number",
            with: "takes the name of a variable that `other.` lacks for 0",
        }
        MissingObjectIsZero "missing-object-is-zero" [NO, NO, YES] {
            without: "makes `get` give null beyond the end of an array of objects",
            with: "makes `get` give 0 beyond the end of an array of objects",
        }
        MissingSubComponentDefault "missing-sub-component-default" [NO, NO, YES] {
            without: "gives the default for the data of a subComponent that could not be loaded",
            with: "gives null, not the default, for the data of a subComponent that could not be loaded",
        }
        MixedArrays "mixed-arrays" [NO, NO, YES] {
            without: "converts an array or object at the start of an array literal to a float",
            with: "keeps all values as they are in an array literal that starts with an array or object",
        }
        NearestPointByLength "nearest-point-by-length" [NO, NO, YES] {
            without: "finds a child's new place on a line that has moved as a share of that line, which can round to another hundredth",
            with: "finds a child's new place on a line that has moved as a length along that line",
        }
        NegationHasNoType "negation-has-no-type" [NO, NO, YES] {
            without: "counts a negated term as a number when it picks an array's type",
            with: "ignores a negated term when it picks an array's type",
        }
        NestedGlobal "nested-global" [NO, NO, YES] {
            without: "keeps the value of a global parameter that supersedes a parameter two levels up",
            with: "gives a global parameter that supersedes one with another value two levels up the value of the one between, and traps if there is none",
        }
        NewRoot "new-root" [NO, NO, YES] {
            without: "leaves a child that takes the root's place turned as it was, and is unreliable then if there are global parameters",
            with: "turns a child straight when it takes the root's place, and no longer sets its global parameters",
        }
        NothingToRemove "nothing-to-remove" [NO, NO, YES] {
            without: "makes `popBack` and `removeAt` give a zero of the array's type, or no value, when they fail",
            with: "makes `popBack` and `removeAt` give the float 0 when they fail, or null for objects, and demands a variable",
        }
        ObjectArrayArguments "object-array-arguments" [NO, NO, YES] {
            without: "refuses an array of objects in `pushBack`, `insert` and `removeAt` at once",
            with: "evaluates the other arguments of `pushBack`, `insert` and `removeAt` before it refuses an array of objects",
        }
        ObjectInValueChange "object-in-value-change" [NO, NO, YES] {
            without: "hides `object.` from `onValueChange`",
            with: "lets `onValueChange` read and write `object.`",
        }
        OneSidedShapes "one-sided-shapes" [NO, NO, YES] {
            without: "does not draw a sphere or rectangle if a side gets a material",
            with: "draws a sphere or rectangle with its first material, whatever its sides get",
        }
        OperandAttributes "operand-attributes" [NO, NO, YES] {
            without: "gives an operator's result the attributes of its first operand",
            with: "drops the attributes of an operator's result if an operand is a group of several objects",
        }
        OwnPartListFields "own-part-list-fields" [NO, NO, YES] {
            without: "ignores a component's own `numberInPartList` and `sortInPartList`",
            with: "runs a component's own `numberInPartList` and `sortInPartList`, in a subComponent with the values from before the update",
        }
        ParameterCodes "parameter-codes" [NO, NO, YES] {
            without: "reports an unknown type, a visible object and an unknown group of a parameter as 3313, 3314 and 3315",
            with: "reports an unknown type, a visible object and an unknown group of a parameter as 3213, 3214 and 3215",
        }
        ErrorInSavedChild "error-in-saved-child" [NO, NO, YES] {
            without: "leaves out a saved child if an error such as `++` on an undeclared name stops its first update, and may leave out later children too, which is not modelled",
            with: "traps if an error such as `++` on an undeclared name stops the first update of a saved child",
        }
        LeftOutSubtree "left-out-subtree" [NO, NO, YES] {
            without: "traps if it leaves out a saved child at once, and still has to load a component for what is docked to that",
            with: "leaves out what is docked to a saved child that it leaves out",
        }
        ParentAfterUndocking "parent-after-undocking" [NO, NO, YES] {
            without: "does not update a parent for what it is assigned by a child whose link no longer holds",
            with: "updates a parent for what it is assigned by a child whose link no longer holds",
        }
        PartialObjects "partial-objects" [NO, NO, YES] {
            without: "traps when an object is stored that has a member which no script can hold",
            with: "stores an object that has a member which no script can hold, and traps only when it is shown",
        }
        PositionAfterPreview "position-after-preview" [NO, NO, YES] {
            without: "shows at once where a preview has moved a child on a line",
            with: "shows where a preview has moved a child on a line only after the next update",
        }
        PrismWalls "prism-walls" [NO, NO, YES] {
            without: "shrinks a prism to a point if its outline cannot be filled",
            with: "draws only the walls of a prism if its outline cannot be filled",
        }
        PrismWithoutBevel "prism-without-bevel" [NO, NO, YES] {
            without: "gives a prism with a bevel of width 0 faces for it",
            with: "gives a prism with a bevel of width 0 no faces for it",
        }
        PropertiesAreStrings "properties-are-strings" [NO, NO, YES] {
            without: "ignores `getComponentProperty`, `getObjectProperty` and `getUniqueRuntimeId` when it picks an array's type",
            with: "counts `getComponentProperty`, `getObjectProperty` and `getUniqueRuntimeId` as strings when it picks an array's type",
        }
        QuietElements "quiet-elements" [NO, NO, YES] {
            without: "reports a missing member in any element of an array literal",
            with: "does not report a missing member at the start of an array of floats, or in a mixed array",
        }
        QuietLogic "quiet-logic" [NO, NO, YES] {
            without: "traps on an operand of `&&` or `||` without a value, inside a call or as a statement",
            with: "goes on after an operand of `&&` or `||` without a value, inside a call or as a statement",
        }
        RangeFromExpression "range-from-expression" [NO, NO, YES] {
            without: "traps on a docking range whose position is not written as a vector",
            with: "takes any expression for the position of a docking range, but can misread a call there, which is not modelled",
        }
        RangeInPreview "range-in-preview" [NO, NO, YES] {
            without: "takes back what a preview assigns to a parameter with a `validRange`",
            with: "lets a preview assign to a parameter with a `validRange`",
        }
        RejectedOnReload "rejected-on-reload" [NO, NO, YES] {
            without: "never ends a reload if a subComponent was rejected in an earlier load",
            with: "reloads a product of which a subComponent was rejected in an earlier load",
        }
        RemainderOrder "remainder-order" [NO, NO, YES] {
            without: "evaluates both operands of `%` before it converts either",
            with: "converts the left operand of `%` before it evaluates the right",
        }
        RemoveAtRange "remove-at-range" [NO, NO, YES] {
            without: "makes `removeAt` with two indices give the next element, and refuses an end at the array's length",
            with: "makes `removeAt` with two indices give the removed elements, and takes an end at the array's length",
        }
        RemoveFromEmpty "remove-from-empty" [NO, NO, YES] {
            without: "makes `removeAt` report 1404 for an empty array",
            with: "makes `removeAt` report 1405 for an empty array",
        }
        RepeatedCorners "repeated-corners" [NO, NO, YES] {
            without: "keeps a corner that is repeated at once when it fills a prism's outline",
            with: "drops a corner that is repeated at once before it fills a prism's outline",
        }
        RepeatedIncrement "repeated-increment" [NO, NO, YES] {
            without: "gives equal elements such as `n++` in evaluated data the last result",
            with: "traps on equal elements such as `n++` in evaluated data",
        }
        RepeatedParameter "repeated-parameter" [NO, NO, YES] {
            without: "gives a repeated parameter its last argument, and leaves the first behind as a variable",
            with: "gives a repeated parameter its first argument",
        }
        ResultWithoutValue "result-without-value" [NO, NO, YES] {
            without: "takes the result of a field's expression as it is when it has no value",
            with: "keeps the initial result of a field whose expression has no value",
        }
        ReturnInAssignment "return-in-assignment" [NO, NO, YES] {
            without: "counts what a function returns in an assignment script as a change of the component",
            with: "does not count what a function returns in an assignment script as a change",
        }
        RotationOrder "rotation-order" [NO, NO, YES] {
            without: "shows a child's rotation as turns about x, y and z, and turns a preview about y, x and z",
            with: "shows a child's rotation as turns about y, x and z, and turns a preview as it will be docked",
        }
        RoundBevel "round-bevel" [NO, NO, YES] {
            without: "measures the bevel of a cone along its mantle, and lets it be wider than a radius",
            with: "lays the bevel of a cone around a circle, and keeps it within its ends",
        }
        SaturatedIntegers "saturated-integers" [NO, NO, YES] {
            without: "turns a number that no integer holds into the smallest integer",
            with: "turns a number that no integer holds into the nearest integer, and nan into 0",
        }
        SearchInMissingSubComponent "search-in-missing-sub-component" [NO, NO, YES] {
            without: "reports 1308 for a search in the data of a subComponent that is not loaded",
            with: "gives null in silence for a search in the data of a subComponent that is not loaded",
        }
        SecondParsingCode "second-parsing-code" [NO, NO, YES] {
            without: "reports only 1103 or 1309 for a bad number in the text of an array or vector",
            with: "reports 1301 after 1103 or 1309 for a bad number in the text of an array or vector",
        }
        SelfReferenceDeprecated "self-reference-deprecated" [NO, NO, YES] {
            without: "says nothing of a component that has itself as a subComponent",
            with: "reports 3216 for a component that has itself as a subComponent",
        }
        SelfReferenceLookup "self-reference-lookup" [NO, NO, YES] {
            without: "runs the scripts of a component that lists itself once more without its subComponents' data and functions",
            with: "lets a component that lists itself reach its subComponents' data and functions in every run",
        }
        SelfReferenceSort "self-reference-sort" [NO, NO, YES] {
            without: "ignores the `sort` of a subComponent that is the component itself",
            with: "sorts a root by the `sort` of the subComponent that is the component itself",
        }
        SideMaterial "side-material" [NO, NO, YES] {
            without: "ignores `materialSide`",
            with: "gives the faces around a cylinder or prism the `materialSide`, before any other",
        }
        SidesAllAround "sides-all-around" [NO, NO, YES] {
            without: "takes five entries in the lists of a cylinder or prism",
            with: "takes a further entry for each face around a cylinder or prism in its lists",
        }
        SnapLevels "snap-levels" [NO, NO, YES] {
            without: "ignores `snapLevels` and `fixedSnapLevels`",
            with: "rejects a component for a syntax error in `snapLevels` or `fixedSnapLevels`",
        }
        SortBeforeNumber "sort-before-number" [NO, NO, YES] {
            without: "runs a subComponent's `numberInPartList` before its `sort`",
            with: "runs a subComponent's `sort` before its `numberInPartList`",
        }
        StopAtNoValue "stop-at-no-value" [NO, NO, YES] {
            without: "goes on with the later arguments of `pushBack` and `insert` after one without a value",
            with: "ends `pushBack` and `insert` at an argument without a value",
        }
        StreamLetters "stream-letters" [NO, NO, YES] {
            without: "takes `inf` and `nan` for numbers in a text that stands for a vector",
            with: "stops at the letters `i` and `n` in a text that stands for a vector",
        }
        Stretch "stretch" [NO, NO, YES] {
            without: "does not know `StretchOperator`",
            with: "knows `StretchOperator`, and often turns the faces that it adds inwards, which is not modelled",
        }
        SvgPoints "svg-points" [NO, NO, YES] {
            without: "does not know `getPointlistFromSvg`",
            with: "knows `getPointlistFromSvg`",
        }
        UnknownFlagKey "unknown-flag-key" [NO, NO, YES] {
            without: "does not evaluate the flag of `setEnabled` and `setVisible` for an unknown key",
            with: "evaluates the flag of `setEnabled` and `setVisible` for an unknown key",
        }
        UnknownRuntimeId "unknown-runtime-id" [NO, NO, YES] {
            without: "makes `getComponentProperty` give no value for an unknown runtime id",
            with: "makes `getComponentProperty` give null for an unknown runtime id",
        }
        UnknownSubComponentPath "unknown-sub-component-path" [NO, NO, YES] {
            without: "evaluates the path into the data of an unknown subComponent",
            with: "does not evaluate the path into the data of an unknown subComponent",
        }
        SavedPositionText "saved-position-text" [NO, NO, YES] {
            without: "reports nothing when it saves a parent's docking whose position is no Vector3f",
            with: "saves a parent's docking whose position is no Vector3f as its text reads, with an error if that is no vector",
        }
        UnplacedChildDocking "unplaced-child-docking" [NO, NO, YES] {
            without: "traps when a child docks with a docking that has no `position`",
            with: "takes the origin for a child's docking that has no `position`",
        }
        UnplacedDockings "unplaced-dockings" [NO, NO, YES] {
            without: "lets a docking point or line ask its component in the first pass, and reports 3501 if it writes to `object.`",
            with: "gives null for all that a docking point or line asks of its component in the first pass, and drops what it writes to `object.`",
        }
        UnprintableCalls "unprintable-calls" [YES, YES, NO] {
            without: "can quote any call in a message",
            with: "traps when a message has to quote certain calls of array functions",
        }
        UnreadableIndices "unreadable-indices" [NO, NO, YES] {
            without: "traps on indices of `AddMesh` that are no array",
            with: "reports 1107 for indices of `AddMesh` that are no array, and takes those before the first that is no number",
        }
        UvArgumentOnce "uv-argument-once" [NO, NO, YES] {
            without: "evaluates a UV argument twice if it is no list",
            with: "evaluates a UV argument once",
        }
        VectorArrays "vector-arrays" [NO, NO, YES] {
            without: "lets only `pushBack` work on an array of vectors",
            with: "lets all array functions but the searches work on an array of vectors",
        }
        VectorComponentReported "vector-component-reported" [NO, NO, YES] {
            without: "traps on a component of a Vector2f that is no number",
            with: "reports 1203 for a component of a Vector2f that is no number",
        }
        WallsOnSides "walls-on-sides" [NO, NO, YES] {
            without: "misses the material of a shape with sides of their own after `IntersectWithWalls`",
            with: "misses no material of a shape with sides of their own after `IntersectWithWalls`",
        }
        WallsWithMaterials "walls-with-materials" [NO, NO, YES] {
            without: "reports `IntersectWithWalls` before an operator only if the operands have one material",
            with: "always reports `IntersectWithWalls` before an operator",
        }
    }
}

impl Serialize for Erratum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
