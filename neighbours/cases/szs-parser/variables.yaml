section: szs-parser.variables
language: szs-parser
source: documented
host:
  variables: { count: 3, zero: 0, ratio: 0.5, debt: -1.5, point: [1, 2, 3], title: "oak", blank: "", unset: null }
cases:
  - name: isDef of a variable
    eval: isDef(count)
    expect: { integer: 2 }
  - name: isDef of a component
    eval: isDef(point.y)
    expect: { integer: 1 }
  - name: isDef of an unknown name
    eval: isDef(missing)
    expect: { integer: 0 }
  - name: isDef of a component of what is no vector
    eval: isDef(count.x)
    expect: { integer: 0 }
  - name: isInt of a positive integer
    eval: isInt(count)
    expect: { integer: 2 }
  - name: isInt of zero
    eval: isInt(zero)
    expect: { integer: 1 }
  - name: isInt of a float
    eval: isInt(ratio)
    expect: { integer: 0 }
  - name: isFloat of a positive float
    eval: isFloat(ratio)
    expect: { integer: 2 }
  - name: isFloat of a negative float
    eval: isFloat(debt)
    expect: { integer: 1 }
  - name: isFloat of an integer
    eval: isFloat(count)
    expect: { integer: 0 }
  - name: isScalar of a positive integer
    eval: isScalar(count)
    expect: { integer: 2 }
  - name: isScalar of a positive float
    eval: isScalar(ratio)
    expect: { integer: 2 }
  - name: isScalar of a negative float
    eval: isScalar(debt)
    expect: { integer: 1 }
  - name: isScalar of a vector
    eval: isScalar(point)
    expect: { integer: 0 }
  - name: isNumeric of an integer
    eval: isNumeric(zero)
    expect: { integer: 1 }
  - name: isNumeric of a float
    eval: isNumeric(ratio)
    expect: { integer: 1 }
  - name: isNumeric of a vector
    eval: isNumeric(point)
    expect: { integer: 1 }
  - name: erratum, a string is numeric
    source: observed
    eval: isNumeric(title)
    expect: { integer: 1 }
  - name: isNumeric of an unknown name
    eval: isNumeric(missing)
    expect: { integer: 0 }
  - name: isStr of a string
    eval: isStr(title)
    expect: { integer: 2 }
  - name: isStr of an empty string
    eval: isStr(blank)
    expect: { integer: 1 }
  - name: isStr of a number
    eval: isStr(count)
    expect: { integer: 0 }
  - name: erratum, isVector is 2 for a vector that is not zero
    source: observed
    eval: isVector(point)
    expect: { integer: 2 }
  - name: isVector of a float
    eval: isVector(ratio)
    expect: { integer: 0 }
  - name: isFunction of a system function
    eval: isFunction(cos)
    expect: { integer: 1 }
  - name: isFunction of a user function
    host: { macros: ["banner"], functions: ["helper", "sin"] }
    eval: isFunction(helper)
    expect: { integer: 2 }
  - name: isFunction of both
    host: { macros: ["banner"], functions: ["helper", "sin"] }
    eval: isFunction(sin)
    expect: { integer: 3 }
  - name: isFunction of a macro
    host: { macros: ["banner"], functions: ["helper", "sin"] }
    eval: isFunction(banner)
    expect: { integer: 0 }
  - name: isMacro of a user function
    host: { macros: ["banner"], functions: ["helper", "sin"] }
    eval: isMacro(helper)
    expect: { integer: 2 }
  - name: isMacro of a macro
    host: { macros: ["banner"], functions: ["helper", "sin"] }
    eval: isMacro(banner)
    expect: { integer: 1 }
  - name: isMacro of a system function
    eval: isMacro(cos)
    expect: { integer: 0 }
  - name: type of an unknown name
    eval: type(missing) == TYPE$UNDEF
    expect: { integer: 1 }
  - name: type of an unset variable
    eval: type(unset) == TYPE$UNSET
    expect: { integer: 1 }
  - name: type of an integer
    eval: type(count) == TYPE$INT
    expect: { integer: 1 }
  - name: type of a float
    eval: type(ratio) == TYPE$FLOAT
    expect: { integer: 1 }
  - name: type of a vector
    eval: type(point) == TYPE$VECTOR
    expect: { integer: 1 }
  - name: type of a string
    eval: type(title) == TYPE$STR
    expect: { integer: 1 }
  - name: type of an x
    eval: type(point.x) == TYPE$X
    expect: { integer: 1 }
  - name: type of a y
    eval: type(point.y) == TYPE$Y
    expect: { integer: 1 }
  - name: type of a z
    eval: type(point.z) == TYPE$Z
    expect: { integer: 1 }
  - name: the order of the types
    eval: TYPE$UNDEF < TYPE$UNSET && TYPE$UNSET < min(TYPE$INT, TYPE$FLOAT, TYPE$VECTOR, TYPE$STR, TYPE$X, TYPE$Y, TYPE$Z)
    expect: { integer: 1 }
  - name: the types count from -1
    source: observed
    eval: v(TYPE$UNDEF, TYPE$INT, TYPE$Z)
    expect: { type: vector, value: [-1.0, 1.0, 6.0] }
  - name: a type test takes no expression
    source: observed
    eval: isFloat(1.5 * 2)
    expect: { status: rejected }
  - name: var of a defined variable
    eval: var(count, 9)
    expect: { integer: 3 }
  - name: var of an unknown name
    eval: var(missing, 9)
    expect: { integer: 9 }
  - name: an unset variable is not valid
    source: observed
    eval: var(unset, 9)
    expect: { integer: 9 }
  - name: a component
    eval: point.z
    expect: { float: 3 }
  - name: names may be in any case
    source: observed
    eval: COUNT + Abs(-1)
    expect: { integer: 4 }
  - name: a missing variable is unset, with a warning
    source: observed
    eval: missing
    expect: { type: "null", diagnostics: [0] }
  - name: erratum, a type test takes a component for its vector
    source: observed
    eval: v(isFloat(point.x), isVector(point.x), 0)
    expect: { type: vector, value: [0.0, 2.0, 0.0] }
  - name: erratum, var takes a component for its vector
    source: observed
    eval: var(point.y, 0)
    expect: { type: vector, value: [1.0, 2.0, 3.0] }
  - name: erratum, a string has the type of an x
    source: observed
    eval: TYPE$STR == TYPE$X
    expect: { integer: 1 }
  - name: a scanned string knows the variables
    source: observed
    eval: scanExpr("count + 1")
    expect: { integer: 4 }
  - name: a float has no component
    source: observed
    eval: ratio.x
    expect: { type: "null", diagnostics: [0] }
