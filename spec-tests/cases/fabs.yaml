section: fabs
cases:
  - name: of a positive number
    source: documented
    eval: fabs(5)
    expect: { float: 5 }
  - name: of a negative number
    source: documented
    eval: fabs(-5)
    expect: { float: 5 }
  - name: of negative zero
    source: observed
    eval: fabs(-0)
    expect: { float: 0 }
  - name: clears the sign of nan
    source: observed
    eval: "'' | fabs(asin(2))"
    expect: { string: "nan" }
  - name: of an array
    source: observed
    eval: fabs([1])
    expect: { float: 0, diagnostics: [1103] }
