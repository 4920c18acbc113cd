section: isnull
cases:
  - name: of an undeclared name
    source: documented
    eval: isnull(ready)
    expect: { boolean: true }
  - name: of a declared variable
    source: documented
    script: ready = false;
    eval: isnull(ready)
    expect: { boolean: false }
  - name: of null
    source: documented
    script: a = stringToArray('x');
    eval: isnull(a)
    expect: { boolean: true, diagnostics: [1301] }
  - name: of a string
    source: observed
    eval: isnull('a')
    expect: { boolean: false }
  - name: of an empty array
    source: observed
    eval: isnull([])
    expect: { boolean: false }
  - name: sees through parentheses and plus
    source: observed
    eval: isnull(+(missing))
    expect: { boolean: true }
  - name: does not see through a conditional
    source: observed
    eval: "isnull(true ? missing : missing)"
    expect: { boolean: false }
  - name: of a call without a value
    source: observed
    script: a = [1];
    eval: isnull(pushBack(a, 2))
    expect: { boolean: true, variables: { a: { floats: [1, 2] } } }
