section: stringPart
setup: id = 'abcd:efgh';
cases:
  - name: the first part
    source: documented
    eval: stringPart(id, ':', 0)
    expect: { string: "abcd" }
  - name: the second part
    source: documented
    eval: stringPart(id, ':', 1)
    expect: { string: "efgh" }
  - name: a missing part is empty
    source: documented
    eval: stringPart(id, ':', 2)
    expect: { string: "" }
  - name: a missing part gives the fallback
    source: documented
    eval: stringPart(id, ':', 2, 'NULL')
    expect: { string: "NULL" }
  - name: an empty part is not missing
    source: observed
    eval: stringPart('a::b', ':', 1, 'none')
    expect: { string: "" }
  - name: an empty last part is not missing
    source: observed
    eval: stringPart('a:', ':', 1, 'none')
    expect: { string: "" }
  - name: an empty text has no parts
    source: observed
    eval: stringPart('', ':', 0, 'none')
    expect: { string: "none" }
  - name: an empty delimiter gives no parts
    source: observed
    eval: stringPart(id, '', 0, 'none')
    expect: { string: "none" }
  - name: a negative index
    source: observed
    eval: stringPart(id, ':', -1, 'none')
    expect: { string: "none" }
  - name: a longer delimiter
    source: observed
    eval: stringPart(id, 'd:e', 1)
    expect: { string: "fgh" }
  - name: the fallback becomes a string
    source: observed
    eval: stringPart(id, ':', 9, 1)
    expect: { string: "1.00" }
  - name: the fallback is evaluated before the index is converted
    source: observed
    eval: stringPart(id, ':', 'x', 1 / 0)
    expect: { string: "abcd", diagnostics: [1111, 1102] }
  - name: evaluates the fallback before the index
    source: observed
    eval: stringPart(id, ':', length(1), 1 / 0)
    expect: { string: "abcd", diagnostics: [1111, 1402] }
