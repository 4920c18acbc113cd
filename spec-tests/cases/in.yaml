section: in
cases:
  - name: finds a value
    source: documented
    script: fruit = 'banana';
    eval: in(fruit, 'apple', 'banana', 'cherry')
    expect: { boolean: true }
  - name: misses a value
    source: documented
    eval: in('pear', 'apple', 'banana', 'cherry')
    expect: { boolean: false }
  - name: finds a constant among variables
    source: documented
    script: a = false; b = true; c = false;
    eval: in(true, a, b, c)
    expect: { boolean: true }
  - name: agrees with a sum of booleans
    source: documented
    script: a = false; b = true; c = false;
    eval: (a + b + c) > 0
    expect: { boolean: true }
  - name: compares as the operator does
    source: observed
    eval: in(1, '1.00001')
    expect: { boolean: true }
  - name: reports as the operator does
    source: observed
    eval: in(1i, 'a', 'b')
    expect: { boolean: false, diagnostics: [1102, 1102] }
  - name: stops at the first match
    source: observed
    eval: in(1, 1, 1 / 0)
    expect: { boolean: true }
  - name: does not look inside an array
    source: observed
    eval: in(1, [1, 2])
    expect: { boolean: false }
  - name: compares whole arrays
    source: observed
    eval: in([1], [2], [1])
    expect: { boolean: true }
  - name: skips a missing value
    source: observed
    eval: in(1, setnull(a), 1)
    expect: { boolean: true }
  - name: needs a list
    source: observed
    eval: in(1)
    expect: { status: rejected }
  - name: a first argument without a value is among nothing
    source: observed
    script: "x = in(setnull(a), 0, '', false);"
    expect: { status: aborted }
    kernel-2.111: { variables: { x: { boolean: false } }, complete: true }
