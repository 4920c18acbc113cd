section: ifnull
cases:
  - name: gives the fallback for an undeclared name
    source: documented
    eval: ifnull(ready, true)
    expect: { boolean: true }
  - name: gives a declared variable
    source: documented
    script: ready = false;
    eval: ifnull(ready, true)
    expect: { boolean: false }
  - name: gives the fallback for null
    source: documented
    script: a = getDataOrNull('x');
    eval: ifnull(a, 3)
    expect: { float: 3 }
  - name: evaluates the fallback only when it is needed
    source: observed
    eval: ifnull(1, 1 / 0)
    expect: { float: 1 }
  - name: an undeclared fallback is its text
    source: observed
    eval: ifnull(a, b)
    expect: { string: "b" }
  - name: the fallback can be an array
    source: observed
    eval: ifnull(a, [1i])
    expect: { integers: [1] }
  - name: an empty string is not null
    source: observed
    eval: ifnull('', 1)
    expect: { string: "" }
  - name: a missing member is not reported
    source: observed
    eval: ifnull(a.b, 1)
    expect: { float: 1 }
