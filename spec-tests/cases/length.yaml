section: length
cases:
  - name: of an empty array
    source: documented
    script: a = [];
    eval: length(a)
    expect: { integer: 0 }
  - name: of three elements
    source: documented
    script: b = [0, 1, 2];
    eval: length(b)
    expect: { integer: 3 }
  - name: of one element
    source: documented
    script: c = [0];
    eval: length(c)
    expect: { integer: 1 }
  - name: of a literal
    source: observed
    eval: length(['a', 'b'])
    expect: { integer: 2 }
  - name: of a string
    source: observed
    eval: length('abc')
    expect: { integer: 0, diagnostics: [1402] }
  - name: of an undeclared name
    source: observed
    eval: length(missing)
    expect: { integer: 0, diagnostics: [1403] }
  - name: of null
    source: observed
    eval: length(getDataOrNull('x'))
    expect: { integer: 0, diagnostics: [1402] }
  - name: does not work on vectors
    source: observed
    eval: length([{1, 2}])
    expect: { integer: 0, diagnostics: [1402] }
    kernel-2.111: { integer: 1 }
