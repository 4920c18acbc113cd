section: evaluateDataOrNull
data:
  sum: "1 + 2"
  bad: "1 +"
cases:
  - name: evaluates an entry
    source: documented
    eval: evaluateDataOrNull('sum')
    expect: { float: 3 }
  - name: a missing entry is null without a diagnostic
    source: documented
    eval: evaluateDataOrNull('x')
    expect: { type: "null" }
  - name: a syntax error is still reported
    source: observed
    eval: evaluateDataOrNull('bad')
    expect: { type: "null", diagnostics: [0] }
