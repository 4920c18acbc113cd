section: lambda-formulas.operators
language: lambda-formulas
source: documented
cases:
  - name: choice, arithmetic has the usual precedence
    eval: '1 + 2 * 3 - 8 / 4 / 2'
    expect: { float: 6 }
  - name: choice, all numbers are 64-bit floats
    eval: '10 / 3'
    expect: { float: 3.333333333333, text: "3.3333333333333" }
  - name: choice, the remainder
    eval: '-7 % 3'
    expect: { float: -1 }
  - name: choice, signs
    eval: '-(+2) - -3'
    expect: { float: 1 }
  - name: choice, a division by zero is infinite
    eval: '1 / 0'
    expect: { float: .inf }
  - name: choice, comparisons
    eval: '[1 < 2, 2 < 2, 2 <= 2, 3 > 2, 2 > 2, 2 >= 2]'
    expect: { type: array, value: [true, false, true, true, false, true] }
  - name: choice, equality converts nothing
    eval: '[1 == 1, 1 == "1", 1 == true, [1] != [1], null == null]'
    expect: { type: array, value: [true, false, false, false, true] }
  - name: choice, logic gives booleans
    eval: '[1 && "a", 1 && 0, 0 || "", 0 || 2, !0]'
    expect: { type: array, value: [true, false, false, true, true] }
  - name: choice, logic stops early
    eval: '[false && Average([]), true || Average([])]'
    expect: { type: array, value: [false, true] }
  - name: choice, and binds tighter than or
    eval: true || false && false
    expect: { boolean: true }
  - name: choice, the conditional
    eval: '0 ? 1 : "" ? 2 : 3'
    expect: { float: 3 }
  - name: choice, strings are joined
    eval: '"a\"" + "b"'
    expect: { string: "a\"b" }
  - name: choice, a number is not joined to a string
    eval: '"a" + 1'
    expect: { status: aborted }
  - name: choice, arrays are not added
    eval: '[1] + [2]'
    expect: { status: aborted }
  - name: choice, an index counts from 0
    eval: '[10, 20][1]'
    expect: { float: 20 }
  - name: choice, an index must exist
    eval: '[10, 20][2]'
    expect: { status: aborted }
  - name: choice, names are case-sensitive
    eval: abs(-1)
    expect: { status: rejected }
  - name: an unknown function
    eval: Frobnicate(1)
    expect: { status: rejected }
  - name: an open bracket
    eval: '[1, 2'
    expect: { status: rejected }
