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
    kernel-2.111: { boolean: true }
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
  - name: a boolean in an array of booleans
    source: observed
    eval: inArray(true, [true])
    expect: { boolean: true }
  - name: an integer in an array of booleans
    source: observed
    eval: inArray(7i, [true])
    expect: { boolean: false, diagnostics: [1101] }
  - name: a float in an array of booleans
    source: observed
    eval: inArray(0.5, [true])
    expect: { boolean: false, diagnostics: [1101] }
  - name: a numeric string in an array of booleans
    source: observed
    eval: inArray('7', [true])
    expect: { boolean: false, diagnostics: [1101] }
  - name: null in an array of booleans
    source: observed
    eval: inArray(getDataOrNull('x'), [true])
    expect: { boolean: false, diagnostics: [1101] }
  - name: a Vector2f in an array of booleans
    source: observed
    eval: inArray({3, 4}, [true])
    expect: { boolean: false, diagnostics: [1101] }
  - name: a boolean in an array of integers
    source: observed
    eval: inArray(true, [7i])
    expect: { boolean: false }
  - name: an integer in an array of integers
    source: observed
    eval: inArray(7i, [7i])
    expect: { boolean: true }
  - name: a float in an array of integers
    source: observed
    eval: inArray(0.5, [7i])
    expect: { boolean: false, diagnostics: [1102] }
    kernel-2.111: { boolean: false }
  - name: a numeric string in an array of integers
    source: observed
    eval: inArray('7', [7i])
    expect: { boolean: false, diagnostics: [1102] }
  - name: null in an array of integers
    source: observed
    eval: inArray(getDataOrNull('x'), [7i])
    expect: { boolean: false, diagnostics: [1102] }
  - name: a Vector2f in an array of integers
    source: observed
    eval: inArray({3, 4}, [7i])
    expect: { boolean: false, diagnostics: [1102] }
  - name: a boolean in an array of floats
    source: observed
    eval: inArray(true, [0.5])
    expect: { boolean: false }
  - name: an integer in an array of floats
    source: observed
    eval: inArray(7i, [0.5])
    expect: { boolean: false }
  - name: a float in an array of floats
    source: observed
    eval: inArray(0.5, [0.5])
    expect: { boolean: true }
  - name: a numeric string in an array of floats
    source: observed
    eval: inArray('7', [0.5])
    expect: { boolean: false, diagnostics: [1103] }
  - name: null in an array of floats
    source: observed
    eval: inArray(getDataOrNull('x'), [0.5])
    expect: { boolean: false, diagnostics: [1103] }
  - name: a Vector2f in an array of floats
    source: observed
    eval: inArray({3, 4}, [0.5])
    expect: { boolean: false, diagnostics: [1103] }
  - name: a boolean in an array of strings
    source: observed
    eval: inArray(true, ['s'])
    expect: { boolean: false }
  - name: an integer in an array of strings
    source: observed
    eval: inArray(7i, ['s'])
    expect: { boolean: false }
  - name: a float in an array of strings
    source: observed
    eval: inArray(0.5, ['s'])
    expect: { boolean: false }
  - name: a numeric string in an array of strings
    source: observed
    eval: inArray('7', ['s'])
    expect: { boolean: false }
  - name: null in an array of strings
    source: observed
    eval: inArray(getDataOrNull('x'), ['s'])
    expect: { boolean: false }
  - name: a Vector2f in an array of strings
    source: observed
    eval: inArray({3, 4}, ['s'])
    expect: { boolean: false }
  - name: a boolean in an array of Vector2f
    source: observed
    eval: inArray(true, [{1, 2}])
    expect: { boolean: false, diagnostics: [1402] }
  - name: an integer in an array of Vector2f
    source: observed
    eval: inArray(7i, [{1, 2}])
    expect: { boolean: false, diagnostics: [1402] }
  - name: a float in an array of Vector2f
    source: observed
    eval: inArray(0.5, [{1, 2}])
    expect: { boolean: false, diagnostics: [1402] }
  - name: a numeric string in an array of Vector2f
    source: observed
    eval: inArray('7', [{1, 2}])
    expect: { boolean: false, diagnostics: [1402] }
  - name: null in an array of Vector2f
    source: observed
    eval: inArray(getDataOrNull('x'), [{1, 2}])
    expect: { boolean: false, diagnostics: [1402] }
  - name: a Vector2f in an array of Vector2f
    source: observed
    eval: inArray({3, 4}, [{1, 2}])
    expect: { boolean: false, diagnostics: [1402] }
