section: operator-add
setup: nothing = getDataOrNull('x'); list = [1, 2]; point = {1, 2};
cases:
  - name: boolean and boolean
    source: observed
    eval: true + true
    expect: { float: 2 }
  - name: boolean and integer
    source: observed
    eval: true + 3i
    expect: { float: 4 }
  - name: boolean and float
    source: observed
    eval: true + 7.0
    expect: { float: 8 }
  - name: boolean and numeric string
    source: observed
    eval: true + '7'
    expect: { float: 8 }
  - name: boolean and word
    source: observed
    eval: true + 'oak'
    expect: { float: 1, diagnostics: [1103] }
  - name: boolean and null
    source: observed
    eval: true + nothing
    expect: { float: 1, diagnostics: [1103] }
  - name: boolean and array
    source: observed
    eval: true + list
    expect: { float: 1, diagnostics: [1103] }
  - name: boolean and vector
    source: observed
    eval: true + point
    expect: { float: 1, diagnostics: [1103] }
  - name: integer and boolean
    source: observed
    eval: "7i + true"
    expect: { float: 8 }
  - name: integer and integer
    source: documented
    eval: "7i + 3i"
    expect: { integer: 10 }
    erratum: integer-arithmetic
    kernel: { float: 10 }
  - name: integer and float
    source: observed
    eval: "7i + 7.0"
    expect: { float: 14 }
  - name: integer and numeric string
    source: observed
    eval: "7i + '7'"
    expect: { float: 14 }
  - name: integer and word
    source: observed
    eval: "7i + 'oak'"
    expect: { float: 7, diagnostics: [1103] }
  - name: integer and null
    source: observed
    eval: "7i + nothing"
    expect: { float: 7, diagnostics: [1103] }
  - name: integer and array
    source: observed
    eval: "7i + list"
    expect: { float: 7, diagnostics: [1103] }
  - name: integer and vector
    source: observed
    eval: "7i + point"
    expect: { float: 7, diagnostics: [1103] }
  - name: float and boolean
    source: observed
    eval: "2.5 + true"
    expect: { float: 3.5 }
  - name: float and integer
    source: observed
    eval: "2.5 + 3i"
    expect: { float: 5.5 }
  - name: float and float
    source: observed
    eval: "2.5 + 7.0"
    expect: { float: 9.5 }
  - name: float and numeric string
    source: observed
    eval: "2.5 + '7'"
    expect: { float: 9.5 }
  - name: float and word
    source: observed
    eval: "2.5 + 'oak'"
    expect: { float: 2.5, diagnostics: [1103] }
  - name: float and null
    source: observed
    eval: "2.5 + nothing"
    expect: { float: 2.5, diagnostics: [1103] }
  - name: float and array
    source: observed
    eval: "2.5 + list"
    expect: { float: 2.5, diagnostics: [1103] }
  - name: float and vector
    source: observed
    eval: "2.5 + point"
    expect: { float: 2.5, diagnostics: [1103] }
  - name: numeric string and boolean
    source: observed
    eval: "'4' + true"
    expect: { float: 5 }
  - name: numeric string and integer
    source: observed
    eval: "'4' + 3i"
    expect: { float: 7 }
  - name: numeric string and float
    source: observed
    eval: "'4' + 7.0"
    expect: { float: 11 }
  - name: numeric string and numeric string
    source: observed
    eval: "'4' + '7'"
    expect: { float: 11 }
  - name: numeric string and word
    source: observed
    eval: "'4' + 'oak'"
    expect: { float: 4, diagnostics: [1103] }
  - name: numeric string and null
    source: observed
    eval: "'4' + nothing"
    expect: { float: 4, diagnostics: [1103] }
  - name: numeric string and array
    source: observed
    eval: "'4' + list"
    expect: { float: 4, diagnostics: [1103] }
  - name: numeric string and vector
    source: observed
    eval: "'4' + point"
    expect: { float: 4, diagnostics: [1103] }
  - name: word and boolean
    source: observed
    eval: "'oak' + true"
    expect: { float: 1, diagnostics: [1103] }
  - name: word and integer
    source: observed
    eval: "'oak' + 3i"
    expect: { float: 3, diagnostics: [1103] }
  - name: word and float
    source: observed
    eval: "'oak' + 7.0"
    expect: { float: 7, diagnostics: [1103] }
  - name: word and numeric string
    source: observed
    eval: "'oak' + '7'"
    expect: { float: 7, diagnostics: [1103] }
  - name: word and word
    source: observed
    eval: "'oak' + 'oak'"
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: word and null
    source: observed
    eval: "'oak' + nothing"
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: word and array
    source: observed
    eval: "'oak' + list"
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: word and vector
    source: observed
    eval: "'oak' + point"
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: null and boolean
    source: observed
    eval: nothing + true
    expect: { float: 1, diagnostics: [1103] }
  - name: null and integer
    source: observed
    eval: nothing + 3i
    expect: { float: 3, diagnostics: [1103] }
  - name: null and float
    source: observed
    eval: nothing + 7.0
    expect: { float: 7, diagnostics: [1103] }
  - name: null and numeric string
    source: observed
    eval: nothing + '7'
    expect: { float: 7, diagnostics: [1103] }
  - name: null and word
    source: observed
    eval: nothing + 'oak'
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: null and null
    source: observed
    eval: nothing + nothing
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: null and array
    source: observed
    eval: nothing + list
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: null and vector
    source: observed
    eval: nothing + point
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: array and boolean
    source: observed
    eval: list + true
    expect: { float: 1, diagnostics: [1103] }
  - name: array and integer
    source: observed
    eval: list + 3i
    expect: { float: 3, diagnostics: [1103] }
  - name: array and float
    source: observed
    eval: list + 7.0
    expect: { float: 7, diagnostics: [1103] }
  - name: array and numeric string
    source: observed
    eval: list + '7'
    expect: { float: 7, diagnostics: [1103] }
  - name: array and word
    source: observed
    eval: list + 'oak'
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: array and null
    source: observed
    eval: list + nothing
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: array and array
    source: observed
    eval: list + list
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: array and vector
    source: observed
    eval: list + point
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: vector and boolean
    source: observed
    eval: point + true
    expect: { float: 1, diagnostics: [1103] }
  - name: vector and integer
    source: observed
    eval: point + 3i
    expect: { float: 3, diagnostics: [1103] }
  - name: vector and float
    source: observed
    eval: point + 7.0
    expect: { float: 7, diagnostics: [1103] }
  - name: vector and numeric string
    source: observed
    eval: point + '7'
    expect: { float: 7, diagnostics: [1103] }
  - name: vector and word
    source: observed
    eval: point + 'oak'
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: vector and null
    source: observed
    eval: point + nothing
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: vector and array
    source: observed
    eval: point + list
    expect: { float: 0, diagnostics: [1103, 1103] }
  - name: vector and vector
    source: observed
    eval: point + point
    expect: { float: 0, diagnostics: [1103, 1103] }
