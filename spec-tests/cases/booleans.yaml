section: booleans
cases:
  - name: true is shown as 1
    source: documented
    eval: "true"
    expect: { boolean: true, text: "1" }
  - name: false is shown as 0
    source: documented
    eval: "false"
    expect: { boolean: false, text: "0" }
  - name: a boolean is a condition
    source: documented
    script: isRoot = true; if (isRoot) { hit = 1; }
    expect: { variables: { hit: { float: 1 } } }
  - name: booleans count as 1 and 0 in arithmetic
    source: documented
    script: left = true; right = false;
    eval: left * 150 + 900 + right * 150
    expect: { float: 1050 }
  - name: booleans choose in a conditional
    source: documented
    script: left = true; right = false;
    eval: "(left ? 150 : 0) + 900 + (right ? 150 : 0)"
    expect: { float: 1050 }
  - name: true equals 1
    source: documented
    eval: true == 1
    expect: { boolean: true }
  - name: false equals 0
    source: documented
    eval: false == 0i
    expect: { boolean: true }
  - name: the sum of two booleans is a float
    source: observed
    eval: true + true
    expect: { float: 2 }
  - name: no value as the first operand of an and
    source: observed
    script: "x = setnull(q) && 1;"
    expect: { status: aborted }
  - name: no value as the second operand of an or
    source: observed
    script: "x = 0 || setnull(q);"
    expect: { variables: { x: { boolean: false } }, complete: true }
  - name: no value as the second operand of an and, in an argument
    source: observed
    script: "x = fabs(1 && setnull(q));"
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { float: 0 } }, complete: true }
  - name: no value as the first operand of an or, in an argument
    source: observed
    script: "x = fabs(setnull(q) || 0);"
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { float: 0 } }, complete: true }
  - name: no value as the second operand of an or, in an argument
    source: observed
    script: "x = fabs(0 || setnull(q));"
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { float: 1 } }, complete: true }
  - name: no value as the first operand of an and, in an argument
    source: observed
    script: "x = fabs(setnull(q) && 1);"
    expect: { status: aborted }
