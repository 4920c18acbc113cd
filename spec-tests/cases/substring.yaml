section: substring
cases:
  - name: to the end
    source: documented
    eval: substring('my string', 3, 6)
    expect: { string: "string" }
  - name: of length zero
    source: documented
    eval: substring('my string', 3, 0)
    expect: { string: "" }
  - name: from a negative index
    source: documented
    eval: substring('my string', -3, 6)
    expect: { string: "" }
  - name: longer than the text
    source: documented
    eval: substring('my string', 0, 100)
    expect: { string: "my string" }
  - name: from past the end
    source: documented
    eval: substring('my string', 10, 100)
    expect: { string: "" }
  - name: counts characters
    source: documented
    eval: substring('äöü', 2, 2)
    expect: { string: "ü" }
    erratum: string-bytes
    kernel: { string: "ö" }
  - name: never cuts a character
    source: documented
    eval: substring('äö', 0, 1)
    expect: { string: "ä" }
    erratum: string-bytes
    kernel: { string: "�" }
  - name: from the middle
    source: observed
    eval: substring('abcdef', 1, 2)
    expect: { string: "bc" }
  - name: fractions are dropped
    source: observed
    eval: substring('abcdef', 1.9, 2.9)
    expect: { string: "bc" }
  - name: a small negative index
    source: observed
    eval: substring('abcdef', -0.5, 2)
    expect: { string: "" }
  - name: a negative length
    source: observed
    eval: substring('abcdef', 1, -1)
    expect: { string: "" }
  - name: a length within 32 bits
    source: observed
    eval: substring('abc', 1, 3e9)
    expect: { string: "bc" }
  - name: a length beyond 32 bits
    source: observed
    eval: substring('abc', 0, 5e9)
    expect: { string: "" }
    kernel-2.111: { string: "abc" }
  - name: the index is converted as a float
    source: observed
    eval: substring('abc', '1.5x', 1)
    expect: { string: "b", diagnostics: [1103] }
  - name: of a number's text
    source: observed
    eval: substring(12.5, 1, 3)
    expect: { string: "2.5" }
  - name: an index beyond 32 bits
    source: observed
    eval: substring('abc', 1e10, 1)
    expect: { string: "" }
  - name: a character of two bytes after the end
    source: observed
    profile: kernels
    script: "x = substring('abä', 0, 2); y = substring('äbc', 2, 2);"
    expect: { variables: { x: { string: "ab" }, "y": { string: "bc" } }, complete: true }
