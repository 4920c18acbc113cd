section: evaluateDataWithDefault
data:
  sum: "1 + 2"
  bad: "1 +"
cases:
  - name: evaluates an entry
    source: documented
    eval: evaluateDataWithDefault('sum', 0)
    expect: { float: 3 }
  - name: a missing entry gives the last argument
    source: documented
    eval: evaluateDataWithDefault('x', 9)
    expect: { float: 9 }
  - name: the fallback is not evaluated as data
    source: observed
    eval: evaluateDataWithDefault('x', '1 + 1')
    expect: { string: "1 + 1" }
  - name: a syntax error gives the fallback
    source: observed
    eval: evaluateDataWithDefault('bad', 9)
    expect: { float: 9, diagnostics: [0] }
