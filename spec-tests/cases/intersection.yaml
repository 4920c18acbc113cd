section: intersection
cases:
  - name: in the order of the longer array
    source: documented
    eval: intersection([3, 2, 1], [2, 3, 4, 5])
    expect: { floats: [2, 3] }
  - name: in the order of a longer array that descends
    source: documented
    eval: intersection([3, 2, 1], [5, 4, 3, 2])
    expect: { floats: [3, 2] }
  - name: of disjoint arrays
    source: documented
    eval: intersection([1, 2, 3], [4, 5, 6])
    expect: { floats: [] }
  - name: keeps the repeats of the second
    source: documented
    eval: intersection([1], [1, 1, 1])
    expect: { floats: [1, 1, 1] }
  - name: keeps the repeats of the first
    source: documented
    eval: intersection([1, 1, 1], [1])
    expect: { floats: [1, 1, 1] }
  - name: equally long arrays follow the second
    source: observed
    eval: intersection([1, 2], [2, 1])
    expect: { floats: [2, 1] }
  - name: has no tolerance
    source: observed
    eval: intersection([1.00001], [1])
    expect: { floats: [] }
  - name: of strings
    source: observed
    eval: intersection(['a', 'b'], ['b', 'c'])
    expect: { strings: ["b"] }
  - name: of integers
    source: observed
    eval: intersection([1i, 2i], [2i, 3i])
    expect: { integers: [2] }
  - name: of different types
    source: observed
    eval: intersection([1i], [1])
    expect: { floats: [], diagnostics: [1406] }
  - name: of an array and a number
    source: observed
    eval: intersection([1], 1)
    expect: { floats: [], diagnostics: [1402, 1406] }
    kernel-2.111: { floats: [], diagnostics: [1402] }
  - name: of two undeclared names
    source: observed
    eval: intersection(a, b)
    expect: { floats: [], diagnostics: [1403, 1403] }
    kernel-2.111: { floats: [], diagnostics: [1403] }
  - name: sees what the second argument did to the first
    source: observed
    script: a = [1, 2];
    eval: intersection(a, [popBack(a), 1, 5])
    expect: { floats: [1] }
