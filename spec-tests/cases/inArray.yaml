section: inArray
cases:
  - name: finds a value
    source: documented
    eval: inArray(1, [1, 2, 3, 1])
    expect: { boolean: true, text: "1" }
  - name: misses a value
    source: documented
    eval: inArray(10, [1, 2, 3, 1])
    expect: { boolean: false, text: "0" }
  - name: allows the tolerance
    source: observed
    eval: inArray(1.00001, [1])
    expect: { boolean: true }
  - name: refuses a float among integers
    source: observed
    eval: inArray(2, [1i, 2i])
    expect: { boolean: false, diagnostics: [1102] }
  - name: finds an integer among floats
    source: observed
    eval: inArray(2i, [1, 2])
    expect: { boolean: true }
  - name: finds a number's text among strings
    source: observed
    eval: inArray(1, ['1', 'a']) | inArray(1, ['1.00'])
    expect: { string: "01" }
  - name: refuses a numeric string among floats
    source: observed
    eval: inArray('1', [1])
    expect: { boolean: false, diagnostics: [1103] }
  - name: evaluates the value before it looks at the array
    source: observed
    eval: inArray(1 / 0, missing)
    expect: { boolean: false, diagnostics: [1111, 1403] }
  - name: a value that is missing
    source: observed
    eval: inArray(setnull(a), missing)
    expect: { boolean: false, diagnostics: [1302] }
