section: indexOf
cases:
  - name: gives the first occurrence
    source: documented
    eval: indexOf(1, [1, 2, 3, 1])
    expect: { integer: 0 }
  - name: gives minus one for none
    source: documented
    eval: indexOf(10, [1, 2, 3, 1])
    expect: { integer: -1 }
  - name: a later element
    source: observed
    eval: indexOf('c', ['a', 'b', 'c'])
    expect: { integer: 2 }
  - name: allows the tolerance
    source: observed
    eval: indexOf(2.00001, [1, 2])
    expect: { integer: 1 }
  - name: rounds a float down among integers
    source: observed
    eval: indexOf(2.5, [1i, 2i])
    expect: { integer: 1 }
  - name: refuses an integer among booleans
    source: observed
    eval: indexOf(1i, [true])
    expect: { integer: -1, diagnostics: [1101] }
  - name: a number is no array
    source: observed
    eval: indexOf(1, 1)
    expect: { integer: -1, diagnostics: [1402] }
  - name: a numeric string is refused among integers
    source: observed
    eval: indexOf('2', [1i, 2i])
    expect: { integer: -1, diagnostics: [1102] }
