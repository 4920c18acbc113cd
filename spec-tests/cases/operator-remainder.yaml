section: operator-remainder
setup: nothing = getDataOrNull('x'); list = [1, 2]; point = {1, 2};
cases:
  - name: boolean and boolean
    source: observed
    eval: true % true
    expect: { integer: 0 }
  - name: boolean and integer
    source: observed
    eval: true % 3i
    expect: { integer: 1 }
  - name: boolean and float
    source: observed
    eval: true % 7.0
    expect: { integer: 1 }
  - name: boolean and numeric string
    source: observed
    eval: true % '7'
    expect: { integer: 1 }
  - name: boolean and word
    source: observed
    eval: true % 'oak'
    expect: { status: aborted }
  - name: boolean and null
    source: observed
    eval: true % nothing
    expect: { status: aborted }
  - name: boolean and array
    source: observed
    eval: true % list
    expect: { status: aborted }
  - name: boolean and vector
    source: observed
    eval: true % point
    expect: { status: aborted }
  - name: integer and boolean
    source: observed
    eval: "7i % true"
    expect: { integer: 0 }
  - name: integer and integer
    source: observed
    eval: "7i % 3i"
    expect: { integer: 1 }
  - name: integer and float
    source: observed
    eval: "7i % 7.0"
    expect: { integer: 0 }
  - name: integer and numeric string
    source: observed
    eval: "7i % '7'"
    expect: { integer: 0 }
  - name: integer and word
    source: observed
    eval: "7i % 'oak'"
    expect: { status: aborted }
  - name: integer and null
    source: observed
    eval: "7i % nothing"
    expect: { status: aborted }
  - name: integer and array
    source: observed
    eval: "7i % list"
    expect: { status: aborted }
  - name: integer and vector
    source: observed
    eval: "7i % point"
    expect: { status: aborted }
  - name: float and boolean
    source: observed
    eval: "2.5 % true"
    expect: { integer: 0 }
  - name: float and integer
    source: observed
    eval: "2.5 % 3i"
    expect: { integer: 2 }
  - name: float and float
    source: observed
    eval: "2.5 % 7.0"
    expect: { integer: 2 }
  - name: float and numeric string
    source: observed
    eval: "2.5 % '7'"
    expect: { integer: 2 }
  - name: float and word
    source: observed
    eval: "2.5 % 'oak'"
    expect: { status: aborted }
  - name: float and null
    source: observed
    eval: "2.5 % nothing"
    expect: { status: aborted }
  - name: float and array
    source: observed
    eval: "2.5 % list"
    expect: { status: aborted }
  - name: float and vector
    source: observed
    eval: "2.5 % point"
    expect: { status: aborted }
  - name: numeric string and boolean
    source: observed
    eval: "'4' % true"
    expect: { integer: 0 }
  - name: numeric string and integer
    source: observed
    eval: "'4' % 3i"
    expect: { integer: 1 }
  - name: numeric string and float
    source: observed
    eval: "'4' % 7.0"
    expect: { integer: 4 }
  - name: numeric string and numeric string
    source: observed
    eval: "'4' % '7'"
    expect: { integer: 4 }
  - name: numeric string and word
    source: observed
    eval: "'4' % 'oak'"
    expect: { status: aborted }
  - name: numeric string and null
    source: observed
    eval: "'4' % nothing"
    expect: { status: aborted }
  - name: numeric string and array
    source: observed
    eval: "'4' % list"
    expect: { status: aborted }
  - name: numeric string and vector
    source: observed
    eval: "'4' % point"
    expect: { status: aborted }
  - name: word and boolean
    source: observed
    eval: "'oak' % true"
    expect: { integer: 0, diagnostics: [1102] }
  - name: word and integer
    source: observed
    eval: "'oak' % 3i"
    expect: { integer: 0, diagnostics: [1102] }
  - name: word and float
    source: observed
    eval: "'oak' % 7.0"
    expect: { integer: 0, diagnostics: [1102] }
  - name: word and numeric string
    source: observed
    eval: "'oak' % '7'"
    expect: { integer: 0, diagnostics: [1102] }
  - name: word and word
    source: observed
    eval: "'oak' % 'oak'"
    expect: { status: aborted }
  - name: word and null
    source: observed
    eval: "'oak' % nothing"
    expect: { status: aborted }
  - name: word and array
    source: observed
    eval: "'oak' % list"
    expect: { status: aborted }
  - name: word and vector
    source: observed
    eval: "'oak' % point"
    expect: { status: aborted }
  - name: null and boolean
    source: observed
    eval: nothing % true
    expect: { integer: 0, diagnostics: [1102] }
  - name: null and integer
    source: observed
    eval: nothing % 3i
    expect: { integer: 0, diagnostics: [1102] }
  - name: null and float
    source: observed
    eval: nothing % 7.0
    expect: { integer: 0, diagnostics: [1102] }
  - name: null and numeric string
    source: observed
    eval: nothing % '7'
    expect: { integer: 0, diagnostics: [1102] }
  - name: null and word
    source: observed
    eval: nothing % 'oak'
    expect: { status: aborted }
  - name: null and null
    source: observed
    eval: nothing % nothing
    expect: { status: aborted }
  - name: null and array
    source: observed
    eval: nothing % list
    expect: { status: aborted }
  - name: null and vector
    source: observed
    eval: nothing % point
    expect: { status: aborted }
  - name: array and boolean
    source: observed
    eval: list % true
    expect: { integer: 0, diagnostics: [1102] }
  - name: array and integer
    source: observed
    eval: list % 3i
    expect: { integer: 0, diagnostics: [1102] }
  - name: array and float
    source: observed
    eval: list % 7.0
    expect: { integer: 0, diagnostics: [1102] }
  - name: array and numeric string
    source: observed
    eval: list % '7'
    expect: { integer: 0, diagnostics: [1102] }
  - name: array and word
    source: observed
    eval: list % 'oak'
    expect: { status: aborted }
  - name: array and null
    source: observed
    eval: list % nothing
    expect: { status: aborted }
  - name: array and array
    source: observed
    eval: list % list
    expect: { status: aborted }
  - name: array and vector
    source: observed
    eval: list % point
    expect: { status: aborted }
  - name: vector and boolean
    source: observed
    eval: point % true
    expect: { integer: 0, diagnostics: [1102] }
  - name: vector and integer
    source: observed
    eval: point % 3i
    expect: { integer: 0, diagnostics: [1102] }
  - name: vector and float
    source: observed
    eval: point % 7.0
    expect: { integer: 0, diagnostics: [1102] }
  - name: vector and numeric string
    source: observed
    eval: point % '7'
    expect: { integer: 0, diagnostics: [1102] }
  - name: vector and word
    source: observed
    eval: point % 'oak'
    expect: { status: aborted }
  - name: vector and null
    source: observed
    eval: point % nothing
    expect: { status: aborted }
  - name: vector and array
    source: observed
    eval: point % list
    expect: { status: aborted }
  - name: vector and vector
    source: observed
    eval: point % point
    expect: { status: aborted }
