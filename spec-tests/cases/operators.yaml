section: operators
cases:
  - name: and skips its right side
    source: observed
    eval: false && 1 / 0
    expect: { boolean: false }
  - name: or skips its right side
    source: observed
    eval: true || 1 / 0
    expect: { boolean: true }
  - name: the conditional skips the other side
    source: observed
    eval: "true ? 1 : 1 / 0"
    expect: { float: 1 }
  - name: the conditional keeps the type of its side
    source: observed
    script: a = [1];
    eval: "true ? a : 0"
    expect: { floats: [1] }
  - name: division by zero is zero
    source: observed
    eval: "1 / 0"
    expect: { float: 0, diagnostics: [1111] }
  - name: division by negative zero is zero
    source: observed
    eval: "1 / -0"
    expect: { float: 0, diagnostics: [1111] }
  - name: division by a tiny number is allowed
    source: observed
    eval: "1 / 1e-30"
    expect: { float: 1.0e+30 }
  - name: a remainder rounds both sides down
    source: observed
    eval: "7.5 % 2.9"
    expect: { integer: 1 }
  - name: a negative float is rounded down before the remainder
    source: observed
    eval: "-2.5 % 10"
    expect: { integer: -3 }
  - name: a remainder has the sign of the dividend
    source: observed
    eval: (-5 % 3) | ' ' | (5 % -3)
    expect: { string: "-2 2" }
  - name: a remainder by zero traps
    source: observed
    eval: "5 % 0"
    expect: { status: aborted }
  - name: a remainder by a fraction traps
    source: observed
    eval: "5 % 0.5"
    expect: { status: aborted }
  - name: the smallest integer has no remainder by minus one
    source: observed
    eval: "1e10 % -1"
    expect: { integer: 0 }
  - name: a sum converts its left side before it evaluates the right
    source: observed
    eval: "'x' + 1 / 0"
    expect: { float: 0, diagnostics: [1103, 1111] }
  - name: a remainder evaluates both sides before it converts
    source: observed
    eval: "'x' % (1 / 0 + 1)"
    expect: { integer: 0, diagnostics: [1111, 1102] }
    kernel-2.111: { integer: 0, diagnostics: [1102, 1111] }
  - name: unary plus converts nothing
    source: observed
    eval: "+'a'"
    expect: { string: "a" }
  - name: a call without a value cannot be assigned
    source: observed
    script: a = [1]; b = pushBack(a, 1);
    expect: { status: aborted }
  - name: a call without a value cannot be an operand
    source: observed
    script: a = [1];
    eval: "1 + pushBack(a, 1)"
    expect: { status: aborted }
  - name: a call without a value cannot be concatenated
    source: observed
    script: a = [1];
    eval: "'a' | pushBack(a, 1)"
    expect: { status: aborted }
    kernel-2.111: { string: "a" }
  - name: nothing equals a call without a value
    source: observed
    script: a = [1];
    eval: "1 == pushBack(a, 1)"
    expect: { boolean: false }
