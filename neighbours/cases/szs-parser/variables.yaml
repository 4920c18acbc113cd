section: szs-parser.variables
language: szs-parser
source: documented
host:
  variables:
    count: 3
    zero: 0
    ratio: 0.5
    debt: -1.5
    point: [1, 2, 3]
    title: "oak"
    blank: ""
    unset: null
  macros: ["banner"]
  functions: ["helper", "sin"]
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
  - name: isNumeric of a string
    eval: isNumeric(title)
    expect: { integer: 0 }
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
  - name: isVector of a vector
    eval: isVector(point)
    expect: { integer: 1 }
  - name: isVector of a float
    eval: isVector(ratio)
    expect: { integer: 0 }
  - name: isFunction of a system function
    eval: isFunction(cos)
    expect: { integer: 1 }
  - name: isFunction of a user function
    eval: isFunction(helper)
    expect: { integer: 2 }
  - name: isFunction of both
    eval: isFunction(sin)
    expect: { integer: 3 }
  - name: isFunction of a macro
    eval: isFunction(banner)
    expect: { integer: 0 }
  - name: isMacro of a user function
    eval: isMacro(helper)
    expect: { integer: 2 }
  - name: isMacro of a macro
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
  - name: choice, the types count from -1
    eval: v(TYPE$UNDEF, TYPE$INT, TYPE$Z)
    expect: { type: vector, value: [-1, 1, 7] }
  - name: choice, a type test takes a value too
    eval: isFloat(1.5 * 2)
    expect: { integer: 2 }
  - name: var of a defined variable
    eval: var(count, 9)
    expect: { integer: 3 }
  - name: var of an unknown name
    eval: var(missing, 9)
    expect: { integer: 9 }
  - name: choice, an unset variable is not valid
    eval: var(unset, 9)
    expect: { integer: 9 }
  - name: a component
    eval: point.z
    expect: { float: 3 }
  - name: choice, names may be in any case
    eval: COUNT + Abs(-1)
    expect: { integer: 4 }
  - name: choice, a variable must be defined
    eval: missing
    expect: { status: aborted }
