section: operator-and
setup: nothing = getDataOrNull('x'); list = [1, 2]; point = {1, 2};
cases:
  - name: boolean and boolean
    source: observed
    eval: true && true
    expect: { boolean: true }
  - name: boolean and integer
    source: observed
    eval: true && 3i
    expect: { boolean: true }
  - name: boolean and float
    source: observed
    eval: true && 7.0
    expect: { boolean: true }
  - name: boolean and numeric string
    source: observed
    eval: true && '7'
    expect: { boolean: true }
  - name: boolean and word
    source: observed
    eval: true && 'oak'
    expect: { boolean: false, diagnostics: [1101] }
  - name: boolean and null
    source: observed
    eval: true && nothing
    expect: { boolean: false, diagnostics: [1101] }
  - name: boolean and array
    source: observed
    eval: true && list
    expect: { boolean: false, diagnostics: [1101] }
  - name: boolean and vector
    source: observed
    eval: true && point
    expect: { boolean: false, diagnostics: [1101] }
  - name: integer and boolean
    source: observed
    eval: "7i && true"
    expect: { boolean: true }
  - name: integer and integer
    source: observed
    eval: "7i && 3i"
    expect: { boolean: true }
  - name: integer and float
    source: observed
    eval: "7i && 7.0"
    expect: { boolean: true }
  - name: integer and numeric string
    source: observed
    eval: "7i && '7'"
    expect: { boolean: true }
  - name: integer and word
    source: observed
    eval: "7i && 'oak'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: integer and null
    source: observed
    eval: "7i && nothing"
    expect: { boolean: false, diagnostics: [1101] }
  - name: integer and array
    source: observed
    eval: "7i && list"
    expect: { boolean: false, diagnostics: [1101] }
  - name: integer and vector
    source: observed
    eval: "7i && point"
    expect: { boolean: false, diagnostics: [1101] }
  - name: float and boolean
    source: observed
    eval: "2.5 && true"
    expect: { boolean: true }
  - name: float and integer
    source: observed
    eval: "2.5 && 3i"
    expect: { boolean: true }
  - name: float and float
    source: observed
    eval: "2.5 && 7.0"
    expect: { boolean: true }
  - name: float and numeric string
    source: observed
    eval: "2.5 && '7'"
    expect: { boolean: true }
  - name: float and word
    source: observed
    eval: "2.5 && 'oak'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: float and null
    source: observed
    eval: "2.5 && nothing"
    expect: { boolean: false, diagnostics: [1101] }
  - name: float and array
    source: observed
    eval: "2.5 && list"
    expect: { boolean: false, diagnostics: [1101] }
  - name: float and vector
    source: observed
    eval: "2.5 && point"
    expect: { boolean: false, diagnostics: [1101] }
  - name: numeric string and boolean
    source: observed
    eval: "'4' && true"
    expect: { boolean: true }
  - name: numeric string and integer
    source: observed
    eval: "'4' && 3i"
    expect: { boolean: true }
  - name: numeric string and float
    source: observed
    eval: "'4' && 7.0"
    expect: { boolean: true }
  - name: numeric string and numeric string
    source: observed
    eval: "'4' && '7'"
    expect: { boolean: true }
  - name: numeric string and word
    source: observed
    eval: "'4' && 'oak'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: numeric string and null
    source: observed
    eval: "'4' && nothing"
    expect: { boolean: false, diagnostics: [1101] }
  - name: numeric string and array
    source: observed
    eval: "'4' && list"
    expect: { boolean: false, diagnostics: [1101] }
  - name: numeric string and vector
    source: observed
    eval: "'4' && point"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and boolean
    source: observed
    eval: "'oak' && true"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and integer
    source: observed
    eval: "'oak' && 3i"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and float
    source: observed
    eval: "'oak' && 7.0"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and numeric string
    source: observed
    eval: "'oak' && '7'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and word
    source: observed
    eval: "'oak' && 'oak'"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and null
    source: observed
    eval: "'oak' && nothing"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and array
    source: observed
    eval: "'oak' && list"
    expect: { boolean: false, diagnostics: [1101] }
  - name: word and vector
    source: observed
    eval: "'oak' && point"
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and boolean
    source: observed
    eval: nothing && true
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and integer
    source: observed
    eval: nothing && 3i
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and float
    source: observed
    eval: nothing && 7.0
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and numeric string
    source: observed
    eval: nothing && '7'
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and word
    source: observed
    eval: nothing && 'oak'
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and null
    source: observed
    eval: nothing && nothing
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and array
    source: observed
    eval: nothing && list
    expect: { boolean: false, diagnostics: [1101] }
  - name: null and vector
    source: observed
    eval: nothing && point
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and boolean
    source: observed
    eval: list && true
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and integer
    source: observed
    eval: list && 3i
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and float
    source: observed
    eval: list && 7.0
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and numeric string
    source: observed
    eval: list && '7'
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and word
    source: observed
    eval: list && 'oak'
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and null
    source: observed
    eval: list && nothing
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and array
    source: observed
    eval: list && list
    expect: { boolean: false, diagnostics: [1101] }
  - name: array and vector
    source: observed
    eval: list && point
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and boolean
    source: observed
    eval: point && true
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and integer
    source: observed
    eval: point && 3i
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and float
    source: observed
    eval: point && 7.0
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and numeric string
    source: observed
    eval: point && '7'
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and word
    source: observed
    eval: point && 'oak'
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and null
    source: observed
    eval: point && nothing
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and array
    source: observed
    eval: point && list
    expect: { boolean: false, diagnostics: [1101] }
  - name: vector and vector
    source: observed
    eval: point && point
    expect: { boolean: false, diagnostics: [1101] }
